// Estimates the path's complex gain along a burst, from bits that are already decided.
import { dot, ownWeight, total, triangleSums } from '../dsp/vectors.ts';

export interface Complexes {
  re: Float64Array;
  im: Float64Array;
}

/**
 * What each bit period says of the path's complex gain: (re, im) is the gain times `weights`, plus
 * noise whose variance is `weights` times that of one component.
 */
export interface GainReadings extends Complexes {
  weights: Float64Array;
}

/** Chosen, in bits. */
const SMOOTHING_RADII = [32, 16, 8, 4, 2];
/** Chosen: what a wandering gain must win over a steady one, in nats. */
const WANDERING_PENALTY = 3;
/** Chosen: a drift is believed when it is this many standard deviations from none. */
const SIGNIFICANT_DRIFT = 2.5;

export function steadyGains(count: number): Complexes {
  return { re: new Float64Array(count).fill(1), im: new Float64Array(count) };
}

/** The scalar product of each pair. */
export function along(a: Complexes, b: Complexes): Float64Array {
  const products = new Float64Array(a.re.length);
  for (let i = 0; i < products.length; i++) products[i] = a.re[i] * b.re[i] + a.im[i] * b.im[i];
  return products;
}

/**
 * The small phase error left along the burst, as a parabola in the index of the bit period. Each
 * term is made orthogonal to those before, so it can be fitted, or dropped, alone.
 */
export function fitPhase({ im, weights }: GainReadings, variance: number): (at: number) => number {
  const weight = total(weights);
  const middle =
    dot(
      weights,
      weights.map((_, at) => at),
    ) / weight;
  const line = weights.map((_, at) => at - middle);
  const squares = line.map((x) => x * x);
  const spread = dot(weights, squares);
  const skew =
    dot(
      weights,
      line.map((x) => x * x * x),
    ) / spread;
  const bendAt = (x: number): number => x * (x - skew) - spread / weight;
  const bend = line.map(bendAt);
  const bendEnergy = dot(
    weights,
    bend.map((x) => x * x),
  );

  const offset = total(im) / weight;
  const slope = dot(im, line) / spread;
  const fitted = dot(im, bend) / bendEnergy;
  const curve = fitted ** 2 * bendEnergy > SIGNIFICANT_DRIFT ** 2 * variance ? fitted : 0;
  return (at) => offset + slope * (at - middle) + curve * bendAt(at - middle);
}

/** Under a triangle, all values but each one's own. */
function sumsOfOthers(values: Float64Array, radius: number): Float64Array {
  const sums = triangleSums(values, radius);
  for (let i = 0; i < sums.length; i++) sums[i] -= ownWeight(radius) * values[i];
  return sums;
}

/** The ratio within the burst; before and after it, the first and last values hold. */
function heldRatio(
  sums: Float64Array,
  weights: Float64Array,
  from: number,
  to: number,
): Float64Array {
  for (let i = from; i < to; i++) sums[i] /= weights[i];
  return sums.fill(sums[from], 0, from).fill(sums[to - 1], to);
}

/**
 * The gain in each bit period, smoothed as much as predicts the readings best. A period's own
 * reading is left out of its gain: otherwise a misread bit would confirm itself.
 */
export function smoothGains(
  readings: GainReadings,
  variance: number,
  from: number,
  to: number,
): Complexes {
  const { re, im, weights } = readings;
  const fit = (gains: Complexes): number =>
    (dot(re, gains.re) + dot(im, gains.im) - dot(weights, along(gains, gains)) / 2) / variance;
  let best = steadyGains(re.length);
  let bestFit = fit(best) + WANDERING_PENALTY;
  let lastFit = -Infinity;
  for (const radius of SMOOTHING_RADII) {
    const others = sumsOfOthers(weights, radius);
    const gains = {
      re: heldRatio(sumsOfOthers(re, radius), others, from, to),
      im: heldRatio(sumsOfOthers(im, radius), others, from, to),
    };
    const gainsFit = fit(gains);
    // Once less smoothing fits clearly worse, less still will only add noise.
    if (gainsFit < lastFit - WANDERING_PENALTY) break;
    if (gainsFit > bestFit) [best, bestFit] = [gains, gainsFit];
    lastFit = gainsFit;
  }
  return best;
}
