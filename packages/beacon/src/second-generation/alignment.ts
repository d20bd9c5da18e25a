/*
 * Where the 202 or 250 bits of a message lie in its 51 or 63 hex digits.
 *
 *   00 message   the ground segment's form; 10 in place of 00 marks a self-test
 *   message 00   as C/S T.018 B.1 also prints it, and as some decoders log it
 *
 * The BCH code is cyclic, so a message read two bits off usually passes its check, as another
 * beacon. Both readings are therefore corrected, then weighed by how unlikely each one is.
 */
import { BCH_SECOND_GENERATION as BCH, writeParity } from '../bch.ts';
import { bitsToBinary, type Bits } from '../bits.ts';
import { countryName } from '../countries.ts';
import { SECOND_GENERATION_BITS } from '../framing.ts';
import { readLayout, wrongFixedBits, type Reading } from '../layout/layout.ts';
import type { CheckOptions, Mode } from '../message.ts';
import { SECOND_GENERATION } from './layout.ts';

const PADDING_BITS = 2;
export const SELF_TEST_PADDING = '10';
const LAST_DEFINED_ROTATING_FIELD = 4;

/** In bits of surprise: a cost of n stands for about one such message in 2ⁿ. */
const COST = {
  paddingAtEnd: 2,
  selfTest: 1,
  wrongBit: 5,
  /** Once the BCH holds, a wrong fixed bit is no slip: the beacon would have to break T.018. */
  breaksSpecification: 6,
  wrongFixedBit: 4,
  unallocatedCountry: 7,
  spareValue: 5,
};
/** A maker who gets one fixed field wrong gets all its bits wrong, so more tell nothing more. */
const MOST_FIXED_BITS_COUNTED = 3;
const CLEAR_LEAD = 4;

export interface AlignedMessage extends Reading {
  /** All 250, after correction. */
  bits: Bits;
  hasParity: boolean;
  correctedBits: number;
  mode: Mode;
  /** The other alignment is nearly as likely. */
  isInDoubt: boolean;
}

function oddness({ values }: Reading): number {
  const spareValues = [
    values.beaconType === undefined,
    (values.rotatingField ?? 0) > LAST_DEFINED_ROTATING_FIELD && !values.isCancellation,
    values.latitude === 'out-of-range' || values.longitude === 'out-of-range',
  ];
  const country = countryName(values.countryCode ?? 0) ? 0 : COST.unallocatedCountry;
  return country + COST.spareValue * spareValues.filter(Boolean).length;
}

function weigh(given: Bits, mode: Mode, paddingCost: number, correct: boolean): Weighed {
  const hasParity = given.length === SECOND_GENERATION_BITS;
  const bits = new Uint8Array(SECOND_GENERATION_BITS);
  bits.set(given);
  if (!hasParity) writeParity(BCH, bits);

  const isUnfilled = !bits.includes(1, BCH.dataBits);
  const errors = correct && !isUnfilled ? BCH.findErrors(bits) : null;
  for (const index of errors ?? []) bits[index] ^= 1;
  const correctedBits = errors?.length ?? 0;
  const holds = BCH.holds(bits);

  const binary = bitsToBinary(bits);
  const reading = readLayout(SECOND_GENERATION, binary, bits.length);
  const wrongFixed = Math.min(wrongFixedBits(reading, binary), MOST_FIXED_BITS_COUNTED);
  const cost =
    paddingCost +
    COST.wrongBit * (holds ? correctedBits : BCH.correctableBits + 1) +
    COST.wrongFixedBit * wrongFixed +
    (wrongFixed > 0 && hasParity && holds ? COST.breaksSpecification : 0) +
    oddness(reading);
  // Only a sound message may wake nobody on the strength of one unprotected bit.
  const isUnsoundSelfTest = mode === 'self-test' && !holds && !isUnfilled;
  return {
    ...reading,
    bits,
    hasParity,
    correctedBits,
    mode: isUnsoundSelfTest ? 'damaged' : mode,
    cost,
    isSound: holds && wrongFixed === 0,
  };
}

type Weighed = Omit<AlignedMessage, 'isInDoubt'> & { cost: number; isSound: boolean };

function withPaddingFirst(padded: Bits, correct: boolean): Weighed {
  const message = padded.subarray(PADDING_BITS);
  const padding = bitsToBinary(padded.subarray(0, PADDING_BITS));
  if (padding === '00') return weigh(message, 'normal', 0, correct);
  if (padding === SELF_TEST_PADDING) return weigh(message, 'self-test', COST.selfTest, correct);
  return weigh(message, 'damaged', COST.wrongBit, correct);
}

function withPaddingLast(padded: Bits, correct: boolean): Weighed {
  const wrongBits = padded.subarray(-PADDING_BITS).reduce((sum, bit) => sum + bit);
  const cost = COST.paddingAtEnd + COST.wrongBit * wrongBits;
  return weigh(padded.subarray(0, -PADDING_BITS), 'normal', cost, correct);
}

export function alignMessage(padded: Bits, options: CheckOptions): AlignedMessage {
  const usual = withPaddingFirst(padded, options.correct);
  const isPlain = usual.isSound && usual.hasParity && usual.cost <= COST.selfTest;
  if (isPlain || options.ceiling === 'unverified') return { ...usual, isInDoubt: false };

  const shifted = withPaddingLast(padded, options.correct);
  const lead = usual.cost - shifted.cost;
  // A receiver knows where bit 1 was, and writes the usual form: only proof overrules it.
  if (options.hasVerdict) {
    return { ...(shifted.isSound && lead >= CLEAR_LEAD ? shifted : usual), isInDoubt: false };
  }
  // A shift cannot leave every fixed bit right, unless onto a rotating field that nobody sends.
  if (usual.isSound && !shifted.isSound) return { ...usual, isInDoubt: false };
  if (
    usual.isSound &&
    lead < 0 &&
    (shifted.values.rotatingField ?? 0) > LAST_DEFINED_ROTATING_FIELD
  ) {
    return { ...usual, isInDoubt: false };
  }
  return { ...(lead > 0 ? shifted : usual), isInDoubt: Math.abs(lead) < CLEAR_LEAD };
}
