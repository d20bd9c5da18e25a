import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { combineSoftBits } from '@veille406/modem';
import { COMBINING_SPAN_MS, combiningCandidates, findOriginal } from '@veille406/tracking';
import { isTrusted, readFrame, SAME_BURST_MS, type Original } from '@veille406/tracking';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import { Database, type Prisma, type Transaction } from '../../platform/database/database.ts';
import { FairQueue } from '../../platform/intake/fair-queue.ts';
import { logger } from '../../platform/observability/logger.ts';
import { toFiledReception, type ReceptionRow } from '../incidents/incident-rows.ts';
import { keptOfCombined, Tracker, type NewReception } from '../incidents/tracker.ts';
import { TrackingRepository } from '../incidents/tracking.repository.ts';

type Sum = NonNullable<ReturnType<typeof combineSoftBits>>;
type SoftReception = ReceptionRow & Original;

const LIMITS = { burst: 100, perSecond: 2, waitingPerStation: 200, waitingInAll: 5000 };
const OVER_RATE_WAIT_MS = 100;
/** Either side of a reception. A station that reports noise must not make each sum dear. */
const MAX_NEIGHBOURS = 100;
const NEAR_HZ = 15_000;
const log = logger('combining');

function toSoftReception(row: ReceptionRow): SoftReception {
  return { ...row, timeMs: row.time.getTime() } as SoftReception;
}

function combinedReception(sum: Sum, used: SoftReception[], anchor: SoftReception): NewReception {
  const { stationId, letter, timeMs, late, relayed } = anchor;
  const syncInDoubt = sum.syncInDoubt ?? false;
  const isFrequencyKnown = used.every(({ frequencyHz }) => frequencyHz !== null);
  return {
    heard: {
      ...readFrame(sum.frame, { kind: anchor.kind, integrity: sum.integrity, syncInDoubt }),
      id: randomUUID(),
      stationId,
      letter,
      timeMs,
      late,
      faint: false,
      syncInDoubt,
      relayed,
      homing: null,
      frequencyHz: isFrequencyKnown ? anchor.frequencyHz : null,
      cn0DbHz: null,
    },
    kept: keptOfCombined(
      anchor,
      sum.frame,
      used.map(({ id }) => id),
    ),
  };
}

/**
 * Adds up the soft bits of receptions that no station could verify. It works after their commit
 * and outside the tracking turn, so it delays no receipt and no alert. What waits here is lost in
 * a crash, but the beacon's next burst takes the same receptions up again.
 */
@Injectable()
export class Combiner implements BeforeApplicationShutdown {
  private readonly waiting = new FairQueue<string>(LIMITS);
  private working?: Promise<void>;
  private isClosed = false;

  constructor(
    private readonly database: Database,
    private readonly tracker: Tracker,
    private readonly tracking: TrackingRepository,
  ) {}

  /** Takes the id of a stored reception that has soft bits. */
  consider(stationId: string, receptionId: string): void {
    if (this.waiting.offer(stationId, receptionId, performance.now())) this.working ??= this.work();
  }

  /** Resolves once nothing waits. */
  async settled(): Promise<void> {
    await this.working;
  }

  beforeApplicationShutdown(): Promise<void> {
    this.isClosed = true;
    return this.settled();
  }

  private async work(): Promise<void> {
    do {
      const [id] = this.waiting.take(1, performance.now());
      await (id ? this.combine(id) : sleep(OVER_RATE_WAIT_MS)).catch((err) =>
        log.error({ err, id }, 'A reception could not be combined'),
      );
    } while (this.waiting.size > 0 && !this.isClosed);
    this.working = undefined;
  }

  private async combine(id: string): Promise<void> {
    const row = await this.database.reception.findUnique({ where: { id } });
    if (!row?.softBits || row.selfCheck || row.kind !== 'first-generation') return;
    const anchor = toSoftReception(row);
    if (await this.isKnownAsWell(this.database, anchor, 'verified')) return;

    const candidates = combiningCandidates(anchor, await this.neighboursOf(anchor));
    if (candidates.length < 2) return;
    const startMs = performance.now();
    const sum = combineSoftBits(
      candidates.map(({ reception, burst }) => ({
        softBits: new Int8Array(Buffer.from(reception.softBits ?? '', 'base64')),
        burst,
      })),
    );
    // Sums that give nothing may take half of the process's time, no more.
    if (!sum) return sleep(performance.now() - startMs);
    const used = sum.used.map((index) => candidates[index].reception);

    await this.database.transaction(async (tx) => {
      await takeTurn(tx, 'tracking');
      if (await this.isKnownAsWell(tx, anchor, sum.integrity, sum.frame)) return;
      // They may have been filed elsewhere since they were read.
      const rows = await tx.reception.findMany({ where: { id: { in: used.map(({ id }) => id) } } });
      const summed = rows.map(toFiledReception).filter((reception) => !isTrusted(reception));
      await this.tracker.addCombined(tx, combinedReception(sum, used, anchor), summed, new Date());
    });
  }

  /** Whether the anchor's burst already has a frame at least this good. */
  private async isKnownAsWell(
    tx: Transaction,
    anchor: SoftReception,
    integrity: Sum['integrity'],
    frame?: string,
  ): Promise<boolean> {
    const trusted = await this.tracking.findTrusted(tx, [anchor.timeMs]);
    const asGood = trusted.filter((other) => [integrity, 'verified'].includes(other.integrity));
    const read = frame ? readFrame(frame, { kind: anchor.kind, integrity }) : {};
    // A loose likeness lets a faint reception join a burst, but must not hide another beacon's.
    return findOriginal({ ...anchor, ...read, faint: false }, asGood) !== undefined;
  }

  /** All that `combiningCandidates` is likely to want, by index. */
  private async neighboursOf(anchor: SoftReception): Promise<SoftReception[]> {
    const { time, timeMs, kind, stationId, frequencyHz, relayed } = anchor;
    const at = (offsetMs: number): Date => new Date(timeMs + offsetMs);
    const OR: Prisma.ReceptionWhereInput[] = [
      { stationId },
      { time: { gte: at(-SAME_BURST_MS), lte: at(SAME_BURST_MS) } },
    ];
    if (frequencyHz !== null)
      OR.push({ frequencyHz: { gte: frequencyHz - NEAR_HZ, lte: frequencyHz + NEAR_HZ } });
    const side = (range: Prisma.DateTimeFilter, order: Prisma.SortOrder): Promise<ReceptionRow[]> =>
      this.database.reception.findMany({
        where: { time: range, kind, softBits: { not: null }, selfCheck: false, relayed, OR },
        orderBy: { time: order },
        take: MAX_NEIGHBOURS,
      });
    const earlier = await side({ lte: time, gte: at(-COMBINING_SPAN_MS) }, 'desc');
    const later = await side({ gt: time, lte: at(COMBINING_SPAN_MS) }, 'asc');
    return [...earlier, ...later].map(toSoftReception);
  }
}
