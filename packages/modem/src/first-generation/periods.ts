// A burst as two complex numbers for each bit period: its mean, and the output of the filter matched
// to a bit. With a path's gain g and a bit b = ±1, they are g·residual and g·data·b, plus noise.
// Turned together they give, for each value of b, a reading of g and one of a quarter of its slope.
// Nothing here needs the carrier's phase.
import { biphase, means, meanSquares, type Baseband, type Intervals } from '../dsp/baseband.ts';
import { median, total, triangleSums } from '../dsp/vectors.ts';
import { along, type Complexes } from './channel-gain.ts';

export interface Filtered {
  level: Complexes;
  /** Turned by −90°, so that it lies along `level` for a one. */
  swing: Complexes;
  /** The mean power of the samples. */
  powers: Float64Array;
}

/** What each period says of the gain, for each thing that may have been sent in it. */
export interface Periods {
  /** So many periods of bare carrier come before bit 1. */
  carrierCount: number;
  /** For a zero, then a one. */
  gains: [Complexes, Complexes];
  /** A quarter of the gain's change over the period; likewise. With a steady gain it is noise. */
  strays: [Complexes, Complexes];
  /** Of one component of either. */
  variances: Float64Array;
  /** What must be added to those, unless the gain's slope is followed. */
  blurs: Float64Array;
  /** The signal's power, averaged over more than a fade. */
  envelope: Float64Array;
  /** The period in which samples were lost, and the phase with them. */
  gapAt?: number;
}

/** Derived: the share of a burst's power that the two filters catch; the rest is in the edges. */
export const CAUGHT_POWER_SHARE = 0.92;
/** Derived: cos² 1.1, and a little from the edges, over the power caught. */
export const USUAL_RESIDUAL_POWER = 0.27;
/**
 * Derived: an asymmetry of 5% and the clock's errors leave about this much of the signal
 * unexplained.
 */
const MISFIT_SHARE = 1 / 250;
/** Chosen: ±80 ms, longer than the fades of a moving beacon and shorter than a battery's sag. */
const ENVELOPE_RADIUS = 16;
/**
 * Chosen: Gaussian noise hardly ever passes these multiples of the usual; a click or a neighbour
 * does.
 */
const CLICK_RATIO = 3;
const LASTING_RATIO = 2.5;

export function filterPeriods(signal: Baseband, intervals: Intervals): Filtered {
  const imaginary = meanSquares(signal, 'im', intervals);
  return {
    level: { re: means(signal, 're', intervals), im: means(signal, 'im', intervals) },
    swing: {
      re: biphase(signal, 'im', intervals),
      im: biphase(signal, 're', intervals).map((x) => -x),
    },
    powers: meanSquares(signal, 're', intervals).map((real, i) => real + imaginary[i]),
  };
}

/** Builds each array from the same array of every source. */
export function rearrange(
  sources: Filtered[],
  build: (arrays: Float64Array[]) => Float64Array,
): Filtered {
  const from = (pick: (source: Filtered) => Float64Array): Float64Array => build(sources.map(pick));
  return {
    level: { re: from(({ level }) => level.re), im: from(({ level }) => level.im) },
    swing: { re: from(({ swing }) => swing.re), im: from(({ swing }) => swing.im) },
    powers: from(({ powers }) => powers),
  };
}

/** Under a triangle that reaches 2 × radius each way. */
export function smoothed(values: Float64Array, radius: number): Float64Array {
  const weights = triangleSums(new Float64Array(values.length).fill(1), radius);
  return triangleSums(values, radius).map((sum, i) => sum / weights[i]);
}

/** The share of the bits' power that is left in the carrier, drawn to the usual when it is unsure. */
function residualPower(levels: Float64Array, swings: Float64Array, variance: number): number {
  const [level, swing] = [levels, swings].map((powers) =>
    Math.max(0, total(powers) / powers.length - 2 * variance),
  );
  const share = (level + USUAL_RESIDUAL_POWER * variance) / (level + swing + variance);
  return Math.max(0.01, Math.min(0.8, share || 0));
}

/** `filtered` holds the carrier's periods, then the bits. `whiteVariance` may be far too high. */
export function describePeriods(
  { level, swing, powers }: Filtered,
  carrierCount: number,
  polarity: number,
  whiteVariance: number,
): Periods {
  const levels = along(level, level);
  const swings = along(swing, swing);
  const caught = levels.map((power, i) => power + swings[i]);
  const share = residualPower(
    levels.subarray(carrierCount),
    swings.subarray(carrierCount),
    Math.min(whiteVariance, median(caught) / 5),
  );
  const [residual, data] = [Math.sqrt(share), Math.sqrt(1 - share)];
  const [zero, one] = [-polarity, polarity].map((bit) => {
    const project = (part: 're' | 'im'): Float64Array =>
      level[part].map((mean, i) =>
        i < carrierCount ? mean : residual * mean + data * bit * swing[part][i],
      );
    const gains = { re: project('re'), im: project('im') };
    const across = (part: 're' | 'im', sign: number): Float64Array =>
      level[part].map(
        (mean, i) =>
          sign *
          (i < carrierCount ? -swing[part][i] : data * bit * mean - residual * swing[part][i]),
      );
    const strays = { re: across('im', -1), im: across('re', 1) };
    for (const part of [gains.re, gains.im]) {
      for (let i = 0; i < carrierCount; i++) part[i] *= Math.sqrt(CAUGHT_POWER_SHARE);
    }
    return { gains, strays, unexplained: along(strays, strays) };
  });

  // What neither bit explains is noise, of two components.
  const stray = zero.unexplained.map((power, i) => Math.min(power, one.unexplained[i]) / 2);
  const noises = stray.subarray(carrierCount).map((power) => power / Math.LN2);
  const base = Math.min(whiteVariance, 1.8 * median(noises));
  const envelope = smoothed(caught, ENVELOPE_RADIUS).map((power) =>
    Math.max(power - 4 * base, base),
  );
  // Beyond white noise, it is the gain's movement within a bit, which grows with the signal.
  const blur = Math.max(
    0,
    median(noises.map((noise, bit) => (0.8 * noise - base) / envelope[carrierCount + bit])) || 0,
  );
  const least = 1e-9 * (total(caught) / caught.length) + Number.MIN_VALUE;
  const nearby = smoothed(stray, 2);
  const outside = powers.map((power, i) => Math.max(0, power - caught[i]));
  const usualOutside = median(outside);
  const blurs = envelope.map((power) => blur * power);
  const variances = caught.map((power, i) => {
    const own = base + MISFIT_SHARE * power + least;
    const click = outside[i] / (usualOutside + 0.1 * power + least);
    return Math.max(
      click > CLICK_RATIO ? click * own : own,
      nearby[i] > LASTING_RATIO * (own + 2 * blurs[i]) ? nearby[i] : 0,
    );
  });
  return {
    carrierCount,
    gains: [zero.gains, one.gains],
    strays: [zero.strays, one.strays],
    blurs,
    variances,
    envelope,
  };
}
