export * from './types.ts';
export * from './second-generation/index.ts';
export {
  burstSeconds,
  modulateBurst,
  phaseWaveform,
  type BurstOptions,
  type FrameBits,
  type Modulation,
} from './first-generation/modulator.ts';
export { BYTES_PER_VALUE, encodeSamples, SampleDecoder } from './samples/encoding.ts';
export * from './recording/index.ts';
export {
  combineSoftBits,
  MAX_COMBINED_RECEPTIONS,
  type Combination,
  type SoftReception,
} from './soft/combine.ts';
export { createAudioReceiver } from './audio/audio-receiver.ts';
export { createReceiver } from './receiver.ts';
export { judgeSoftBits, type BurstContext, type Verdict } from './soft/judge.ts';
export * from './timing/index.ts';
export * from './homing/index.ts';
