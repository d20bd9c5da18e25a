import { z } from 'zod';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { UsageError } from '../../platform/config/usage-error.ts';

/*
 * A backup is gzipped text: one line of JSON, then, for each table that it lists, that table's rows
 * in the text format of PostgreSQL's COPY, and a line `\.`. It holds no SQL.
 */
export const FORMAT = 'veille406-backup';
export const FORMAT_VERSION = 1;
export const END_OF_TABLE = '\\.\n';

const header = z.object({
  format: z.literal(FORMAT),
  version: z.literal(FORMAT_VERSION),
  release: z.string(),
  madeAt: z.string(),
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string() })),
});
export type Header = z.infer<typeof header>;

const NEWLINE = 0x0a;
const MAX_HEADER_BYTES = 1_000_000;

export class ArchiveReader {
  private readonly chunks: AsyncIterator<Buffer>;
  private unread: Buffer = Buffer.alloc(0);

  private constructor(
    private readonly path: string,
    private readonly stream: Readable,
  ) {
    this.chunks = stream[Symbol.asyncIterator]();
  }

  /** Also takes a backup that a browser or an archive tool has unzipped. */
  static async open(path: string): Promise<ArchiveReader> {
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).catch(async (error: Error) => {
      await file.close();
      throw new UsageError(`Cannot read ${path}: ${error.message}`);
    });
    const bytes = file.createReadStream({ start: 0 });
    const zipped = buffer.readUInt16BE() === 0x1f8b;
    return new ArchiveReader(
      path,
      zipped ? pipeline(bytes, createGunzip(), () => undefined) : bytes,
    );
  }

  async header(): Promise<Header> {
    while (
      !this.unread.includes(NEWLINE) &&
      this.unread.length < MAX_HEADER_BYTES &&
      (await this.readMore())
    );
    const line = this.take(this.unread.indexOf(NEWLINE) + 1).toString();
    const stated = line.startsWith(`{"format":"${FORMAT}"`) ? parseJson(line) : undefined;
    if (!stated) throw new UsageError(`${this.path} is not a Veille406 backup.`);
    if (Number(stated.version) > FORMAT_VERSION)
      throw new UsageError(`${this.path} comes from a later release: upgrade this hub.`);
    const parsed = header.safeParse(stated);
    if (!parsed.success) throw this.damaged('its first line is wrong');
    return parsed.data;
  }

  /** The next table's rows, in whole lines. */
  async *rows(): AsyncGenerator<Buffer> {
    for (;;) {
      if (this.unread.subarray(0, END_OF_TABLE.length).toString() === END_OF_TABLE) {
        this.take(END_OF_TABLE.length);
        return;
      }
      const end = this.unread.indexOf(`\n${END_OF_TABLE}`);
      const length = (end >= 0 ? end : this.unread.lastIndexOf(NEWLINE)) + 1;
      if (length > 0) yield this.take(length);
      else if (!(await this.readMore())) throw this.damaged('it is cut short');
    }
  }

  /** Reading to the end is what checks gzip's checksum. */
  async finish(): Promise<void> {
    if (this.unread.length > 0 || (await this.readMore()))
      throw this.damaged('it goes on after its last table');
  }

  close(): void {
    this.stream.destroy();
  }

  private take(length: number): Buffer {
    const taken = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    return taken;
  }

  private async readMore(): Promise<boolean> {
    const { done, value } = await this.chunks.next().catch((error: Error) => {
      throw this.damaged(error.message);
    });
    if (!done) this.unread = Buffer.concat([this.unread, value]);
    return !done;
  }

  private damaged(cause: string): UsageError {
    return new UsageError(`${this.path} is damaged: ${cause}. Nothing was changed.`);
  }
}

function parseJson(line: string): { version?: unknown } | undefined {
  try {
    return JSON.parse(line) as object;
  } catch {
    return undefined;
  }
}
