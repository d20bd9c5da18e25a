import type { ReceiptMessage } from '@veille406/contracts';
import { EventEmitter } from 'node:events';
import type { Log } from '../../base/log.ts';
import { Backoff } from '../../base/pacing.ts';
import { PRIORITY, type SpoolRecord } from '../spool/record.ts';
import type { Spool } from '../spool/spool.ts';
import { steadyMs } from '../../base/steady.ts';
import type { Connection } from './connection.ts';

/** Far below what a broker queues, and a few seconds of the poorest link. */
export const WINDOW = 32;
const TICK_MS = 500;
const PAUSE_AFTER_DEFERRAL_MS = 1000;
const LONGEST_WAIT_MS = 60_000;

export type Link = Pick<Connection, 'isUp' | 'publish' | 'hurry' | 'on'>;

interface Events {
  /** The hub may not have heard our last heartbeat, which it needs to correct our times. */
  resuming: [];
}

/** Sends the spool, most urgent first, until the hub has receipted each record. */
export class Sender extends EventEmitter<Events> {
  private readonly sentAtMs = new Map<SpoolRecord, number>();
  private readonly postponed = new WeakMap<SpoolRecord, { untilMs: number; delay: Backoff }>();
  private readonly receiptTimeout = new Backoff(4000, 30_000);
  /** The broker is there but the hub does not answer: one record at a time asks after it. */
  private hubIsSilent = false;
  private lastReceiptMs = -Infinity;
  private pausedUntilMs = -Infinity;
  private tick: NodeJS.Timeout | undefined;

  constructor(
    private readonly spool: Spool,
    private readonly link: Link,
    private readonly log: Log,
  ) {
    super();
    spool.on('ready', (record) => this.offer(record));
    link.on('receipt', (receipt) => this.settle(receipt));
    link.on('up', () => {
      this.sentAtMs.clear();
      this.hubIsSilent = false;
      this.receiptTimeout.reset();
      this.emit('resuming');
      this.fillWindow();
    });
  }

  start(): void {
    this.tick = setInterval(() => {
      if (!this.link.isUp) return;
      this.expire();
      this.fillWindow();
    }, TICK_MS);
  }

  stop(): void {
    clearInterval(this.tick);
  }

  /** A fresh distress waits for no backlog, pause or back-off. */
  private offer(record: SpoolRecord): void {
    if (record.priority >= PRIORITY.doubtfulDistress) {
      if (!this.link.isUp) return this.link.hurry();
      if (this.sentAtMs.size < 2 * WINDOW) this.send(record);
    }
    this.fillWindow();
  }

  private fillWindow(): void {
    const nowMs = steadyMs();
    if (!this.link.isUp || nowMs < this.pausedUntilMs) return;
    for (const record of this.spool.mostUrgent()) {
      if (this.sentAtMs.size >= (this.hubIsSilent ? 1 : WINDOW)) return;
      const { receptionId } = record.message;
      const mustWait =
        this.sentAtMs.has(record) ||
        nowMs < (this.postponed.get(record)?.untilMs ?? -Infinity) ||
        (receptionId !== undefined && this.spool.get(receptionId) !== undefined);
      if (!mustWait) this.send(record);
    }
  }

  private send(record: SpoolRecord): void {
    if (this.hubIsSilent && record.message.timeSource === 'none') this.emit('resuming');
    this.sentAtMs.set(record, steadyMs());
    this.link.publish(record.channel, record.message);
  }

  /** While receipts keep coming, the hub is only working through what it was sent. */
  private expire(): void {
    const nowMs = steadyMs();
    const timeoutMs = this.receiptTimeout.currentMs;
    const isQuiet = nowMs - this.lastReceiptMs >= timeoutMs;
    const overdue = [...this.sentAtMs].filter(
      ([, sentAtMs]) => nowMs - sentAtMs >= (isQuiet ? timeoutMs : LONGEST_WAIT_MS),
    );
    if (overdue.length === 0) return;
    for (const [record] of overdue) {
      this.sentAtMs.delete(record);
      // Lets another have the one place, in case this record is itself the trouble.
      if (this.hubIsSilent) this.postpone(record, TICK_MS / 2);
    }
    if (!isQuiet) return;
    this.hubIsSilent = true;
    this.receiptTimeout.next();
    this.log.warn('the broker is up but the hub sends no receipt; keeping the receptions');
  }

  private settle(receipt: ReceiptMessage): void {
    this.lastReceiptMs = steadyMs();
    this.hubIsSilent = false;
    this.receiptTimeout.reset();
    const reason = receipt.reason?.slice(0, 500) ?? 'no reason given';
    const record = receipt.id === null ? undefined : this.spool.get(receipt.id);
    if (record) this.sentAtMs.delete(record);

    if (!record) {
      if (receipt.status === 'refused') this.log.warn(`the hub refused a message: ${reason}`);
    } else if (receipt.status === 'stored') {
      this.spool.remove(record);
    } else if (receipt.status === 'refused') {
      this.spool.setAside(record, reason);
    } else {
      this.postpone(record);
      this.pausedUntilMs = this.lastReceiptMs + PAUSE_AFTER_DEFERRAL_MS;
      this.log.warn(`the hub asks to send again later: ${reason}`);
    }
    this.fillWindow();
  }

  private postpone(record: SpoolRecord, waitMs?: number): void {
    const delay = this.postponed.get(record)?.delay ?? new Backoff(1000, 30_000);
    this.postponed.set(record, { untilMs: steadyMs() + (waitMs ?? delay.next()), delay });
  }
}
