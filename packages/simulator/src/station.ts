import { encodeSamples, type StreamFormat } from '@veille406/modem';
import type { Burst } from './bursts.ts';
import { FmReceiver, type FmReceiverModel } from './fm-receiver.ts';
import type { Interference } from './interference.ts';
import { RadioPath } from './radio-path.ts';
import { Random } from './random.ts';

export interface StationOptions {
  format: StreamFormat;
  seed: number;
  /** For audio. A bare discriminator by default. */
  receiver?: FmReceiverModel;
  /** For I/Q: the power of the noise over the whole band, which sets that of the signals. */
  noiseDbfs?: number;
}

const DEFAULT_NOISE_DBFS = -26;

/** What a station's radio would deliver, a piece at a time. The cuts do not change the samples. */
export class SimulatedStation {
  private readonly format: StreamFormat;
  private readonly path: RadioPath;
  private readonly receiver: FmReceiver | undefined;
  private readonly radioRateHz: number;
  private samplesDone = 0;
  private secondsAsked = 0;

  constructor({ format, seed, receiver = {}, noiseDbfs = DEFAULT_NOISE_DBFS }: StationOptions) {
    const noisePower = 10 ** (noiseDbfs / 10);
    this.format = format;
    if (format.signal === 'audio') {
      this.receiver = new FmReceiver(receiver, format.sampleRateHz, noisePower);
    }
    this.radioRateHz = this.receiver?.radioRateHz ?? format.sampleRateHz;
    this.path = new RadioPath(new Random(seed), this.radioRateHz, noisePower);
  }

  /** How much has been read. Bursts are scheduled on this clock. */
  get elapsedSeconds(): number {
    return this.samplesDone / this.format.sampleRateHz;
  }

  schedule(burst: Burst): void {
    this.path.schedule(burst);
  }

  interfere(interference: Interference): void {
    this.path.interfere(interference);
  }

  /** The next samples, channels interleaved, with full scale at ±1. */
  readSamples(seconds: number): Float32Array {
    const { sampleRateHz, channels } = this.format;
    this.secondsAsked += seconds;
    const count = Math.round(this.secondsAsked * sampleRateHz) - this.samplesDone;
    this.samplesDone += count;
    const iq = this.path.read(count * Math.round(this.radioRateHz / sampleRateHz));
    if (!this.receiver) return iq;
    const audio = this.receiver.demodulate(iq);
    if (channels === 1) return audio;
    return new Float32Array(count * channels).map((_, i) => audio[Math.floor(i / channels)]);
  }

  /** The next samples, stored as the format says. */
  read(seconds: number): Uint8Array {
    return encodeSamples(this.readSamples(seconds), this.format.encoding);
  }
}

export interface Scene extends Omit<StationOptions, 'format'> {
  sampleRateHz: number;
  seconds: number;
  bursts?: Burst[];
  interference?: Interference[];
}

function render(scene: Scene, signal: StreamFormat['signal'], channels: number): Float32Array {
  const { sampleRateHz, seconds, bursts = [], interference = [] } = scene;
  const format: StreamFormat = { signal, channels, sampleRateHz, encoding: 'f32' };
  const station = new SimulatedStation({ ...scene, format });
  for (const burst of bursts) station.schedule(burst);
  for (const one of interference) station.interfere(one);
  return station.readSamples(seconds);
}

/** A whole scene as interleaved I/Q. */
export function renderIq(scene: Scene): Float32Array {
  return render(scene, 'iq', 2);
}

/** A whole scene as one channel of an FM receiver's audio. */
export function renderAudio(scene: Scene): Float32Array {
  return render(scene, 'audio', 1);
}
