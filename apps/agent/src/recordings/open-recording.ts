import {
  bytesPerSecond,
  createUnpacker,
  describeRecording,
  RecordingError,
  type RecordingLayout,
  truncationWarning,
} from '@veille406/modem';
import { ByteSource } from './byte-source.ts';
import { readCompanion, samplesPathOf } from './companions.ts';
import type { FormatFlags } from './format-options.ts';

export interface Recording extends Omit<RecordingLayout, 'dataOffset' | 'packing'> {
  durationSeconds: number | null;
  /** Samples only. A pipe that ends early adds to `warnings` and sets `truncated`. */
  chunks: AsyncIterable<Uint8Array>;
  close(): void;
}

const URH_ARCHIVE = /\.coco$/i;
/** Pictures and tags may come before a WAV file's samples. */
const LARGEST_HEADER_BYTES = 16 * 1024 * 1024;

async function describe(source: ByteSource, flags: FormatFlags): Promise<RecordingLayout> {
  const companion = await readCompanion(source.name, flags.format !== undefined);
  const hints = { format: flags.format, rateHz: flags.rate, centreHz: flags.centre };
  for (;;) {
    const { name, head, ended } = source;
    const sizeBytes = ended ? head.length : source.sizeBytes;
    try {
      return describeRecording({ name, head, sizeBytes, ...companion }, hints);
    } catch (error) {
      const wantsMore = error instanceof RecordingError && error.code === 'truncated';
      if (!wantsMore || ended || head.length > LARGEST_HEADER_BYTES) throw error;
      await source.extendHead();
    }
  }
}

function recordingOf(
  source: ByteSource,
  { dataOffset, packing, ...layout }: RecordingLayout,
): Recording {
  const { format, dataBytes } = layout;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const unpack = createUnpacker(packing);
    let bytes = 0;
    for await (const chunk of source.read(dataOffset, dataBytes ?? Infinity)) {
      bytes += chunk.length;
      yield* unpack(chunk);
    }
    if (dataBytes !== null && bytes < dataBytes) {
      recording.truncated = true;
      recording.warnings.push(truncationWarning(format, bytes, dataBytes));
    }
  }
  const recording: Recording = {
    ...layout,
    durationSeconds: dataBytes === null || packing ? null : dataBytes / bytesPerSecond(format),
    chunks: chunks(),
    close: () => source.close(),
  };
  return recording;
}

export async function openSamples(pathOrDash: string): Promise<ByteSource> {
  const path = await samplesPathOf(pathOrDash);
  return ByteSource.open(path).catch((error: RecordingError) => {
    throw path === pathOrDash ? error : new RecordingError(error.code, `${path}: ${error.message}`);
  });
}

/** Takes over an open source, and closes it if it is no recording. */
export async function readRecording(opened: ByteSource, flags: FormatFlags): Promise<Recording> {
  let source = opened;
  const warnings: string[] = [];
  try {
    if (URH_ARCHIVE.test(source.name) && source.sizeBytes) {
      const { unpackArchive } = await import('./convert.ts');
      source = await unpackArchive(source, warnings);
      // Whatever the radio gave, Universal Radio Hacker compresses it as floats.
      const layout = await describe(source, { ...flags, format: 'cf32' });
      return recordingOf(source, { ...layout, warnings });
    }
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
