import { decodeHex } from './decode-hex.ts';
import type { DecodedFrame, DecodeOptions } from './decoded-frame.ts';
import { normaliseHex } from './input/normalise-hex.ts';

/**
 * Decodes a frame or a hex ID of any kind, written in any way that `normaliseHex` accepts.
 * @throws {FrameInputError} if the text is no frame. Bits that mean nothing never throw.
 */
export function decodeFrame(hex: string, options: DecodeOptions = {}): DecodedFrame {
  return decodeHex(normaliseHex(hex), options);
}
