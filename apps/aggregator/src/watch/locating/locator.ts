import { Injectable } from '@nestjs/common';
import type { Bearing, Incident, IncidentDetail } from '@veille406/contracts';
import { areaWithinHorizon, crossBearings, type CrossedBearings } from '@veille406/tracking';
import { Database } from '../../platform/database/database.ts';
import { BearingsRepository } from './bearings.repository.ts';

export type Location = Pick<IncidentDetail, 'bearings' | 'fix' | 'roughArea'>;

const REMEMBERED_INCIDENTS = 20;

/** Says where an incident's beacon is, from what the beacon did not send itself. */
@Injectable()
export class Locator {
  /** Every open page asks again at every burst, and crossing takes tens of milliseconds. */
  private readonly remembered = new Map<string, { input: string; crossed: CrossedBearings }>();

  constructor(
    private readonly database: Database,
    private readonly repository: BearingsRepository,
  ) {}

  async locate({ id, position, heardBy }: Incident): Promise<Location> {
    const rows = await this.repository.standing(this.database, id);
    const listeners = heardBy.map(({ stationId }) => stationId);
    const finders = rows.flatMap(({ stationId }) => stationId ?? []);
    const sites = await this.repository.sitesOf(this.database, [
      ...new Set([...listeners, ...finders]),
    ]);

    const placed = rows.flatMap(({ latitude, longitude, time, ...row }) => {
      const place =
        latitude === null || longitude === null ? sites.get(row.by) : { latitude, longitude };
      if (!place) return [];
      const from = { latitude: place.latitude, longitude: place.longitude };
      return { ...row, time: time.toISOString(), position: from };
    });
    const crossed = placed.length > 0 ? this.cross(id, placed) : null;
    const isLocated = position !== null || crossed?.fix.status === 'fix';
    return {
      bearings: placed.map((row, index) => ({ ...row, outlier: !!crossed?.outliers[index] })),
      fix: crossed?.fix ?? null,
      roughArea: isLocated
        ? null
        : areaWithinHorizon(listeners.flatMap((id) => sites.get(id) ?? [])),
    };
  }

  private cross(incidentId: string, bearings: Omit<Bearing, 'outlier'>[]): CrossedBearings {
    const taken = bearings.map(({ position, bearingDegrees, errorDegrees, by, band }) => ({
      position,
      bearingDegrees,
      errorDegrees,
      instrument: `${band} ${by}`,
    }));
    const input = JSON.stringify(taken);
    const known = this.remembered.get(incidentId);
    if (known?.input === input) return known.crossed;
    if (this.remembered.size >= REMEMBERED_INCIDENTS) this.remembered.clear();
    const crossed = crossBearings(taken);
    this.remembered.set(incidentId, { input, crossed });
    return crossed;
  }
}
