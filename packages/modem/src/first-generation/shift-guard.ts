// The BCH codes are cyclic: a frame that is read one bit early or late is often another valid frame.
// Only the sync word tells them apart, and when samples were lost within it, it cannot.
import { hexToBits, SYNC_BITS } from '@veille406/beacon';
import { judgeSoftBits, rank, type BurstContext, type Verdict } from '../soft/judge.ts';
import type { Llrs } from '../soft/likelihood.ts';
import { readSyncWord } from '../soft/sync-word.ts';

/** Chosen: the first bits are often spoilt as a transmitter settles, and say nothing of a gap. */
const FIRST_CHECKED_BIT = 4;
/** Chosen, in nats: noise turns one bit in 3000 or fewer with this much assurance, at any level. */
const CONTRADICTION = 5;

function isContradicted(llrs: Llrs): boolean {
  return readSyncWord(llrs).bits.some(
    (bit, i) => i >= FIRST_CHECKED_BIT && (1 - 2 * bit) * llrs[i] > CONTRADICTION,
  );
}

/** Judges a burst. With a damaged sync word, a frame needs a code that no shift of it meets as well. */
export function judgeUnlessShifted(
  llrs: Llrs,
  context: BurstContext,
  hasGapInSync = false,
): Verdict | null {
  const verdict = judgeSoftBits(llrs, context);
  if (!verdict || verdict.faint) return verdict;
  if (!hasGapInSync && !isContradicted(llrs)) return verdict;
  const sync = hexToBits(verdict.frame).subarray(0, SYNC_BITS);
  const hasRival =
    verdict.integrity === 'unverified' ||
    [-1, 1].some((by) => {
      const shifted = Float64Array.from({ length: llrs.length + 1 }, (_, i) =>
        i < SYNC_BITS ? CONTRADICTION * (2 * sync[i] - 1) : (llrs[i + by] ?? 0),
      );
      return rank(judgeSoftBits(shifted, { alignmentDoubt: 0 })) >= rank(verdict);
    });
  return hasRival ? judgeSoftBits(llrs, { ...context, alignmentDoubt: 0.5 }) : verdict;
}
