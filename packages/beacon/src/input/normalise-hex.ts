import { FrameInputError } from '../errors.ts';
import { joinDigits, refuseIfTooLong } from './join-digits.ts';
import { isFound, NO_FRAME, scanLine, tryFrame, type Found } from './scan-line.ts';

/** A frame and its own hex ID, or the same ID twice, are one beacon. */
function withoutRepeats(frames: Found[]): Found[] {
  const messages = frames.filter(({ decoded }) => decoded.format !== 'identifier');
  const isRepeat = (found: Found, index: number): boolean =>
    frames.findIndex(({ hex }) => hex === found.hex) < index ||
    messages.some(({ decoded }) => decoded.hexId === found.hex);
  return frames.filter((found, index) => !isRepeat(found, index));
}

/**
 * One frame as people write it, to upper-case hex: in any case, with spaces, dashes, `0x` or
 * `>…<`, or as a string of bits. A frequency, a time or a call sign beside it is left out, never
 * joined to it. Whether the length is a frame's is for `decodeFrame` to say.
 */
export function normaliseHex(text: string): string {
  refuseIfTooLong(text);
  if (/^[0-9a-f]*$/i.test(text)) return joinDigits(text);
  const line = text.normalize('NFKC').replace(/\p{Cf}/gu, '');
  if (/^\W*(?:0x)?[0-9a-f]*\W*$/i.test(line)) return joinDigits(line);

  const findings = scanLine(line.replace(/[\r\n]+/g, ' '));
  const frames = withoutRepeats(findings.filter(isFound));
  const [problem] = findings.flatMap((finding) => (isFound(finding) ? [] : [finding]));
  if (frames.length > 1) {
    throw new FrameInputError([
      `This text holds ${frames.length} frames or hex IDs, where one is expected.`,
      `Ce texte contient ${frames.length} trames ou identifiants, alors qu’un seul est attendu.`,
    ]);
  }
  if (frames.length === 1 && !problem) return frames[0].hex;
  // Digits that make no frame are handed on, as the caller may know of a kind that they fit.
  const isHandedOn = frames.length === 0 && !problem?.isOfChoice && !isFound(tryFrame(line));
  if (isHandedOn) return joinDigits(line);
  throw new FrameInputError(problem?.problem ?? NO_FRAME);
}
