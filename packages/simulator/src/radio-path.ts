import { type Burst, modulate } from './bursts.ts';
import { impair, trueRateHz } from './impairments.ts';
import { createInterferer, type Interference } from './interference.ts';
import type { Random } from './random.ts';

interface Emission {
  firstSample: number;
  /** Adds its next samples to `iq`. False once it has ended. */
  addTo(iq: Float32Array): boolean;
}

/** All that reaches one aerial, as endless I/Q: white noise, bursts and interference. */
export class RadioPath {
  private samplesDone = 0;
  private emissions: Emission[] = [];
  private readonly noise: Random;

  constructor(
    private readonly random: Random,
    private readonly rateHz: number,
    private readonly noisePower: number,
  ) {
    this.noise = random.fork();
  }

  schedule(burst: Burst): void {
    const amplitude = this.amplitudeOf(burst.cn0DbHz);
    const phase = this.random.uniform(0, 2 * Math.PI);
    const firstSample = Math.round(burst.startSeconds * this.rateHz);
    // A burst that began in the past is heard from where it has got to.
    const missed = 2 * Math.max(0, this.samplesDone - firstSample);
    const { impairments } = burst;
    const rateHz = trueRateHz(this.rateHz, impairments);
    const pathRandom = impairments && this.random.fork();
    const render = (): Float32Array => {
      const clean = modulate(burst, rateHz, phase);
      return pathRandom ? impair(clean, rateHz, impairments, pathRandom) : clean;
    };
    let rest: Float32Array | undefined;
    const addTo = (iq: Float32Array): boolean => {
      const samples = rest ?? render().subarray(missed);
      const count = Math.min(iq.length, samples.length);
      for (let i = 0; i < count; i++) iq[i] += amplitude * samples[i];
      rest = samples.subarray(count);
      return rest.length > 0;
    };
    this.emissions.push({ firstSample, addTo });
  }

  interfere(interference: Interference): void {
    const { kind, cn0DbHz, frequencyOffsetHz = 0 } = interference;
    const { startSeconds = 0, seconds = Infinity } = interference;
    const amplitude = this.amplitudeOf(cn0DbHz);
    const interferer = createInterferer(kind, this.random, this.rateHz);
    let samplesLeft = Math.round(seconds * this.rateHz);
    let turns = this.random.uniform();
    const addTo = (iq: Float32Array): boolean => {
      const count = Math.min(iq.length / 2, samplesLeft);
      let now = turns;
      for (let i = 0; i < count; i++) {
        now += (frequencyOffsetHz + interferer.nextHz()) / this.rateHz;
        now -= Math.round(now);
        const size = amplitude * interferer.amplitude;
        if (size === 0) continue;
        iq[2 * i] += size * Math.cos(2 * Math.PI * now);
        iq[2 * i + 1] += size * Math.sin(2 * Math.PI * now);
      }
      turns = now;
      samplesLeft -= count;
      return samplesLeft > 0;
    };
    this.emissions.push({ firstSample: Math.round(startSeconds * this.rateHz), addTo });
  }

  read(count: number): Float32Array {
    const iq = new Float32Array(2 * count);
    const deviation = Math.sqrt(this.noisePower / 2);
    for (let i = 0; i < iq.length; i++) iq[i] = deviation * this.noise.gaussian();
    this.emissions = this.emissions.filter((emission) => {
      const wait = Math.max(0, emission.firstSample - this.samplesDone);
      return wait >= count || emission.addTo(iq.subarray(2 * wait));
    });
    this.samplesDone += count;
    return iq;
  }

  private amplitudeOf(cn0DbHz: number): number {
    return Math.sqrt((10 ** (cn0DbHz / 10) * this.noisePower) / this.rateHz);
  }
}
