import { Injectable } from '@nestjs/common';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { logger } from '../../platform/observability/logger.ts';
import { Vigil, type Watcher } from '../../platform/timers/vigil.ts';
import { RetentionRepository } from './retention.repository.ts';

const DAY_MS = 86_400_000;
/** As far back as a station's history can be asked for. */
const SAMPLE_DAYS = 30;
/** Faint receptions that joined no incident, which are mostly noise. */
const STRAY_DAYS = 7;
/** A satellite relays a continent's beacons. */
const DISTANT_DAYS = 7;
const SWEEP_EVERY_MS = 3_600_000;
/** Start-up has better things to do. */
const FIRST_SWEEP_AFTER_MS = 60_000;
const log = logger('retention');

/** Forgets old self-tests, exercises and the like. Of a distress, only a distant one that alerted nobody is ever removed. */
@Injectable()
export class RetentionService implements Watcher {
  private readonly days: number;
  private nextSweepMs = 0;

  constructor(
    private readonly repository: RetentionRepository,
    config: HubConfig,
    vigil: Vigil,
  ) {
    this.days = config.settings.VEILLE406_RETENTION_DAYS;
    if (this.days > 0) vigil.add(this);
  }

  async excuseOutage(now: Date): Promise<void> {
    this.nextSweepMs = Math.max(this.nextSweepMs, now.getTime() + FIRST_SWEEP_AFTER_MS);
  }

  /** Removes a little at each round until nothing old is left, so that it holds nobody up. */
  async round(now: Date): Promise<void> {
    if (now.getTime() < this.nextSweepMs) return;
    if ((await this.removeSome(now)) === 0) this.nextSweepMs = now.getTime() + SWEEP_EVERY_MS;
  }

  /** Gives the number of rows removed. */
  async removeSome(now: Date): Promise<number> {
    const ago = (days: number): Date => new Date(now.getTime() - days * DAY_MS);
    const before = ago(this.days);
    const removed =
      (await this.repository.removeReceptions(before)) ||
      (await this.repository.removeStrays(ago(Math.min(this.days, STRAY_DAYS)))) ||
      (await this.repository.removeIncidents(before)) ||
      (await this.repository.removeDistant(ago(Math.min(this.days, DISTANT_DAYS)))) ||
      (await this.repository.removeOrphanTimings()) ||
      (await this.repository.removeStationHistory(ago(SAMPLE_DAYS)));
    if (removed > 0) log.debug({ removed }, 'Removed old rows');
    return removed;
  }
}
