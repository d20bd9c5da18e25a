import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSignals } from '../platform/database/database-signals.ts';
import { Database } from '../platform/database/database.ts';
import { withRightOfWay } from '../platform/host/right-of-way.ts';
import { logger } from '../platform/observability/logger.ts';
import { Metrics } from '../platform/observability/metrics.ts';
import { Courier } from './courier.ts';
import { FollowUpTimer } from './follow-up-timer.ts';
import { LastResort } from './last-resort.ts';
import { ClaimsRepository, type Claim } from './storage/claims.repository.ts';
import { OUTBOX_SIGNAL, OutboxRepository } from './storage/outbox.repository.ts';

const TICK_MS = 500;
const STOP_GRACE_MS = 2000;
const log = logger('notifications');

/** Takes messages from the queue as soon as they are committed, and hands them to the courier. */
@Injectable()
export class Dispatcher implements OnApplicationBootstrap, OnModuleDestroy {
  /** The channel of each delivery under way. */
  private readonly sending = new Map<string, string>();
  private readonly work = new Set<Promise<void>>();
  private readonly stopping = new AbortController();
  private timer?: NodeJS.Timeout;
  private claiming = false;
  private wokenAgain = false;
  private renewalDue = false;
  private isBlocked = false;

  constructor(
    private readonly claims: ClaimsRepository,
    private readonly courier: Courier,
    private readonly followUps: FollowUpTimer,
    private readonly lastResort: LastResort,
    private readonly signals: DatabaseSignals,
    database: Database,
    outbox: OutboxRepository,
    metrics: Metrics,
  ) {
    metrics.gauge('deliveries_pending', 'Notifications waiting to be sent', () =>
      outbox.countPending(database),
    );
  }

  onApplicationBootstrap(): void {
    this.signals.listen(OUTBOX_SIGNAL, () => this.wake());
    this.timer = setInterval(() => {
      this.renewalDue = true;
      this.wake();
    }, TICK_MS);
  }

  /** What is still under way after the grace is sent again when its lease runs out. */
  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    this.stopping.abort();
    await Promise.race([this.idle(), sleep(STOP_GRACE_MS, undefined, { ref: false })]);
  }

  /** Fires the timers and sends all that is due now, for a caller that moves the clock itself. */
  async runDue(): Promise<void> {
    await this.followUps.fireDue();
    this.wake();
    await this.idle();
  }

  /** Sends a delivery whose lease the caller holds. */
  carry(claim: Claim): Promise<void> {
    this.sending.set(claim.id, claim.channel.id);
    return this.track(this.deliver(claim));
  }

  private async deliver(claim: Claim): Promise<void> {
    try {
      await this.courier.deliver(claim, this.stopping.signal);
    } catch (err) {
      log.error({ err, delivery: claim.id }, 'Could not record an attempt');
    } finally {
      this.sending.delete(claim.id);
      this.wake();
    }
  }

  private wake(): void {
    this.wokenAgain = true;
    if (!this.claiming) void this.track(this.claimAll());
  }

  private async claimAll(): Promise<void> {
    this.claiming = true;
    try {
      while (this.wokenAgain && !this.stopping.signal.aborted) {
        this.wokenAgain = false;
        const claims = await withRightOfWay(() => this.claims.claim(this.sending));
        for (const claim of claims) void this.carry(claim);
        await this.renewLeases();
      }
      this.isBlocked = false;
    } catch (err) {
      if (!this.signals.connected || this.stopping.signal.aborted) return;
      if (!this.isBlocked) log.error({ err }, 'Could not take from the notification queue');
      // One failure may be a lost connection, and another aggregator may be sending these.
      else void this.track(this.lastResort.sendWaitingAlerts());
      this.isBlocked = true;
    } finally {
      this.claiming = false;
    }
  }

  private async renewLeases(): Promise<void> {
    if (!this.renewalDue || this.sending.size === 0) return;
    this.renewalDue = false;
    await this.claims.renewLeases([...this.sending.keys()]);
  }

  private track(task: Promise<void>): Promise<void> {
    const tracked = task.finally(() => this.work.delete(tracked));
    this.work.add(tracked);
    return tracked;
  }

  private async idle(): Promise<void> {
    while (this.work.size > 0) await Promise.all(this.work);
  }
}
