// Turns the soft bits of a first-generation or Argos burst into a frame, and says what that frame
// can be trusted for. docs/receiver.md gives the formulas.
import {
  argosFrameBits,
  bitsToHex,
  hasSecondBchField,
  isLongFrame,
  LONG_FRAME_BITS,
  readNumber,
  SHORT_FRAME_BITS,
  SYNC_BITS,
  type Bits,
  type Integrity,
} from '@veille406/beacon';
import {
  ARGOS_BAND,
  DISTRESS_BAND,
  isWithin,
  LONGEST_ARGOS_BITS,
} from '../first-generation/signal.ts';
import type { Detection } from '../types.ts';
import { FIRST_FIELD, SECOND_FIELD, type Field } from './fields.ts';
import { chanceAllRight, hardBits, toLlrs, toSoftBits, type Llrs } from './likelihood.ts';
import { MAX_DOUBT, MIN_EVIDENCE, type SoftDecision } from './soft-bch.ts';
import { readSyncWord, withNoCode, type SyncReading } from './sync-word.ts';

export interface BurstContext {
  frequencyHz?: number;
  /** How many bits were on the air. Without it or the frequency, nothing is taken for Argos. */
  burstBits?: number;
  /** The probability that bit 1 is elsewhere. By default, what the sync word alone says. */
  alignmentDoubt?: number;
  /**
   * The probability that a field was not `word`, from errors that come together, as a slip of the
   * carrier makes them. Soft bits alone cannot tell it, since each speaks for one bit.
   */
  jointDoubt?: (field: Field, word: Bits) => number;
}

export type Verdict = Pick<
  Detection,
  'kind' | 'frame' | 'integrity' | 'faint' | 'syncInDoubt' | 'correctedBits' | 'softBits'
>;

/**
 * Chosen priors, the shares of senders: with no valid BCH at all, and with only the first one
 * valid.
 */
const SHARE_WITHOUT_BCH = 0.1;
const SHARE_WITHOUT_SECOND_BCH = 0.003;
/** Chosen, in nats: what a BCH must show in addition when all else about the burst says Argos. */
const ARGOS_EXTRA_EVIDENCE = 5;
/** Chosen: bits that no code vouches for are shown when they are this likely to be all right. */
const READABLE = 0.95;
/**
 * Chosen, and checked by `iq-false-frames`, in nats: below the first there is no sync word, below
 * the second only a BCH can make up.
 */
const SYNC_ABSENT = -6;
const SYNC_PRESENT = 3;
/** Derived: a quarter of the 32 bits between two lengths of Argos frame. */
const BURST_LENGTH_TOLERANCE_BITS = 8;
/** Specified: the last of the ITU's maritime identification digits. */
const HIGHEST_COUNTRY_CODE = 775;

/** The length of the Argos frame that this burst looks like, BCH aside, or null. */
function argosLength(received: Bits, { frequencyHz, burstBits }: BurstContext): number | null {
  const announced = argosFrameBits(received);
  if (announced === null || isWithin(DISTRESS_BAND, frequencyHz)) return null;
  if (isWithin(ARGOS_BAND, frequencyHz)) return announced;
  if (burstBits === undefined) return null;
  if (Math.abs(burstBits - announced) > BURST_LENGTH_TOLERANCE_BITS) return null;
  const couldBeShortFrame =
    announced === SHORT_FRAME_BITS && readNumber(received, 27, 36) <= HIGHEST_COUNTRY_CODE;
  return couldBeShortFrame ? null : announced;
}

