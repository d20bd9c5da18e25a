import { readFile } from 'node:fs/promises';
import {
  bytesPerSecond,
  describeRecording,
  RecordingError,
  type RecordingLayout,
  truncationWarning,
} from '@veille406/modem';
import { codeOf } from '../base/errors.ts';
import { ByteSource, unreadable } from './byte-source.ts';
import type { FormatFlags } from './format-options.ts';

export interface Recording extends Omit<RecordingLayout, 'dataOffset'> {
  durationSeconds: number | null;
  /** Samples only. A pipe that ends early adds to `warnings` and sets `truncated`. */
  chunks: AsyncIterable<Uint8Array>;
  close(): void;
}

const SIGMF_PAIR = /\.sigmf-(meta|data)$/i;
/** Pictures and tags may come before a WAV file's samples. */
const LARGEST_HEADER_BYTES = 16 * 1024 * 1024;

async function readSigmfMeta(dataPath: string, flags: FormatFlags): Promise<string | undefined> {
  if (!SIGMF_PAIR.test(dataPath)) return undefined;
  const path = dataPath.replace(SIGMF_PAIR, '.sigmf-meta');
  try {
    const bytes = await readFile(path);
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
    return new TextDecoder(encoding).decode(bytes);
  } catch (error) {
    if (flags.format && codeOf(error) === 'ENOENT') return undefined;
    throw new RecordingError('unreadable', `${path}: ${unreadable(error).message}`);
  }
}

async function describe(source: ByteSource, flags: FormatFlags): Promise<RecordingLayout> {
  const sigmfMeta = await readSigmfMeta(source.name, flags);
  const hints = { format: flags.format, rateHz: flags.rate, centreHz: flags.centre };
  for (;;) {
    const { name, head, ended } = source;
    const sizeBytes = ended ? head.length : source.sizeBytes;
    try {
      return describeRecording({ name, head, sizeBytes, sigmfMeta }, hints);
    } catch (error) {
      const wantsMore = error instanceof RecordingError && error.code === 'truncated';
      if (!wantsMore || ended || head.length > LARGEST_HEADER_BYTES) throw error;
      await source.extendHead();
    }
  }
}

function recordingOf(source: ByteSource, { dataOffset, ...layout }: RecordingLayout): Recording {
  const { format, dataBytes } = layout;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let bytes = 0;
    for await (const chunk of source.read(dataOffset, dataBytes ?? Infinity)) {
      bytes += chunk.length;
      yield chunk;
    }
    if (dataBytes !== null && bytes < dataBytes) {
      recording.truncated = true;
      recording.warnings.push(truncationWarning(format, bytes, dataBytes));
    }
  }
  const recording: Recording = {
    ...layout,
    durationSeconds: dataBytes === null ? null : dataBytes / bytesPerSecond(format),
    chunks: chunks(),
    close: () => source.close(),
  };
  return recording;
}

/** Either file of a SigMF pair stands for the recording. */
export async function openSamples(pathOrDash: string): Promise<ByteSource> {
  const path = pathOrDash.replace(SIGMF_PAIR, '.sigmf-data');
  return ByteSource.open(path).catch((error: RecordingError) => {
    throw path === pathOrDash ? error : new RecordingError(error.code, `${path}: ${error.message}`);
  });
}

/** Takes over an open source, and closes it if it is no recording. */
export async function readRecording(opened: ByteSource, flags: FormatFlags): Promise<Recording> {
  let source = opened;
  const warnings: string[] = [];
  try {
    const layout = await describe(source, flags).catch(async (error: unknown) => {
      if (!(error instanceof RecordingError) || error.code !== 'needs-conversion') throw error;
      const { convertToWav } = await import('./convert.ts');
      source = await convertToWav(source, error.message, warnings);
      return describe(source, flags);
    });
    warnings.push(...layout.warnings);
    return recordingOf(source, { ...layout, warnings });
  } catch (error) {
    source.close();
    throw error;
  }
}

/** Throws a `RecordingError`, now or while its chunks are read. */
export async function openRecording(pathOrDash: string, flags: FormatFlags): Promise<Recording> {
  return readRecording(await openSamples(pathOrDash), flags);
}
