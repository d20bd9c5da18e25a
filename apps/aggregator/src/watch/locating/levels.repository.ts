import { Injectable } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import { Database } from '../../platform/database/database.ts';

export type MeasuredLevel = Position & { time: Date; cn0DbHz: number };

const RECEPTIONS_LOOKED_AT = 5000;
const MOST_CHECKS = 60;
/** Six bursts. An aircraft or a walker is elsewhere after longer. */
const LEVEL_SPAN_MS = 5 * 60_000;

@Injectable()
export class CoverageRepository {
  constructor(private readonly database: Database) {}

  /**
   * A station's median level for each beacon, place and day with a GPS position, oldest first. An
   * ELT(DT) is in flight, and off the distress band the power and the antenna are not a beacon's.
   */
  async measuredLevels(stationId: string): Promise<MeasuredLevel[]> {
    const rows = await this.database.$queryRaw<MeasuredLevel[]>`
      SELECT max(time) AS time, avg(latitude) AS latitude, avg(longitude) AS longitude,
             percentile_cont(0.5) WITHIN GROUP (ORDER BY cn0_db_hz) AS "cn0DbHz"
      FROM (SELECT *, (reading #>> '{position,latitude}')::float8 AS latitude,
                      (reading #>> '{position,longitude}')::float8 AS longitude
            FROM receptions WHERE station_id = ${stationId} AND NOT self_check
            ORDER BY time DESC LIMIT ${RECEPTIONS_LOOKED_AT}) latest
      WHERE integrity = 'verified' AND cn0_db_hz IS NOT NULL AND reading ->> 'schedule' <> 'elt-dt'
        AND (reading #>> '{position,uncertaintyMetres}')::float8 < 250
        AND coalesce(frequency_hz, 406e6) BETWEEN 405e6 AND 407e6
      GROUP BY hex_id, round(latitude * 100), round(longitude * 100), time::date
      ORDER BY 1 DESC LIMIT ${MOST_CHECKS}`;
    return rows.reverse();
  }

  /** The stations that heard an incident's last bursts, with the median level of each. */
  async lastLevels(incidentId: string, lastHeardAt: Date): Promise<Map<string, number | null>> {
    const rows = await this.database.$queryRaw<{ stationId: string; level: number | null }[]>`
      SELECT station_id AS "stationId", percentile_cont(0.5) WITHIN GROUP (ORDER BY cn0_db_hz) AS level
      FROM receptions
      WHERE incident_id = ${incidentId}::uuid AND time >= ${new Date(lastHeardAt.getTime() - LEVEL_SPAN_MS)}
      GROUP BY 1 ORDER BY 1`;
    return new Map(rows.map(({ stationId, level }) => [stationId, level]));
  }

  /** Those of these incidents that have raised an alarm, were heard since then, and are not over. */
  async onAir(ids: string[], since: Date): Promise<string[]> {
    const where = {
      id: { in: ids },
      alertedAt: { not: null },
      lastHeardAt: { gt: since },
      state: { notIn: ['closed', 'cancelled'] },
      classification: { in: ['distress', 'exercise'] },
    };
    return (await this.database.incident.findMany({ where, select: { id: true } })).map(
      ({ id }) => id,
    );
  }
}
