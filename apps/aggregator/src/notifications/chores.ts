import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { HubConfig } from '../platform/config/hub-config.ts';
import { DatabaseSignals } from '../platform/database/database-signals.ts';
import { logger } from '../platform/observability/logger.ts';
import { Readiness } from '../platform/readiness/readiness.ts';
import { DeliveryLogRepository } from './delivery-log.repository.ts';
import { FollowUpTimer } from './follow-up-timer.ts';
import { httpRequest } from './senders/http-request.ts';

const FOLLOW_UPS_EVERY_MS = 500;
const DEAD_MAN_EVERY_MS = 60_000;
const PRUNE_EVERY_MS = 6 * 3_600_000;
const LOG_KEPT_DAYS = 90;
const log = logger('notifications');

/** What this module does by the clock. Unlike the silence timers, it goes on without a broker. */
@Injectable()
export class Chores implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();

  constructor(
    private readonly config: HubConfig,
    private readonly signals: DatabaseSignals,
    private readonly readiness: Readiness,
    private readonly followUps: FollowUpTimer,
    private readonly deliveries: DeliveryLogRepository,
  ) {}

  onApplicationBootstrap(): void {
    const hasDatabase = (): boolean => this.signals.connected;
    void this.repeat('queue reminders', FOLLOW_UPS_EVERY_MS, hasDatabase, () =>
      this.followUps.fireDue(),
    );
    void this.repeat('prune the delivery log', PRUNE_EVERY_MS, hasDatabase, () =>
      this.deliveries.prune(LOG_KEPT_DAYS),
    );

    // Only a hub that could store a burst pings, so that a deaf one is noticed like a dead one.
    const url = this.config.settings.VEILLE406_DEAD_MAN_URL;
    if (!url || this.config.simulation) return;
    const canHear = (): boolean => this.readiness.connected;
    void this.repeat('send the dead-man ping', DEAD_MAN_EVERY_MS, canHear, () =>
      httpRequest(url, { method: 'GET' }),
    );
  }

  onModuleDestroy(): void {
    this.stopping.abort();
  }

  private async repeat(
    what: string,
    everyMs: number,
    isPossible: () => boolean,
    chore: () => Promise<void>,
  ): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const possible = isPossible();
      try {
        if (possible) await chore();
      } catch (err) {
        if (!signal.aborted) log.warn({ err }, `Could not ${what}`);
      }
      await sleep(possible ? everyMs : FOLLOW_UPS_EVERY_MS, undefined, { signal }).catch(
        () => undefined,
      );
    }
  }
}
