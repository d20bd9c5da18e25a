export { HOMING_CHANNELS_HZ, homingChannelAt } from './signal.ts';
