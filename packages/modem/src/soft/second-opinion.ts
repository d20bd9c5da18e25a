// A burst may be read in several ways, and the best verdict is kept. That must not become a way to
// try until a doubtful sync word passes: the readings that lost still have a say on it.
import { bitsToHex, NORMAL_SYNC, SYNC_BITS } from '@veille406/beacon';
import { SOFT_BIT_SCALE } from '../types.ts';
import type { Verdict } from './judge.ts';
import { toLlrs } from './likelihood.ts';
import { distressLogOdds } from './sync-word.ts';

/** Chosen, in nats, of the 30 that eight clean bits give: such a word needs no second opinion. */
const CLEAR_WORD = 20;
const DISTRESS_SYNC = bitsToHex(NORMAL_SYNC);

function logOddsOf({ softBits }: Verdict): number {
  return distressLogOdds(toLlrs(softBits, SYNC_BITS, SOFT_BIT_SCALE));
}

/** `best`, with its sync word in doubt if that is weak and `other` read the opposite one. */
export function heedOther<T extends Verdict>(best: T, other: Verdict | undefined): T {
  const own = logOddsOf(best);
  if (!other || Math.abs(own) >= CLEAR_WORD || own * logOddsOf(other) >= 0) return best;
  if (best.kind === 'argos') return best;
  return {
    ...best,
    frame: DISTRESS_SYNC + best.frame.slice(DISTRESS_SYNC.length),
    integrity: best.integrity === 'verified' ? 'partial' : best.integrity,
    syncInDoubt: true,
  };
}
