// Complex samples at known times, and the two things that timing does to them without moving them
// in time: narrowing to a channel, and reading between samples.

export interface Samples {
  re: Float32Array;
  im: Float32Array;
}

export interface Stretch extends Samples {
  rateHz: number;
  /** The time of the first sample. */
  startSeconds: number;
}

/** Chosen: in samples of the narrower rate. The filters then fall from 0.3 to 0.55 of that rate. */
export const FILTER_REACH = 8;
const NARROW_CUTOFF = 0.42;
/** Chosen: a delay is rounded by at most 2 ns at 240 kS/s. */
const PHASES = 1024;

export function emptySamples(count: number): Samples {
  return { re: new Float32Array(count), im: new Float32Array(count) };
}

export function fromInterleaved(values: ArrayLike<number>, zero = 0): Samples {
  const { re, im } = emptySamples(values.length >> 1);
  for (let i = 0; i < re.length; i++) {
    re[i] = values[2 * i] - zero;
    im[i] = values[2 * i + 1] - zero;
  }
  return { re, im };
}

export function secondsOf({ re, rateHz }: Stretch): number {
  return re.length / rateHz;
}

export function energyOf({ re, im }: Samples, from = 0, to = re.length): number {
  let energy = 0;
  for (let i = from; i < to; i++) energy += re[i] * re[i] + im[i] * im[i];
  return energy;
}

/** Moves the samples up in frequency, in place. */
export function shiftFrequency({ re, im }: Samples, cyclesPerSample: number): void {
  const stepRe = Math.cos(2 * Math.PI * cyclesPerSample);
  const stepIm = Math.sin(2 * Math.PI * cyclesPerSample);
  let cos = 1;
  let sin = 0;
  for (let i = 0; i < re.length; i++) {
    const x = re[i];
    re[i] = x * cos - im[i] * sin;
    im[i] = x * sin + im[i] * cos;
    const next = cos * stepRe - sin * stepIm;
    sin = cos * stepIm + sin * stepRe;
    cos = next;
  }
}

/** A sinc in a Hann window, `x` samples from its middle. */
function lowPass(x: number, cutoff: number): number {
  const sinc = x === 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * x) / (Math.PI * x);
  return sinc * Math.cos((Math.PI * x) / (2 * FILTER_REACH)) ** 2;
}

/** Filters, and keeps one sample in `step`. The first is at input sample `FILTER_REACH * step`. */
export function narrow({ re, im }: Samples, step: number): Samples {
  const taps = Float32Array.from(
    { length: 2 * FILTER_REACH * step + 1 },
    (_, tap) => lowPass(tap / step - FILTER_REACH, NARROW_CUTOFF) / step,
  );
  const out = emptySamples(Math.max(0, Math.floor((re.length - taps.length) / step) + 1));
  for (let i = 0; i < out.re.length; i++) {
    let x = 0;
    let y = 0;
    for (let tap = 0, at = i * step; tap < taps.length; tap++, at++) {
      x += taps[tap] * re[at];
      y += taps[tap] * im[at];
    }
    out.re[i] = x;
    out.im[i] = y;
  }
  return out;
}

let kernels: Float32Array | undefined;

/** Reads `count` evenly spaced instants. Near its ends and outside them, the source is silent. */
export function resample(
  source: Stretch,
  fromSeconds: number,
  stepSeconds: number,
  count: number,
): Samples {
  const width = 2 * FILTER_REACH;
  const table = (kernels ??= Float32Array.from({ length: PHASES * width }, (_, i) =>
    lowPass((i % width) - (FILTER_REACH - 1) - Math.floor(i / width) / PHASES, 0.5),
  ));
  const { re, im, rateHz, startSeconds } = source;
  const out = emptySamples(count);
  const first = (fromSeconds - startSeconds) * rateHz;
  for (let i = 0; i < count; i++) {
    const place = Math.round((first + i * stepSeconds * rateHz) * PHASES);
    const whole = Math.floor(place / PHASES);
    const from = whole - (FILTER_REACH - 1);
    if (!(from >= 0 && from + width <= re.length)) continue;
    const kernel = (place - whole * PHASES) * width;
    let x = 0;
    let y = 0;
    for (let tap = 0; tap < width; tap++) {
      x += table[kernel + tap] * re[from + tap];
      y += table[kernel + tap] * im[from + tap];
    }
    out.re[i] = x;
    out.im[i] = y;
  }
  return out;
}
