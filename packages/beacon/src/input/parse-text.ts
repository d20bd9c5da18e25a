import { SELF_TEST_SYNC_HEX } from '../framing.ts';
import { say, type Phrase } from '../phrase.ts';
import {
  FrameLineReader,
  MAX_LINE_LENGTH,
  withoutNoise,
  type ParsedText,
  type ReadingOptions,
} from './line-reader.ts';
import { isFound, NO_FRAME, scanLine, tryFrame } from './scan-line.ts';
import { decodeText, looksBinary } from './text-encoding.ts';

/** Characters of text, or bytes of a file: some 400,000 frames. */
export const MAX_TEXT_SIZE = 16 * 1024 * 1024;

const TOO_LARGE: Phrase = [
  `The text is over ${MAX_TEXT_SIZE / 2 ** 20} MiB long.`,
  `Le texte dépasse ${MAX_TEXT_SIZE / 2 ** 20} Mio.`,
];
const NOT_TEXT: Phrase = ['This is not a text file.', 'Ce n’est pas un fichier texte.'];

function refusal(cause: Phrase, { language = 'en' }: ReadingOptions, line = 1): ParsedText {
  return { frames: [], problems: [{ line, message: say(cause, language) }] };
}

/** Mail and terminals wrap long lines. Two lines are joined only if the BCH proves them one frame. */
function mendWrappedFrames(lines: string[], results: ParsedText[]): void {
  for (let index = 0; index + 1 < lines.length; index++) {
    const pair = [results[index], results[index + 1]];
    const text = `${lines[index]} ${lines[index + 1]}`;
    if (pair.every(({ problems }) => problems.length === 0) || text.length > MAX_LINE_LENGTH)
      continue;
    const findings = scanLine(
      lines
        .slice(index, index + 2)
        .map(withoutNoise)
        .join(' '),
    );
    const [found] = findings.filter(isFound);
    const isProven = found?.decoded.integrity === 'verified' && found.decoded.correctedBits === 0;
    if (findings.length > 1 || !isProven || !found.decoded.hasParity) continue;
    const isOnOneLine = (line: string): boolean =>
      scanLine(withoutNoise(line)).some((alone) => isFound(alone) && alone.hex === found.hex);
    if (isOnOneLine(lines[index]) || isOnOneLine(lines[index + 1])) continue;
    results[index] = { frames: [{ line: index + 1, hex: found.hex }], problems: [] };
    results[++index] = { frames: [], problems: [] };
  }
}

/** Nothing looked like a frame. Of a single line, says why it is not one. */
function explain(text: string, line: number, options: ReadingOptions): ParsedText {
  const isOneWord = !/[\s,;.:]/.test(text);
  const finding = tryFrame(text);
  if (isFound(finding)) {
    return isOneWord
      ? { frames: [{ line, hex: finding.hex }], problems: [] }
      : refusal(NO_FRAME, options, line);
  }
  const isProse = !isOneWord && /[g-z].*[g-z]/i.test(text);
  return refusal(isProse ? NO_FRAME : finding.problem, options, line);
}

/** A paste that starts at F6HCC's `>…<` line has lost the sync, but the next line gives the mode. */
function isFollowedByTestMode(lines: string[], lineNumber: number): boolean {
  const next = lines.slice(lineNumber, lineNumber + 4).find((line) => line.trim() !== '');
  return lines[lineNumber - 1].includes('>') && /\bmode\s*:\s*test\b/i.test(next ?? '');
}

/** Every frame in pasted text: a list, a table, a log. It never throws. */
export function parseFrameText(text: string, options: ReadingOptions = {}): ParsedText {
  if (text.length > MAX_TEXT_SIZE) return refusal(TOO_LARGE, options);
  const lines = text.split(/\r*\n|[\r\v\f\u0085\u2028\u2029]/);
  const reader = new FrameLineReader(options);
  const results = lines.map((line) => reader.push(line));
  mendWrappedFrames(lines, results);
  const frames = results
    .flatMap((result) => result.frames)
    .filter((frame) => !reader.withdrawn.has(frame));
  const problems = results.flatMap((result) => result.problems);

  for (const frame of frames) {
    const lacksSync = frame.hex.length === 22 || frame.hex.length === 30;
    if (lacksSync && isFollowedByTestMode(lines, frame.line))
      frame.hex = SELF_TEST_SYNC_HEX + frame.hex;
  }
  if (frames.length > 0 || problems.length > 0) return { frames, problems };

  const written = lines.flatMap((line, index) => (withoutNoise(line) ? [index] : []));
  if (written.length !== 1) return { frames, problems };
  return explain(withoutNoise(lines[written[0]]), written[0] + 1, options);
}

/** The same for a file in UTF-8, UTF-16, UTF-32 or a Windows code page. */
export function parseFrameFile(bytes: Uint8Array, options: ReadingOptions = {}): ParsedText {
  if (bytes.length > MAX_TEXT_SIZE) return refusal(TOO_LARGE, options);
  const text = decodeText(bytes);
  return looksBinary(text) ? refusal(NOT_TEXT, options) : parseFrameText(text, options);
}
