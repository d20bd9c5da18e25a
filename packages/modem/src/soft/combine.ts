// Reads a faint burst by adding its soft bits to those of other receptions, field by field. The
// danger is to add two beacons, or two positions: each reception must bear out the sum by itself.
import {
  BCH_1,
  hexToBits,
  LONG_FRAME_BITS,
  NORMAL_SYNC,
  readNumber,
  SYNC_BITS,
  type Bits,
} from '@veille406/beacon';
import { DISTRESS_BAND } from '../first-generation/signal.ts';
import { SOFT_BIT_SCALE } from '../types.ts';
import { agreement, align, commonSlipDoubt, sumOf } from './alignment.ts';
import { FIRST_FIELD, SECOND_FIELD, type Field } from './fields.ts';
import { judgeSoftBits } from './judge.ts';
import { toLlrs, type Llrs } from './likelihood.ts';
import { DIFFERENCE_NATS, ratioOfRivals } from './rivals.ts';
import { isSupported } from './soft-bch.ts';
import { distressLogOdds, FIRST_MODE_BIT } from './sync-word.ts';

export interface SoftReception {
  softBits: Int8Array;
  /** Equal for receptions of one transmission. */
  burst: number | string;
}

export interface Combination {
  frame: string;
  integrity: 'verified' | 'partial';
  /** As in a detection: the frame is written as a distress, and may have been a self-test. */
  syncInDoubt?: true;
  /** Against the sum of the receptions. */
  correctedBits: number;
  /** The indexes of the receptions that were added: at least two, the last among them. */
  used: number[];
}

/** Chosen: bounds the work. */
export const MAX_COMBINED_RECEPTIONS = 16;

interface Heard {
  index: number;
  llrs: Llrs;
  /** It is of the same transmission as the last reception. */
  isLatest: boolean;
}

/** Chosen prior: the odds that a burst carries another word than its companions do. */
const OTHER_WORD_ODDS = 0.1;
/** Chosen prior: the same, for a reception of the same moment and channel at another station. */
const OTHER_TRANSMITTER_ODDS = 0.01;
/**
 * Chosen, and checked by `combining`: the most posterior odds of another word, for the latest burst
 * and for a companion.
 */
const MAX_LATEST_ODDS = 0.003;
const MAX_COMPANION_ODDS = 0.05;
/**
 * Chosen: the most odds that no reception at all carries the word, even if each is of another
 * beacon.
 */
const MAX_BLEND_ODDS = 1e-6;
/** Chosen prior, in nats: a beacon that has just sent a distress seldom sends a self-test next. */
const STILL_IN_DISTRESS = 5;
/**
 * Chosen, in nats: a reception that agrees with the last one less than this is of another beacon.
 */
const UNRELATED = -6;
/** Specified (C/S T.001, A3): bits 25 to 58 hold no position in any protocol. */
const COMMON_IDENTITY_END = 58;
/** Specified: a serial user protocol's number ends at bit 63. */
const USER_SERIAL_END = 63;
/** Specified: the location protocol codes, in bits 37 to 40. */
const NATIONAL_PROTOCOLS = [0b1000, 0b1010, 0b1011, 0b1111];
const ELT_DT_AND_RLS_PROTOCOLS = [0b1001, 0b1101];

function sum(heard: Heard[]): Llrs {
  return sumOf(heard.map(({ llrs }) => llrs));
}

function latest(heard: Heard[]): Heard[] {
  return heard.filter(({ isLatest }) => isLatest);
}

/** The same noise counted twice, as from two receivers on one antenna, would feign certainty. */
function isCopy(a: Llrs, b: Llrs): boolean {
  const difference = a.reduce((total, llr, i) => total + (llr - b[i]) ** 2, 0);
  const energy = a.reduce((total, llr, i) => total + llr ** 2 + b[i] ** 2, 0);
  return difference <= 0.04 * energy;
}

function rivalry(field: Field, llrs: Llrs, word: Bits): number {
  if (field !== FIRST_FIELD) return ratioOfRivals(field, llrs, word);
  const serialBits = word[1] === 1 ? USER_SERIAL_END - SYNC_BITS : identityBits(word);
  return ratioOfRivals(field, llrs, word, serialBits - 1);
}

/**
 * Drops receptions until the word that their sum gives is one that each of them, taken alone, bears
 * out. A blend of two beacons, or of two positions, fits neither.
 */
function keepConsistent(field: Field, candidates: Heard[]): Heard[] {
  const kept = [...candidates];
  while (kept.length > 1) {
    const word = field.decoder.decode(field.of(sum(kept))).bits;
    const ratios = kept.map(({ llrs }) => rivalry(field, llrs, word));
    const ofLatest = latest(kept);
    const isShared = ofLatest.length > 1;
    const odds = ratios.map(
      (ratio, i) =>
        ratio * (isShared && kept[i].isLatest ? OTHER_TRANSMITTER_ODDS : OTHER_WORD_ODDS),
    );
    const ownOdds = odds.pop() ?? 0;
    const worst = Math.max(...odds);
    if (ownOdds > MAX_COMPANION_ODDS && ownOdds > worst) {
      // The word is someone else's: drop its firmest supporter.
      kept.splice(odds.indexOf(Math.min(...odds)), 1);
    } else if (worst > MAX_COMPANION_ODDS) {
      kept.splice(odds.indexOf(worst), 1);
    } else {
      const blendOdds = ratios.reduce((product, ratio) => product * Math.min(1, ratio), 1);
      if (field === FIRST_FIELD && blendOdds > MAX_BLEND_ODDS) return kept.slice(-1);
      const latestRatio = isShared
        ? rivalry(field, sum(ofLatest), word)
        : ratios[ratios.length - 1];
      return OTHER_WORD_ODDS * latestRatio <= MAX_LATEST_ODDS ? kept : ofLatest;
    }
  }
  return kept;
}

