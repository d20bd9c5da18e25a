import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSignals } from '../platform/database/database-signals.ts';
import { logger } from '../platform/observability/logger.ts';
import { DeliveryLogRepository } from './storage/delivery-log.repository.ts';
import { FollowUpTimer } from './follow-up-timer.ts';
import { HubWarnings } from './hub-warnings.ts';

const FOLLOW_UPS_EVERY_MS = 500;
const CHANNELS_EVERY_MS = 60_000;
const PRUNE_EVERY_MS = 6 * 3_600_000;
const LOG_KEPT_DAYS = 90;
const log = logger('notifications');

/** What this module does by the clock. Unlike the silence timers, it goes on without a broker. */
@Injectable()
export class Chores implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();

  constructor(
    private readonly signals: DatabaseSignals,
    private readonly followUps: FollowUpTimer,
    private readonly warnings: HubWarnings,
    private readonly deliveries: DeliveryLogRepository,
  ) {}

  onApplicationBootstrap(): void {
    void this.repeat('queue reminders', FOLLOW_UPS_EVERY_MS, () => this.followUps.fireDue());
    void this.repeat('prune the delivery log', PRUNE_EVERY_MS, () =>
      this.deliveries.prune(LOG_KEPT_DAYS),
    );
    void this.repeat('read the channels', CHANNELS_EVERY_MS, () =>
      this.warnings.rememberChannels(),
    );
  }

  onModuleDestroy(): void {
    this.stopping.abort();
  }

  private async repeat(what: string, everyMs: number, chore: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const possible = this.signals.connected;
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
