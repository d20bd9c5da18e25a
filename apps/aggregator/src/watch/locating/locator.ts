import { Injectable } from '@nestjs/common';
import type { Bearing, Incident, IncidentDetail } from '@veille406/contracts';
import {
  areaWithinHorizon,
  crossBearings,
  SAME_BURST_MS,
  type CrossedBearings,
} from '@veille406/tracking';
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

  async locate({ id, positionDetail, heardBy, activeSince, flags }: Incident): Promise<Location> {
    const rows = await this.repository.standing(this.database, id);
    const listeners = heardBy.flatMap(({ stationId, old }) => (old ? [] : stationId));
    const presentMs = flags.includes('heard-anew') ? Date.parse(activeSince) - SAME_BURST_MS : 0;
    const finders = rows.flatMap(({ stationId }) => stationId ?? []);
    const sites = await this.repository.sitesOf(this.database, [
      ...new Set([...listeners, ...finders]),
    ]);

    const placed = rows.flatMap(({ latitude, longitude, time, ...row }) => {
      const place =
        latitude === null || longitude === null ? sites.get(row.by) : { latitude, longitude };
      if (!place) return [];
      const from = { latitude: place.latitude, longitude: place.longitude };
      return { ...row, time: time.toISOString(), position: from, old: time.getTime() < presentMs };
    });
    const present = placed.filter(({ old }) => !old);
    const crossed = present.length > 0 ? this.cross(id, present) : null;
    const isLocated = positionDetail?.old === false || crossed?.fix.status === 'fix';
    return {
      bearings: placed.map((row) => ({
        ...row,
        outlier: !!crossed?.outliers[present.indexOf(row)],
      })),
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
    const [oldestId] = this.remembered.keys();
    if (!known && this.remembered.size >= REMEMBERED_INCIDENTS) this.remembered.delete(oldestId);
    const crossed = crossBearings(taken);
    this.remembered.set(incidentId, { input, crossed });
    return crossed;
  }
}
