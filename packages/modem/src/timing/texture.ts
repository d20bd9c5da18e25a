// Tells an FM broadcast from noise without demodulating it: its envelope is constant.
import { sharedFft } from '../dsp/fft.ts';
import { fromInterleaved, type Samples } from './samples.ts';
import { median } from './statistics.ts';

export interface Texture {
  /** In decibels over one step of the converter. */
  levelDb: number;
  /** The share of the power that has a constant envelope: 0 for noise, 1 for a clean broadcast. */
  steadyShare: number;
}

/** Derived: half the power. Noise alone gives under 0.3 in an excerpt's 7,700 samples. */
export const BROADCAST_STEADY_SHARE = 0.5;
const NOISE_BINS = 256;

/** By the second and fourth moments. */
export function textureOfSamples({ re, im }: Samples): Texture {
  let second = 0;
  let fourth = 0;
  for (let i = 0; i < re.length; i++) {
    const power = re[i] * re[i] + im[i] * im[i];
    second += power / re.length;
    fourth += (power * power) / re.length;
  }
  const steadyShare = Math.sqrt(Math.max(0, 2 - fourth / second ** 2)) || 0;
  return { levelDb: 10 * Math.log10(second), steadyShare };
}

/** Of a dongle's unsigned 8-bit I/Q. */
export function textureOf(bytes: Uint8Array): Texture {
  return textureOfSamples(fromInterleaved(bytes, 127.5));
}

/** The deviation of I or of Q, in steps of the converter, of the noise under any narrow signals. */
export function noiseDeviationOf(bytes: Uint8Array): number {
  const { re, im } = fromInterleaved(bytes, 127.5);
  const fft = sharedFft(NOISE_BINS);
  const frames = Math.floor(re.length / NOISE_BINS);
  const powers = new Array<number>(NOISE_BINS).fill(0);
  for (let frame = 0; frame < frames; frame++) {
    for (let i = 0; i < NOISE_BINS; i++) {
      // A Hann window of mean square 1.
      const weight = Math.sqrt(8 / 3) * Math.sin((Math.PI * i) / NOISE_BINS) ** 2;
      fft.re[i] = weight * re[frame * NOISE_BINS + i];
      fft.im[i] = weight * im[frame * NOISE_BINS + i];
    }
    fft.forward();
    for (let i = 0; i < NOISE_BINS; i++) powers[i] += (fft.re[i] ** 2 + fft.im[i] ** 2) / frames;
  }
  return Math.sqrt(median(powers) / (2 * NOISE_BINS));
}
