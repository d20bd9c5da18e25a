import { Injectable } from '@nestjs/common';
import { takeTurn } from '../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../platform/database/database.ts';
import { IncidentDesk } from './incident-desk.ts';
import { NotificationQueue } from './notification-queue.ts';
import { FollowUpsRepository } from './storage/follow-ups.repository.ts';

/** Receptions wait while the timers have their turn, so each turn is short. */
const TIMERS_A_TURN = 25;

/** Queues the reminders and escalations that are due. */
@Injectable()
export class FollowUpTimer {
  constructor(
    private readonly database: Database,
    private readonly followUps: FollowUpsRepository,
    private readonly incidents: IncidentDesk,
    private readonly queue: NotificationQueue,
  ) {}

  async fireDue(): Promise<void> {
    const now = new Date();
    while ((await this.followUps.due(this.database, now, 1)).length > 0)
      await this.database.transaction((tx) => this.fireSome(tx, now));
  }

  private async fireSome(tx: Transaction, now: Date): Promise<void> {
    await takeTurn(tx, 'tracking');
    const due = await this.followUps.due(tx, now, TIMERS_A_TURN);
    const ids = due.map(({ incidentId }) => incidentId);
    const found = new Map((await this.incidents.find(tx, ids)).map((one) => [one.id, one]));
    const news = due.flatMap(({ incidentId, channelId }) => {
      const incident = found.get(incidentId);
      return incident ? { incident, trigger: 'timer' as const, channelId } : [];
    });
    await this.queue.incidentNews(tx, news);
    // One that was merged has joined an incident with follow-ups of its own.
    await this.followUps.forget(
      tx,
      ids.filter((id) => !found.has(id)),
    );
  }
}
