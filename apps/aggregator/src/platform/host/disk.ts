import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { rename, rm, statfs, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const MB = 1_000_000;
/** PostgreSQL stops when it cannot make its next log file, of 16 MiB. */
const SHORT_BYTES = 20 * MB;
const PART_BYTES = 24 * MB;
const PARTS = 3;
/** The reserve is made only from room to spare, so that making it never brings a shortage. */
const SPARE_BYTES = 3 * PART_BYTES;
const FEW_FILES = 200;

export interface Room {
  freeBytes: number;
  /** Time to tell someone: under 5% of the disk, that threshold kept between 200 MB and 1 GB. */
  isLow: boolean;
  /** The database is about to stop. */
  isShort: boolean;
}

export async function roomIn(folder: string): Promise<Room> {
  const { bavail, blocks, bsize, files, ffree } = await statfs(folder);
  // A disk can also run out of entries for files. One that has no such limit says it has none.
  const freeBytes = files > 0 && ffree < FEW_FILES ? 0 : bavail * bsize;
  const lowBytes = Math.min(1000 * MB, Math.max(200 * MB, 0.05 * blocks * bsize));
  return { freeBytes, isLow: freeBytes < lowBytes, isShort: freeBytes < SHORT_BYTES };
}

function reserveParts(folder: string): string[] {
  return Array.from({ length: PARTS }, (_, index) => join(folder, `room-for-alerts-${index + 1}`));
}

/** Holds room on the disk in files of no meaning, while there is room to spare. */
export async function fillReserve(folder: string): Promise<void> {
  for (const part of reserveParts(folder).filter((path) => !existsSync(path))) {
    if ((await roomIn(folder)).freeBytes < SPARE_BYTES) return;
    const draft = `${part}.draft`;
    try {
      // Zeros would take no room on a disk that compresses.
      await writeFile(draft, Array<Buffer>(PART_BYTES / MB).fill(randomBytes(MB)), { mode: 0o600 });
      await rename(draft, part);
    } finally {
      await rm(draft, { force: true });
    }
  }
}

/** Gives back one part if the disk is short: whatever fills it may take that too. Says if it did. */
export async function drawOnReserve(folder: string): Promise<boolean> {
  const part = reserveParts(folder).findLast((path) => existsSync(path));
  if (!part || !(await roomIn(folder)).isShort) return false;
  await rm(part, { force: true });
  return true;
}
