import { Injectable, NotFoundException } from '@nestjs/common';
import { Database, type Transaction } from '../platform/database/database.ts';
import { FollowUpsRepository } from './follow-ups.repository.ts';
import { IncidentDesk } from './incident-desk.ts';
import { NotificationQueue } from './notification-queue.ts';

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
    let fired = true;
    while (fired) fired = await this.database.transaction((tx) => this.fireOne(tx));
  }

  private async fireOne(tx: Transaction): Promise<boolean> {
    const due = await this.followUps.takeDue(tx);
    if (!due) return false;
    const incident = await this.incidents.get(due.incidentId, tx).catch((error: unknown) => {
      if (error instanceof NotFoundException) return null;
      throw error;
    });
    // Another id means that it was merged into an incident that has follow-ups of its own.
    if (incident?.id === due.incidentId)
      await this.queue.incidentNews(tx, incident, 'timer', due.channelId);
    else await this.followUps.forget(tx, due.incidentId);
    return true;
  }
}
