// Puts a channel on the grid of the chips, and tunes it finely.
import { complexArray, reusedComplexArray, type Baseband, type ComplexArray } from './channel.ts';

/** Derived: gaussian noise passes this multiple of its mean power once in 400 samples. */
const IMPULSE_RATIO = 6;

/** Catmull-Rom interpolation at a fractional place, which needs a neighbour on either side. */
export function interpolate(values: Float32Array, place: number): number {
  const index = Math.floor(place);
  const t = place - index;
  const a = values[index - 1];
  const b = values[index];
  const c = values[index + 1];
  const d = values[index + 2];
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

const resampledArray = reusedComplexArray();

/**
 * Samples a baseband on another grid, scaled to a mean power of 1 and with impulses clipped. The
 * result lasts until the next call.
 */
export function resample(
  baseband: Baseband,
  startSeconds: number,
  rateHz: number,
  count: number,
): ComplexArray {
  const { re, im } = resampledArray(count);
  const first = (startSeconds - baseband.startSeconds) * baseband.rateHz;
  const step = baseband.rateHz / rateHz;
  let energy = 0;
  for (let n = 0; n < count; n++) {
    re[n] = interpolate(baseband.re, first + n * step);
    im[n] = interpolate(baseband.im, first + n * step);
    energy += re[n] * re[n] + im[n] * im[n];
  }
  if (energy === 0) return { re, im };
  const limit = (IMPULSE_RATIO * energy) / count;
  const scale = Math.sqrt(count / energy);
  for (let n = 0; n < count; n++) {
    const power = re[n] * re[n] + im[n] * im[n];
    const gain = power > limit ? scale * Math.sqrt(limit / power) : scale;
    re[n] *= gain;
    im[n] *= gain;
  }
  return { re, im };
}

/** Moves a frequency, in turns a sample, to zero. */
export function mixDown(samples: ComplexArray, turnsPerSample: number): ComplexArray {
  const { re, im } = complexArray(samples.re.length);
  const stepRe = Math.cos(2 * Math.PI * turnsPerSample);
  const stepIm = -Math.sin(2 * Math.PI * turnsPerSample);
  for (let n = 0, turnRe = 1, turnIm = 0; n < re.length; n++) {
    re[n] = samples.re[n] * turnRe - samples.im[n] * turnIm;
    im[n] = samples.re[n] * turnIm + samples.im[n] * turnRe;
    const nextRe = turnRe * stepRe - turnIm * stepIm;
    turnIm = turnRe * stepIm + turnIm * stepRe;
    turnRe = nextRe;
  }
  return { re, im };
}
