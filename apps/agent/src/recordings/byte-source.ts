import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { RECORDING_HEAD_BYTES, RecordingError } from '@veille406/modem';
import { codeOf, messageOf } from '../base/errors.ts';

const CHUNK_BYTES = 256 * 1024;
/** A live pipe may take minutes to fill the head, so what has come by then must do. */
const HEAD_PATIENCE_MS = 200;

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  ENAMETOOLONG: 'no such file',
  EACCES: 'permission to read it is denied',
  EISDIR: 'it is a folder, not a file',
};

export function unreadable(error: unknown): RecordingError {
  if (error instanceof RecordingError) return error;
  return new RecordingError('unreadable', CAUSES[codeOf(error) ?? ''] ?? messageOf(error));
}

/** A file or pipe whose first bytes can be looked at before all of it is read. */
export class ByteSource {
  head: Uint8Array = new Uint8Array(0);
  /** The head is all there is. */
  ended = false;
  private readonly iterator: AsyncIterator<Uint8Array>;
  private pending: Promise<IteratorResult<Uint8Array>> | undefined;

  private constructor(
    readonly name: string,
    private readonly stream: Readable,
    /** Known for a plain file only. */
    readonly sizeBytes: number | undefined,
  ) {
    this.iterator = stream[Symbol.asyncIterator]();
  }

  static async of(name: string, stream: Readable, sizeBytes?: number): Promise<ByteSource> {
    const source = new ByteSource(name, stream, sizeBytes);
    await source.extendHead();
    await source.fillHead();
    return source;
  }

  static async open(pathOrDash: string): Promise<ByteSource> {
    try {
      if (pathOrDash === '-') return await ByteSource.of(pathOrDash, process.stdin);
      const file = await open(pathOrDash);
      const stats = await file.stat();
      const stream = file.createReadStream({ highWaterMark: CHUNK_BYTES });
      return await ByteSource.of(pathOrDash, stream, stats.isFile() ? stats.size : undefined);
    } catch (error) {
      throw unreadable(error);
    }
  }

  /** Waits for more bytes, or for the end. */
  async extendHead(): Promise<void> {
    const chunk = await this.next();
    if (chunk) this.head = Buffer.concat([this.head, chunk]);
    else this.ended = true;
  }

  /** The bytes from `start` on, head included. They can be read once. */
  async *read(start = 0, length = Infinity): AsyncGenerator<Uint8Array> {
    let position = 0;
    try {
      for (let chunk: Uint8Array | undefined = this.head; chunk; chunk = await this.next()) {
        const wanted = chunk.subarray(Math.max(0, start - position), start + length - position);
        position += chunk.length;
        if (wanted.length > 0) yield wanted;
        if (position >= start + length) return;
      }
    } finally {
      this.close();
    }
  }

  close(): void {
    // Destroying the stream fails a read that nobody waits for any more.
    this.pending?.catch(() => undefined);
    this.stream.destroy();
  }

  private async fillHead(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const impatience = new Promise<'late'>((resolve) => {
      if (this.sizeBytes === undefined) timer = setTimeout(resolve, HEAD_PATIENCE_MS, 'late');
    });
    try {
      while (!this.ended && this.head.length < RECORDING_HEAD_BYTES) {
        this.pending = this.iterator.next();
        if ((await Promise.race([this.pending, impatience])) === 'late') return;
        await this.extendHead();
      }
    } finally {
      clearTimeout(timer);
    }
  }

  private async next(): Promise<Uint8Array | undefined> {
    const reading = this.pending ?? this.iterator.next();
    this.pending = undefined;
    try {
      return (await reading).value;
    } catch (error) {
      if (codeOf(error) === 'ERR_STREAM_PREMATURE_CLOSE') return undefined;
      throw unreadable(error);
    }
  }
}
