/* Some recordings are two files: the samples, and a text beside them that says how to read them. */
import { open, readdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { decodeText } from '@veille406/beacon';
import {
  isPortaPackMeta,
  PORTAPACK_CAPTURE,
  RecordingError,
  type RecordingSource,
} from '@veille406/modem';
import { codeOf } from '../base/errors.ts';
import { unreadable } from './byte-source.ts';

const SIGMF_PAIR = /\.sigmf-(meta|data)$/i;
const PORTAPACK_TEXT = /\.txt$/i;
const LARGEST_META_BYTES = 16 * 1024 * 1024;

async function readText(path: string): Promise<string> {
  const file = await open(path);
  try {
    if ((await file.stat()).size > LARGEST_META_BYTES) throw new Error('it is over 16 MiB long');
    return decodeText(await file.readFile());
  } finally {
    await file.close();
  }
}

/** A memory card ignores case, and the computer that it is copied to may not. */
async function siblingOf(path: string, extension: RegExp): Promise<string | undefined> {
  const stemOf = (name: string): string => basename(name, extname(name)).toLowerCase();
  const names = await readdir(dirname(path)).catch(() => []);
  const name = names.find((one) => extension.test(one) && stemOf(one) === stemOf(path));
  return name && join(dirname(path), name);
}

/** Either file of a pair stands for the recording. */
export async function samplesPathOf(path: string): Promise<string> {
  if (!PORTAPACK_TEXT.test(path)) return path.replace(SIGMF_PAIR, '.sigmf-data');
  const capture = await siblingOf(path, PORTAPACK_CAPTURE);
  return capture && isPortaPackMeta(await readText(path).catch(() => '')) ? capture : path;
}

function naming(path: string, error: unknown): RecordingError {
  return new RecordingError('unreadable', `${path}: ${unreadable(error).message}`);
}

export async function readCompanion(
  samplesPath: string,
  isFormatGiven: boolean,
): Promise<Pick<RecordingSource, 'sigmfMeta' | 'portaPackMeta'>> {
  const isSigmf = SIGMF_PAIR.test(samplesPath);
  if (!isSigmf && !PORTAPACK_CAPTURE.test(samplesPath)) return {};
  const path = isSigmf
    ? samplesPath.replace(SIGMF_PAIR, '.sigmf-meta')
    : await siblingOf(samplesPath, PORTAPACK_TEXT);
  if (path === undefined) return {};
  try {
    return { [isSigmf ? 'sigmfMeta' : 'portaPackMeta']: await readText(path) };
  } catch (error) {
    if (isFormatGiven && codeOf(error) === 'ENOENT') return {};
    throw naming(path, error);
  }
}
