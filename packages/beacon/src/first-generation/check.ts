import { BCH_1, BCH_2, type BchCode } from '../bch.ts';
import { bitsToBinary, type Bits } from '../bits.ts';
import { hasSecondBchField, isLongFrame, LONG_FRAME_BITS, SHORT_FRAME_BITS } from '../framing.ts';
import { fixedBitsHold, readLayout } from '../layout/layout.ts';
import type { CheckOptions } from '../message.ts';
import type { Integrity } from '../vocabulary.ts';
import { FIRST_GENERATION } from './layout.ts';

export interface CheckedFrame {
  bits: Bits;
  integrity: Integrity;
  correctedBits: number;
  /** Nothing after this bit may be read. */
  lastUsableBit: number;
}

const LAST_FIRST_FIELD_BIT = 106;

const isUniform = (bits: Bits): boolean => bits.every((bit) => bit === bits[0]);

/** The ground segment pads short frames, and blanks a bad second field, with zeros or ones. */
export function endsInFiller(frame: Bits): boolean {
  return isUniform(frame.subarray(SHORT_FRAME_BITS));
}

/** A generator that leaves its BCH fields empty must not be "corrected" into another beacon. */
function hasNoParity(frame: Bits): boolean {
  const codes = hasSecondBchField(frame) ? [BCH_1, BCH_2] : [BCH_1];
  return codes.every((code) => isUniform(code.wordOf(frame).subarray(code.dataBits)));
}

/** The frame with this code's word mended, and how many bits that took; null if it cannot be. */
function mend(code: BchCode, frame: Bits, correct: boolean): [Bits, number] | null {
  const word = code.wordOf(frame);
  if (code.holds(word)) return [frame, 0];
  const errors = correct ? code.findErrors(word) : null;
  if (!errors) return null;
  const mended = frame.slice();
  for (const index of errors) mended[code.firstBit - 1 + index] ^= 1;
  return [mended, errors.length];
}

/** Correction accepts one random second field in five; the protocol's fixed bits catch most. */
function hasRightFixedBits(frame: Bits): boolean {
  const binary = bitsToBinary(frame);
  return fixedBitsHold(readLayout(FIRST_GENERATION, binary, frame.length), binary, BCH_2.firstBit);
}

/** Without a second field, bits 107–112 are still the beacon's own, unless blanked as well. */
function lastBitBeforeFiller(frame: Bits): number {
  const isAllFiller = frame.length === LONG_FRAME_BITS && isUniform(BCH_2.wordOf(frame));
  return isAllFiller ? LAST_FIRST_FIELD_BIT : SHORT_FRAME_BITS;
}

function lastBitAsReceived(frame: Bits): number {
  if (!isLongFrame(frame)) return SHORT_FRAME_BITS;
  const lacksSecondField = hasSecondBchField(frame) && endsInFiller(frame);
  return lacksSecondField ? lastBitBeforeFiller(frame) : frame.length;
}

function checkSecondField(
  bits: Bits,
  correctedBits: number,
  { correct, ceiling, syncInDoubt }: CheckOptions,
): CheckedFrame {
  if (endsInFiller(bits)) {
    // All zeros are a codeword, though no beacon sends them.
    const holds = bits.length === LONG_FRAME_BITS && BCH_2.holds(BCH_2.wordOf(bits));
    const integrity = holds ? ceiling : 'partial';
    return { bits, correctedBits, integrity, lastUsableBit: lastBitBeforeFiller(bits) };
  }
  // Doubt on the sync lowers a receiver's verdict, but says nothing against the position.
  const second = ceiling === 'verified' || syncInDoubt ? mend(BCH_2, bits, correct) : null;
  if (!second || (second[1] > 0 && !hasRightFixedBits(second[0]))) {
    return { bits, correctedBits, integrity: 'partial', lastUsableBit: LAST_FIRST_FIELD_BIT };
  }
  return {
    bits: second[0],
    correctedBits: correctedBits + second[1],
    integrity: ceiling,
    lastUsableBit: lastBitAsReceived(second[0]),
  };
}

/** Checks 112 or 144 bits against their BCH codes, and corrects them if allowed. */
export function checkFrame(received: Bits, options: CheckOptions): CheckedFrame {
  const first =
    options.ceiling === 'unverified'
      ? null
      : mend(BCH_1, received, options.correct && !hasNoParity(received));
  if (!first) {
    const isPadded = !isLongFrame(received) && endsInFiller(received);
    const bits = isPadded ? received.subarray(0, SHORT_FRAME_BITS) : received;
    return {
      bits,
      integrity: 'unverified',
      correctedBits: 0,
      lastUsableBit: lastBitAsReceived(bits),
    };
  }

  const [mended, correctedBits] = first;
  if (hasSecondBchField(mended)) return checkSecondField(mended, correctedBits, options);
  const bits = isLongFrame(mended) ? mended : mended.subarray(0, SHORT_FRAME_BITS);
  return { bits, integrity: options.ceiling, correctedBits, lastUsableBit: bits.length };
}
