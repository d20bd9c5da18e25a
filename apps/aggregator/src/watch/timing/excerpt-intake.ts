// The way in for the `timing` topic. A part gets no receipt and is never sent again, so what is
// over a limit is dropped at once, and holds up no reception.
import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { MAX_TIMING_PARTS, timingMessage } from '@veille406/contracts';
import { readPayload } from '../../platform/intake/payload.ts';
import type { Uplink } from '../../platform/mqtt/uplink.ts';
import { logger } from '../../platform/observability/logger.ts';
import { Metrics } from '../../platform/observability/metrics.ts';
import { Correlator } from './correlator.ts';
import { ExcerptsRepository, type NewPart } from './excerpts.repository.ts';

const MINUTE_MS = 60_000;
/** A station may be away for 2% of the time, which allows a few measurements a minute. */
export const MOST_PARTS_A_MINUTE = 20 * MAX_TIMING_PARTS;
/** 14 MB, while the database is slow or away. */
const MOST_WAITING = 1000;
const PARTS_A_WRITE = 50;
const log = logger('timing');

@Injectable()
export class ExcerptIntake implements BeforeApplicationShutdown {
  private readonly waiting: NewPart[] = [];
  private writing?: Promise<void>;
  private readonly counts = new Map<string, number>();
  private readonly warned = new Set<string>();
  private minuteStartMs = -Infinity;
  private readonly parts;

  constructor(
    private readonly repository: ExcerptsRepository,
    private readonly correlator: Correlator,
    metrics: Metrics,
  ) {
    this.parts = metrics.counter('timing_parts_total', "Parts of stations' excerpts", ['status']);
  }

  receive({ stationId, payload, retained }: Uplink): void {
    if (retained) return;
    if (this.count(stationId) > MOST_PARTS_A_MINUTE)
      return this.drop(stationId, `more than ${MOST_PARTS_A_MINUTE} parts in a minute`);
    if (this.waiting.length >= MOST_WAITING) return this.drop(stationId, 'the hub is too busy');
    const read = readPayload(payload, timingMessage);
    if (read.problem !== undefined) return this.drop(stationId, read.problem);
    this.parts.inc({ status: 'taken' });
    this.waiting.push({ ...read.message, stationId, receivedAt: new Date() });
    this.writing ??= this.write();
  }

  async beforeApplicationShutdown(): Promise<void> {
    await this.writing;
  }

  private count(stationId: string): number {
    if (performance.now() - this.minuteStartMs > MINUTE_MS) {
      this.counts.clear();
      this.warned.clear();
      this.minuteStartMs = performance.now();
    }
    const count = (this.counts.get(stationId) ?? 0) + 1;
    this.counts.set(stationId, count);
    return count;
  }

  private drop(stationId: string, problem: string): void {
    this.parts.inc({ status: 'dropped' });
    if (!this.warned.has(stationId))
      log.warn({ stationId, problem }, "A part of a station's excerpts was dropped");
    this.warned.add(stationId);
  }

  /** One write at a time, so that the excerpts take one connection from the alerts at most. */
  private async write(): Promise<void> {
    while (this.waiting.length > 0) {
      const parts = this.waiting.splice(0, PARTS_A_WRITE);
      try {
        await this.repository.addParts(parts);
        this.correlator.notePart();
      } catch (error) {
        for (const { stationId } of parts)
          this.drop(stationId, `not stored: ${(error as Error).message.slice(-200)}`);
      }
    }
    this.writing = undefined;
  }
}
