import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { RecordingError } from '@veille406/modem';
import { ByteSource } from './byte-source.ts';

const COMPLAINT_CHARACTERS = 2000;

/** Each writes WAV on its standard output. With no path, it reads its standard input. */
const CONVERTERS: Record<string, (path?: string) => string[]> = {
  ffmpeg: (path) => [
    ...['-v', 'error', '-protocol_whitelist', 'file,pipe', '-i', path ? `file:${path}` : 'pipe:0'],
    ...['-map', '0:a:0', '-c:a', 'pcm_f32le', '-f', 'wav', 'pipe:1'],
  ],
  sox: (path) => ['-V1', path ?? '-', '-t', 'wav', '-e', 'floating-point', '-b', '32', '-'],
};

async function* outputOf(
  child: ChildProcessWithoutNullStreams,
  warnings: string[],
): AsyncGenerator<Uint8Array> {
  let complaint = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    complaint = (complaint + text).slice(-COMPLAINT_CHARACTERS);
  });
  const closed = once(child, 'close');
  yield* child.stdout;
  const [status] = await closed;
  if (child.killed) return;
  const cause = complaint.trim().split('\n').at(-1);
  if (status !== 0) {
    throw new RecordingError(
      'malformed',
      `${child.spawnfile} could not read it: ${cause || `status ${status}`}`,
    );
  }
  if (cause) warnings.push(`${child.spawnfile} found it damaged or truncated: ${cause}`);
}

/** What a program makes of the source; null if the program is not installed. */
async function through(
  program: string,
  argumentsFor: (path?: string) => string[],
  source: ByteSource,
  warnings: string[],
): Promise<ByteSource | null> {
  const path = source.sizeBytes === undefined ? undefined : resolve(source.name);
  const child = spawn(program, argumentsFor(path));
  if (!(await once(child, 'spawn').catch(() => false))) return null;
  if (path) source.close();
  // A converter that stops reading says why through its exit status.
  pipeline(path ? [] : source.read(), child.stdin).catch(() => undefined);
  const output = Readable.from(outputOf(child, warnings), { highWaterMark: 1 });
  output.once('close', () => {
    child.kill('SIGKILL');
    source.close();
  });
  return ByteSource.of(source.name, output);
}

/** The content of a tar archive compressed with bzip2. Nothing is written to disk. */
export async function unpackArchive(source: ByteSource, warnings: string[]): Promise<ByteSource> {
  const content = await through('tar', (path) => ['-xjOf', path ?? '-'], source, warnings);
  if (content) return content;
  throw new RecordingError('unsupported', 'it is compressed: install tar and bzip2');
}

/** The same sound as WAV, through whichever of ffmpeg and sox is installed, which may add to `warnings`. */
export async function convertToWav(
  source: ByteSource,
  why: string,
  warnings: string[],
): Promise<ByteSource> {
  for (const [program, argumentsFor] of Object.entries(CONVERTERS)) {
    const wav = await through(program, argumentsFor, source, warnings);
    if (wav) return wav;
  }
  throw new RecordingError('needs-conversion', `${why}: install ffmpeg or sox, or save it as WAV`);
}
