import { Injectable } from '@nestjs/common';
import { whereabouts, type Incident } from '@veille406/contracts';
import { viewIncident, type TrackedIncident } from '@veille406/tracking';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { Terrain } from '../../terrain/terrain.ts';
import { Towns } from '../locating/towns.ts';
import { formsOf } from './tracking.repository.ts';

/** In mountains, the altitude of a rougher position says nothing. */
const ALTITUDE_WITHIN_METRES = 500;
/** For an altitude. Inside a transaction an alert may be on its way, and goes without it. */
const ALERT_WAITS_MS = 50;
const READER_WAITS_MS = 1000;

/** Gives incidents the names that people know: the beacon's label, the town and the stations. */
@Injectable()
export class Viewer {
  constructor(
    private readonly database: Database,
    private readonly towns: Towns,
    private readonly terrain: Terrain,
  ) {}

  async view(tx: Transaction, tracked: TrackedIncident[]): Promise<Incident[]> {
    if (tracked.length === 0) return [];
    const hexIds = new Set(tracked.flatMap(({ evidence }) => formsOf(evidence.hexId)));
    const stationIds = new Set(
      tracked.flatMap(({ evidence, homing }) =>
        [...evidence.heardBy, ...(homing?.signals ?? [])].map(({ stationId }) => stationId),
      ),
    );
    const rows = await tx.$queryRaw<{ key: string; name: string | null }[]>`
      SELECT hex_id AS key, label AS name FROM known_beacons WHERE hex_id = ANY (${[...hexIds]})
      UNION ALL
      SELECT '/' || id, name FROM stations WHERE id = ANY (${[...stationIds]})`;
    const names = new Map(rows.map(({ key, name }) => [key, name]));

    const incidents = tracked.map((one) => {
      // A second-generation beacon may be labelled by its 15-digit hex ID.
      const label = formsOf(one.evidence.hexId)
        .map((form) => names.get(form))
        .find(Boolean);
      return viewIncident(one, label ?? null);
    });
    const places = incidents.map(whereabouts);
    const exact = places.map((where) =>
      where && (where.uncertaintyMetres ?? 0) <= ALTITUDE_WITHIN_METRES ? where.position : null,
    );
    const grounds = await this.terrain.groundsAt(
      exact,
      tx === this.database ? READER_WAITS_MS : ALERT_WAITS_MS,
    );

    const named = <T extends { stationId: string }>(hearing: T): T => ({
      ...hearing,
      name: names.get(`/${hearing.stationId}`) ?? null,
    });
    return incidents.map((incident, at) => {
      const [where, { homing }] = [places[at], incident];
      return {
        ...incident,
        place: where && this.towns.placeOf(where.position),
        groundMetres: grounds[at],
        heardBy: incident.heardBy.map(named),
        homing: homing && { ...homing, heardBy: homing.heardBy.map(named) },
      };
    });
  }
}
