import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import {
  decodeFrame,
  decodeText,
  FrameLineReader,
  looksBinary,
  MAX_TEXT_SIZE,
  type ParsedText,
  parseFrameFile,
} from '@veille406/beacon';
import { describeRecording, RecordingError } from '@veille406/modem';
import type { ByteSource } from '../../recordings/byte-source.ts';
import type { FormatFlags } from '../../recordings/index.ts';
import type { Report } from './finding.ts';

const SNIFFED_BYTES = 4096;
const TEXT_FILE = /\.(txt|log|csv|hex)$/i;
const SOUND_FILE = /\.(wav|flac|mp3|ogg|opus|m4a|aiff?|sigmf-data)$/i;

function isUnrecognised({ name, head }: ByteSource): boolean {
  try {
    describeRecording({ name, head });
    return false;
  } catch (error) {
    return error instanceof RecordingError && ['unrecognised', 'needs-format'].includes(error.code);
  }
}

/** Raw samples may look like anything, so with --format only a name can say that a file is text. */
export function isText(source: ByteSource, { format }: FormatFlags): boolean {
  const { name, head } = source;
  const mayBeText =
    TEXT_FILE.test(name) || (!format && !SOUND_FILE.test(name) && isUnrecognised(source));
  if (!mayBeText || head.length === 0) return false;
  const start = head.subarray(0, SNIFFED_BYTES);
  // Quiet 8-bit samples are printable characters too, but they make no words or lines.
  const hasBreaks =
    start.length < SNIFFED_BYTES || [0x0a, 0x0d, 0x20].some((c) => start.includes(c));
  return hasBreaks && !looksBinary(decodeText(start));
}

function tooLarge(): RecordingError {
  return new RecordingError(
    'unsupported',
    `it is text, over the limit of ${MAX_TEXT_SIZE / 2 ** 20} MiB`,
  );
}

async function* whole(source: ByteSource): AsyncGenerator<ParsedText> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.read()) {
    size += chunk.length;
    if (size > MAX_TEXT_SIZE) throw tooLarge();
    chunks.push(chunk);
  }
  yield parseFrameFile(Buffer.concat(chunks));
}

async function* withEndingLines(source: ByteSource): AsyncGenerator<Uint8Array> {
  let sinceLineEnd = 0;
  for await (const chunk of source.read()) {
    sinceLineEnd = chunk.includes(0x0a) || chunk.includes(0x0d) ? 0 : sinceLineEnd + chunk.length;
    if (sinceLineEnd > MAX_TEXT_SIZE) throw tooLarge();
    yield chunk;
  }
}

async function* lineByLine(source: ByteSource): AsyncGenerator<ParsedText> {
  const reader = new FrameLineReader();
  const input = Readable.from(withEndingLines(source));
  for await (const line of createInterface({ input, crlfDelay: Infinity })) yield reader.push(line);
}

/** A pipe that stays open, as from a serial decoder, is answered line by line. */
export async function decodeTextInput(source: ByteSource, report: Report): Promise<void> {
  const file = source.name;
  const isLive = source.sizeBytes === undefined && !source.ended && !source.head.includes(0);
  let isSilent = true;
  for await (const { frames, problems } of isLive ? lineByLine(source) : whole(source)) {
    for (const { hex, kind, line, checksumHolds } of frames) {
      report.found({ decoded: decodeFrame(hex, { kind }), file, line, checksumHolds });
    }
    for (const { line, message } of problems) report.problem(`${file}, line ${line}`, message);
    isSilent &&= frames.length + problems.length === 0;
  }
  if (isSilent) report.note(file, 'it is text, not a recording, and no frame was found in it');
}
