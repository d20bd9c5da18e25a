import { Injectable } from '@nestjs/common';
import type { Incident } from '@veille406/contracts';
import type { IncidentDesk } from '../../notifications/incident-desk.ts';
import { Prisma, type Transaction } from '../../platform/database/database.ts';
import { HandlingService } from './handling.service.ts';
import { INCIDENT_COLUMNS, toTrackedIncident, type IncidentRow } from './incident-rows.ts';
import { IncidentsService } from './incidents.service.ts';
import { Viewer } from './viewer.ts';

/** They are read in the tracking's turn, which must stay short. */
const MOST_UNANSWERED = 200;

/** All that notifications may ask of incidents. */
@Injectable()
export class Desk implements IncidentDesk {
  constructor(
    private readonly incidents: IncidentsService,
    private readonly handling: HandlingService,
    private readonly viewer: Viewer,
  ) {}

  get(id: string, tx?: Transaction): Promise<Incident> {
    return this.incidents.get(id, tx);
  }

  acknowledge(id: string, by: string): Promise<Incident> {
    return this.handling.acknowledge(id, by);
  }

  find(tx: Transaction, ids: string[]): Promise<Incident[]> {
    return this.read(tx, Prisma.sql`i.id = ANY (${ids}::uuid[])`);
  }

  unanswered(tx: Transaction): Promise<Incident[]> {
    // Of the other classes, only a practice and a suspect self-test wake people, and both are recent.
    const lately = new Date(Date.now() - 86_400_000);
    return this.read(
      tx,
      Prisma.sql`i.alerted_at IS NOT NULL AND i.acknowledged_at IS NULL
        AND i.state NOT IN ('closed', 'cancelled')
        AND (i.classification = 'distress' OR i.last_heard_at > ${lately}::timestamptz)
        ORDER BY i.classification = 'distress' DESC, i.last_heard_at DESC LIMIT ${MOST_UNANSWERED}`,
    );
  }

  private async read(tx: Transaction, choice: Prisma.Sql): Promise<Incident[]> {
    const rows = await tx.$queryRaw<IncidentRow[]>`
      SELECT ${Prisma.raw(INCIDENT_COLUMNS)} FROM incidents i
      WHERE i.merged_into IS NULL AND ${choice}`;
    return this.viewer.view(tx, rows.map(toTrackedIncident));
  }
}
