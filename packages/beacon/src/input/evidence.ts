/*
 * How strongly some digits, by their content alone, claim to be a beacon's. Figures are in bits:
 * n stands for about 2ⁿ times likelier from a beacon than from chance. Those of the BCH codes and
 * default positions follow from their lengths; the others are rounded shares of the values in use.
 */
import { BCH_1 } from '../bch.ts';
import { hexToBits } from '../bits.ts';
import { decodeMessage } from '../decode-hex.ts';
import type { DecodedFrame } from '../decoded-frame.ts';
import { FrameInputError } from '../errors.ts';
import { endsInFiller } from '../first-generation/check.ts';
import { LONG_FRAME_BITS, NORMAL_SYNC_HEX, startsWithSync } from '../framing.ts';
import { findField, wrongFixedBits } from '../layout/layout.ts';
import type { Message } from '../message.ts';
import { readMessage } from '../read-message.ts';

export interface Weighed {
  hex: string;
  decoded: DecodedFrame;
  evidence: number;
  /** Every BCH field holds with no correction, and the content is no accident such as all zeros. */
  holdsAsTyped: boolean;
}

const SYNC = 24;
const COUNTRY = { allocated: 2, unallocated: -6 };
const SPARE_CODING = -5;
const DEFAULT_POSITION = { present: 19, absent: -9 };
/** Its fixed bits; and in 23 digits, a ship's or aircraft's identity, or the zeros that mean none. */
const SECOND_GENERATION_ID = { fixedBits: 3, carrier: 9 };
/** By the number of bits corrected: three fit one random field in 25, and so prove nothing. */
const BCH_1_HOLDS = [21, 9, 3, -1];
const BCH_2_HOLDS = { asTyped: 12, corrected: 1, not: -3 };
const SECOND_GENERATION = { holds: 48, eachCorrection: -6, fixedBits: 14 };
const BCH_FAILS = -8;

function ofContent(message: Message, { countryName, protocol, identity }: DecodedFrame): number {
  const isGarbled = Object.values(identity).some((value) => `${value}`.includes('?'));
  const isIdWrong = message.format === 'identifier' && wrongFixedBits(message, message.binary) > 0;
  return (
    (countryName ? COUNTRY.allocated : COUNTRY.unallocated) +
    (protocol.startsWith('spare') || isGarbled || isIdWrong ? SPARE_CODING : 0)
  );
}

function ofIdentifier({ kind, steps, values, frame, hexId }: Message): number {
  if (kind === 'second-generation') {
    const hasCarrier = frame.length === 23 && values.freeBits === undefined;
    return SECOND_GENERATION_ID.fixedBits + (hasCarrier ? SECOND_GENERATION_ID.carrier : 0);
  }
  if (!findField(steps, 'latitude')) return 0;
  return frame === hexId ? DEFAULT_POSITION.present : DEFAULT_POSITION.absent;
}

function ofFirstGeneration(hex: string, { integrity, format, correctedBits }: Message): number {
  const hasSyncBits = hex.length === 28 || hex.length === 36;
  const sync = startsWithSync(hex) ? SYNC : 0;
  if (integrity === 'unverified') return sync + BCH_FAILS;
  const bits = hexToBits(hasSyncBits ? hex : NORMAL_SYNC_HEX + hex);
  const firstErrors = BCH_1.findErrors(BCH_1.wordOf(bits))?.length ?? 0;
  const first = sync + BCH_1_HOLDS[firstErrors];
  if (bits.length < LONG_FRAME_BITS) return first + (format === 'long' ? BCH_2_HOLDS.not : 0);
  if (endsInFiller(bits)) return first + BCH_2_HOLDS.asTyped;
  // Whatever follows a short message, and is no padding, belongs to something else.
  if (format === 'short') return first - BCH_2_HOLDS.asTyped;
  if (integrity === 'partial') return first + BCH_2_HOLDS.not;
  return first + (correctedBits === firstErrors ? BCH_2_HOLDS.asTyped : BCH_2_HOLDS.corrected);
}

function ofSecondGeneration(message: Message): number {
  const { hasParity, integrity, correctedBits, binary } = message;
  const fixed = wrongFixedBits(message, binary) === 0 ? SECOND_GENERATION.fixedBits : 0;
  if (!hasParity) return fixed;
  if (integrity !== 'verified') return fixed + BCH_FAILS;
  return fixed + SECOND_GENERATION.holds + SECOND_GENERATION.eachCorrection * correctedBits;
}

function ofStructure(hex: string, message: Message): number {
  if (message.format === 'identifier') return ofIdentifier(message);
  if (message.kind === 'first-generation') return ofFirstGeneration(hex, message);
  return ofSecondGeneration(message);
}

/** Takes clean upper-case hex. */
export function weigh(hex: string): Weighed | FrameInputError {
  let message: Message;
  try {
    message = readMessage(hex, {});
  } catch (error) {
    if (error instanceof FrameInputError) return error;
    throw error;
  }
  const decoded = decodeMessage(message);
  if (message.kind === 'argos') return { hex, decoded, evidence: SYNC, holdsAsTyped: false };
  const evidence = ofStructure(hex, message) + ofContent(message, decoded);
  const { hasParity, integrity, correctedBits } = message;
  const holds = hasParity && integrity === 'verified' && correctedBits === 0;
  const isBlank = /^(.)\1*$/.test(hex);
  return {
    hex,
    decoded,
    evidence: isBlank ? COUNTRY.unallocated : evidence,
    holdsAsTyped: holds && !isBlank && evidence >= BCH_1_HOLDS[0] + COUNTRY.unallocated,
  };
}
