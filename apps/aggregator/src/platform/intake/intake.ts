import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import type { ReceiptMessage } from '@veille406/contracts';
import { Database } from '../database/database.ts';
import { Receipts } from '../mqtt/receipts.ts';
import { logger } from '../observability/logger.ts';
import { Metrics } from '../observability/metrics.ts';
import { IntakeQueue, type IntakeOptions } from './intake-queue.ts';

export type { Admitted, Arrival, IntakeQueue } from './intake-queue.ts';

const COMPLAINT_PERIOD_MS = 10_000;
/** For one station in one period. Beyond these, a flood gets no answer and fills no log. */
const MAX_COMPLAINTS_SENT = 5000;
const MAX_COMPLAINTS_LOGGED = 5;
const log = logger('ingest');

/** Opens the way in for a channel whose messages get receipts. */
@Injectable()
export class Intake implements BeforeApplicationShutdown {
  private readonly queues: Pick<IntakeQueue<never>, 'depth' | 'close'>[] = [];
  private readonly complaints = new Map<string, number>();
  private complaintsSinceMs = 0;
  private readonly answered;
  private readonly delay;

  constructor(
    private readonly database: Database,
    private readonly receipts: Receipts,
    metrics: Metrics,
  ) {
    this.answered = metrics.counter('messages_total', 'Messages from stations, by their receipt', [
      'channel',
      'status',
    ]);
    this.delay = metrics.histogram('ingest_seconds', 'From the arrival of a message to its commit');
    metrics.gauge('ingest_waiting', 'Messages waiting to be stored', () =>
      this.queues.reduce((sum, { depth }) => sum + depth, 0),
    );
  }

  open<Message extends { id: string }>(options: IntakeOptions<Message>): IntakeQueue<Message> {
    const { channel } = options;
    const queue = new IntakeQueue(options, this.database, (stationId, receipt, receivedAt) => {
      this.answered.inc({ channel, status: receipt.status });
      if (receivedAt) this.delay.observe((Date.now() - receivedAt.getTime()) / 1000);
      if (receipt.status === 'stored') this.receipts.send(stationId, receipt);
      else this.complain(stationId, channel, receipt);
    });
    this.queues.push(queue);
    return queue;
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.queues.map((queue) => queue.close()));
  }

  private complain(stationId: string, channel: string, receipt: ReceiptMessage): void {
    if (performance.now() - this.complaintsSinceMs > COMPLAINT_PERIOD_MS) {
      this.complaints.clear();
      this.complaintsSinceMs = performance.now();
    }
    const count = (this.complaints.get(stationId) ?? 0) + 1;
    this.complaints.set(stationId, count);
    if (count <= MAX_COMPLAINTS_LOGGED)
      log.warn({ stationId, channel, ...receipt }, 'A message was not stored');
    if (count <= MAX_COMPLAINTS_SENT) this.receipts.send(stationId, receipt);
  }
}
