import { Injectable } from '@nestjs/common';
import type { Classification } from '@veille406/beacon';
import type { Outcome, RescueCentre, Search, SharedPosition } from '@veille406/contracts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { formsOf } from '../incidents/tracking.repository.ts';

const EARLIER_INCIDENTS_SHOWN = 10;
const CENTRE_FACT = 'rescue-centre';

@Injectable()
export class SearchRepository {
  constructor(private readonly database: Database) {}

  async rescueCentre(): Promise<RescueCentre> {
    const fact = await this.database.hubFact.findUnique({ where: { name: CENTRE_FACT } });
    return (fact?.value as RescueCentre | undefined) ?? { name: '', phone: '' };
  }

  async saveRescueCentre(value: RescueCentre): Promise<void> {
    const name = CENTRE_FACT;
    await this.database.hubFact.upsert({
      where: { name },
      create: { name, value },
      update: { value },
    });
  }

  async positions(incidentId: string): Promise<SharedPosition[]> {
    const rows = await this.database.sharedPosition.findMany({
      where: { incidentId },
      orderBy: { by: 'asc' },
    });
    return rows.map(({ by, at, latitude, longitude, accuracyMetres }) => ({
      by,
      at: at.toISOString(),
      latitude,
      longitude,
      accuracyMetres: accuracyMetres ?? undefined,
    }));
  }

  /** False if the incident is closed. The row lock lets no position outlive a closing in progress. */
  async savePosition(
    tx: Transaction,
    incidentId: string,
    { by, at, latitude, longitude, accuracyMetres }: SharedPosition,
  ): Promise<boolean> {
    const saved = await tx.$executeRaw`
      INSERT INTO shared_positions (incident_id, "by", at, latitude, longitude, accuracy_metres)
      SELECT id, ${by}, ${at}::timestamptz, ${latitude}::float8, ${longitude}::float8, ${accuracyMetres ?? null}::float8
      FROM incidents WHERE id = ${incidentId}::uuid AND closed_at IS NULL FOR SHARE
      ON CONFLICT (incident_id, "by") DO UPDATE
      SET at = excluded.at, latitude = excluded.latitude, longitude = excluded.longitude,
          accuracy_metres = excluded.accuracy_metres`;
    return saved > 0;
  }

  async erasePosition(incidentId: string, by: string): Promise<void> {
    await this.database.sharedPosition.deleteMany({ where: { incidentId, by } });
  }

  async knownBeaconNotes(hexId: string): Promise<string | null> {
    const known = await this.database.knownBeacon.findFirst({
      where: { hexId: { in: formsOf(hexId) } },
      orderBy: { hexId: 'desc' },
    });
    return known?.notes || null;
  }

  async earlierIncidents(id: string, hexId: string): Promise<Search['earlierIncidents']> {
    if (hexId === '') return [];
    const rows = await this.database.incident.findMany({
      where: { hexId: { in: formsOf(hexId) }, id: { not: id }, mergedInto: null },
      omit: { evidence: true, told: true },
      orderBy: { lastHeardAt: 'desc' },
      take: EARLIER_INCIDENTS_SHOWN,
    });
    return rows.map((row) => ({
      id: row.id,
      classification: row.classification as Classification,
      firstHeardAt: row.firstHeardAt.toISOString(),
      lastHeardAt: row.lastHeardAt.toISOString(),
      closure: row.closedAt && {
        at: row.closedAt.toISOString(),
        by: row.closedBy ?? '',
        outcome: row.outcome as Outcome,
      },
    }));
  }
}
