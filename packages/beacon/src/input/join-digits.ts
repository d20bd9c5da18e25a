import { binaryToBits, bitsToHex } from '../bits.ts';
import { FrameInputError } from '../errors.ts';
import type { Phrase } from '../phrase.ts';

/** The longest frame, written as bits with a separator after each, is well under this. */
export const MAX_FRAME_TEXT_LENGTH = 2000;

/** Spaces of all kinds, invisible marks, dashes, and the punctuation that people put between bytes. */
const SEPARATORS = /[\s\p{Cf}\p{Pd}\u2212_:.,;]/gu;
const WRAPPING = /^[\s\p{Cf}<>"'`“”‘’«»[\]()]+|[\s\p{Cf}<>"'`“”‘’«»[\]().,;]+$/gu;

const LOOKALIKES: Record<string, Phrase> = {
  O: ['a zero', 'd’un zéro'],
  I: ['a one', 'du chiffre 1'],
  L: ['a one', 'du chiffre 1'],
  S: ['a five', 'd’un cinq'],
};

/** The bit counts of the forms with 15, 22, 23, 28, 30, 36, 51 and 63 digits, and of Argos frames. */
export const BIT_COUNTS = [
  60, 88, 92, 112, 120, 144, 202, 204, 250, 252, 80, 176, 208, 240, 272, 304,
];
/** Longer than any frame in hex. */
const SURELY_BITS = 77;

function badCharacter(digits: string, index: number): FrameInputError {
  const character = String.fromCodePoint(digits.codePointAt(index) ?? 0);
  const meant = LOOKALIKES[character.toUpperCase()];
  const place = index + 1;
  if (meant) {
    return new FrameInputError([
      `The letter ${character} at digit ${place} is not hex: should it be ${meant[0]}?`,
      `La lettre ${character}, en position ${place}, n’est pas un chiffre hexa : s’agit-il ${meant[1]} ?`,
    ]);
  }
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}/u.test(character) ? `U+${code}` : `"${character}"`;
  return new FrameInputError([
    `${shown} at digit ${place} is not a hex digit (0 to 9, A to F).`,
    `${shown.replace(/^"(.+)"$/, '« $1 »')}, en position ${place}, n’est pas un chiffre hexa (0 à 9, A à F).`,
  ]);
}

export function refuseIfTooLong(text: string): void {
  if (text.length <= MAX_FRAME_TEXT_LENGTH) return;
  throw new FrameInputError([
    `Too long for one frame: over ${MAX_FRAME_TEXT_LENGTH} characters.`,
    `Trop long pour une trame : plus de ${MAX_FRAME_TEXT_LENGTH} caractères.`,
  ]);
}

/** All the digits of a text, or its bits, as upper-case hex. It joins blindly: see `normaliseHex`. */
export function joinDigits(text: string): string {
  refuseIfTooLong(text);
  const digits = /^[0-9A-F]*$/.test(text)
    ? text
    : text
        .normalize('NFKC')
        .replace(WRAPPING, '')
        .replace(/(?<![0-9a-z])0x|^0b(?=[01\s]{60,}$)/gi, '')
        .replace(SEPARATORS, '');
  if (digits === '') {
    throw new FrameInputError([
      'There is no frame here: the text is empty.',
      'Il n’y a pas de trame : le texte est vide.',
    ]);
  }

  const badIndex = digits.search(/[^0-9a-fA-F]/);
  if (badIndex >= 0) throw badCharacter(digits, badIndex);

  if (/^[01]+$/.test(digits)) {
    if (BIT_COUNTS.includes(digits.length)) return bitsToHex(binaryToBits(digits));
    if (digits.length >= SURELY_BITS) {
      throw new FrameInputError([
        `Wrong length: ${digits.length} bits. A message has 88, 112, 120, 144, 202 or 250.`,
        `Longueur incorrecte : ${digits.length} bits. Un message en compte 88, 112, 120, 144, 202 ou 250.`,
      ]);
    }
  }
  return digits.toUpperCase();
}
