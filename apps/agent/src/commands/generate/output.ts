import { open, rm, stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { RECORDING_FORMATS } from '@veille406/modem';
import { codeOf, InputError, messageOf } from '../../base/errors.ts';
import type { GenerateFlags, OutputFormat } from './flags.ts';

const CAUSES: Record<string, string> = {
  EEXIST: 'it exists; add --force to replace it',
  ENOENT: 'its folder does not exist',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

export function pathOf({ output }: GenerateFlags): string | undefined {
  return output === '-' ? undefined : output;
}

export function formatOf(flags: GenerateFlags): OutputFormat {
  const path = pathOf(flags);
  if (flags.format || path === undefined) return flags.format ?? 'hex';
  const extension = extname(path).slice(1).toLowerCase();
  if (['txt', 'hex', 'log'].includes(extension)) return 'hex';
  if (extension === 'wav' && /(^|[^a-z])iq[^a-z]/i.test(basename(path))) return 'iq-wav';
  const format = RECORDING_FORMATS.find((name) => name === extension);
  if (format) return format;
  throw new InputError(`The name ${path} does not tell the format: add --format.`);
}

async function writeFile(
  path: string,
  chunks: Iterable<Uint8Array>,
  force?: boolean,
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) throw new Error('it is not a file');
  const file = await open(path, force ? 'w' : 'wx');
  try {
    await pipeline(chunks, file.createWriteStream());
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
}

export async function writeOutput(
  chunks: Iterable<Uint8Array>,
  format: OutputFormat,
  flags: GenerateFlags,
): Promise<void> {
  const path = pathOf(flags);
  if (path !== undefined) {
    return writeFile(path, chunks, flags.force).catch((error: unknown) => {
      throw new InputError(
        `Cannot write ${path}: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}.`,
      );
    });
  }
  if (format !== 'hex' && process.stdout.isTTY) {
    throw new InputError('Samples cannot be shown in a terminal: add --output FILE.');
  }
  return pipeline(chunks, process.stdout, { end: false });
}
