// Chooses the model of the path that explains a burst best, and gives the soft bits under it, with
// the doubts that they cannot carry one by one: a slip turns a whole run of bits together.
import { NORMAL_SYNC, SELF_TEST_SYNC, SYNC_BITS } from '@veille406/beacon';
import type { BurstContext } from '../soft/judge.ts';
import { hardBits, logSumExp, type Llrs } from '../soft/likelihood.ts';
import { isSplitSelfTest, limitModeOdds } from '../soft/sync-word.ts';
import { PATH_MODELS, PathFilter, STEADY, type PathModel } from './path-models.ts';
import type { Periods } from './periods.ts';
import { Trellis } from './trellis.ts';

export interface PathReading extends Pick<BurstContext, 'jointDoubt'> {
  llrs: Llrs;
  isSteady: boolean;
}

/** Chosen: two bits of memory tell the models apart, and four read the bits. */
const CHOOSING_MEMORY_BITS = 2;
const READING_MEMORY_BITS = 4;
/** Chosen prior, in nats: what a moving gain must win over a steady one. */
const STEADY_PREFERENCE = 3;
/**
 * Chosen prior, in nats: against the sync word having met another path than the rest of the burst.
 */
const OTHER_PATH_PENALTY = 5;
/** Chosen: the sync word is weighed with this many periods on each side of it. */
const SYNC_MARGIN = 12;

export function evidenceOf(periods: Periods, model: PathModel): number {
  return new Trellis(periods, model, CHOOSING_MEMORY_BITS).evidence;
}

export function choosePath(periods: Periods): PathModel {
  const scores = PATH_MODELS.map(
    (model) => evidenceOf(periods, model) + (model === STEADY ? STEADY_PREFERENCE : 0),
  );
  return PATH_MODELS[scores.indexOf(Math.max(...scores))] ?? STEADY;
}

/** ln of the odds of a distress against a self-test, with each word taken whole, over every path. */
function jointDistressLogOdds(periods: Periods, llrs: Llrs, chosen: PathModel): number {
  const { carrierCount, variances } = periods;
  const from = Math.max(0, carrierCount - SYNC_MARGIN);
  const to = Math.min(variances.length, carrierCount + SYNC_BITS + SYNC_MARGIN);
  const filters = PATH_MODELS.map((model) => new PathFilter(periods, model, from, to));
  const [normal, selfTest] = [NORMAL_SYNC, SELF_TEST_SYNC].map((word) => {
    const bits = hardBits(llrs);
    bits.set(word);
    return logSumExp(
      filters.map(
        (filter, i) => filter.fitOf(bits) - (PATH_MODELS[i] === chosen ? 0 : OTHER_PATH_PENALTY),
      ),
    );
  });
  return normal - selfTest;
}

/**
 * `steadyLlrs` are kept if the path is steady, since they draw on the whole burst for each bit.
 * Either way, the sync word's soft bits claim no more between them than the word as a whole bears.
 */
export function readOverPath(periods: Periods, steadyLlrs?: Llrs): PathReading {
  const model = choosePath(periods);
  const isSteady = model === STEADY;
  const reading = (isSteady && steadyLlrs && { llrs: steadyLlrs }) || follow(periods, model);
  const hasSlipped = !isSteady && isSplitSelfTest(reading.llrs);
  limitModeOdds(reading.llrs, hasSlipped ? 0 : jointDistressLogOdds(periods, reading.llrs, model));
  return { ...reading, isSteady };
}

function follow(periods: Periods, model: PathModel): Omit<PathReading, 'isSteady'> {
  const trellis = new Trellis(periods, model, READING_MEMORY_BITS);
  return {
    llrs: trellis.llrs(),
    // A word as far away as the nearest codewords, or further, is one itself once in 2^parity.
    jointDoubt: ({ start, distance, code }, word) =>
      trellis.oddsOfDistantWords(start, word, distance) * 2 ** -code.parityBits,
  };
}
