import { chmodSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Open to others because, under root, PostgreSQL and Mosquitto run as users of their own. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'veille406-'));
  chmodSync(folder, 0o755);
  return folder;
}
