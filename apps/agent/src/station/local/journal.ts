import { open, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import type { DecodedReception } from '../receptions/reception.ts';
import type { Log } from '../../base/log.ts';
import { TaskQueue } from '../../base/pacing.ts';

const MAX_FILE_BYTES = 10 << 20;
const NEWLINE = 0x0a;

/** One reception as a line of JSON: what `decode --json` gives, and how it was heard. */
export function toJsonLine({ message, decoded }: DecodedReception, stationId: string): string {
  const { softBits, clockId, ...heard } = message;
  return `${JSON.stringify({ stationId, ...decoded, ...heard, frame: decoded.frame })}\n`;
}

/** `receptions.jsonl`, which becomes `receptions.1.jsonl` when it is full. */
export class Journal {
  private readonly path: string;
  private readonly writes = new TaskQueue();
  private unwritten = '';

  constructor(
    private readonly dataFolder: string,
    private readonly log: Log,
    private readonly maxBytes = MAX_FILE_BYTES,
  ) {
    this.path = join(dataFolder, 'receptions.jsonl');
  }

  add(line: string): void {
    if (this.unwritten.length > this.maxBytes) return;
    if (!this.unwritten) void this.writes.add(() => this.write());
    this.unwritten += line;
  }

  settled(): Promise<void> {
    return this.writes.drained();
  }

  private async write(): Promise<void> {
    const lines = this.unwritten;
    this.unwritten = '';
    try {
      const size = await this.append(lines);
      if (size >= this.maxBytes)
        await rename(this.path, join(this.dataFolder, 'receptions.1.jsonl'));
    } catch (error) {
      this.log.warn(`cannot write to ${this.path}: ${messageOf(error).split(',')[0]}`);
    }
  }

  private async append(lines: string): Promise<number> {
    const file = await open(this.path, 'a+');
    try {
      const { size } = await file.stat();
      const last = Buffer.from([NEWLINE]);
      if (size > 0) await file.read(last, 0, 1, size - 1);
      // A line torn by a power cut must not spoil the next.
      await file.appendFile(last[0] === NEWLINE ? lines : `\n${lines}`);
      return size + Buffer.byteLength(lines);
    } finally {
      await file.close();
    }
  }
}
