import { Injectable } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import { whereabouts, type Incident } from '@veille406/contracts';
import { type IncidentEvent, type TrackedIncident } from '@veille406/tracking';
import type { News } from '../../notifications/incident-news.ts';
import { NotificationQueue } from '../../notifications/notification-queue.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { AuditRepository, type NewAuditEntry } from '../journal/audit.repository.ts';
import { Viewer } from './viewer.ts';

export function coordinates({ latitude, longitude }: Position): string {
  return `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`;
}

/** In no language, since the dashboard speaks two. */
function auditText(action: IncidentEvent['action'], incident: Incident): string | null {
  if (action === 'reclassified') return incident.classification;
  if (action === 'opened') return incident.downgrade;
  if (action === 'silent') return incident.silenceCause;
  const { position, estimate, likelyArea, homing } = incident;
  if (action === 'homing-stopped') return homing?.state === 'unknown' ? 'stations' : 'beacon';
  if (action === 'homing' && homing)
    return [...new Set(homing.heardBy.flatMap((one) => (one.hearsNow ? one.letter : [])))].join(
      ', ',
    );
  if (action === 'likely-area' && likelyArea)
    return [...likelyArea.towns.map(({ name }) => name), `${likelyArea.squareKm} km²`].join(', ');
  if (action === 'estimate' && estimate)
    return `${coordinates(estimate.position)} ± ${Math.round(estimate.uncertaintyMetres)} m`;
  const led =
    action === 'position' &&
    (whereabouts(incident)?.source === 'reported' ? incident.reportedPosition : position);
  return led ? coordinates(led) : null;
}

/** Puts what happened in the audit trail and the notification queue, in the same transaction. */
@Injectable()
export class Announcer {
  constructor(
    private readonly viewer: Viewer,
    private readonly audit: AuditRepository,
    private readonly notifications: NotificationQueue,
  ) {}

  async announce(tx: Transaction, events: IncidentEvent[], at: Date): Promise<void> {
    const incidents = await this.viewer.view(
      tx,
      events.map(({ incident }) => incident),
    );
    const news: News[] = [];
    const entries: NewAuditEntry[] = [];
    for (const [index, { action }] of events.entries()) {
      const incident = incidents[index];
      // Nobody was told of an incident that has raised no alarm, so its news stays in the log.
      if (action !== 'listed' && action !== 'reclassified' && incident.alertedAt !== null)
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
    const news = (await this.viewer.view(tx, tracked)).map((incident) => ({ incident, trigger }));
    await this.notifications.incidentNews(tx, news);
  }
}
