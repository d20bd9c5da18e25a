import type { LiveEvent } from '@veille406/contracts';
import { randomBytes } from 'node:crypto';
import type { ChangeType } from '../../platform/database/live-events.ts';

export interface Entry {
  cursor: string;
  event: LiveEvent;
}

/**
 * The latest change to each thing, numbered as this aggregator heard of it. That is the order of
 * commits, which a database sequence is not, so a reader never skips a change that committed late.
 */
export class ChangeLog {
  /** Oldest first. */
  private readonly latest = new Map<string, { number: number; event: LiveEvent }>();
  private epoch = '';
  private lastNumber = 0;
  private forgottenUpTo = 0;

  constructor(private readonly capacity = 2000) {
    this.restart();
  }

  get cursor(): string {
    return `${this.epoch}-${this.lastNumber}`;
  }

  /** Changes may have been missed, so no earlier cursor can resume. */
  restart(): void {
    this.epoch = randomBytes(6).toString('hex');
    this.latest.clear();
    this.lastNumber = this.forgottenUpTo = 0;
  }

  add(type: ChangeType, id: string, at: string): void {
    const key = `${type} ${id}`;
    this.latest.delete(key);
    this.latest.set(key, { number: ++this.lastNumber, event: { type, id: id || undefined, at } });
    if (this.latest.size <= this.capacity) return;
    const [[oldestKey, oldest]] = this.latest;
    this.latest.delete(oldestKey);
    this.forgottenUpTo = oldest.number;
  }

  /** Undefined when it cannot tell, and the reader must fetch everything again. */
  since(cursor: string): Entry[] | undefined {
    if (cursor === this.cursor) return [];
    const [, epoch, digits] = /^(\w+)-(\d+)$/.exec(cursor) ?? [];
    const seen = Number(digits);
    if (epoch !== this.epoch || seen < this.forgottenUpTo || seen > this.lastNumber)
      return undefined;
    return [...this.latest.values()]
      .filter(({ number }) => number > seen)
      .map(({ number, event }) => ({ cursor: `${epoch}-${number}`, event }));
  }
}
