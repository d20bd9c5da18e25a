import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { reviewEstimate } from '@veille406/tracking';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSignals } from '../../platform/database/database-signals.ts';
import { Database } from '../../platform/database/database.ts';
import { LIVE_SIGNAL, LiveEvents, type Changes } from '../../platform/database/live-events.ts';
import { logger } from '../../platform/observability/logger.ts';
import { Announcer } from '../incidents/announcer.ts';
import { HandlingService } from '../incidents/handling.service.ts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { TrackingRepository } from '../incidents/tracking.repository.ts';
import { BearingsRepository } from '../locating/bearings.repository.ts';
import { Locator } from '../locating/locator.ts';

/** The bearings of one burst come from several stations within this time. */
const GATHER_MS = 500;
const log = logger('bearings');

/**
 * Tells the team where the bearings cross. It follows the changes that open pages follow, and
 * crosses outside the tracking turn, so it delays no alert.
 */
@Injectable()
export class Estimator implements BeforeApplicationShutdown {
  private readonly changed = new Set<string>();
  private working?: Promise<void>;
  private isClosed = false;

  constructor(
    private readonly database: Database,
    private readonly bearings: BearingsRepository,
    private readonly incidents: IncidentsService,
    private readonly locator: Locator,
    private readonly handling: HandlingService,
    private readonly tracking: TrackingRepository,
    private readonly announcer: Announcer,
    private readonly live: LiveEvents,
    signals: DatabaseSignals,
  ) {
    signals.listen(LIVE_SIGNAL, (payload) => {
      const [type, ids] = JSON.parse(payload) as Changes;
      if (type !== 'incident' || this.isClosed) return;
      for (const id of ids) if (id) this.changed.add(id);
      this.working ??= this.work();
    });
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.isClosed = true;
    await this.working;
  }

  private async work(): Promise<void> {
    do {
      await sleep(GATHER_MS);
      const ids = [...this.changed];
      this.changed.clear();
      try {
        for (const id of await this.bearings.openWithBearings(this.database, ids))
          await this.review(id);
      } catch (err) {
        if (!this.isClosed) log.error({ err }, 'Bearings could not be crossed');
      }
    } while (this.changed.size > 0 && !this.isClosed);
    this.working = undefined;
  }

  private async review(id: string): Promise<void> {
    const seen = await this.incidents.get(id);
    const { fix } = await this.locator.locate(seen);
    await this.handling.inTurn(async (tx, at) => {
      const before = await this.incidents.find(tx, id);
      const { incident, events } = reviewEstimate(before, fix, at.getTime());
      // If it has been heard anew meanwhile, these bearings are old.
      if (
        incident === before ||
        (before.alertedMs ?? 0) > Date.parse(seen.alertedAt ?? at.toISOString())
      )
        return;
      await this.tracking.saveIncidents(tx, [incident], at);
      await this.announcer.announce(tx, events, at);
      await this.live.publish(tx, 'incident', incident.id);
    });
  }
}
