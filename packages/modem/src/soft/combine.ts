import {
  BCH_1,
  hexToBits,
  LONG_FRAME_BITS,
  readNumber,
  SYNC_BITS,
  type Bits,
} from '@veille406/beacon';
import { DISTRESS_BAND } from '../first-generation/signal.ts';
import { SOFT_BIT_SCALE } from '../types.ts';
import { FIRST_FIELD, SECOND_FIELD, type Field } from './fields.ts';
import { judgeSoftBits } from './judge.ts';
import { logProbability, toLlrs, type Llrs } from './likelihood.ts';
import { isSupported } from './soft-bch.ts';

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

export const MAX_COMBINED_RECEPTIONS = 16;

interface Heard {
  index: number;
  llrs: Llrs;
  /** It is of the same transmission as the last reception. */
  isLatest: boolean;
}

/** The prior odds that a reception carries another word than its companions do. */
const OTHER_WORD_ODDS = 0.1;
/** That word is probably close: the next serial number, or a step away. Nats for each data bit. */
const DIFFERENCE_NATS = 3;
/** The limits on the posterior odds of another word: for the latest burst, and for a companion. */
const MAX_LATEST_ODDS = 0.003;
const MAX_COMPANION_ODDS = 0.05;
/** Bits 25 to 58 hold no position in any protocol. */
const COMMON_IDENTITY_END = 58;
const NATIONAL_PROTOCOLS = [0b1000, 0b1010, 0b1011, 0b1111];
const ELT_DT_AND_RLS_PROTOCOLS = [0b1001, 0b1101];

function sum(heard: Heard[]): Llrs {
  const total = new Float64Array(LONG_FRAME_BITS);
  for (const { llrs } of heard) llrs.forEach((llr, i) => (total[i] += llr));
  return total;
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

/** ln of the Bayes factor of "equal bits" over "unrelated bits", over the identity. */
function agreement(a: Llrs, b: Llrs): number {
  let total = 0;
  for (let i = SYNC_BITS; i < COMMON_IDENTITY_END; i++) {
    total += Math.log1p(0.999 * Math.tanh(a[i] / 2) * Math.tanh(b[i] / 2));
  }
  return total;
}

/** The odds that what was heard is not `word`, but a close codeword or something unrelated. */
function oddsOfAnotherWord(field: Field, frame: Llrs, word: Bits): number {
  const { dataBits, parityBits, wordBits } = field.code;
  const llrs = field.of(frame);
  const drawn = llrs.map(
    (llr, i) => llr + (i < dataBits ? (2 * word[i] - 1) * DIFFERENCE_NATS : 0),
  );
  const allCodewords = field.decoder.decode(drawn).evidence - parityBits * Math.LN2;
  const close = Math.abs(Math.expm1(allCodewords - logProbability(drawn, word)));
  const closePrior = (1 + Math.exp(-DIFFERENCE_NATS)) ** dataBits - 1;
  const unrelated = Math.exp(-wordBits * Math.LN2 - logProbability(llrs, word));
  return OTHER_WORD_ODDS * (close / closePrior + unrelated);
}

/**
 * Drops receptions until the word that their sum gives is one that each of them, taken alone, bears
 * out. A blend of two beacons, or of two positions, fits neither.
 */
function keepConsistent(field: Field, candidates: Heard[]): Heard[] {
  const kept = [...candidates];
  while (kept.length > 1) {
    const word = field.decoder.decode(field.of(sum(kept))).bits;
    const odds = kept.map(({ llrs }) => oddsOfAnotherWord(field, llrs, word));
    const ownOdds = odds.pop() ?? 0;
    const worst = Math.max(...odds);
    const latestOdds = oddsOfAnotherWord(field, sum(latest(kept)), word);
    if (ownOdds > MAX_COMPANION_ODDS && ownOdds > worst) {
      // The word is someone else's: drop its firmest supporter.
      kept.splice(odds.indexOf(Math.min(...odds)), 1);
    } else if (worst > MAX_COMPANION_ODDS) {
      kept.splice(odds.indexOf(worst), 1);
    } else {
      return latestOdds <= MAX_LATEST_ODDS ? kept : latest(kept);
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
  // Receptions that agree bit for bit have not slipped.
  const verdict = judgeSoftBits(llrs, { frequencyHz: DISTRESS_BAND.lowHz, alignmentDoubt: 0 });
  if (!verdict || verdict.integrity === 'unverified') return null;
  const { frame, integrity, correctedBits, syncInDoubt } = verdict;
  const indexes = used.map(({ index }) => index);
  return { frame, integrity, correctedBits, used: indexes, ...(syncInDoubt && { syncInDoubt }) };
}

/** The sum of the receptions, each counted only for the fields that it shares with the last. */
function sumByField(sameFirstField: Heard[]): Llrs {
  const llrs = sum(sameFirstField);
  // A self-test and a distress of one beacon differ in the sync word alone.
  llrs.set(sum(latest(sameFirstField)).subarray(0, SYNC_BITS));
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
  const all = receptions
    .slice(-MAX_COMBINED_RECEPTIONS)
    .map(({ softBits, burst }, i, recent): Heard => ({
      index: receptions.length - recent.length + i,
      llrs: toLlrs(softBits, LONG_FRAME_BITS, SOFT_BIT_SCALE),
      isLatest: burst === receptions.at(-1)?.burst,
    }));
  const last = all.at(-1);
  if (!last) return null;
  const related = all.filter(
    (heard, i) =>
      heard === last ||
      (agreement(heard.llrs, last.llrs) > -3 &&
        !all.slice(i + 1).some((later) => isCopy(heard.llrs, later.llrs))),
  );
  if (related.length < 2) return null;
  const sameFirstField = keepConsistent(FIRST_FIELD, related);
  return (
    conclude(sumByField(sameFirstField), sameFirstField) ?? combineMoved(sameFirstField, related)
  );
}
