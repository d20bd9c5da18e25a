// The BCH codes are cyclic: a frame that is read one bit early or late is often another valid frame.
// Only the sync word tells them apart, and when it has faded or lost samples, it cannot.
import { LONG_FRAME_BITS, NORMAL_SYNC, SYNC_BITS } from '@veille406/beacon';
import { CODED_RANK, judgeSoftBits, rank, type BurstContext, type Verdict } from '../soft/judge.ts';
import type { Llrs } from '../soft/likelihood.ts';
import { MAX_DOUBT } from '../soft/soft-bch.ts';
import { readSyncWord, slipLogOdds } from '../soft/sync-word.ts';
import { PREAMBLE_BITS } from './signal.ts';

/** Chosen, in nats: noise turns one bit in 3000 or fewer with this much assurance, at any level. */
const CONTRADICTION = 5;
/** Derived: each further bit halves the chance that a shifted frame is valid, and needs a longer fade. */
const SHIFTS = [-6, -5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6];
/** Chosen: a gap of up to 2 ms, and a bit more where the sync word was placed to suit it. */
const SHIFTS_OF_A_GAP = [-2, -1, 0, 1, 2];

/** How firmly each of bits 16 to 24 bears out the sync word. The ones before them look alike if shifted. */
function support(llrs: Llrs): number[] {
  return Array.from(readSyncWord(llrs).bits, (bit, i) => (2 * bit - 1) * llrs[i]).slice(
    PREAMBLE_BITS,
  );
}

function isContradicted(llrs: Llrs): boolean {
  return support(llrs).some((nats) => nats < -CONTRADICTION);
}

export function hasClearFrameSync(llrs: Llrs): boolean {
  return support(llrs).every((nats) => nats > CONTRADICTION);
}

/** The best rank that the bits after the sync word reach when moved, and perhaps turned over. */
function rankOfShifts(llrs: Llrs, shifts: number[], sign: number): number {
  const ranks = shifts.map((by) => {
    const shifted = Float64Array.from({ length: llrs.length + 1 }, (_, i) =>
      i < SYNC_BITS ? CONTRADICTION * (2 * NORMAL_SYNC[i] - 1) : sign * (llrs[i + by] ?? 0),
    );
    return rank(judgeSoftBits(shifted, { alignmentDoubt: 0 }));
  });
  return Math.max(...ranks);
}

/** Whether the same bits, read from another bit 1, give a frame with a valid code. */
export function hasRival(verdict: Verdict, llrs: Llrs, isSuspect = false): boolean {
  // A gap just after the sync word can leave it clean, and all the rest inverted.
  if (verdict.integrity === 'unverified') {
    return isSuspect || rankOfShifts(llrs, SHIFTS_OF_A_GAP, -1) >= CODED_RANK;
  }
  // Read early or late, a long frame fails its first field or loses its format flag.
  const isLong = 4 * verdict.frame.length === LONG_FRAME_BITS;
  if (isLong && verdict.integrity === 'verified') return false;
  // A fade leaves the word's place open, and each word is much like itself three bits later.
  const open = SHIFTS.filter(
    (by) => (isSuspect && Math.abs(by) === 1) || slipLogOdds(llrs, by) > Math.log(MAX_DOUBT),
  );
  return rankOfShifts(llrs, open, 1) >= CODED_RANK;
}

/** Judges a burst. With a gap, or a sync word that is weak or damaged, a frame needs a code that no shift meets as well. */
export function judgeUnlessShifted(
  llrs: Llrs,
  context: BurstContext,
  hasGap = false,
): Verdict | null {
  const verdict = judgeSoftBits(llrs, context);
  if (!verdict || verdict.faint) return verdict;
  return hasRival(verdict, llrs, hasGap || isContradicted(llrs))
    ? judgeSoftBits(llrs, { ...context, alignmentDoubt: 0.5 })
    : verdict;
}
