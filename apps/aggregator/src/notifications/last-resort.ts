import { Injectable } from '@nestjs/common';
import { logger } from '../platform/observability/logger.ts';
import { Courier } from './courier.ts';
import { ClaimsRepository, type Claim } from './storage/claims.repository.ts';

const RETRY_MS = 15_000;
const AT_ONCE_A_CHANNEL = 4;
const log = logger('notifications');

/** Sends alerts that are stored while the database takes no more writes, as with a full disk. */
@Injectable()
export class LastResort {
  private readonly notBeforeMs = new Map<string, number>();
  private readonly sending = new Set<Claim>();

  constructor(
    private readonly claims: ClaimsRepository,
    private readonly courier: Courier,
  ) {}

  async sendWaitingAlerts(): Promise<void> {
    try {
      const waiting = await this.claims.peekAlerts();
      await Promise.all(waiting.map((claim) => this.sendIfDue(claim)));
    } catch (err) {
      log.debug({ err }, 'The notification queue cannot even be read');
    }
  }

  private async sendIfDue(claim: Claim): Promise<void> {
    const busy = [...this.sending].filter(({ channel }) => channel.id === claim.channel.id);
    const isDue = (this.notBeforeMs.get(claim.id) ?? 0) <= Date.now();
    if (!isDue || busy.length >= AT_ONCE_A_CHANNEL) return;
    this.sending.add(claim);
    this.notBeforeMs.set(claim.id, Infinity);
    const { status, settled = [] } = await this.courier.attemptOnce(claim);
    // Nothing can remember which recipients were reached, so they would get it again and again.
    if (status === 'pending' && settled.length === 0)
      this.notBeforeMs.set(claim.id, Date.now() + RETRY_MS);
    this.sending.delete(claim);
  }
}
