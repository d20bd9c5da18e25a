import { Injectable } from '@nestjs/common';
import { whereabouts, type Incident } from '@veille406/contracts';
import { viewIncident, type TrackedIncident } from '@veille406/tracking';
import type { Transaction } from '../../platform/database/database.ts';
import { Towns } from '../locating/towns.ts';
import { formsOf } from './tracking.repository.ts';

/** Gives incidents the names that people know: the beacon's label, the town and the stations. */
@Injectable()
export class Viewer {
  constructor(private readonly towns: Towns) {}

  async view(tx: Transaction, tracked: TrackedIncident[]): Promise<Incident[]> {
    if (tracked.length === 0) return [];
    const hexIds = new Set(tracked.flatMap(({ evidence }) => formsOf(evidence.hexId)));
    const stationIds = new Set(
      tracked.flatMap(({ evidence }) => evidence.heardBy.map(({ stationId }) => stationId)),
    );
    const rows = await tx.$queryRaw<{ key: string; name: string | null }[]>`
      SELECT hex_id AS key, label AS name FROM known_beacons WHERE hex_id = ANY (${[...hexIds]})
      UNION ALL
      SELECT '/' || id, name FROM stations WHERE id = ANY (${[...stationIds]})`;
    const names = new Map(rows.map(({ key, name }) => [key, name]));

    return tracked.map((one) => {
      // A second-generation beacon may be labelled by its 15-digit hex ID.
      const label = formsOf(one.evidence.hexId)
        .map((form) => names.get(form))
        .find(Boolean);
      const incident = viewIncident(one, label ?? null);
      const where = whereabouts(incident);
      return {
        ...incident,
        place: where && this.towns.placeOf(where.position),
        heardBy: incident.heardBy.map((hearing) => ({
          ...hearing,
          name: names.get(`/${hearing.stationId}`) ?? null,
        })),
      };
    });
  }
}
