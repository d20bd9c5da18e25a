import { decodeFrame, type DecodedFrame } from '@veille406/beacon';
import type { Detection, StreamFormat } from '../types.ts';

/** What a burst says, under the receiver's own verdict and doubts. */
export function decodeDetection(detection: Detection): DecodedFrame {
  const { frame, kind, integrity, selfTestCode, syncInDoubt, correctedBits } = detection;
  return { ...decodeFrame(frame, { kind, integrity, selfTestCode, syncInDoubt }), correctedBits };
}

/** Known only from I/Q whose centre is known. */
export function radioFrequencyOf(
  { frequencyOffsetHz }: Pick<Detection, 'frequencyOffsetHz'>,
  { centreHz }: StreamFormat,
): number | undefined {
  if (centreHz === undefined || frequencyOffsetHz === null) return undefined;
  return centreHz + frequencyOffsetHz;
}
