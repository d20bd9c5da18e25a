// Turns whole measurements into arrival times. What is left to do is read from the database each
// time, so a restart, a merge, a late station or another aggregator needs no case of its own.
import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { DEFAULT_MAST_METRES } from '@veille406/locating';
import { createHash } from 'node:crypto';
import { Database } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { logger } from '../../platform/observability/logger.ts';
import { Vigil, type Watcher } from '../../platform/timers/vigil.ts';
import { JobThread } from '../../terrain/job-thread.ts';
import { Terrain } from '../../terrain/terrain.ts';
import { BearingsRepository } from '../locating/bearings.repository.ts';
import { ExcerptsRepository, type MeasuredBurst, type NewTiming } from './excerpts.repository.ts';
import type { timeBurst } from './time-burst.ts';

/** The stations' excerpts of one burst come within about this of each other. */
const GATHER_MS = 700;
const LOOK_EVERY_MS = 5000;
/** Time for a slow link, and for a misread copy's incident to be merged at the next bursts. */
export const PARTS_LIFE_MS = 10 * 60_000;
const log = logger('timing');

function keyOf({ measured }: MeasuredBurst): string {
  const ids = measured.map(({ receptionId }) => receptionId);
  return createHash('sha256').update(ids.join()).digest('base64url').slice(0, 22);
}

@Injectable()
export class Correlator implements Watcher, BeforeApplicationShutdown {
  private readonly thread = new JobThread<{ timeBurst: typeof timeBurst }>('timing');
  private working?: Promise<void>;
  private isWanted = false;
  private isStopping = false;
  private gathering?: NodeJS.Timeout;
  private lookedMs = -Infinity;

  constructor(
    private readonly database: Database,
    private readonly repository: ExcerptsRepository,
    private readonly bearings: BearingsRepository,
    private readonly live: LiveEvents,
    private readonly terrain: Terrain,
    vigil: Vigil,
  ) {
    vigil.add(this);
  }

  /** It runs at start-up. A network that times no bursts is spared the threads' memory. */
  async excuseOutage(): Promise<void> {
    if (await this.repository.hasTimings()) this.warm();
  }

  async round(now: Date): Promise<void> {
    if (Math.abs(now.getTime() - this.lookedMs) < LOOK_EVERY_MS) return;
    this.lookedMs = now.getTime();
    await this.repository.removeParts(new Date(now.getTime() - PARTS_LIFE_MS));
    this.wake();
  }

  notePart(): void {
    this.warm();
    this.wake();
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.isStopping = true;
    await this.thread.close();
    await this.working;
    clearTimeout(this.gathering);
  }

  private warm(): void {
    this.thread.warm();
    this.terrain.warm();
  }

  private wake(): void {
    this.isWanted = true;
    if (!this.isStopping) this.working ??= this.work();
  }

  private async work(): Promise<void> {
    const failed = new Set<string>();
    while (this.isWanted && !this.isStopping) {
      this.isWanted = false;
      try {
        // One at a time, so that a new distress goes ahead of a backlog.
        const burst = (await this.dueBursts()).find((one) => !failed.has(keyOf(one)));
        if (!burst) continue;
        this.isWanted = true;
        failed.add(keyOf(burst));
        await this.correlate(burst);
        failed.delete(keyOf(burst));
      } catch (err) {
        if (!this.isStopping) log.error({ err }, 'A burst could not be timed; trying again');
      }
    }
    this.working = undefined;
  }

  private async dueBursts(): Promise<MeasuredBurst[]> {
    const undone = (await this.repository.measuredBursts()).filter((burst) =>
      burst.measured.some(({ groupKey }) => groupKey !== keyOf(burst)),
    );
    const waitMsOf = ({ measured, hearerCount, lastPartAt }: MeasuredBurst): number =>
      measured.length >= hearerCount ? 0 : lastPartAt.getTime() + GATHER_MS - Date.now();
    const waitsMs = undone.map(waitMsOf);
    const soonestMs = Math.min(...waitsMs.filter((waitMs) => waitMs > 0));
    clearTimeout(this.gathering);
    if (soonestMs < LOOK_EVERY_MS) this.gathering = setTimeout(() => this.wake(), soonestMs + 1);
    return undone.filter((_, at) => waitsMs[at] <= 0);
  }

  private async correlate(burst: MeasuredBurst): Promise<void> {
    const { incidentId, time, frame, selfTestCode, measured } = burst;
    const stationIds = measured.map(({ stationId }) => stationId);
    const sites = await this.bearings.sitesOf(this.database, stationIds);
    const masts = await this.repository.mastsOf(stationIds);
    const stations = await this.repository.partsOf(
      measured.filter(({ stationId }) => sites.has(stationId)),
    );
    const times = await this.thread.run((jobs) =>
      jobs.timeBurst({ frame, selfTestCode, stations }),
    );

    const groupKey = keyOf(burst);
    const timings = measured.map(({ stationId, receptionId }): NewTiming => {
      const row = { stationId, receptionId, time, groupKey };
      const [own, site] = [times.find((one) => one.stationId === stationId), sites.get(stationId)];
      if (!own || !site) return { ...row, outcome: 'no-position' };
      const antenna = { ...site, mastMetres: masts.get(stationId) ?? DEFAULT_MAST_METRES };
      return { ...row, ...own, ...(own.outcome === 'timed' && { antenna }) };
    });
    await this.database.transaction(async (tx) => {
      await this.repository.saveTimings(tx, timings);
      await this.live.publish(tx, 'incident', incidentId);
    });
  }
}
