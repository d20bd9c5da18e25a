import { hexToBits, readNumber, type Bits } from './bits.ts';

/** Bits 1–24: fifteen ones, then the frame sync. C/S T.001 2.2.4. Argos uses the normal one. */
export const NORMAL_SYNC_HEX = 'FFFE2F';
export const SELF_TEST_SYNC_HEX = 'FFFED0';
export const NORMAL_SYNC: Bits = hexToBits(NORMAL_SYNC_HEX);
export const SELF_TEST_SYNC: Bits = hexToBits(SELF_TEST_SYNC_HEX);

export const SYNC_BITS = 24;
export const SHORT_FRAME_BITS = 112;
export const LONG_FRAME_BITS = 144;
export const SECOND_GENERATION_BITS = 250;

/** The codes for 1 to 8 blocks of data: the count less one, then an even parity bit. */
export const ARGOS_LENGTH_CODES = [0x0, 0x3, 0x5, 0x6, 0x9, 0xa, 0xc, 0xf];

export function startsWithSync(hex: string): boolean {
  return hex.startsWith(NORMAL_SYNC_HEX) || hex.startsWith(SELF_TEST_SYNC_HEX);
}

/** The format flag, bit 25, of a first-generation frame given from bit 1. */
export function isLongFrame(frame: Bits): boolean {
  return frame[24] === 1;
}

/** Needs bits 1–39. Long frames have BCH-2, except those of the orbitography protocol. */
export function hasSecondBchField(frame: Bits): boolean {
  const isOrbitography = frame[25] === 1 && readNumber(frame, 37, 39) === 0;
  return isLongFrame(frame) && !isOrbitography;
}

/** The length, sync included, that bits 25–28 announce if read as Argos; null if they cannot be. */
export function argosFrameBits(frame: Bits): number | null {
  const blocks = ARGOS_LENGTH_CODES.indexOf(readNumber(frame, 25, 28)) + 1;
  return blocks === 0 ? null : SYNC_BITS + 4 + 20 + 32 * blocks;
}
