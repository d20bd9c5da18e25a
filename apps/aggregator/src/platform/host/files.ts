import { decodeText } from '@veille406/beacon';
import { randomUUID } from 'node:crypto';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { UsageError } from '../config/usage-error.ts';

/** A reader sees the old contents or the new, never a part. */
export function replaceFile(path: string, contents: string, mode = 0o600): void {
  const draft = `${path}.${randomUUID()}.draft`;
  writeFileSync(draft, contents, { mode, flush: true });
  renameSync(draft, path);
}

export function readSettingFile(variable: string, path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new UsageError(`${variable}: ${(error as Error).message}`);
  }
}
