export { describeRecording, RECORDING_HEAD_BYTES, truncationWarning } from './describe.ts';
export {
  bytesPerSecond,
  formatName,
  RAW_FORMATS,
  RECORDING_FORMATS,
  type RecordingFormatName,
} from './formats.ts';
export type { RecordingHints, RecordingLayout, RecordingSource } from './layout.ts';
export { isPortaPackMeta, PORTAPACK_CAPTURE } from './portapack.ts';
export type { RecordingDetection } from './rival-readings.ts';
export { createUnpacker } from './satdump.ts';
export { RecordingError, type RecordingErrorCode } from './recording-error.ts';
export { sigmfMeta } from './sigmf.ts';
export { wavHeader } from './wav.ts';
export {
  createRecordingReceiver,
  type RecordingReceiver,
  type RecordingReceiverOptions,
} from './receiver.ts';
export { decodeDetection, radioFrequencyOf } from './meaning.ts';
