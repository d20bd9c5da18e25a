import { readArgos } from './argos.ts';
import { BCH_1 } from './bch.ts';
import { hexToBits, readNumber, type Bits } from './bits.ts';
import { countryName } from './countries.ts';
import type { DecodeOptions } from './decoded-frame.ts';
import { FrameInputError } from './errors.ts';
import { endsInFiller } from './first-generation/check.ts';
import { readFirstGeneration, readFirstGenerationId } from './first-generation/read.ts';
import {
  argosFrameBits,
  isLongFrame,
  LONG_FRAME_BITS,
  NORMAL_SYNC,
  NORMAL_SYNC_HEX,
  SELF_TEST_SYNC,
  SELF_TEST_SYNC_HEX,
  startsWithSync,
} from './framing.ts';
import { findField } from './layout/layout.ts';
import type { CheckOptions, Message } from './message.ts';
import {
  isSecondGenerationId,
  readSecondGeneration,
  readSecondGenerationId,
} from './second-generation/read.ts';
import type { FrameKind } from './vocabulary.ts';

const DIGITS_BY_KIND: Record<FrameKind, number[]> = {
  'first-generation': [15, 22, 28, 30, 36],
  'second-generation': [15, 23, 51, 63],
  argos: [20, 28, 36, 44, 52, 60, 68, 76],
};
/** A header and one byte, the least that holds both readings of the identifier. */
const MIN_ARGOS_DIGITS = 14;
const MAX_ARGOS_DIGITS = 76;
const MAX_SYNC_ERRORS = 4;

function syncErrors(bits: Bits, sync: Bits): number {
  return sync.reduce((count, bit, index) => count + Number(bit !== bits[index]), 0);
}

/**
 * Argos frames of two and three blocks are as long as a beacon's. Three corrected bits fit one
 * random field in 25, so more than one is believed only if the result is a plausible beacon.
 */
function isBeaconRatherThanArgos(received: Bits): boolean {
  if (received.length === LONG_FRAME_BITS && endsInFiller(received)) {
    if (BCH_1.findErrors(BCH_1.wordOf(received))) return true;
  }
  const bits = received.slice();
  const errors = BCH_1.findErrors(BCH_1.wordOf(bits));
  if (!errors) return false;
  for (const index of errors) BCH_1.wordOf(bits)[index] ^= 1;
  const hasItsLength = isLongFrame(bits) === (bits.length === LONG_FRAME_BITS);
  return errors.length <= 1 || (hasItsLength && countryName(readNumber(bits, 27, 36)) !== null);
}

function guessKind(hex: string): FrameKind | undefined {
  const couldBe = (kind: FrameKind): boolean => DIGITS_BY_KIND[kind].includes(hex.length);
  if (couldBe('argos') && hex.startsWith(NORMAL_SYNC_HEX)) {
    const bits = hexToBits(hex);
    const isBeacon = (): boolean => couldBe('first-generation') && isBeaconRatherThanArgos(bits);
    if (argosFrameBits(bits) === bits.length && !isBeacon()) return 'argos';
  }
  if (hex.length === 15 && isSecondGenerationId(hex)) return 'second-generation';
  return (['first-generation', 'second-generation'] as const).find(couldBe);
}

function wrongLength(hex: string, kind?: FrameKind): FrameInputError {
  const plural = hex.length === 1 ? '' : 's';
  const refusal = (english: string, french: string): FrameInputError =>
    new FrameInputError([
      `Wrong length: ${hex.length} hex digit${plural}. ${english}`,
      `Longueur incorrecte : ${hex.length} chiffre${plural} hexa. ${french}`,
    ]);
  if (kind) {
    const lengths = DIGITS_BY_KIND[kind].join(', ');
    return refusal(`A ${kind} frame has ${lengths}.`, `Une trame de ce type en compte ${lengths}.`);
  }
  return startsWithSync(hex)
    ? refusal(
        `A frame that starts with ${hex.slice(0, 6)} has 28 or 36; is a part missing or repeated?`,
        `Une trame qui commence par ${hex.slice(0, 6)} en compte 28 ou 36 : une partie manque-t-elle, ou est-elle en double ?`,
      )
    : refusal(
        'A hex ID has 15 or 23, and a message 22, 28, 30, 36, 51 or 63.',
        'Un identifiant en compte 15 ou 23, et un message 22, 28, 30, 36, 51 ou 63.',
      );
}

