// A narrow channel as complex samples, and what the demodulators do to one: cut it, turn it, and
// average it over intervals that need not fall on samples.
import { narrowband } from './narrowband-kernels.ts';

/** A stretch of complex samples from a narrow channel. */
export interface Baseband {
  re: Float32Array;
  im: Float32Array;
  rateHz: number;
  /** The time of the first sample, from the start of the stream. */
  startSeconds: number;
  noiseBandwidthHz: number;
}

export function endSeconds({ re, rateHz, startSeconds }: Baseband): number {
  return startSeconds + re.length / rateHz;
}

/** The nearest sample, kept within 0 and the length. */
export function indexAt({ re, rateHz, startSeconds }: Baseband, seconds: number): number {
  return Math.max(0, Math.min(re.length, Math.round((seconds - startSeconds) * rateHz)));
}

/** A view: it shares its samples with `signal`. */
export function excerpt(signal: Baseband, fromSeconds: number, toSeconds = Infinity): Baseband {
  const from = indexAt(signal, fromSeconds);
  const to = indexAt(signal, toSeconds);
  return {
    ...signal,
    re: signal.re.subarray(from, to),
    im: signal.im.subarray(from, to),
    startSeconds: signal.startSeconds + from / signal.rateHz,
  };
}

export function meanPower(signal: Baseband): number {
  const whole = {
    fromSeconds: signal.startSeconds,
    seconds: signal.re.length / signal.rateHz,
    count: 1,
  };
  return meanSquares(signal, 're', whole)[0] + meanSquares(signal, 'im', whole)[0];
}

/** Chosen: samples between two readings of a phase; it is taken as linear over so few. */
const ROTATION_STEP = 24;

/** Multiplies by e^(−j·phase). `into` may be the signal itself. */
export function derotate(
  signal: Baseband,
  radiansAt: (seconds: number) => number,
  into: Baseband = { ...signal, re: signal.re.slice(), im: signal.im.slice() },
): Baseband {
  const { kernels, re, im, series } = narrowband();
  const count = signal.re.length;
  const stepSeconds = ROTATION_STEP / signal.rateHz;
  tabulate(
    series.subarray(0, Math.ceil(count / ROTATION_STEP) + 1),
    radiansAt,
    signal.startSeconds,
    stepSeconds,
  );
  re.set(signal.re);
  im.set(signal.im);
  kernels.derotate(re.byteOffset, im.byteOffset, count, series.byteOffset, ROTATION_STEP);
  into.re.set(re.subarray(0, count));
  into.im.set(im.subarray(0, count));
  return into;
}

function tabulate(
  table: Float64Array,
  valueAt: (x: number) => number,
  from: number,
  step: number,
): void {
  for (let i = 0; i < table.length; i++) table[i] = valueAt(from + i * step);
}

/** Evenly spaced intervals of time, end to end unless a spacing is given. They may cut samples. */
export interface Intervals {
  fromSeconds: number;
  seconds: number;
  count: number;
  spacingSeconds?: number;
}

export type Part = 're' | 'im';

function integrate(
  signal: Baseband,
  part: Part,
  intervals: Intervals,
  squared: boolean,
  lateSign: number,
): Float64Array {
  const { kernels, re: values, sums, series } = narrowband();
  const { rateHz, startSeconds } = signal;
  const { fromSeconds, seconds, count, spacingSeconds = seconds } = intervals;
  const { length } = signal[part];
  values.set(signal[part]);
  kernels.accumulate(sums.byteOffset, values.byteOffset, length, squared);
  const first = (fromSeconds - startSeconds) * rateHz + 0.5;
  kernels.integrate(
    series.byteOffset,
    count,
    sums.byteOffset,
    length,
    first,
    spacingSeconds * rateHz,
    seconds * rateHz,
    lateSign,
  );
  return series.slice(0, count);
}

/** Outside the signal, there is silence. */
export function means(signal: Baseband, part: Part, intervals: Intervals): Float64Array {
  return integrate(signal, part, intervals, false, 1);
}

export function meanSquares(signal: Baseband, part: Part, intervals: Intervals): Float64Array {
  return integrate(signal, part, intervals, true, 1);
}

export function variances(signal: Baseband, part: Part, intervals: Intervals): Float64Array {
  const squares = meanSquares(signal, part, intervals);
  return means(signal, part, intervals).map((mean, i) => Math.max(0, squares[i] - mean * mean));
}

/** The filter matched to a biphase bit: its first half less its second. */
export function biphase(signal: Baseband, part: Part, intervals: Intervals): Float64Array {
  return integrate(signal, part, intervals, false, -1);
}

/** A low-pass response: flat, then a raised cosine down to nothing. */
export interface Passband {
  flatHz: number;
  stopHz: number;
}

export function gainAt({ flatHz, stopHz }: Passband, offsetHz: number): number {
  const share = (Math.abs(offsetHz) - flatHz) / (stopHz - flatHz);
  if (share <= 0) return 1;
  return share >= 1 ? 0 : (1 + Math.cos(Math.PI * share)) / 2;
}

export function noiseBandwidthOf({ flatHz, stopHz }: Passband): number {
  return 2 * (flatHz + 0.375 * (stopHz - flatHz));
}
