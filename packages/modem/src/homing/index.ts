export {
  MEMORY_SECONDS as HOMING_MEMORY_SECONDS,
  type BareCarrier,
  type HomingReceiver,
} from './listener.ts';
export { createHomingReceiver, holdsHomingChannel } from './receiver.ts';
export {
  HOMING_CHANNELS_HZ,
  homingChannelAt,
  type HomingLook,
  type HomingSighting,
} from './signal.ts';
export { HomingTracker, lengthOf, type HomingSignal } from './tracker.ts';
