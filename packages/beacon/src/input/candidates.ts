/* Every way in which some words in a row could be one frame or hex ID, with the evidence for each. */
import { BCH_1 } from '../bch.ts';
import { binaryToBits, bitsToHex, hexToBits } from '../bits.ts';
import { hexIdChecksum, hexIdMeant } from '../checksum.ts';
import { NORMAL_SYNC_HEX, startsWithSync } from '../framing.ts';
import { weigh, type Weighed } from './evidence.ts';
import { BIT_COUNTS } from './join-digits.ts';
import { digitsOf, isEvenlyGrouped, type Word } from './words.ts';

export interface Run {
  words: Word[];
  /** The line has no other word. */
  isAlone: boolean;
  /** Just before it, the line says "hex ID", "trame" or the like. */
  isLabelled: boolean;
}

/** Words `from` up to, but not including, `to`. */
export interface Candidate {
  from: number;
  to: number;
  /** In bits, as in `evidence.ts`. */
  score: number;
  /** Null for groups of digits that go together, but make no frame. */
  frame: Weighed | null;
  /** The five digits after an ID, whether they match it or not. */
  checksum?: string;
}

export const BEACON_DIGITS = [15, 22, 23, 28, 30, 36, 51, 63];
const ARGOS_DIGITS = [20, 44, 52, 60, 68, 76];
const MOST_DIGITS = 76;
const MOST_WORDS_ROUND_ID = 40;
/** Fewer digits than this are a number or a word, not a mistyped hex ID. */
export const LEAST_DIGITS = 10;

/** What the way of writing adds to the evidence of the digits. */
const SHAPE = { oneWord: 8, evenGroups: 2, unevenGroups: -6, aloneOrLabelled: 6, bits: 30 };
/** Enough evidence to join words however they are cut: a BCH field that holds, or nearly two. */
const PROOF = 18;
/** Digits that need correcting, and have no sync word, must not win on a lucky correction. */
const UNANCHORED_CORRECTION = -4;
const CHECKSUM = { matches: 20, oneSlipAway: 12, differs: -6 };
/** Such as AF447 or EC135. */
const FLIGHT_OR_TYPE = /^[A-F]{2}\d{3}$/;
const BROKEN = { groups: -5, fromSync: 10 };
const WORST_LEFT_OVER = -12;

/** How well a word is explained as something other than a piece of a frame. */
export function scoreLeftOver({ kind, text }: Word): number {
  if (kind === 'decimal' || kind === 'formatted') return Math.min(text.length, 10) / 2;
  if (kind === 'spoken') return /^F\d...$/i.test(text) ? 8 : Math.min(text.length, 4);
  return Math.max(WORST_LEFT_OVER, -2 - 2 * text.length);
}

/** No word next to these could be one more of their groups. */
function isWholeGroup(words: Word[], from: number, to: number): boolean {
  const extendsTo = (neighbour: Word | undefined, start: number, end: number): boolean =>
    neighbour !== undefined &&
    !(neighbour.kind === 'spoken' && neighbour.text.length > 2) &&
    isEvenlyGrouped(words.slice(start, end));
  return !extendsTo(words[from - 1], from - 1, to) && !extendsTo(words[to], from, to + 1);
}

/** Uneven pieces with nothing to prove them: all of the run, and none that is anything else. */
function mayJoinUnevenly({ words, isAlone }: Run, pieces: Word[]): boolean {
  const isSoundEnd = ({ text, kind }: Word): boolean =>
    text.length >= 3 && (kind === 'hex' || (isAlone && text.length < LEAST_DIGITS));
  return (
    pieces.length === words.length &&
    [pieces[0], pieces[pieces.length - 1]].every(isSoundEnd) &&
    pieces.every(({ kind, text }) => kind !== 'formatted' && !BEACON_DIGITS.includes(text.length))
  );
}

/** Without a sync word or a sound BCH, only their surroundings can say where groups begin and end. */
function standsClear(run: Run, from: number, to: number, { decoded }: Weighed): boolean {
  const isPiece = (word?: Word): boolean =>
    (word?.kind === 'hex' || word?.kind === 'mistyped') &&
    !BEACON_DIGITS.includes(word.text.length);
  if (isPiece(run.words[from - 1]) || isPiece(run.words[to])) return false;
  return run.isAlone || run.isLabelled || decoded.countryName !== null;
}

