import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSignals } from '../platform/database/database-signals.ts';
import { logger } from '../platform/observability/logger.ts';
import { Metrics } from '../platform/observability/metrics.ts';
import { Courier } from './courier.ts';
import { OUTBOX_SIGNAL, OutboxRepository, type Claim } from './outbox.repository.ts';

const TICK_MS = 500;
const STOP_GRACE_MS = 2000;
const log = logger('notifications');

/** Takes messages from the queue as soon as they are committed, and hands them to the courier. */
@Injectable()
export class Dispatcher implements OnApplicationBootstrap, OnModuleDestroy {
  /** The channel of each delivery under way. */
  private readonly sending = new Map<string, string>();
  private readonly stopping = new AbortController();
  private timer?: NodeJS.Timeout;
  private claiming = false;
  private wokenAgain = false;
  private renewalDue = false;

  constructor(
    private readonly outbox: OutboxRepository,
    private readonly courier: Courier,
    private readonly signals: DatabaseSignals,
    metrics: Metrics,
  ) {
    metrics.gauge('deliveries_pending', 'Notifications waiting to be sent', () =>
      outbox.countPending(),
    );
  }

  onApplicationBootstrap(): void {
    this.signals.listen(OUTBOX_SIGNAL, () => this.wake());
    this.timer = setInterval(() => {
      this.renewalDue = true;
      void this.wake();
    }, TICK_MS);
  }

  /** What is still under way after the grace is sent again when its lease runs out. */
  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    this.stopping.abort();
    const deadline = Date.now() + STOP_GRACE_MS;
    while ((this.claiming || this.sending.size > 0) && Date.now() < deadline) await sleep(20);
  }

  /** Sends a delivery whose lease the caller holds. */
  async carry(claim: Claim): Promise<void> {
    this.sending.set(claim.id, claim.channel.id);
    try {
      await this.courier.deliver(claim, this.stopping.signal);
    } catch (err) {
      log.error({ err, delivery: claim.id }, 'Could not record an attempt; it will be made again');
    } finally {
      this.sending.delete(claim.id);
      void this.wake();
    }
  }

  private async wake(): Promise<void> {
    this.wokenAgain = true;
    if (this.claiming) return;
    this.claiming = true;
    try {
      while (this.wokenAgain && !this.stopping.signal.aborted) {
        this.wokenAgain = false;
        for (const claim of await this.outbox.claim(this.sending)) void this.carry(claim);
        await this.renewLeases();
      }
    } catch (err) {
      if (this.signals.connected) log.error({ err }, 'Could not read the notification queue');
    } finally {
      this.claiming = false;
    }
  }

  private async renewLeases(): Promise<void> {
    if (!this.renewalDue || this.sending.size === 0) return;
    this.renewalDue = false;
    await this.outbox.renewLeases([...this.sending.keys()]);
  }
}
