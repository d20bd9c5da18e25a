// What a radio on an aircraft channel delivers: I/Q, or the audio of an AM receiver.
import { encodeSamples, type StreamFormat } from '@veille406/modem';
import { butterworth, type Section } from '../filters.ts';
import { Random } from '../random.ts';
import { HomingEmitter, USUAL_HOMING, type HomingBeacon } from './beacon.ts';
import { sine, type Emission, type Emitter } from './emitter.ts';
import { createImpostor, type Impostor } from './impostors.ts';

export interface AirbandOptions {
  format: StreamFormat;
  seed: number;
  /** The power of the noise over the whole band, which sets that of the signals. */
  noiseDbfs?: number;
}

const DEFAULT_NOISE_DBFS = -26;
/** A receiver for channels of 25 kHz. */
const AM = { halfWidthHz: 7500, lowHz: 250, highHz: 3000, gainSeconds: 0.1, volume: 0.25 };

/** A channel filter, an envelope detector with automatic gain, and a voice filter. */
class AmReceiver {
  private readonly channel: Section[][];
  private readonly voice: Section[];
  private level = 0;
  private samples = 0;

  constructor(private readonly rateHz: number) {
    const corner = AM.halfWidthHz / rateHz;
    this.channel = [0, 1].map(() => (corner < 0.45 ? butterworth('low', 4, corner) : []));
    this.voice = [
      ...butterworth('high', 2, AM.lowHz / rateHz),
      ...butterworth('low', 2, AM.highHz / rateHz),
    ];
  }

  demodulate(iq: Float32Array): Float32Array {
    this.channel.forEach((sections, part) => sections.forEach((one) => one.run(iq, part, 2)));
    const audio = new Float32Array(iq.length / 2);
    for (let i = 0; i < audio.length; i++) {
      const envelope = Math.sqrt(iq[2 * i] ** 2 + iq[2 * i + 1] ** 2);
      this.level +=
        (envelope - this.level) / Math.min(++this.samples, AM.gainSeconds * this.rateHz);
      audio[i] = AM.volume * Math.min(3, envelope / this.level - 1);
    }
    for (const section of this.voice) section.run(audio);
    return audio;
  }
}

interface OnAir {
  emitter: Emitter;
  first: number;
  end: number;
  amplitude: number;
  turnsPerSample: number;
}

/** The cuts between reads do not change the samples. */
export class SimulatedAirband {
  private readonly format: StreamFormat;
  private readonly noise: Random;
  private readonly random: Random;
  private readonly noisePower: number;
  private readonly receiver: AmReceiver | undefined;
  private onAir: OnAir[] = [];
  private samplesDone = 0;
  private secondsAsked = 0;

  constructor({ format, seed, noiseDbfs = DEFAULT_NOISE_DBFS }: AirbandOptions) {
    this.format = format;
    this.random = new Random(seed);
    this.noise = this.random.fork();
    this.noisePower = 10 ** (noiseDbfs / 10);
    if (format.signal === 'audio') this.receiver = new AmReceiver(format.sampleRateHz);
  }

  get elapsedSeconds(): number {
    return this.samplesDone / this.format.sampleRateHz;
  }

  transmit(beacon: HomingBeacon): void {
    const model = { ...USUAL_HOMING, ...beacon };
    this.add(beacon, new HomingEmitter(model, this.random.fork(), this.format.sampleRateHz));
  }

  interfere(impostor: Impostor): void {
    this.add(impostor, createImpostor(impostor.kind, this.random.fork(), this.format.sampleRateHz));
  }

  /** The next samples, channels interleaved, with full scale at ±1. */
  readSamples(seconds: number): Float32Array {
    const { sampleRateHz, channels } = this.format;
    this.secondsAsked += seconds;
    const count = Math.round(this.secondsAsked * sampleRateHz) - this.samplesDone;
    const iq = new Float32Array(2 * count);
    const deviation = Math.sqrt(this.noisePower / 2);
    for (let i = 0; i < iq.length; i++) iq[i] = deviation * this.noise.gaussian();
    for (const one of this.onAir) this.mix(one, iq);
    this.samplesDone += count;
    this.onAir = this.onAir.filter(({ end }) => end > this.samplesDone);
    if (!this.receiver) return iq;
    const audio = this.receiver.demodulate(iq);
    if (channels === 1) return audio;
    return new Float32Array(count * channels).map((_, i) => audio[Math.floor(i / channels)]);
  }

  /** The next samples, stored as the format says. */
  read(seconds: number): Uint8Array {
    return encodeSamples(this.readSamples(seconds), this.format.encoding);
  }

  private add(emission: Emission, emitter: Emitter): void {
    const { cn0DbHz, frequencyOffsetHz = 0, startSeconds = 0, seconds = Infinity } = emission;
    const { sampleRateHz } = this.format;
    this.onAir.push({
      emitter,
      first: Math.round(startSeconds * sampleRateHz),
      end: Math.round((startSeconds + seconds) * sampleRateHz),
      amplitude: Math.sqrt((this.noisePower / sampleRateHz) * 10 ** (cn0DbHz / 10)),
      turnsPerSample: frequencyOffsetHz / sampleRateHz,
    });
  }

  private mix({ emitter, first, end, amplitude, turnsPerSample }: OnAir, iq: Float32Array): void {
    const { samplesDone } = this;
    const stepSeconds = 1 / this.format.sampleRateHz;
    const to = Math.min(iq.length / 2, end - samplesDone);
    for (let i = Math.max(0, first - samplesDone); i < to; i++) {
      const age = samplesDone + i - first;
      emitter.advance(age * stepSeconds);
      const turns = age * turnsPerSample + emitter.turns;
      iq[2 * i] += amplitude * emitter.amplitude * sine(turns + 0.25);
      iq[2 * i + 1] += amplitude * emitter.amplitude * sine(turns);
    }
  }
}