/** What the way of writing adds to a join, or null if the join is not to be believed at all. */
function scoreJoin(run: Run, from: number, to: number, frame: Weighed): number | null {
  const pieces = run.words.slice(from, to);
  const { hex, decoded, evidence } = frame;
  // Read without its spoilt sync word, a self-test would pass for a distress.
  const before = digitsOf(run.words.slice(Math.max(0, from - 5), from));
  if (/(?<!F)F{1,2}E(2F|D0)$/i.test(before)) return null;
  if (frame.holdsAsTyped) return SHAPE.evenGroups;
  if (pieces.some(({ kind }) => kind === 'formatted')) return null;
  const isEven = isEvenlyGrouped(pieces);
  const isWhole = isEven && isWholeGroup(run.words, from, to);

  if (decoded.format === 'identifier') {
    // Among many small groups, some window of 15 digits always looks like an ID.
    const hasFewWindows = pieces[0].text.length >= 4 && run.words.length <= MOST_WORDS_ROUND_ID;
    if (isEven) return isWhole || evidence >= (hasFewWindows ? 1 : PROOF) ? SHAPE.evenGroups : null;
    return mayJoinUnevenly(run, pieces) ? SHAPE.unevenGroups : null;
  }
  const hasSync = startsWithSync(hex);
  if (isWhole && hasSync) return SHAPE.evenGroups;
  if (isWhole && standsClear(run, from, to, frame)) return SHAPE.evenGroups + UNANCHORED_CORRECTION;
  // The groups go on, so this is the start of a longer frame that has lost a part.
  if (isEven && !isWhole && decoded.integrity !== 'verified' && !hex.endsWith('F'.repeat(8)))
    return null;
  if (hasSync && pieces.length === 2 && pieces[0].text.length === NORMAL_SYNC_HEX.length) return 0;
  const isChecked = decoded.hasParity && decoded.integrity === 'verified';
  const isPadded = decoded.integrity === 'partial' && decoded.correctedBits === 0;
  const isProven =
    evidence >= PROOF && (isChecked || isPadded || decoded.kind === 'second-generation');
  const isAllSpelt = pieces.length === run.words.length && run.isAlone && hasSync;
  const endsWell = !['spoken', 'decimal'].includes(pieces[pieces.length - 1].kind);
  return isProven || (isAllSpelt && endsWell) || (hasSync && mayJoinUnevenly(run, pieces))
    ? SHAPE.unevenGroups
    : null;
}

/** Spares the decoder the thousands of windows of a hex dump. */
function isWorthDecoding(hex: string, run: Run, from: number, to: number): boolean {
  if (to - from <= 8 || startsWithSync(hex) || to - from === run.words.length) return true;
  // Every default position ends in one of these.
  if (hex.length === 15 && /(FFBFF|3FDFF|BFDFF|81FE0)$/.test(hex)) return true;
  if (isEvenlyGrouped(run.words.slice(from, to)) && isWholeGroup(run.words, from, to)) return true;
  if (hex.length === 22 || hex.length === 30) return BCH_1.holds(hexToBits(hex));
  return hex.length > 36 && /FFF|000/.test(hex.slice(34, 40));
}

function frameCandidate(run: Run, from: number, to: number, hex: string): Candidate | null {
  const isSetApart = to - from === run.words.length && (run.isAlone || run.isLabelled);
  const isDecimal = !/[A-F]/.test(hex);
  if (isDecimal && !isSetApart && to - from > 1) return null;
  if (!isWorthDecoding(hex, run, from, to)) return null;
  const frame = weigh(hex);
  if (frame instanceof Error) return null;
  // Decimal digits are a telephone number or a time, unless something says otherwise.
  if (isDecimal && !frame.holdsAsTyped) {
    if (!isSetApart || frame.evidence <= 0 || run.words[from].kind === 'formatted') return null;
  }
  const bonus = isSetApart ? SHAPE.aloneOrLabelled : 0;
  if (to - from === 1) {
    if (run.words[from].kind === 'formatted' && frame.evidence < PROOF) return null;
    return { from, to, frame, score: Math.max(SHAPE.oneWord + frame.evidence, -8) + bonus };
  }
  const shape = scoreJoin(run, from, to, frame);
  return shape === null ? null : { from, to, frame, score: frame.evidence + shape + bonus };
}

