import { Injectable } from '@nestjs/common';
import type { Bearing } from '@veille406/contracts';
import type { ListeningSite } from '@veille406/locating';
import type { Prisma, Transaction } from '../../platform/database/database.ts';

export type NewBearingRow = Prisma.BearingCreateManyInput;

/** `latitude` and `longitude` are null together. */
export type StandingBearing = Omit<Bearing, 'time' | 'position' | 'outlier'> & {
  time: Date;
  latitude: number | null;
  longitude: number | null;
};

/** A fixed station adds one at every burst, for days. */
const LATEST_OF_A_STATION = 100;
const LATEST_OF_ALL_STATIONS = 200;

@Injectable()
export class BearingsRepository {
  /** Leaves alone those that are there already. */
  async add(tx: Transaction, rows: NewBearingRow[]): Promise<void> {
    await tx.bearing.createMany({ data: rows, skipDuplicates: true });
  }

  /** The station that sent each of these; null for a person's. */
  async owners(tx: Transaction, ids: string[]): Promise<Map<string, string | null>> {
    const select = { id: true, stationId: true };
    const rows = await tx.bearing.findMany({ where: { id: { in: ids } }, select });
    return new Map(rows.map(({ id, stationId }) => [id, stationId]));
  }

  countByPeople(tx: Transaction, incidentId: string): Promise<number> {
    return tx.bearing.count({ where: { incidentId, withdrawnAt: null } });
  }

  /** Null when there is no such bearing, or it is withdrawn already. */
  async withdraw(tx: Transaction, id: string, at: Date): Promise<NewBearingRow | null> {
    const rows = await tx.bearing.updateManyAndReturn({
      where: { id, withdrawnAt: null },
      data: { withdrawnAt: at },
    });
    return rows.at(0) ?? null;
  }

  /** The incidents that these bearings are shown in, so far. */
  async incidentsOf(tx: Transaction, ids: string[]): Promise<string[]> {
    const rows = await tx.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT coalesce(i.merged_into, i.id) AS id FROM bearings b
      LEFT JOIN receptions r ON r.id = b.reception_id AND r.station_id = b.station_id
      JOIN incidents i ON i.id = coalesce(b.incident_id, r.incident_id)
      WHERE b.id = ANY (${ids}::uuid[])`;
    return rows.map(({ id }) => id);
  }

  /** Those of these incidents that are open and may have bearings: their own, or a merged incident's. */
  async openWithBearings(tx: Transaction, incidentIds: string[]): Promise<string[]> {
    const rows = await tx.$queryRaw<{ id: string }[]>`
      SELECT i.id FROM incidents i
      WHERE i.id = ANY (${incidentIds}::uuid[]) AND i.closed_at IS NULL AND (
        i.report IS NOT NULL
        OR EXISTS (SELECT FROM bearings WHERE incident_id = i.id)
        OR EXISTS (SELECT FROM bearings b
                   WHERE b.reception_id = ANY (ARRAY(
                     SELECT id FROM receptions WHERE incident_id = i.id ORDER BY time DESC LIMIT 50))))`;
    return rows.map(({ id }) => id);
  }

  async has(tx: Transaction, id: string): Promise<boolean> {
    return (await tx.bearing.count({ where: { id } })) > 0;
  }

  /** Oldest first: all that people took, and the stations' latest, shared fairly among them. */
  standing(tx: Transaction, incidentId: string): Promise<StandingBearing[]> {
    return tx.$queryRaw`
      WITH of_stations AS (
        SELECT b.id, r.time, r.homing IS NOT NULL AS is_homing,
               row_number() OVER (PARTITION BY b.station_id ORDER BY r.time DESC, b.id) AS age
        FROM receptions r JOIN bearings b ON b.reception_id = r.id AND b.station_id = r.station_id
        WHERE r.incident_id = ${incidentId}::uuid AND b.withdrawn_at IS NULL AND NOT r.relayed
      ), chosen AS (
        (SELECT id, time, is_homing FROM of_stations WHERE age <= ${LATEST_OF_A_STATION}
         ORDER BY age, id LIMIT ${LATEST_OF_ALL_STATIONS})
        UNION ALL
        SELECT b.id, b.time, false FROM incidents i JOIN bearings b ON b.incident_id = i.id
        WHERE ${incidentId}::uuid IN (i.id, i.merged_into) AND b.withdrawn_at IS NULL
      )
      SELECT id, chosen.time, latitude, longitude, "by", station_id AS "stationId",
             CASE WHEN is_homing THEN '121.5' ELSE band END AS band,
             bearing_degrees AS "bearingDegrees", error_degrees AS "errorDegrees"
      FROM chosen JOIN bearings USING (id) ORDER BY chosen.time, id`;
  }

  /** Where each station last said it was, or else where it was enrolled. */
  async sitesOf(tx: Transaction, stationIds: string[]): Promise<Map<string, ListeningSite>> {
    const rows = await tx.$queryRaw<{ id: string; site: ListeningSite }[]>`
      SELECT s.id, coalesce(t.status -> 'position', jsonb_strip_nulls(jsonb_build_object(
               'latitude', latitude, 'longitude', longitude, 'altitudeMetres', altitude_metres))) AS site
      FROM stations s LEFT JOIN station_states t ON t.station_id = s.id
      WHERE s.id = ANY (${stationIds}) ORDER BY s.id`;
    const known = rows.filter(({ site }) => site?.latitude !== undefined);
    return new Map(known.map(({ id, site }) => [id, site]));
  }

  /** Stations' bearings whose reception never came, or has been removed since. */
  async removeOrphans(tx: Transaction, before: Date): Promise<number> {
    return tx.$executeRaw`
      DELETE FROM bearings b WHERE reception_id IS NOT NULL AND received_at < ${before}
        AND NOT EXISTS (SELECT FROM receptions WHERE id = b.reception_id)`;
  }
}
