export { type Burst, drawTransmitter, type Transmitter } from './bursts.ts';
export { FM_RECEIVERS, type FmReceiverModel } from './fm-receiver.ts';
export type { Impairments } from './impairments.ts';
export type { Interference } from './interference.ts';
export { Random } from './random.ts';
export {
  renderAudio,
  renderIq,
  type Scene,
  SimulatedStation,
  type StationOptions,
} from './station.ts';
export * from './homing/index.ts';
export * from './timing/index.ts';
