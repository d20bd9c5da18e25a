import { steadyMs } from './steady.ts';

/** A wait that doubles each time it is taken. */
export class Backoff {
  private attempts = 0;

  constructor(
    private readonly firstMs: number,
    private readonly longestMs: number,
  ) {}

  get currentMs(): number {
    return Math.min(this.longestMs, this.firstMs * 2 ** this.attempts);
  }

  next(): number {
    const waitMs = this.currentMs;
    if (waitMs < this.longestMs) this.attempts += 1;
    return waitMs;
  }

  reset(): void {
    this.attempts = 0;
  }
}

/** A token bucket: `count` at once, then `count` in each `periodMs`. */
export class Allowance {
  private left: number;
  private refilledAtMs = steadyMs();

  constructor(
    private readonly count: number,
    private readonly periodMs: number,
  ) {
    this.left = count;
  }

  take(): boolean {
    const nowMs = steadyMs();
    const earned = ((nowMs - this.refilledAtMs) * this.count) / this.periodMs;
    this.left = Math.min(this.count, this.left + earned);
    this.refilledAtMs = nowMs;
    if (this.left < 1) return false;
    this.left -= 1;
    return true;
  }
}

/** Runs tasks one after another. A task handles its own failures. */
export class TaskQueue {
  length = 0;
  private tail: Promise<void> = Promise.resolve();

  add(task: () => Promise<void>): Promise<void> {
    this.length += 1;
    const done = this.tail.then(task).finally(() => (this.length -= 1));
    this.tail = done.catch(() => undefined);
    return done;
  }

  async drained(): Promise<void> {
    while (this.length > 0) await this.tail;
  }
}
