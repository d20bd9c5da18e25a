import {
  bytesPerSecond,
  SECOND_GENERATION_MINIMUM_RATE_HZ,
  wavHeader,
  type RecordingFormatName,
  type StreamFormat,
} from '@veille406/modem';
import { FM_RECEIVERS, SimulatedStation, type FmReceiverModel } from '@veille406/simulator';
import { InputError } from '../../base/errors.ts';
import type { GenerateFlags } from './flags.ts';

const STORAGE: Record<RecordingFormatName, Pick<StreamFormat, 'signal' | 'encoding'>> = {
  wav: { signal: 'audio', encoding: 's16' },
  s16: { signal: 'audio', encoding: 's16' },
  'iq-wav': { signal: 'iq', encoding: 's16' },
  cu8: { signal: 'iq', encoding: 'u8' },
  cs8: { signal: 'iq', encoding: 's8' },
  cu16: { signal: 'iq', encoding: 'u16' },
  cs32: { signal: 'iq', encoding: 's32' },
  cs16: { signal: 'iq', encoding: 's16' },
  cf32: { signal: 'iq', encoding: 'f32' },
};

const RATES_HZ = {
  audio: { usual: 48_000, lowest: 8000, highest: 192_000 },
  iq: { usual: 240_000, lowest: 8000, highest: 3_200_000 },
};
/** Half of what each signal needs, and of what a narrow FM receiver passes. */
const HALF_WIDTHS_HZ = {
  firstGeneration: 2000,
  secondGeneration: SECOND_GENERATION_MINIMUM_RATE_HZ / 2,
  fmReceiver: 6000,
};

const LEAD_SECONDS = 0.5;
/** The longest burst, and half a second after it. */
const TAIL_SECONDS = 1.5;
const MAX_BYTES = 2 * 2 ** 30;
const SAMPLES_PER_CHUNK = 2 ** 18;

/** Its noise is below the last bit of a 16-bit sample. */
const NOISELESS_CN0_DB_HZ = 170;
const SIGNAL_DBFS = -6;
const MAX_NOISE_DBFS = -20;

export interface Signal {
  format: StreamFormat;
  seconds: number;
  chunks: Iterable<Uint8Array>;
}

export function streamFormat(name: RecordingFormatName, flags: GenerateFlags): StreamFormat {
  const { signal, encoding } = STORAGE[name];
  const { usual, lowest, highest } = RATES_HZ[signal];
  const sampleRateHz = flags.rate ?? usual;
  if (!Number.isInteger(sampleRateHz) || sampleRateHz < lowest || sampleRateHz > highest) {
    throw new InputError(`--rate for ${name} is a whole number from ${lowest} to ${highest}.`);
  }
  const channels = signal === 'iq' ? 2 : 1;
  return { signal, encoding, channels, sampleRateHz };
}

export function checkOffset(format: StreamFormat, neededHz: number, offsetHz: number): void {
  const isAudio = format.signal === 'audio';
  const roomHz = (isAudio ? HALF_WIDTHS_HZ.fmReceiver : format.sampleRateHz / 2) - neededHz;
  if (roomHz < 0) throw new InputError(`This signal needs a --rate of ${2 * neededHz} or more.`);
  if (Math.abs(offsetHz) > roomHz) {
    const limit = isAudio ? 'in audio' : 'at this --rate';
    throw new InputError(`--offset must be within ±${roomHz} Hz ${limit}.`);
  }
}

function receiverModel({ receiver, cn0 }: GenerateFlags, format: StreamFormat): FmReceiverModel {
  if (receiver === undefined) {
    // With no noise asked for: silence between the bursts, and pulses near half of full scale.
    const volume = Math.max(format.sampleRateHz, 32_000) / 10_000;
    return cn0 === undefined ? { squelchDelaySeconds: 0, volume } : FM_RECEIVERS.discriminator;
  }
  if (format.signal === 'iq') throw new InputError('--receiver goes with audio, not with I/Q.');
  const model = new Map(Object.entries(FM_RECEIVERS)).get(receiver);
  if (model) return model;
  throw new InputError(`--receiver is one of ${Object.keys(FM_RECEIVERS).join(', ')}.`);
}

export function levelsOf(
  { sampleRateHz }: StreamFormat,
  { cn0: cn0DbHz = NOISELESS_CN0_DB_HZ }: GenerateFlags,
): { cn0DbHz: number; noiseDbfs: number } {
  const signalOverNoiseDb = cn0DbHz - 10 * Math.log10(sampleRateHz);
  return { cn0DbHz, noiseDbfs: Math.min(MAX_NOISE_DBFS, SIGNAL_DBFS - signalOverNoiseDb) };
}

/** Makes the samples only as they are asked for. `lengthFlags` are those that would shorten it. */
export function toSignal(
  radio: { read(seconds: number): Uint8Array },
  format: StreamFormat,
  name: RecordingFormatName,
  seconds: number,
  lengthFlags: string,
): Signal {
  const { sampleRateHz } = format;
  const samples = Math.round(seconds * sampleRateHz);
  const dataBytes = samples * (bytesPerSecond(format) / sampleRateHz);
  if (dataBytes > MAX_BYTES) {
    const size = `${(dataBytes / 2 ** 30).toFixed(1)} GiB`;
    throw new InputError(`That makes ${size}; the limit is 2. Lower ${lengthFlags} or --rate.`);
  }

  function* chunks(): Iterable<Uint8Array> {
    if (name.endsWith('wav')) yield wavHeader(format, dataBytes);
    for (let done = 0; done < samples; done += SAMPLES_PER_CHUNK) {
      yield radio.read(Math.min(SAMPLES_PER_CHUNK, samples - done) / sampleRateHz);
    }
  }
  return { format, seconds, chunks: chunks() };
}

export function signalOf(
  frames: string[],
  isSecondGeneration: boolean,
  name: RecordingFormatName,
  flags: GenerateFlags,
): Signal {
  const format = streamFormat(name, flags);
  if (format.signal === 'audio' && isSecondGeneration) {
    throw new InputError('An FM receiver cannot hear the second generation: use --format iq-wav.');
  }
  checkOffset(
    format,
    HALF_WIDTHS_HZ[isSecondGeneration ? 'secondGeneration' : 'firstGeneration'],
    flags.offset,
  );

  const { cn0DbHz, noiseDbfs } = levelsOf(format, flags);
  const receiver = receiverModel(flags, format);
  const station = new SimulatedStation({ format, seed: flags.seed, receiver, noiseDbfs });
  const seconds = LEAD_SECONDS + (frames.length - 1) * flags.period + TAIL_SECONDS;
  const signal = toSignal(station, format, name, seconds, '--count, --period');
  frames.forEach((frame, index) =>
    station.schedule({
      frame,
      startSeconds: LEAD_SECONDS + index * flags.period,
      cn0DbHz,
      frequencyOffsetHz: flags.offset,
      selfTestCode: flags.selfTest,
    }),
  );
  return signal;
}