/** How many bits open the first field and outlast a change of position. C/S T.001 A3.3. */
function identityBits(word: Bits): number {
  const isUserProtocol = word[1] === 1;
  if (isUserProtocol) return BCH_1.dataBits;
  const protocol = readNumber(word, 37 - SYNC_BITS, 40 - SYNC_BITS);
  if (NATIONAL_PROTOCOLS.includes(protocol)) return 58 - SYNC_BITS;
  return (ELT_DT_AND_RLS_PROTOCOLS.includes(protocol) ? 66 : 64) - SYNC_BITS;
}

function conclude(llrs: Llrs, used: Heard[]): Combination | null {
  if (used.length < 2) return null;
  const alignmentDoubt = commonSlipDoubt(used.map((heard) => heard.llrs));
  const verdict = judgeSoftBits(llrs, { frequencyHz: DISTRESS_BAND.lowHz, alignmentDoubt });
  if (!verdict || verdict.integrity === 'unverified') return null;
  const { frame, integrity, correctedBits, syncInDoubt } = verdict;
  const indexes = used.map(({ index }) => index);
  return { frame, integrity, correctedBits, used: indexes, ...(syncInDoubt && { syncInDoubt }) };
}

/** The sum of the receptions, each counted only for the fields that it shares with the last. */
function sumByField(sameFirstField: Heard[]): Llrs {
  const llrs = sum(sameFirstField);
  // A self-test and a distress of one beacon differ in the sync word alone.
  llrs.set(sum(latest(sameFirstField)).subarray(FIRST_MODE_BIT, SYNC_BITS), FIRST_MODE_BIT);
  // Earlier bursts may speak for a distress, and never for a self-test.
  const earlier = distressLogOdds(sum(sameFirstField.filter(({ isLatest }) => !isLatest)));
  const lent = Math.max(0, Math.min(STILL_IN_DISTRESS, earlier)) / (SYNC_BITS - FIRST_MODE_BIT);
  for (let i = FIRST_MODE_BIT; i < SYNC_BITS; i++) llrs[i] += (2 * NORMAL_SYNC[i] - 1) * lent;
  const isLong = FIRST_FIELD.decoder.decode(FIRST_FIELD.of(llrs)).bits[0] === 1;
  if (isLong) {
    const sameSecondField = keepConsistent(SECOND_FIELD, sameFirstField);
    llrs.set(SECOND_FIELD.of(sum(sameSecondField)), SECOND_FIELD.start);
  }
  return llrs;
}

/**
 * When the coarse position has changed, earlier bursts still tell the identity. They must first be
 * readable by themselves, so that the identity lent is a real beacon's and never a blend.
 */
function combineMoved(sameFirstField: Heard[], related: Heard[]): Combination | null {
  const others = related.filter((heard) => !heard.isLatest && !sameFirstField.includes(heard));
  if (others.length === 0) return null;
  const earlier = keepConsistent(
    FIRST_FIELD,
    others.map((heard) => ({ ...heard, isLatest: true })),
  );
  const known = FIRST_FIELD.decoder.decode(FIRST_FIELD.of(sum(earlier)));
  if (!isSupported(known)) return null;

  const identity = known.bits.subarray(0, identityBits(known.bits));
  const llrs = sumByField(sameFirstField);
  identity.forEach((bit, i) => (llrs[FIRST_FIELD.start + i] += (2 * bit - 1) * DIFFERENCE_NATS));
  const combined = conclude(
    llrs,
    [...earlier, ...sameFirstField].sort((a, b) => a.index - b.index),
  );
  const bits = combined && BCH_1.wordOf(hexToBits(combined.frame));
  return bits && identity.every((bit, i) => bit === bits[i]) ? combined : null;
}

/**
 * Reads the burst of the last reception with the help of the others, given oldest first: other
 * stations' receptions of it, and earlier bursts. Those that do not fit are left out. The verdict
 * follows the same rule as a single reception's; null means that nothing can be vouched for.
 */
export function combineSoftBits(receptions: readonly SoftReception[]): Combination | null {
  const recent = receptions.slice(-MAX_COMBINED_RECEPTIONS);
  if (recent.length < 2) return null;
  const all = align(
    recent.map(({ softBits }) => toLlrs(softBits, LONG_FRAME_BITS, SOFT_BIT_SCALE)),
    FIRST_FIELD.end,
  ).map((llrs, i): Heard => ({
    index: receptions.length - recent.length + i,
    llrs,
    isLatest: recent[i].burst === receptions.at(-1)?.burst,
  }));
  const last = all[all.length - 1];
  const related = all.filter(
    (heard, i) =>
      heard === last ||
      (agreement(heard.llrs, last.llrs, COMMON_IDENTITY_END) > UNRELATED &&
        !all.slice(i + 1).some((later) => isCopy(heard.llrs, later.llrs))),
  );
  if (related.length < 2) return null;
  const sameFirstField = keepConsistent(FIRST_FIELD, related);
  return (
    conclude(sumByField(sameFirstField), sameFirstField) ?? combineMoved(sameFirstField, related)
  );
}