/** An ID shows by its default position, even with a frequency or a time stuck to it. */
function refuseGluedId(hex: string): void {
  const [, ...parts] = /^(?:(.{15})\d+|\d+(.{15}))$/.exec(hex) ?? [];
  const id = parts.find(Boolean);
  const message = id === undefined ? null : readFirstGenerationId(id);
  if (!message || message.hexId !== id || !findField(message.steps, 'latitude')) return;
  throw new FrameInputError([
    `This looks like the hex ID ${id} with other digits stuck to it. Put a space between them.`,
    `Cela ressemble à l’identifiant ${id}, collé à d’autres chiffres. Séparez-les par une espace.`,
  ]);
}

function readAsFirstGeneration(hex: string, options: CheckOptions, isKindKnown: boolean): Message {
  const hasSync = hex.length === 28 || hex.length === 36;
  // Read without its sync, this would be a beacon of country 1023.
  if (!hasSync && startsWithSync(hex)) throw wrongLength(hex);
  if (hex.length === 15) return readFirstGenerationId(hex);

  const message = readFirstGeneration(hex, options);
  const isDoubtful =
    !isKindKnown && (message.integrity === 'unverified' || message.correctedBits > 0);
  if (isDoubtful && !hasSync) refuseGluedId(hex);
  if (isDoubtful && hasSync) {
    const bits = hexToBits(hex);
    if (
      Math.min(syncErrors(bits, NORMAL_SYNC), syncErrors(bits, SELF_TEST_SYNC)) > MAX_SYNC_ERRORS
    ) {
      throw new FrameInputError([
        `A frame of ${hex.length} digits starts with ${NORMAL_SYNC_HEX} or ${SELF_TEST_SYNC_HEX}, not ${hex.slice(0, 6)}.`,
        `Une trame de ${hex.length} chiffres commence par ${NORMAL_SYNC_HEX} ou ${SELF_TEST_SYNC_HEX}, et non par ${hex.slice(0, 6)}.`,
      ]);
    }
  }
  return message;
}

function readAsSecondGeneration(hex: string, options: CheckOptions): Message {
  if (startsWithSync(hex)) throw wrongLength(hex);
  if (hex.length > 23) return readSecondGeneration(hex, options);
  if (isSecondGenerationId(hex)) return readSecondGenerationId(hex);
  throw new FrameInputError([
    `These ${hex.length} digits lack the fixed bits of a second-generation ID; is a digit wrong, missing or repeated?`,
    `Ces ${hex.length} chiffres n’ont pas les bits fixes d’un identifiant de deuxième génération : un chiffre est-il faux, manquant ou en double ?`,
  ]);
}

/** Takes clean upper-case hex. */
export function readMessage(hex: string, given: DecodeOptions): Message {
  const options: CheckOptions = {
    correct: given.integrity === undefined && (given.correct ?? true),
    ceiling: given.integrity ?? 'verified',
    hasVerdict: given.integrity !== undefined,
    syncInDoubt: given.syncInDoubt ?? false,
    selfTestCode: given.selfTestCode ?? false,
  };
  const kind = given.kind ?? guessKind(hex);
  if (kind === 'argos' && hex.length >= MIN_ARGOS_DIGITS && hex.length <= MAX_ARGOS_DIGITS) {
    return readArgos(hex, options);
  }
  if (!kind || !DIGITS_BY_KIND[kind].includes(hex.length)) throw wrongLength(hex, kind);
  const message =
    kind === 'first-generation'
      ? readAsFirstGeneration(hex, options, given.kind !== undefined)
      : readAsSecondGeneration(hex, options);
  return options.syncInDoubt ? { ...message, mode: 'in-doubt' } : message;
}
