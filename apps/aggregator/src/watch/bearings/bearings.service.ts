import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import type { Bearing, NewBearing } from '@veille406/contracts';
import { magvar } from 'magvar';
import { randomUUID } from 'node:crypto';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import { Database } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { AuditRepository } from '../journal/audit.repository.ts';
import { BearingsRepository, type NewBearingRow } from '../locating/bearings.repository.ts';
import { Locator } from '../locating/locator.ts';

export const MOST_BEARINGS_BY_PEOPLE = 200;

function declinationOf({ reference, declinationDegrees, position }: NewBearing): number | null {
  if (reference === 'true') return null;
  return declinationDegrees ?? magvar(position.latitude, position.longitude);
}

/** For the audit trail, which is read in either language: figures alone. */
function describe({ bearingDegrees, band, by, latitude, longitude }: NewBearingRow): string {
  const place = latitude == null ? '' : `, ${latitude.toFixed(5)} ${longitude?.toFixed(5)}`;
  return `${Number(bearingDegrees.toFixed(1))}°, ${band} MHz, ${by}${place}`;
}

/** What operators do with bearings. */
@Injectable()
export class BearingsService {
  constructor(
    private readonly database: Database,
    private readonly repository: BearingsRepository,
    private readonly incidents: IncidentsService,
    private readonly locator: Locator,
    private readonly audit: AuditRepository,
    private readonly live: LiveEvents,
  ) {}

  async add(askedId: string, taken: NewBearing, by: string): Promise<Bearing> {
    const { position, errorDegrees, band } = taken;
    const at = new Date();
    const time = taken.time ? new Date(taken.time) : at;
    const declinationDegrees = declinationOf(taken);
    const hundredths = Math.round((taken.bearingDegrees + (declinationDegrees ?? 0) + 360) * 100);
    const bearingDegrees = (hundredths % 36_000) / 100;
    const shown = {
      id: taken.id?.toLowerCase() ?? randomUUID(),
      bearingDegrees,
      errorDegrees,
      band,
      by: taken.observer || by,
      stationId: null,
    };

    const incident = await this.database.transaction(async (tx) => {
      await takeTurn(tx, 'tracking');
      const found = await this.incidents.get(askedId, tx);
      const incidentId = found.id;
      if (await this.repository.has(tx, shown.id)) return found;
      if ((await this.repository.countByPeople(tx, incidentId)) >= MOST_BEARINGS_BY_PEOPLE) {
        throw new ConflictException(
          `An incident takes ${MOST_BEARINGS_BY_PEOPLE} bearings from people: withdraw one first.`,
        );
      }
      const row = { ...shown, ...position, incidentId, time, receivedAt: at, declinationDegrees };
      await this.repository.add(tx, [row]);
      const text = describe(row);
      await this.audit.addOne(tx, { incidentId, at, action: 'bearing-added', by, text });
      await this.live.publish(tx, 'incident', incidentId);
      return found;
    });
    const { bearings } = await this.locator.locate(incident);
    const { outlier = false, old = false } = bearings.find(({ id }) => id === shown.id) ?? {};
    return { ...shown, position, time: time.toISOString(), outlier, old };
  }

  withdraw(id: string, by: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      await takeTurn(tx, 'tracking');
      const at = new Date();
      const row = await this.repository.withdraw(tx, id, at);
      if (!row) throw new NotFoundException(`There is no bearing ${id}.`);
      for (const incidentId of await this.repository.incidentsOf(tx, [id])) {
        const text = describe(row);
        await this.audit.addOne(tx, { incidentId, at, action: 'bearing-removed', by, text });
        await this.live.publish(tx, 'incident', incidentId);
      }
    });
  }
}
