import { Injectable } from '@nestjs/common';
import type { Bearing, Incident, IncidentDetail } from '@veille406/contracts';
import { areaWithinHorizon, crossBearings } from '@veille406/locating';
import type { AllEvidence, CrossedBearings, ListeningSite } from '@veille406/locating';
import { LRUCache } from 'lru-cache';
import { Database } from '../../platform/database/database.ts';
import { within } from '../../platform/readiness/readiness.ts';
import { Terrain } from '../../terrain/terrain.ts';
import type { Timed } from '../../terrain/worker/fixes.ts';
import { BearingsRepository } from './bearings.repository.ts';
import { Listeners, airborneProbabilityOf, directHearersOf, presentSince } from './listeners.ts';
import { TimingsRepository } from './timings.repository.ts';

export type Location = Pick<IncidentDetail, 'bearings' | 'fix' | 'roughArea'>;

/** What stations and people have measured of a beacon. */
export interface Measurements {
  bearings: Omit<Bearing, 'outlier'>[];
  timed: Timed | null;
  hearers: ListeningSite[];
}

/** Every open page asks again at every burst, and a fix takes tens of milliseconds. */
const REMEMBERED = 20;
/** A page then gets the fix of the bearings alone. */
const PATIENCE_MS = 3000;

function taken(bearings: Measurements['bearings']): NonNullable<AllEvidence['bearings']> {
  return bearings
    .filter(({ old }) => !old)
    .map(({ position, bearingDegrees, errorDegrees, by, band, time }) => ({
      position,
      bearingDegrees,
      errorDegrees,
      instrument: `${band} ${by}`,
      timeMs: Date.parse(time),
    }));
}

/** Says where an incident's beacon is, from what the beacon did not send itself. */
@Injectable()
export class Locator {
  private readonly crossed = new LRUCache<string, CrossedBearings>({ max: REMEMBERED });
  private readonly solved = new LRUCache<string, Promise<CrossedBearings>>({ max: REMEMBERED });

  constructor(
    private readonly database: Database,
    private readonly repository: BearingsRepository,
    private readonly timings: TimingsRepository,
    private readonly listeners: Listeners,
    private readonly terrain: Terrain,
  ) {}

  /** For a page, which opens whatever has become of the solver's thread. */
  async locate(incident: Incident): Promise<Location> {
    const measurements = await this.measurementsOf(incident);
    const { bearings, timed, hearers } = measurements;
    const solved =
      timed && (await within(PATIENCE_MS, this.solve(incident, bearings, timed), null));
    const found = solved ?? this.cross(bearings);
    const present = bearings.filter(({ old }) => !old);
    const isLocated = incident.positionDetail?.old === false || found?.fix.status === 'fix';
    return {
      bearings: bearings.map((row) => ({
        ...row,
        outlier: !!found?.outliers[present.indexOf(row)],
      })),
      fix: found?.fix ?? null,
      roughArea: isLocated ? null : areaWithinHorizon(hearers),
    };
  }

  /** For the team's messages: it waits, and fails rather than leave evidence out. */
  async fixOf(incident: Incident): Promise<Location['fix']> {
    const { bearings, timed } = await this.measurementsOf(incident);
    return (
      (timed ? await this.solve(incident, bearings, timed) : this.cross(bearings))?.fix ?? null
    );
  }

  async measurementsOf(incident: Incident): Promise<Measurements> {
    const since = presentSince(incident);
    const rows = await this.repository.standing(this.database, incident.id);
    const direct = directHearersOf(incident);
    const homing = incident.homing?.heardBy.map(({ stationId }) => stationId) ?? [];
    const hearerIds = [...new Set(direct.length > 0 ? direct : homing)];
    const finders = rows.flatMap(({ stationId }) => stationId ?? []);
    const sites = await this.repository.sitesOf(this.database, [
      ...new Set([...hearerIds, ...finders]),
    ]);
    const bearings = rows.flatMap(({ latitude, longitude, time, ...row }) => {
      const place =
        latitude === null || longitude === null ? sites.get(row.by) : { latitude, longitude };
      if (!place) return [];
      const from = { latitude: place.latitude, longitude: place.longitude };
      return { ...row, time: time.toISOString(), position: from, old: time < since };
    });
    return {
      bearings,
      timed: await this.timings.ofIncident(incident.id, since),
      hearers: hearerIds.flatMap((id) => sites.get(id) ?? []),
    };
  }

  private cross(bearings: Measurements['bearings']): CrossedBearings | null {
    const present = taken(bearings);
    if (present.length === 0) return null;
    const key = JSON.stringify(present);
    const crossed = this.crossed.get(key) ?? crossBearings(present);
    this.crossed.set(key, crossed);
    return crossed;
  }

  private async solve(
    incident: Incident,
    bearings: Measurements['bearings'],
    timed: Timed,
  ): Promise<CrossedBearings> {
    const { version } = this.terrain;
    const request = {
      timed,
      bearings: taken(bearings),
      listeners: version ? await this.listeners.of(incident) : [],
      airborneProbability: airborneProbabilityOf(incident),
    };
    const key = JSON.stringify([version, request]);
    const known = this.solved.get(key);
    if (known) return known;
    const solved = this.terrain.run((jobs) => jobs.fix(request));
    this.solved.set(key, solved);
    solved.catch(() => this.solved.delete(key));
    return solved;
  }
}
