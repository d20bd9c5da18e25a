export type { BareCarrier, HomingReceiver } from './listener.ts';
export { createHomingReceiver, holdsHomingChannel } from './receiver.ts';
export {
  HOMING_CHANNELS_HZ,
  homingChannelAt,
  type HomingLook,
  type HomingSighting,
} from './signal.ts';
export { HomingTracker, isLasting, type HomingSignal } from './tracker.ts';