/** The frame that the codes support, or null when even the identity is in doubt. */
function correct(
  llrs: Llrs,
  sync: SyncReading,
  first: SoftDecision,
  { alignmentDoubt = sync.slipDoubt, jointDoubt = () => 0 }: BurstContext,
  minEvidence: number,
): { bits: Bits; integrity: Integrity } | null {
  const identityDoubt = first.doubt + alignmentDoubt + jointDoubt(FIRST_FIELD, first.bits);
  if (!(identityDoubt <= MAX_DOUBT)) return null;

  const bits = hardBits(llrs.subarray(0, LONG_FRAME_BITS));
  bits.set(sync.bits);
  bits.set(first.bits, FIRST_FIELD.start);
  const doubt = identityDoubt + sync.modeDoubt;
  if (!isLongFrame(bits)) {
    // No code protects bits 107 to 112: they stay as received, whatever the verdict.
    if (first.evidence < minEvidence) return null;
    const integrity = doubt <= MAX_DOUBT ? 'verified' : 'partial';
    return { bits: bits.subarray(0, SHORT_FRAME_BITS), integrity };
  }

  if (!hasSecondBchField(bits)) {
    if (first.evidence < minEvidence) return null;
    const tailDoubt = 1 - chanceAllRight(SECOND_FIELD.of(llrs));
    return { bits, integrity: doubt + tailDoubt <= MAX_DOUBT ? 'verified' : 'partial' };
  }

  const second = SECOND_FIELD.decoder.decode(SECOND_FIELD.of(llrs));
  const secondOdds = Math.exp(second.evidence) + SHARE_WITHOUT_SECOND_BCH;
  if (first.evidence + Math.log(secondOdds) < minEvidence) return null;
  const secondDoubt =
    second.doubt + SHARE_WITHOUT_SECOND_BCH / secondOdds + jointDoubt(SECOND_FIELD, second.bits);
  if (identityDoubt + secondDoubt <= MAX_DOUBT) bits.set(second.bits, SECOND_FIELD.start);
  return { bits, integrity: doubt + secondDoubt <= MAX_DOUBT ? 'verified' : 'partial' };
}

/** The probability that the first field was sent just as it was received, bad parity and all. */
function chanceSentWithoutBch(llrs: Llrs, first: SoftDecision): number {
  const share = SHARE_WITHOUT_BCH / (SHARE_WITHOUT_BCH + Math.exp(first.evidence));
  return share * chanceAllRight(FIRST_FIELD.of(llrs));
}

/**
 * Decides what a burst's bits can be trusted for. Takes natural log-likelihood ratios from bit 1,
 * positive for a 1 and zero where nothing was heard. Gives null when there is no sync word.
 */
export function judgeSoftBits(
  values: ArrayLike<number>,
  context: BurstContext = {},
): Verdict | null {
  const llrs = toLlrs(values, LONGEST_ARGOS_BITS);
  const sync = readSyncWord(llrs);
  if (sync.evidence < SYNC_ABSENT) return null;

  const received = hardBits(llrs);
  const verdict = (bits: Bits, rest: Partial<Verdict>): Verdict => ({
    kind: 'first-generation',
    frame: bitsToHex(bits),
    integrity: 'unverified',
    faint: false,
    correctedBits: bits.reduce((count, bit, i) => count + (bit ^ received[i]), 0),
    softBits: toSoftBits(llrs.subarray(0, bits.length)),
    ...(sync.isInDoubt && rest.kind !== 'argos' && { syncInDoubt: true }),
    ...rest,
  });

  const { alignmentDoubt = sync.slipDoubt } = context;
  const argosBits = sync.selfTest ? null : argosLength(received, context);
  const first = FIRST_FIELD.decoder.decode(FIRST_FIELD.of(llrs));
  // A stuck signal or a steady tone reads as all zeros, which is a codeword but nobody's identity.
  if (!argosBits && !first.bits.includes(1)) return null;
  const minEvidence = MIN_EVIDENCE + (argosBits ? ARGOS_EXTRA_EVIDENCE : 0);
  const corrected = correct(llrs, sync, first, context, minEvidence);
  if (corrected) return verdict(corrected.bits, { integrity: corrected.integrity });
  if (sync.evidence < SYNC_PRESENT) return null;

  const asReceived = (count: number, { bits } = sync): Bits =>
    received.slice(0, count).map((bit, i) => bits[i] ?? bit);
  const framed = 1 - alignmentDoubt;
  if (argosBits) {
    const faint = framed * chanceAllRight(llrs.subarray(SYNC_BITS, argosBits)) < READABLE;
    return verdict(asReceived(argosBits), { kind: 'argos', faint });
  }
  if (!(framed * chanceSentWithoutBch(llrs, first) >= READABLE))
    return verdict(asReceived(LONG_FRAME_BITS), { faint: true, correctedBits: 0 });
  const bitCount = isLongFrame(received) ? LONG_FRAME_BITS : SHORT_FRAME_BITS;
  const uncoded = withNoCode(sync, llrs);
  return verdict(asReceived(bitCount, uncoded), uncoded.isInDoubt ? { syncInDoubt: true } : {});
}

/** Higher is better. */
export function rank(verdict: Verdict | null | undefined): number {
  if (!verdict) return 0;
  return verdict.faint ? 1 : { unverified: 2, partial: 3, verified: 4 }[verdict.integrity];
}

/** From these ranks up, a frame is shown, and a code vouches for its identity. */
export const SHOWN_RANK = 2;
export const CODED_RANK = 3;
export const BEST_RANK = 4;
