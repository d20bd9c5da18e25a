import { Injectable } from '@nestjs/common';
import type { Incident } from '@veille406/contracts';
import { viewIncident, type IncidentEvent, type TrackedIncident } from '@veille406/tracking';
import type { News } from '../../notifications/incident-news.ts';
import { NotificationQueue } from '../../notifications/notification-queue.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { AuditRepository, type NewAuditEntry } from '../journal/audit.repository.ts';
import { TrackingRepository } from './tracking.repository.ts';

/** In no language, since the dashboard speaks two. */
function auditText(action: IncidentEvent['action'], incident: Incident): string | null {
  if (action === 'reclassified') return incident.classification;
  if (action === 'opened') return incident.downgrade;
  if (action === 'silent') return incident.silenceCause;
  if (action !== 'position' || !incident.position) return null;
  return `${incident.position.latitude.toFixed(5)}, ${incident.position.longitude.toFixed(5)}`;
}

/** Puts what happened in the audit trail and the notification queue, in the same transaction. */
@Injectable()
export class Announcer {
  constructor(
    private readonly tracking: TrackingRepository,
    private readonly audit: AuditRepository,
    private readonly notifications: NotificationQueue,
  ) {}

  async announce(tx: Transaction, events: IncidentEvent[], at: Date): Promise<void> {
    const incidents = await this.view(
      tx,
      events.map(({ incident }) => incident),
    );
    const news: News[] = [];
    const entries: NewAuditEntry[] = [];
    for (const [index, { action }] of events.entries()) {
      const incident = incidents[index];
      if (action !== 'listed' && action !== 'reclassified')
        news.push({ incident, trigger: action });
      if (action === 'heard') continue;
      const text = auditText(action, incident);
      entries.push({ incidentId: incident.id, at, action, by: null, text });
    }
    await this.notifications.incidentNews(tx, news);
    await this.audit.add(tx, entries);
  }

  /** Tells those who were alerted what an operator did. The caller writes the audit trail. */
  async announceHandling(
    tx: Transaction,
    tracked: TrackedIncident[],
    trigger: 'acknowledged' | 'closed',
  ): Promise<void> {
    const news = (await this.view(tx, tracked)).map((incident) => ({ incident, trigger }));
    await this.notifications.incidentNews(tx, news);
  }

  private async view(tx: Transaction, tracked: TrackedIncident[]): Promise<Incident[]> {
    if (tracked.length === 0) return [];
    const labelOf = await this.tracking.labelsOf(
      tx,
      tracked.map(({ evidence }) => evidence.hexId),
    );
    return tracked.map((incident) => viewIncident(incident, labelOf(incident.evidence.hexId)));
  }
}
