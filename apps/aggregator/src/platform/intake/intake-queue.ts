import type { ReceiptMessage } from '@veille406/contracts';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { z } from 'zod';
import type { Database, Transaction } from '../database/database.ts';
import { giveWay, withRightOfWay } from '../host/right-of-way.ts';
import { logger } from '../observability/logger.ts';
import { FairQueue, type QueueLimits } from './fair-queue.ts';
import { readPayload } from './payload.ts';

export interface Arrival<Message> {
  stationId: string;
  receivedAt: Date;
  message: Message;
}

/** From a station that is enrolled and not revoked; `letter` is the one it was enrolled with. */
export type Admitted<Message> = Arrival<Message> & { letter: string };

export interface IntakeOptions<Message> {
  channel: string;
  schema: z.ZodType<Message>;
  /** Keys whose bad values are dropped rather than refused. */
  expendable?: readonly string[];
  /** Rewrites the fields of a message that fails its schema, where their meaning is plain. */
  mend?(fields: Record<string, unknown>): Record<string, unknown>;
  /** These go before all that is not, their own station's backlog included. */
  isUrgent?(arrival: Arrival<Message>): boolean;
  limits?: QueueLimits;
  /**
   * Must be idempotent: a message may be there twice, or be stored already. Gives the reason for
   * each one that it refuses for good. If it throws, nothing is refused.
   */
  store(
    tx: Transaction,
    arrivals: Admitted<Message>[],
  ): Promise<Map<Admitted<Message>, string> | undefined> | Promise<void>;
  /** Called after the commit. */
  onStored?(arrivals: Arrival<Message>[]): void;
}

/** `receivedAt` is absent for what never entered the queue. */
export type Answer = (stationId: string, receipt: ReceiptMessage, receivedAt?: Date) => void;

const DEFAULT_LIMITS: QueueLimits = {
  burst: 10_000,
  perSecond: 50,
  waitingPerStation: 5000,
  waitingInAll: 50_000,
};
const MAX_BATCH = 200;
/** An alert may have to wait for the batch in hand: a flood or a backlog must keep it short. */
const MAX_BATCH_PER_STATION = 40;
const MAX_BACKLOG_BATCH = 60;
/** So few are the faint bursts or bearings of the present, which should not wait. */
const SMALL_BACKLOG = 10;
const OVER_RATE_WAIT_MS = 50;
const DATABASE_RETRY_MS = 250;
const log = logger('ingest');

/** One channel's way from the broker to a commit, and from there to a receipt. */
export class IntakeQueue<Message extends { id: string }> {
  private readonly urgent: FairQueue<Arrival<Message>>;
  private readonly backlog: FairQueue<Arrival<Message>>;
  private draining?: Promise<void>;
  private isClosed = false;

  constructor(
    private readonly options: IntakeOptions<Message>,
    private readonly database: Database,
    private readonly answer: Answer,
  ) {
    this.urgent = new FairQueue(options.limits ?? DEFAULT_LIMITS);
    this.backlog = new FairQueue(options.limits ?? DEFAULT_LIMITS);
  }

  get depth(): number {
    return this.urgent.size + this.backlog.size;
  }

  offer(stationId: string, payload: Buffer): void {
    if (this.isClosed) return;
    const { schema, expendable, mend } = this.options;
    const read = readPayload(payload, schema, expendable, mend);
    if (read.problem !== undefined)
      return this.answer(stationId, { id: read.id, status: 'refused', reason: read.problem });
    const arrival = { stationId, receivedAt: new Date(), message: read.message };
    const line = this.options.isUrgent?.(arrival) ? this.urgent : this.backlog;
    if (!line.offer(stationId, arrival, performance.now())) {
      const reason = 'too many messages are waiting: send it again later';
      return this.answer(stationId, { id: read.message.id, status: 'deferred', reason });
    }
    this.draining ??= this.drain();
  }

