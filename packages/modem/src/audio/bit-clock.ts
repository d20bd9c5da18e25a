// Resamples a burst so that each bit is a row of equal length, and moves the rows to follow a clock
// that is off or wanders.
import { dotAt, energyOf } from '../dsp/vectors.ts';

/** Chosen: a burst is resampled to one row of this many points for each bit. */
export const POINTS = 16;

/** Chosen: how far early and late the clock is tried, in samples of the track. */
const PROBE_SAMPLES = 0.4;
/** Chosen: a tenth of a bit in one round. */
const LARGEST_STEP_SAMPLES = 3;
/** Chosen: a wandering clock is followed over this many bits either side. */
const WANDER_BITS = 6;

/** The weighted least-squares line through `values`, as its value at 0 and its slope. */
function fitLine(values: Float64Array, weights: Float64Array): [number, number] {
  let [total, x, y, xx, xy] = [0, 0, 0, 0, 0];
  for (let i = 0; i < weights.length; i++) {
    total += weights[i];
    x += weights[i] * i;
    y += weights[i] * values[i];
    xx += weights[i] * i * i;
    xy += weights[i] * i * values[i];
  }
  const slope = (total * xy - x * y) / (total * xx - x * x) || 0;
  return [(y - slope * x) / total || 0, slope];
}

/** The slow part of `errors`, shrunk to nothing when noise alone explains it. */
function wanderIn(errors: Float64Array, weights: Float64Array): Float64Array {
  const smooth = new Float64Array(errors.length);
  let [slowPower, fastPower] = [0, 0];
  for (let bit = 0; bit < errors.length; bit++) {
    let [sum, total] = [0, 1];
    const last = Math.min(errors.length - 1, bit + WANDER_BITS);
    for (let near = Math.max(0, bit - WANDER_BITS); near <= last; near++) {
      sum += weights[near] * errors[near];
      total += weights[near];
    }
    smooth[bit] = sum / total;
    slowPower += weights[bit] * smooth[bit] ** 2;
    fastPower += weights[bit] * (errors[bit] - smooth[bit]) ** 2;
  }
  const trust = Math.max(0, 1 - fastPower / WANDER_BITS / slowPower) || 0;
  return smooth.map((error) => trust * error);
}

/** When each bit of a burst starts, and the burst resampled in step with those times. */
export class BitClock {
  private readonly integral: Float64Array;

  constructor(
    audio: Float32Array,
    public start: number,
    public samplesPerBit: number,
    private readonly wander: Float64Array,
  ) {
    this.integral = new Float64Array(audio.length + 1);
    for (let i = 0; i < audio.length; i++) this.integral[i + 1] = this.integral[i] + audio[i];
  }

  /** One row for each bit, after a row of lead-in. Each point is the mean over its interval. */
  resample(bits: number, delaySamples = 0): Float32Array {
    const points = new Float32Array((bits + 1) * POINTS);
    const step = this.samplesPerBit / POINTS;
    for (let row = 0; row <= bits; row++) {
      const wander = this.wander[Math.max(0, row - 1)];
      const start = this.start + (row - 1) * this.samplesPerBit + wander + delaySamples;
      let before = this.integralAt(start);
      for (let point = 0; point < POINTS; point++) {
        const after = this.integralAt(start + (point + 1) * step);
        points[row * POINTS + point] = after - before;
        before = after;
      }
    }
    return points;
  }

  /** How the rows change for each sample of delay. */
  resampleSlope(bits: number): Float32Array {
    const slope = this.resample(bits, PROBE_SAMPLES);
    const early = this.resample(bits, -PROBE_SAMPLES);
    for (let i = 0; i < slope.length; i++) slope[i] = (slope[i] - early[i]) / (2 * PROBE_SAMPLES);
    return slope;
  }

  /** Moves each bit by the delay that would take away most of its `errors` (Gauss–Newton). */
  adjust(errors: Float32Array, slopes: Float32Array, weights: Float64Array): void {
    const steepness = energyOf(slopes) / weights.length;
    if (!(steepness > 0)) return;
    const delays = weights.map((_, bit) => {
      const step = -dotAt(errors, bit * POINTS, slopes, bit * POINTS, POINTS) / steepness;
      return (
        this.wander[bit] + Math.max(-LARGEST_STEP_SAMPLES, Math.min(LARGEST_STEP_SAMPLES, step))
      );
    });
    const [offset, slope] = fitLine(delays, weights);
    this.start += offset;
    this.samplesPerBit += slope;
    const offLine = (delay: number, bit: number): number => delay - offset - slope * bit;
    // The bits not yet heard keep their times.
    this.wander.set(this.wander.map(offLine));
    this.wander.set(wanderIn(delays.map(offLine), weights));
    // The hiss after a burst must not pull at its last bit.
    this.wander.fill(this.wander[weights.length - 1], weights.length, weights.length + 2);
  }

  /** Catmull–Rom interpolation. */
  private integralAt(position: number): number {
    const { integral } = this;
    const inside = Math.max(1, Math.min(integral.length - 3, position));
    const index = inside | 0;
    const t = inside - index;
    const a = integral[index - 1];
    const b = integral[index];
    const c = integral[index + 1];
    const d = integral[index + 2];
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}
