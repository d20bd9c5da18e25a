import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import type { Incident } from '@veille406/contracts';
import { viewIncident, type Step, type TrackedIncident } from '@veille406/tracking';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSignals } from '../../platform/database/database-signals.ts';
import { LIVE_SIGNAL, LiveEvents, type Changes } from '../../platform/database/live-events.ts';
import { logger } from '../../platform/observability/logger.ts';
import { Announcer } from './announcer.ts';
import { HandlingService } from './handling.service.ts';
import { IncidentsService } from './incidents.service.ts';
import { TrackingRepository } from './tracking.repository.ts';

const log = logger('locating');

/** Slow work on incidents that have changed. It runs outside the tracking turn, so it delays no alert. */
@Injectable()
export class Afterthoughts implements BeforeApplicationShutdown {
  private readonly stopping = new AbortController();

  constructor(
    private readonly signals: DatabaseSignals,
    private readonly incidents: IncidentsService,
    private readonly handling: HandlingService,
    private readonly tracking: TrackingRepository,
    private readonly announcer: Announcer,
    private readonly live: LiveEvents,
  ) {}

  /** Gives `think` the incidents that changed within `gatherMs`, one batch at a time. */
  follow(gatherMs: number, think: (ids: string[]) => Promise<void>): void {
    const { signal } = this.stopping;
    const changed = new Set<string>();
    let isWorking = false;
    const work = async (): Promise<void> => {
      for (isWorking = true; changed.size > 0 && !signal.aborted;) {
        try {
          await sleep(gatherMs, undefined, { signal });
          const ids = [...changed];
          changed.clear();
          await think(ids);
        } catch (err) {
          if (!signal.aborted) log.error({ err }, 'A beacon could not be located');
        }
      }
      isWorking = false;
    };
    this.signals.listen(LIVE_SIGNAL, (payload) => {
      const [type, ids] = JSON.parse(payload) as Changes;
      for (const id of ids) if (type === 'incident' && id) changed.add(id);
      if (!isWorking) void work();
    });
  }

  /** Applies what was worked out from `seen`, unless its activation has changed since. It is then worked out again. */
  conclude(
    seen: Incident,
    review: (incident: TrackedIncident, nowMs: number) => Step,
  ): Promise<void> {
    return this.handling.inTurn(async (tx, at) => {
      const before = await this.incidents.find(tx, seen.id);
      const { incident, events } = review(before, at.getTime());
      const isStale = viewIncident(before, null).activeSince !== seen.activeSince;
      if (incident === before || isStale) return;
      await this.tracking.saveIncidents(tx, [incident], at);
      await this.announcer.announce(tx, events, at);
      await this.live.publish(tx, 'incident', incident.id);
    });
  }

  beforeApplicationShutdown(): void {
    this.stopping.abort();
  }
}