  /** Finishes the batch in hand. What still waits has no receipt, so its station has it. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.draining;
  }

  /** No batch waits to fill: it is whatever came during the commit before. */
  private async drain(): Promise<void> {
    await nextTurn();
    while (this.depth > 0 && !this.isClosed) {
      if (this.backlog.size > SMALL_BACKLOG)
        await giveWay({ isCalledAway: () => this.urgent.size > 0 });
      const nowMs = performance.now();
      const urgent = this.urgent.take(MAX_BATCH, nowMs, MAX_BATCH_PER_STATION);
      if (urgent.length > 0) {
        await withRightOfWay(() => this.commit(urgent));
        continue;
      }
      const batch = this.backlog.take(MAX_BACKLOG_BATCH, nowMs, MAX_BATCH_PER_STATION);
      await (batch.length > 0 ? this.commit(batch) : sleep(OVER_RATE_WAIT_MS));
    }
    this.draining = undefined;
  }

  private async commit(batch: Arrival<Message>[], isRetry = false): Promise<void> {
    let refusals: Map<Arrival<Message>, string>;
    try {
      refusals = await this.database.transaction((tx) => this.store(tx, batch));
    } catch (err) {
      return this.recover(batch, err, isRetry);
    }
    for (const arrival of batch) {
      const { stationId, message, receivedAt } = arrival;
      const reason = refusals.get(arrival);
      const status = reason === undefined ? 'stored' : 'refused';
      this.answer(stationId, { id: message.id, status, reason }, receivedAt);
    }
    this.options.onStored?.(batch.filter((arrival) => !refusals.has(arrival)));
  }

  /** Waits out a database that is away; otherwise halves the batch to find what it cannot take. */
  private async recover(batch: Arrival<Message>[], err: unknown, isRetry: boolean): Promise<void> {
    const wasAway = await this.waitForDatabase();
    if (this.isClosed) return;
    if (wasAway) return this.commit(batch, isRetry);
    if (batch.length > 1) {
      const half = batch.length >> 1;
      await this.commit(batch.slice(0, half));
      return this.commit(batch.slice(half));
    }
    if (!isRetry) return this.commit(batch, true);
    // The fault may be the hub's own, and mended tomorrow: the station must keep the message.
    const [{ stationId, message }] = batch;
    log.error({ err, stationId, id: message.id }, 'A message could not be stored');
    const reason = 'the hub could not store it: send it again later';
    this.answer(stationId, { id: message.id, status: 'deferred', reason });
  }

  private async waitForDatabase(): Promise<boolean> {
    for (let wasAway = false; !this.isClosed; wasAway = true) {
      try {
        await this.database.$queryRaw`SELECT 1`;
        return wasAway;
      } catch {
        await sleep(DATABASE_RETRY_MS);
      }
    }
    return true;
  }

  private async store(
    tx: Transaction,
    batch: Arrival<Message>[],
  ): Promise<Map<Arrival<Message>, string>> {
    const ids = [...new Set(batch.map(({ stationId }) => stationId))];
    const rows = await tx.$queryRaw<{ id: string; letter: string; isRevoked: boolean }[]>`
      SELECT id, letter, revoked_at IS NOT NULL AS "isRevoked" FROM stations WHERE id = ANY (${ids})`;
    const stations = new Map(rows.map((station) => [station.id, station]));

    const refusals = new Map<Arrival<Message>, string>();
    const admitted: Admitted<Message>[] = [];
    for (const arrival of batch) {
      const station = stations.get(arrival.stationId);
      if (!station) refusals.set(arrival, `station ${arrival.stationId} is not enrolled`);
      else if (station.isRevoked) refusals.set(arrival, `station ${station.id} is revoked`);
      else admitted.push(Object.assign(arrival, { letter: station.letter }));
    }
    const refused = admitted.length > 0 ? await this.options.store(tx, admitted) : undefined;
    return new Map([...refusals, ...(refused ?? [])]);
  }
}
