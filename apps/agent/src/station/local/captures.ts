import { sigmfMeta, wavHeader } from '@veille406/modem';
import { mkdir, readdir, rm, stat, statfs, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import type { DecodedReception } from '../receptions/reception.ts';
import type { Log } from '../../base/log.ts';
import { TaskQueue } from '../../base/pacing.ts';
import type { Excerpt } from '../sources/source.ts';

/** Captures leave this much of the disk to the spool. */
const KEPT_FREE_BYTES = 50 << 20;
const MAX_WAITING = 8;
/** The counter, not the time, orders the ring: the clock may be wrong. */
const OUR_NAME = /^(\d{8})_.*\.(wav|sigmf-data|sigmf-meta)$/;

/** The samples of the latest bursts, oldest deleted first: audio as WAV, I/Q as SigMF. */
export class Captures {
  private readonly folder: string;
  private readonly writes = new TaskQueue();
  private files: { number: number; name: string; bytes: number }[] | undefined;

  constructor(
    dataFolder: string,
    private readonly limitBytes: number,
    private readonly log: Log,
  ) {
    this.folder = join(dataFolder, 'captures');
  }

  add({ message, decoded, heard: { excerpt } }: DecodedReception): void {
    if (!excerpt || this.writes.length >= MAX_WAITING) return;
    const label = `${message.time.replace(/[-:]|\.\d+/g, '')}_${decoded.hexId}`;
    void this.writes.add(() =>
      this.save(label, excerpt).catch((error: unknown) => {
        this.log.warn(`cannot write to ${this.folder}: ${messageOf(error).split(',')[0]}`);
      }),
    );
  }

  settled(): Promise<void> {
    return this.writes.drained();
  }

  private async save(label: string, excerpt: Excerpt): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    const files = (this.files ??= await this.list());
    const number = (files.at(-1)?.number ?? 0) + 1;
    const parts = Object.entries(encode(excerpt));
    const neededBytes = parts.reduce((sum, [, content]) => sum + content.length, 0);
    if (neededBytes > this.limitBytes) return;

    const { bavail, bsize } = await statfs(this.folder);
    let usedBytes = files.reduce((sum, { bytes }) => sum + bytes, 0);
    const roomBytes = Math.min(this.limitBytes, usedBytes + bavail * bsize - KEPT_FREE_BYTES);
    // Both files of a SigMF pair go together.
    for (let last; files.length > 0; last = files.shift()?.number) {
      if (usedBytes + neededBytes <= roomBytes && files[0].number !== last) break;
      await rm(join(this.folder, files[0].name), { force: true });
      usedBytes -= files[0].bytes;
    }
    if (neededBytes > roomBytes) return;

    for (const [extension, content] of parts) {
      const name = `${String(number).padStart(8, '0')}_${label}.${extension}`;
      files.push({ number, name, bytes: content.length });
      await writeFile(join(this.folder, name), content);
    }
  }

  private async list(): Promise<NonNullable<typeof this.files>> {
    const files = [];
    for (const name of (await readdir(this.folder)).sort()) {
      const number = Number(OUR_NAME.exec(name)?.[1]);
      if (number) files.push({ number, name, bytes: (await stat(join(this.folder, name))).size });
    }
    return files;
  }
}

function encode({ format, bytes }: Excerpt): Record<string, Uint8Array> {
  const hasSigmfType = format.encoding !== 's24';
  const hasWavType = format.encoding !== 's8';
  return (format.signal === 'iq' && hasSigmfType) || !hasWavType
    ? { 'sigmf-data': bytes, 'sigmf-meta': Buffer.from(sigmfMeta(format)) }
    : { wav: Buffer.concat([wavHeader(format, bytes.length), bytes]) };
}
