// The forward–backward (BCJR) algorithm over the bits that a smeared pulse overlaps.
import { difference } from '../dsp/vectors.ts';
import { POINTS } from './bit-clock.ts';
import { ClickModel } from './click-model.ts';
import { phaseStepOf } from './phase-step.ts';
import { type PulseModel, SPAN_BITS } from './pulse-model.ts';

/** In a branch's number, bit 0 is the next symbol, bit 1 the row's own, and so on back. */
const BRANCHES = 2 ** SPAN_BITS;
const STATES = BRANCHES / 2;
/** Chosen: no row is trusted to rule a branch out for good. */
const GREATEST_COST = 40;
/**
 * Chosen: a row that no branch explains this cheaply, such as the hiss after the last bit, has less
 * say.
 */
const USUAL_COST = 22;
/**
 * Chosen: clicks vary more than their model allows. This makes the ratios beside one match the
 * errors.
 */
const TRUST_NEAR_CLICK = 0.6;

export interface Decisions {
  /** The log-likelihood ratio of each row's bit, positive for a 1. */
  ratios: Float64Array;
  /** What the likeliest bits and clicks leave unexplained, point by point. */
  noise: Float32Array;
  /** What those bits give with no noise. */
  signal: Float32Array;
  clicks: Float32Array;
}

function expectedRows({ shapes }: PulseModel): Float64Array[] {
  return Array.from({ length: BRANCHES }, (_, branch) => {
    const points = new Float64Array(POINTS);
    for (let i = 0; i < SPAN_BITS * POINTS; i++) {
      points[i % POINTS] += (branch >> Math.floor(i / POINTS)) & 1 ? shapes[i] : -shapes[i];
    }
    return points;
  });
}

function normalise(values: Float64Array, start: number): void {
  let sum = 0;
  for (let i = start; i < start + STATES; i++) sum += values[i];
  for (let i = start; i < start + STATES; i++) values[i] /= sum;
}

/** The probability of each branch of each row, to within a factor for each row. */
function posteriorsOf(likelihoods: Float64Array): Float64Array {
  const bits = likelihoods.length / BRANCHES;
  const forward = new Float64Array((bits + 1) * STATES).fill(1, 0, STATES);
  for (let bit = 0; bit < bits; bit++) {
    for (let branch = 0; branch < BRANCHES; branch++) {
      forward[(bit + 1) * STATES + (branch % STATES)] +=
        forward[bit * STATES + (branch >> 1)] * likelihoods[bit * BRANCHES + branch];
    }
    normalise(forward, (bit + 1) * STATES);
  }
  const backward = new Float64Array((bits + 1) * STATES).fill(1, bits * STATES);
  const posteriors = new Float64Array(likelihoods.length);
  for (let bit = bits - 1; bit >= 0; bit--) {
    for (let branch = 0; branch < BRANCHES; branch++) {
      const at = bit * BRANCHES + branch;
      const onward = likelihoods[at] * backward[(bit + 1) * STATES + (branch % STATES)];
      backward[bit * STATES + (branch >> 1)] += onward;
      posteriors[at] = forward[bit * STATES + (branch >> 1)] * onward;
    }
    normalise(backward, bit * STATES);
  }
  return posteriors;
}

function likelihoodsOf(rows: Float32Array, clickModel: ClickModel): Float64Array {
  const likelihoods = new Float64Array((rows.length / POINTS) * BRANCHES);
  const costs = new Float64Array(BRANCHES);
  for (let bit = 0; bit < rows.length / POINTS; bit++) {
    clickModel.hear(rows, bit);
    let least = Infinity;
    for (let branch = 0; branch < BRANCHES; branch++) {
      costs[branch] = clickModel.cost(branch);
      least = Math.min(least, costs[branch]);
    }
    const say = Math.min(1, (USUAL_COST / least) ** 3);
    for (let branch = 0; branch < BRANCHES; branch++) {
      const excess = Math.min(GREATEST_COST, say * (costs[branch] - least) || 0);
      likelihoods[bit * BRANCHES + branch] = Math.exp(-excess);
    }
  }
  return likelihoods;
}

export function detectSequence(
  rows: Float32Array,
  model: PulseModel,
  noisePower: number,
): Decisions {
  const expected = expectedRows(model);
  const clickModel = new ClickModel(phaseStepOf(model.shapes), expected, noisePower);
  const posteriors = posteriorsOf(likelihoodsOf(rows, clickModel));
  const ratios = new Float64Array(rows.length / POINTS);
  const isNearClick = new Uint8Array(ratios.length);
  const [noise, signal] = [new Float32Array(rows.length), new Float32Array(rows.length)];
  for (let bit = 0; bit < ratios.length; bit++) {
    let one = 0;
    let zero = 0;
    let best = 0;
    for (let branch = 0; branch < BRANCHES; branch++) {
      const posterior = posteriors[bit * BRANCHES + branch];
      if (branch & 2) one += posterior;
      else zero += posterior;
      if (posterior > posteriors[bit * BRANCHES + best]) best = branch;
    }
    ratios[bit] = Math.log(one / zero);
    signal.set(expected[best], bit * POINTS);
    clickModel.hear(rows, bit);
    if (clickModel.writeRest(best, noise, bit)) isNearClick.fill(1, Math.max(0, bit - 1), bit + 2);
  }
  return {
    ratios: ratios.map((ratio, bit) => (isNearClick[bit] ? TRUST_NEAR_CLICK * ratio : ratio)),
    noise,
    signal,
    clicks: difference(difference(rows, signal), noise),
  };
}
