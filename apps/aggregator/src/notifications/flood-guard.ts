import { Injectable } from '@nestjs/common';
import type { NotificationChannel } from '@veille406/contracts';
import type { Transaction } from '../platform/database/database.ts';
import type { IncidentNotice } from './notice.ts';
import { OutboxRepository } from './outbox.repository.ts';

export const FLOOD_MESSAGES = 12;
export const FLOOD_MINUTES = 10;

/**
 * Keeps one broken station from flooding phones. Each station has an allowance of its own, class by
 * class, for what it alone has heard: it cannot use up another's, and two witnesses need none.
 */
@Injectable()
export class FloodGuard {
  constructor(private readonly outbox: OutboxRepository) {}

  /** Queues the notice and returns true, or holds it back and warns of the flood once. */
  async admit(
    tx: Transaction,
    channel: NotificationChannel,
    notice: IncidentNotice,
    logHeld: boolean,
  ): Promise<boolean> {
    const { heardBy, classification } = notice.incident;
    // A webhook is read by a program, which wants everything.
    if (channel.settings.type === 'webhook' || heardBy.length !== 1) {
      await this.outbox.add(tx, channel, notice);
      return true;
    }
    const [{ stationId, letter }] = heardBy;
    const used = (allowance: string): Promise<number> =>
      this.outbox.countRecent(tx, channel.id, allowance, FLOOD_MINUTES);

    const allowance = `${stationId}/${classification}`;
    if ((await used(allowance)) < FLOOD_MESSAGES) {
      await this.outbox.add(tx, channel, notice, { allowance });
      return true;
    }
    if (logHeld) {
      const held = `Held back: over ${FLOOD_MESSAGES} messages in ${FLOOD_MINUTES} minutes from station ${letter} alone`;
      await this.outbox.add(tx, channel, notice, { held });
    }
    const warning = `${stationId}/flood`;
    if (classification === 'distress' && (await used(warning)) === 0) {
      const station = { id: stationId, letter, name: null };
      await this.outbox.add(tx, channel, { event: 'flood', station }, { allowance: warning });
    }
    return false;
  }
}