function* hexCandidates(run: Run, from: number): Generator<Candidate> {
  let hex = '';
  for (let to = from + 1; to <= run.words.length && hex.length < MOST_DIGITS; to++) {
    if (run.words[to - 1].kind === 'mistyped') return;
    hex += run.words[to - 1].text.toUpperCase();
    const mayBeArgos = ARGOS_DIGITS.includes(hex.length) && hex.startsWith(NORMAL_SYNC_HEX);
    if (!BEACON_DIGITS.includes(hex.length) && !mayBeArgos) continue;
    const candidate = frameCandidate(run, from, to, hex);
    if (candidate) yield candidate;
  }
}

/** A string of bits: one word, or all the words of 0 and 1 in a row. */
function* bitCandidates({ words, isAlone }: Run, from: number): Generator<Candidate> {
  const isBits = (word?: Word): boolean => word?.kind === 'decimal' && /^[01]+$/.test(word.text);
  if (!isBits(words[from])) return;
  let end = from + 1;
  if (!isBits(words[from - 1])) while (isBits(words[end])) end++;
  for (const to of new Set([from + 1, end])) {
    const binary = digitsOf(words.slice(from, to));
    if (!BIT_COUNTS.includes(binary.length)) continue;
    const frame = weigh(bitsToHex(binaryToBits(binary)));
    if (frame instanceof Error || !(frame.evidence > 0 || isAlone)) continue;
    // Left over, every bit would count as a decimal digit.
    yield { from, to, frame, score: binary.length + SHAPE.bits + frame.evidence };
  }
}

/** Five digits after an ID are its checksum if they match, or if they are nothing else. */
function withChecksum({ words }: Run, candidate: Candidate): Candidate | null {
  const { frame, to, score } = candidate;
  const next = words[to];
  if (frame?.decoded.format !== 'identifier' || next?.text.length !== 5) return null;
  if (next.kind === 'mistyped' || next.kind === 'formatted') return null;
  const checksum = next.text.toUpperCase();
  const scored = (bonus: number): Candidate => ({
    ...candidate,
    to: to + 1,
    score: score + bonus,
    checksum,
  });
  if (checksum === hexIdChecksum(frame.hex)) return scored(CHECKSUM.matches);
  if (hexIdMeant(frame.hex, checksum)) return scored(CHECKSUM.oneSlipAway);
  if (FLIGHT_OR_TYPE.test(checksum)) return null;
  // In a table, the next column may be anything.
  return next.kind === 'hex' && /\d/.test(checksum) && !/[;,\t|]/.test(next.separator)
    ? scored(CHECKSUM.differs)
    : null;
}

/** Even groups of the wrong length in all, so that a few of them are not taken for a hex ID. */
function brokenGroups({ words }: Run, from: number): Candidate | null {
  if (from > 0 && isEvenlyGrouped(words.slice(from - 1, from + 2))) return null;
  let to = from + 1;
  while (to < words.length && to - from < MOST_DIGITS && isEvenlyGrouped(words.slice(from, to + 1)))
    to++;
  const pieces = words.slice(from, to);
  const digits = digitsOf(pieces).toUpperCase();
  if (pieces.length < 2 || digits.length < LEAST_DIGITS) return null;
  return { from, to, frame: null, score: startsWithSync(digits) ? BROKEN.fromSync : BROKEN.groups };
}

export function candidatesIn(run: Run): Candidate[] {
  if (digitsOf(run.words).length < LEAST_DIGITS) return [];
  return run.words.flatMap((_, from) => {
    const frames = [...hexCandidates(run, from), ...bitCandidates(run, from)];
    const checked = frames.flatMap((candidate) => withChecksum(run, candidate) ?? []);
    const broken = brokenGroups(run, from);
    const isBroken = broken && !frames.some(({ to }) => to === broken.to);
    return [...frames, ...checked, ...(isBroken ? [broken] : [])];
  });
}
