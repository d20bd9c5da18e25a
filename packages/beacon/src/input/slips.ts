/* Among the words that no frame has taken, finds those that were meant to be one. */
import { BEACON_DIGITS, LEAST_DIGITS, type Run } from './candidates.ts';
import { digitsOf, type Word } from './words.ts';

/** A slip of the hand loses or doubles a digit, or a byte. */
const SLIPPED_DIGITS = 2;
/** Database keys, MD5, SHA-1 and SHA-256, which programs print in lower case. */
const DIGEST = /^(?:[0-9a-f]{24}|[0-9a-f]{32}|[0-9a-f]{40}|[0-9a-f]{64})$/;
const SHORTEST_BIT_STRING = 77;

const isLong = ({ text }: Word): boolean => text.length >= LEAST_DIGITS;
const isSuspect = ({ kind }: Word): boolean => kind === 'hex' || kind === 'mistyped';

function goTogether(first: Word, second: Word): boolean {
  const isNewCell = /[;,\t|"=/()[\]]/.test(second.separator) && first.text.length > 2;
  return !isNewCell && !isLong(first) && !isLong(second);
}

/** Drops the words and numbers at each end that are unlike the groups between them. */
function trimmed(words: Word[]): Word[] {
  const size = words.find(isSuspect)?.text.length ?? 0;
  const fits = (word: Word): boolean =>
    isSuspect(word) || (word.text.length === size && (word.kind === 'decimal' || size <= 2));
  const last = words.findLastIndex(fits);
  const hasShortEnd = words[last + 1]?.kind === 'decimal' && words[last + 1].text.length < size;
  return words.slice(words.findIndex(fits), last + 1 + Number(hasShortEnd));
}

function fragmentsOf(words: Word[], isTaken: (index: number) => boolean): Word[][] {
  const fragments: Word[][] = [[]];
  words.forEach((word, index) => {
    if (isTaken(index) || word.kind === 'formatted') return void fragments.push([]);
    if (index > 0 && !goTogether(words[index - 1], word)) fragments.push([]);
    fragments[fragments.length - 1].push(word);
  });
  return fragments.filter((fragment) => fragment.some(isSuspect)).map(trimmed);
}

function wasMeantAsFrame(fragment: Word[], { isAlone, isLabelled }: Run): boolean {
  const digits = digitsOf(fragment);
  if (digits.length < LEAST_DIGITS) return /^FFFE(2F|D0)./i.test(digits);
  if (/^FFFE/i.test(digits) || isLabelled) return true;
  const sizes = fragment.slice(0, -1).map(({ text }) => text.length);
  if (Math.max(...sizes) - Math.min(...sizes) > SLIPPED_DIGITS && !isAlone) return false;
  const isInIdGroups = sizes.length >= 3 && sizes.every((size) => size === 4 || size === 5);
  if (isInIdGroups && fragment.filter(isSuspect).length >= 2) return true;
  if (isAlone) return fragment.length === 1 || digits.replace(/\d/g, '').length > 2;
  return (
    !DIGEST.test(digits) &&
    digits.replace(/[^a-f]/gi, '').length >= 2 &&
    !(/[a-z]/.test(digits) && /[A-Z]/.test(digits) && /[g-z].*[g-z]/i.test(digits)) &&
    BEACON_DIGITS.some((count) => Math.abs(count - digits.length) <= SLIPPED_DIGITS)
  );
}

export function slipsIn(run: Run, isTaken: (index: number) => boolean): Word[][] {
  const { words, isAlone, isLabelled } = run;
  const isAllFree = words.every((_, index) => !isTaken(index));
  const digits = digitsOf(words);
  if (isAllFree && (isAlone || isLabelled) && /^[01]+$/.test(digits)) {
    return digits.length >= SHORTEST_BIT_STRING ? [words] : [];
  }
  const context = { ...run, isLabelled: isLabelled && isAllFree, isAlone: isAlone && isAllFree };
  return fragmentsOf(words, isTaken).filter((fragment) => wasMeantAsFrame(fragment, context));
}
