// Bits 1 to 24: fifteen ones, a zero, then eight bits that are 00101111 for a distress and their
// complement for a self-test (C/S T.001, 2.2.4). No code protects them.
import { NORMAL_SYNC, SELF_TEST_SYNC, SYNC_BITS, type Bits } from '@veille406/beacon';
import { PREAMBLE_BITS } from '../first-generation/signal.ts';
import { logistic, logProbability, type Llrs } from './likelihood.ts';
import { MAX_DOUBT } from './soft-bch.ts';

export interface SyncReading {
  /** The distress word, unless the self-test word is beyond doubt. */
  bits: Bits;
  selfTest: boolean;
  /** ln of how much likelier the better word is than 24 random bits. */
  evidence: number;
  /** The probability that it was the less likely word. */
  modeDoubt: number;
  isInDoubt: boolean;
  /** The probability that the word is really one or two bits earlier or later. */
  slipDoubt: number;
}

/** The index of the first bit in which the two words differ. */
export const FIRST_MODE_BIT = PREAMBLE_BITS + 1;

/**
 * Chosen: a squelch or a settling transmitter may spoil a few of the first ones, however strong.
 */
const PREAMBLE_TRUST = 4;
/** Derived: just under half of ln(1 / MAX_DOUBT), so that five bits against three prove nothing. */
const MODE_BIT_TRUST = 3.8;

function shifted(word: Bits, by: number): Bits {
  return word.map((bit, i) => word[Math.max(0, i - by)] ?? bit);
}

function trusted(llr: number): number {
  return Math.max(-MODE_BIT_TRUST, Math.min(MODE_BIT_TRUST, llr));
}

/** ln of the odds of a distress against a self-test. */
export function distressLogOdds(llrs: Llrs, untilBit = SYNC_BITS): number {
  let sum = 0;
  for (let i = FIRST_MODE_BIT; i < untilBit; i++) {
    sum += (2 * NORMAL_SYNC[i] - 1) * trusted(llrs[i]);
  }
  return sum;
}

/**
 * Lost samples can invert all the bits that follow, and the end of a distress word is then that of a
 * self-test. Where no code would show it, the first four bits must say "self-test" by themselves.
 */
export function withNoCode(sync: SyncReading, llrs: Llrs): SyncReading {
  const isProven = logistic(distressLogOdds(llrs, FIRST_MODE_BIT + 4)) <= MAX_DOUBT;
  if (!sync.selfTest || isProven) return sync;
  return { ...sync, bits: NORMAL_SYNC, selfTest: false, isInDoubt: true };
}

/**
 * Whether a self-test rests on one half of its word, while the other half holds wrong bits that
 * outweigh a sure one, and proves nothing. Noise seldom does that, and a slip within the word does.
 */
export function isSplitSelfTest(llrs: Llrs): boolean {
  if (distressLogOdds(llrs) >= 0) return false;
  return [FIRST_MODE_BIT, FIRST_MODE_BIT + 4].some((from) => {
    const votes = Array.from(
      llrs.subarray(from, from + 4),
      (llr, i) => trusted(llr) * (2 * SELF_TEST_SYNC[from + i] - 1),
    );
    const [net, against] = [votes, votes.map((vote) => Math.max(0, -vote))].map((each) =>
      each.reduce((sum, vote) => sum + vote),
    );
    return against > MODE_BIT_TRUST && net < MODE_BIT_TRUST;
  });
}

/** Lowers the soft bits that tell a distress from a self-test, if they claim more than `logOdds`. */
export function limitModeOdds(llrs: Llrs, logOdds: number): void {
  const share = logOdds / distressLogOdds(llrs);
  if (share >= 1) return;
  for (let i = FIRST_MODE_BIT; i < SYNC_BITS; i++)
    llrs[i] = trusted(llrs[i]) * (share > 0 ? share : 0);
}

/** ln of the odds that either sync word starts `by` bits later, against its being where it seems. */
export function slipLogOdds(frame: Llrs, by: number): number {
  const llrs = frame.subarray(0, SYNC_BITS);
  const fitAt = (shift: number): number =>
    Math.max(
      ...[NORMAL_SYNC, SELF_TEST_SYNC].map((word) => logProbability(llrs, shifted(word, shift))),
    );
  return fitAt(by) - fitAt(0);
}

export function readSyncWord(frame: Llrs): SyncReading {
  const llrs = frame
    .slice(0, SYNC_BITS)
    .map((llr, i) => (i < PREAMBLE_BITS ? Math.max(llr, -PREAMBLE_TRUST) : llr));
  const normal = logProbability(llrs, NORMAL_SYNC);
  const inverse = logProbability(llrs, SELF_TEST_SYNC);
  const likelier = inverse > normal ? SELF_TEST_SYNC : NORMAL_SYNC;
  const fit = Math.max(normal, inverse);
  const slipOdds = [-2, -1, 1, 2].reduce(
    (odds, by) => odds + Math.exp(logProbability(llrs, shifted(likelier, by)) - fit),
    0,
  );
  const logOdds = distressLogOdds(llrs);
  const modeDoubt = logistic(-Math.abs(logOdds));
  const isInDoubt = modeDoubt > MAX_DOUBT;
  const selfTest = logOdds < 0 && !isInDoubt;
  return {
    bits: selfTest ? SELF_TEST_SYNC : NORMAL_SYNC,
    selfTest,
    evidence: fit + SYNC_BITS * Math.LN2,
    modeDoubt,
    isInDoubt,
    slipDoubt: logistic(Math.log(slipOdds)),
  };
}
