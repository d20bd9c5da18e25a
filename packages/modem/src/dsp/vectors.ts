/** Arithmetic on arrays of numbers, for every receiver. */
import { narrowband } from './narrowband-kernels.ts';

type Vector = Float32Array | Float64Array;

export function median(values: ArrayLike<number>): number {
  return values.length === 0 ? 0 : new Float64Array(values).sort()[values.length >> 1];
}

/** The dot product of `count` values of each, from the given places. */
export function dotAt(a: Vector, atA: number, b: Vector, atB: number, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += a[atA + i] * b[atB + i];
  return sum;
}

export function dot(a: Vector, b: Vector, offsetInB = 0): number {
  return dotAt(a, 0, b, offsetInB, a.length);
}

export function energyOf(values: Vector): number {
  return dot(values, values);
}

export function total(values: Float64Array, from = 0, to = values.length): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i];
  return sum;
}

/** ln cosh(gain × value) for each value: the log-likelihood of a bit that is not known. */
export function logCoshes(values: Float64Array, gain: number): Float64Array {
  const { kernels, series } = narrowband();
  series.set(values);
  kernels.logCosh(series.byteOffset, values.length, gain);
  return series.slice(0, values.length);
}

function boxSums(values: Float64Array, radius: number): Float64Array {
  const sums = new Float64Array(values.length);
  let sum = 0;
  for (let i = -radius; i < values.length; i++) {
    if (i + radius < values.length) sum += values[i + radius];
    if (i > radius) sum -= values[i - radius - 1];
    if (i >= 0) sums[i] = sum;
  }
  return sums;
}

/** Sums under a triangle that reaches 2 × radius each way. See `ownWeight`. */
export function triangleSums(values: Float64Array, radius: number): Float64Array {
  const padded = new Float64Array(values.length + 2 * radius);
  padded.set(values, radius);
  return boxSums(boxSums(padded, radius), radius).subarray(radius, radius + values.length);
}

/** How much a value weighs in its own `triangleSums`. */
export function ownWeight(radius: number): number {
  return 2 * radius + 1;
}

/** The angles of complex values, without jumps of a turn. */
export function unwrappedAngles(re: Float64Array, im: Float64Array): Float64Array {
  const angles = new Float64Array(re.length);
  for (let i = 0, previous = 0; i < re.length; i++) {
    const angle = Math.atan2(im[i], re[i]);
    previous = angle + 2 * Math.PI * Math.round((previous - angle) / (2 * Math.PI));
    angles[i] = previous;
  }
  return angles;
}

/** Reads between the points; beyond the ends, the end values hold. */
export function interpolate(values: Float64Array, position: number): number {
  if (!(position > 0)) return values[0];
  if (position >= values.length - 1) return values[values.length - 1];
  const whole = position | 0;
  return values[whole] + (position - whole) * (values[whole + 1] - values[whole]);
}

/** Reads between samples. There is silence beyond the ends. */
export function valueAt(samples: Float32Array, position: number): number {
  if (!(position >= 0 && position < samples.length - 1)) return 0;
  const index = position | 0;
  return samples[index] + (position - index) * (samples[index + 1] - samples[index]);
}

/** As long as `b`. */
export function difference(a: Float32Array, b: Float32Array): Float32Array {
  const result = new Float32Array(b.length);
  for (let i = 0; i < b.length; i++) result[i] = a[i] - b[i];
  return result;
}

/** The mean, and the mean distance from it. */
export function meanAndLevel(samples: Float32Array): [number, number] {
  let sum = 0;
  for (let i = 0; i < samples.length; i++) sum += samples[i];
  const mean = sum / samples.length;
  let spread = 0;
  for (let i = 0; i < samples.length; i++) spread += Math.abs(samples[i] - mean);
  return [mean, spread / samples.length];
}
