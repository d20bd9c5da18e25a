/*
 * Cuts a line into words, and says what each could be besides a piece of a frame. Much of a log
 * is spelt with hex digits alone: 406.0250, 14:30, 38000, F4ABC, "de", "a".
 */

export type WordKind =
  /** Hex that is nothing else that we know. */
  | 'hex'
  /** Hex with the few wrong letters that a slip of the hand puts in it. */
  | 'mistyped'
  | 'decimal'
  /** A call sign, or a word of French or English. */
  | 'spoken'
  /** Part of a date, a time, a measure, an address or an aircraft's registration. */
  | 'formatted'
  | 'prose';

export interface Word {
  /** As typed, less any `0x`. */
  text: string;
  kind: WordKind;
  /** Where it lies in the line. */
  start: number;
  end: number;
  /** What parts it from the word before, with spaces reduced to one. */
  separator: string;
}

const DATE = String.raw`(?:(?:19|20)\d\d[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d\d?/\d\d?/\d\d)`;
const TIME = String.raw`\d\d?[:h]\d\d(?:[:m]\d\d(?:[.,]\d+)?)?(?:Z|[+-]\d\d:?\d\d)?`;
const HEX = '[0-9a-f]';
/** Each is guarded so as not to match inside a frame whose bytes are parted by the same mark. */
const FORMATTED = new RegExp(
  [
    String.raw`(?<![\w.-]|\d:)(?:${DATE}(?:[T ]${TIME}|[T_]\d\d[-_]\d\d[-_]\d\d)?|${TIME})(?![a-z\d]|[.:-]${HEX}{2}\b)`,
    String.raw`(?<![a-z\d])(?:19|20)\d{6}[T_-]\d{4,6}Z?(?![a-z\d])`,
    String.raw`(?<![a-z\d]|\d\.|\b${HEX}{2,8}\.)\d+\.\d+(?:[a-z]{1,4})?(?![a-z\d]|\.\w)`,
    String.raw`(?<![\w,])\d{1,4},\d{1,7}(?![a-z\d]|,\w)`,
    String.raw`(?<![\w-])${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}(?![\w-])`,
    String.raw`(?<![\w:-])${HEX}{2}(?:[:-]${HEX}{2}){5}(?![\w:-])`,
    String.raw`(?<![\w-])[DF]-[A-Z]{4}(?![\w-])`,
    String.raw`\b(?:serial|s/?n|imei|crc|bch|parity|syndrome|hash|commit|session|token)\W{1,4}(?:0x)?${HEX}{10,}`,
  ].join('|'),
  'gi',
);

const WITH_UNIT = /^\d{3,}[g-hj-np-z]+$/i;
const DECIBELS = /^\d{1,3}dB[A-Za-z]{0,2}$/;
const CALL_SIGN = /^[A-Z]{1,2}\d[A-Z]{2,4}$/i;
const FRENCH_CALL_SIGN = /^F\d[A-Z]{2,3}$/i;
/** The words of French and English, months and units included, that a log spells with A to F. */
const HEX_WORDS = new Set(
  `a c d e f ca ce de db dec feb cafe cede decede efface face facade fade
   be add added bad bed dead faced faded fed feed`.split(/\s+/),
);

function hasFewStrays(text: string): boolean {
  const strays = text.replace(/[0-9a-f]/gi, '');
  if (/^([0-9A-F]O|O[0-9A-FO])$/.test(text)) return true;
  return /\d/.test(text) && strays.length <= text.length / (/^[oil]+$/i.test(strays) ? 1.5 : 5);
}

function kindOf(text: string): WordKind {
  if (/^\d+$/.test(text)) return 'decimal';
  if (DECIBELS.test(text)) return 'prose';
  if (/^[0-9a-f]+$/i.test(text)) {
    const isCall = /^[A-F]{2}\d[A-F]{2}$/i.test(text) || FRENCH_CALL_SIGN.test(text);
    return isCall || HEX_WORDS.has(text.toLowerCase()) ? 'spoken' : 'hex';
  }
  if (WITH_UNIT.test(text) && text.length < 10) return 'prose';
  return hasFewStrays(text) && !FRENCH_CALL_SIGN.test(text) ? 'mistyped' : 'prose';
}

/** In "8E 4G 1E", the middle word is a byte too. */
function isBetweenGroups(words: Word[], index: number): boolean {
  const word = words[index];
  const neighbours = [words[index - 1], words[index + 1]];
  return (
    neighbours.every((next) => next?.text.length === word.text.length && next.kind !== 'prose') &&
    /[0-9A-F]/.test(word.text) &&
    word.separator === neighbours[1].separator &&
    !CALL_SIGN.test(word.text) &&
    word.text.replace(/[0-9a-f]/gi, '').length === 1
  );
}

export function wordsOf(line: string): Word[] {
  const isFormatted = new Uint8Array(line.length);
  for (const { index, 0: match } of line.matchAll(FORMATTED)) {
    isFormatted.fill(1, index, index + match.length);
  }
  const words: Word[] = [];
  for (const { index: start, 0: typed } of line.matchAll(/[\p{L}\p{N}]+(?:\?+[\da-f]+)*/giu)) {
    const text = typed.replace(/^0x(?=.)|^0b(?=[01]{60,}$)/i, '');
    const kind = kindOf(text);
    const isNumber = kind === 'decimal' || kind === 'hex' || kind === 'spoken';
    words.push({
      text,
      kind: isFormatted[start] ? (isNumber ? 'formatted' : 'prose') : kind,
      start,
      end: start + typed.length,
      separator: line.slice(words.at(-1)?.end ?? 0, start).replace(/[^\S\t]+/g, ' '),
    });
  }
  words.forEach((word, index) => {
    const isFree = word.kind === 'prose' && !isFormatted[word.start];
    if (isFree && isBetweenGroups(words, index)) word.kind = 'mistyped';
  });
  return words;
}

/** The stretches of a line that prose does not break: only within one may words be joined. */
export function runsOf(words: Word[]): Word[][] {
  const runs: Word[][] = [[]];
  for (const word of words) {
    if (word.kind === 'prose') runs.push([]);
    else runs[runs.length - 1].push(word);
  }
  return runs.filter((run) => run.length > 0);
}

export const digitsOf = (words: Word[]): string => words.map(({ text }) => text).join('');

const LARGEST_GROUP = 8;
/** Alert messages print a second-generation ID as 12 digits and 11. */
const ALERT_GROUP = 12;

function isInOneCase(words: Word[]): boolean {
  const digits = digitsOf(words);
  return !/[a-f]/.test(digits) || !/[A-F]/.test(digits);
}

/** Groups of one size, the last perhaps shorter, with one separator: how people write hex. */
export function isEvenlyGrouped(words: Word[]): boolean {
  const size = words[0].text.length;
  const isAlertForm = words.length === 2 && size === ALERT_GROUP && words[1].text.length === 11;
  return (
    (size <= LARGEST_GROUP || isAlertForm) &&
    words.every(
      ({ text, kind, separator }, index) =>
        kind !== 'formatted' &&
        (index === 0 || separator === words[1].separator) &&
        (index === words.length - 1 ? text.length <= size : text.length === size),
    ) &&
    (isInOneCase(words) || words.every(({ kind }) => kind !== 'spoken'))
  );
}
