import { Injectable } from '@nestjs/common';
import type { Incident } from '@veille406/contracts';
import { viewIncident, type IncidentEvent } from '@veille406/tracking';
import { NotificationQueue } from '../../notifications/notification-queue.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { AuditRepository, type NewAuditEntry } from '../journal/audit.repository.ts';
import { TrackingRepository } from './tracking.repository.ts';

/** In no language, since the dashboard speaks two. */
function auditText(action: IncidentEvent['action'], incident: Incident): string | null {
  if (action === 'reclassified') return incident.classification;
  if (action === 'opened') return incident.downgrade;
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
    if (events.length === 0) return;
    const hexIds = events.map(({ incident }) => incident.evidence.hexId);
    const labelOf = await this.tracking.labelsOf(tx, hexIds);
    const entries: NewAuditEntry[] = [];
    for (const { action, incident: tracked } of events) {
      const incident = viewIncident(tracked, labelOf(tracked.evidence.hexId));
      if (action !== 'listed' && action !== 'reclassified')
        await this.notifications.incidentNews(tx, incident, action);
      if (action === 'new-station') continue;
      const text = auditText(action, incident);
      entries.push({ incidentId: incident.id, at, action, by: null, text });
    }
    await this.audit.add(tx, entries);
  }
}
