// Places a model in a station's samples to a small part of a sample. Each short block is compared
// with the model one sample early and one late, by power alone, so that the carrier's phase
// does not matter. A line through the blocks gives the delay and the pace, and their
// scatter about it gives the errors, whatever the noise is made of.
import { angleOf, powerOf, totalOf, turn, type Complex } from './complex.ts';
import { expectedSamples, modelTimeOf, stationTimeOf, type Placement } from './placement.ts';
import type { Samples, Stretch } from './samples.ts';
import { sum } from './statistics.ts';

export interface Pair {
  heard: Stretch;
  model: Stretch;
}

export interface Fit {
  /** Its instant is the one that is known best. */
  placement: Placement;
  secondsVariance: number;
  paceVariance: number;
  /** The correlation in each block, in order. */
  gains: Complex[];
}

interface Block {
  modelSeconds: number;
  /** Late less early power: about `slope` times the seconds by which the station's copy is late. */
  imbalance: number;
  slope: number;
  gain: Complex;
}

/** Chosen: the slope is taken between two delays this far on each side, in samples. */
const PROBE_SAMPLES = 0.125;
/** Chosen: after a step so small, in samples, what is left is far under the noise. */
const SETTLED_SAMPLES = 0.05;
/** Chosen: the same for the carrier, over a block. An FM programme's bass turns that error into a delay. */
const SETTLED_RADIANS = 0.02;
const MAX_STEPS = 10;
const LEAST_BLOCKS = 4;

function correlate(a: Samples, aFrom: number, b: Samples, bFrom: number, count: number): Complex {
  let re = 0;
  let im = 0;
  for (let i = aFrom, j = bFrom; i < aFrom + count; i++, j++) {
    re += a.re[i] * b.re[j] + a.im[i] * b.im[j];
    im += a.im[i] * b.re[j] - a.re[i] * b.im[j];
  }
  return [re, im];
}

function blocksOf({ heard, model }: Pair, placement: Placement, blockSeconds: number): Block[] {
  const count = heard.re.length;
  const [before, after] = [PROBE_SAMPLES, -PROBE_SAMPLES].map((first) =>
    expectedSamples(model, placement, heard, first, count),
  );
  // Where the model ends, a block would lean to one side.
  const isKnown = (_: number, i: number): boolean => before.re[i] !== 0 && after.re[i] !== 0;
  const first = before.re.findIndex(isKnown);
  const known = before.re.findLastIndex(isKnown) - first;
  const blocks = Math.round(known / (blockSeconds * heard.rateHz));
  const length = Math.floor(known / blocks);
  return Array.from({ length: blocks }, (_, block) => {
    const from = first + block * length;
    // Both sums span the same pairs of samples, so a perfect copy gives exactly zero.
    const [ahead, behind] = [before, after].map(
      (expected) =>
        powerOf(correlate(heard, from + 1, expected, from, length)) -
        powerOf(correlate(heard, from, expected, from + 1, length)),
    );
    return {
      modelSeconds: modelTimeOf(placement, heard.startSeconds + (from + length / 2) / heard.rateHz),
      imbalance: (ahead + behind) / 2,
      slope: ((ahead - behind) * heard.rateHz) / (2 * PROBE_SAMPLES),
      gain: correlate(heard, from, before, from, length),
    };
  });
}

/** Null when the samples do not settle on one delay. */
export function fit(pairs: Pair[], start: Placement, blockSeconds: number): Fit | null {
  let placement = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const runs = pairs.map((pair) => blocksOf(pair, placement, blockSeconds));
    const blocks = runs.flat();
    const total = (of: (block: Block) => number): number => sum(blocks.map(of));
    const weight = total(({ slope }) => slope);
    const centre = total(({ slope, modelSeconds }) => slope * modelSeconds) / weight;
    const arm = ({ modelSeconds }: Block): number => modelSeconds - centre;
    const leverage = total((block) => block.slope * arm(block) ** 2);
    if (blocks.length < LEAST_BLOCKS || !(weight > 0 && leverage > 0)) return null;

    const late = total(({ imbalance }) => imbalance) / weight;
    const slower = total((block) => block.imbalance * arm(block)) / leverage;
    const moved =
      (Math.abs(late) + Math.abs(slower) * Math.sqrt(leverage / weight)) * pairs[0].heard.rateHz;
    const turns = runs.flatMap((run) => run.slice(1).map(({ gain }, i) => turn(run[i].gain, gain)));
    const radians = angleOf(totalOf(turns));
    // The imbalance is in proportion to the delay only within about a sample.
    const share = Math.min(1, 1 / moved);
    placement = {
      modelSeconds: centre,
      stationSeconds: stationTimeOf(placement, centre) + share * late,
      pace: placement.pace + share * slower,
      offsetHz: placement.offsetHz + radians / (2 * Math.PI * blockSeconds),
    };
    if (moved > SETTLED_SAMPLES || Math.abs(radians) > SETTLED_RADIANS) continue;

    // A block pulls the line towards itself, and its residual understates its error by as much.
    const squaredError = (block: Block): number => {
      const pull = block.slope * (1 / weight + arm(block) ** 2 / leverage);
      const residual = block.imbalance - block.slope * (late + slower * arm(block));
      return (residual / Math.max(0.1, 1 - pull)) ** 2;
    };
    return {
      placement,
      secondsVariance: total(squaredError) / weight ** 2,
      paceVariance: total((block) => squaredError(block) * arm(block) ** 2) / leverage ** 2,
      gains: blocks.map(({ gain }) => gain),
    };
  }
  return null;
}
