import { readFileSync } from 'node:fs';
import { mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import { spoolRecord, type SpoolRecord } from './record.ts';

const RESERVE_BYTES = 1 << 20;
const MAX_KEPT_ASIDE = 1000;

/**
 * One file a record, flushed and then renamed into place: after a crash or a power cut a record
 * is whole or absent, and damage to one cannot reach another.
 */
export class RecordFiles {
  private readonly folder: string;
  readonly asideFolder: string;
  private readonly reservePath: string;
  private keptAside: string[] = [];

  constructor(
    dataFolder: string,
    private readonly log: Log,
  ) {
    this.folder = join(dataFolder, 'spool');
    this.asideFolder = join(dataFolder, 'refused');
    this.reservePath = join(dataFolder, 'spool.reserve');
  }

  async load(): Promise<SpoolRecord[]> {
    this.keptAside = await oldestFirst(this.asideFolder);
    // A disk too full for a folder must not stop the station; each write tries again.
    await mkdir(this.folder, { recursive: true }).catch(() => undefined);
    const records: SpoolRecord[] = [];
    for (const name of await namesIn(this.folder)) {
      // A draft is whole when only its renaming was lost.
      if (!/\.(json|draft)$/.test(name)) continue;
      const path = join(this.folder, name);
      try {
        const record = spoolRecord.parse(JSON.parse(readFileSync(path, 'utf8')));
        records.push(record);
        const properPath = this.pathOf(record.message.id);
        if (path !== properPath) await rename(path, properPath).catch(() => undefined);
      } catch {
        this.log.warn(`spool file ${name} cannot be read; moved to ${this.asideFolder}`);
        await this.keepAside(`${name}.damaged`, (target) => rename(path, target));
      }
    }
    await this.restoreReserve();
    return records;
  }

  async write(record: SpoolRecord): Promise<void> {
    const draft = join(this.folder, `${record.message.id}.draft`);
    try {
      await mkdir(this.folder, { recursive: true });
      await writeFile(draft, JSON.stringify(record), { flush: true });
      await rename(draft, this.pathOf(record.message.id));
    } catch (error) {
      await rm(draft, { force: true }).catch(() => undefined);
      throw error;
    }
    await flushFolder(this.folder);
  }

  async remove(id: string): Promise<void> {
    // A file that stays is sent again after a restart, which the hub ignores.
    await rm(this.pathOf(id), { force: true }).catch((error: unknown) => {
      this.log.warn(`cannot empty the spool: ${messageOf(error).split(',')[0]}`);
    });
  }

  /** The file stays a record: moved back into the spool, it is sent again. */
  async setAside(record: SpoolRecord, refusal: string): Promise<void> {
    const { id } = record.message;
    const text = JSON.stringify({ ...record, refusal });
    const write = (path: string): Promise<void> => writeFile(path, text, { flush: true });
    if (await this.keepAside(`${id}.json`, write)) await this.remove(id);
  }

  /** Gives up the room that was set by for a full disk. */
  async releaseReserve(): Promise<void> {
    await rm(this.reservePath, { force: true }).catch(() => undefined);
  }

  async restoreReserve(): Promise<void> {
    const existing = await stat(this.reservePath).catch(() => undefined);
    if (existing?.size === RESERVE_BYTES) return;
    // On a full disk this claims what little there is.
    await writeFile(this.reservePath, Buffer.alloc(RESERVE_BYTES)).catch(() => undefined);
  }

  private async keepAside(name: string, put: (path: string) => Promise<void>): Promise<boolean> {
    try {
      await mkdir(this.asideFolder, { recursive: true });
      await put(join(this.asideFolder, name));
      this.keptAside = [...this.keptAside.filter((kept) => kept !== name), name];
      for (const old of this.keptAside.splice(0, this.keptAside.length - MAX_KEPT_ASIDE)) {
        await rm(join(this.asideFolder, old), { force: true });
      }
      return true;
    } catch (error) {
      this.log.warn(`cannot write to ${this.asideFolder}: ${messageOf(error).split(',')[0]}`);
      return false;
    }
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }
}

function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch(() => []);
}

async function oldestFirst(folder: string): Promise<string[]> {
  const files = [];
  for (const name of await namesIn(folder)) {
    const found = await stat(join(folder, name)).catch(() => undefined);
    if (found?.isFile()) files.push({ name, writtenMs: found.mtimeMs });
  }
  return files.sort((a, b) => a.writtenMs - b.writtenMs).map(({ name }) => name);
}

/** Makes a new name last through a power cut. Windows neither can nor needs to. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}
