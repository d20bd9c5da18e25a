import type { SampleEncoding, StreamFormat } from '../types.ts';

export const RECORDING_FORMATS = [
  'wav',
  'iq-wav',
  's16',
  'cu8',
  'cs8',
  'cu16',
  'cs16',
  'cs32',
  'cf32',
] as const;
export type RecordingFormatName = (typeof RECORDING_FORMATS)[number];
export type RawFormatName = Exclude<RecordingFormatName, 'wav' | 'iq-wav'>;

export const RAW_FORMATS: Record<
  RawFormatName,
  Pick<StreamFormat, 'signal' | 'encoding' | 'channels'>
> = {
  s16: { signal: 'audio', encoding: 's16', channels: 1 },
  cu8: { signal: 'iq', encoding: 'u8', channels: 2 },
  cs8: { signal: 'iq', encoding: 's8', channels: 2 },
  cu16: { signal: 'iq', encoding: 'u16', channels: 2 },
  cs32: { signal: 'iq', encoding: 's32', channels: 2 },
  cs16: { signal: 'iq', encoding: 's16', channels: 2 },
  cf32: { signal: 'iq', encoding: 'f32', channels: 2 },
};

/** The number in an encoding's name is its width. */
export function bitsPerSample(encoding: SampleEncoding): number {
  return Number(encoding.slice(1));
}

export function bytesPerSecond({ encoding, channels, sampleRateHz }: StreamFormat): number {
  return (bitsPerSample(encoding) / 8) * channels * sampleRateHz;
}

/** Such as "cs16 I/Q", or "f32 audio" for what has no name among `RAW_FORMATS`. */
export function formatName({ signal, encoding }: StreamFormat): string {
  return signal === 'iq' ? `c${encoding} I/Q` : `${encoding} audio`;
}
