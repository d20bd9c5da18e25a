import { Injectable } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import { Database, Prisma } from '../../platform/database/database.ts';

export type MeasuredLevel = Position & { time: Date; cn0DbHz: number };

const RECEPTIONS_LOOKED_AT = 5000;
const MOST_CHECKS = 60;
/** Six bursts. An aircraft or a walker is elsewhere after longer. */
const LEVEL_SPAN_SECONDS = 300;

@Injectable()
export class LevelsRepository {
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
              AND NOT relayed AND homing IS NULL
            ORDER BY time DESC LIMIT ${RECEPTIONS_LOOKED_AT}) latest
      WHERE integrity = 'verified' AND cn0_db_hz IS NOT NULL AND reading ->> 'schedule' <> 'elt-dt'
        AND (reading #>> '{position,uncertaintyMetres}')::float8 < 250
        AND coalesce(frequency_hz, 406e6) BETWEEN 405e6 AND 407e6
      GROUP BY hex_id, round(latitude * 100), round(longitude * 100), time::date
      ORDER BY 1 DESC LIMIT ${MOST_CHECKS}`;
    return rows.reverse();
  }

  /**
   * The stations that last heard an incident's beacon directly, with the median level of each: on a
   * homing channel, or with none, of its bursts.
   */
  async lastLevels(
    incidentId: string,
    since: Date,
    channelHz: number | null,
  ): Promise<Map<string, number | null>> {
    const onBand = Prisma.sql`incident_id = ${incidentId}::uuid AND time >= ${since} AND NOT relayed
      AND (homing ->> 'channelHz')::float8 IS NOT DISTINCT FROM ${channelHz}::float8`;
    const rows = await this.database.$queryRaw<{ stationId: string; level: number | null }[]>`
      SELECT station_id AS "stationId", percentile_cont(0.5) WITHIN GROUP (ORDER BY cn0_db_hz) AS level
      FROM receptions
      WHERE ${onBand} AND time >= (SELECT max(time) FROM receptions WHERE ${onBand})
                                  - make_interval(secs => ${LEVEL_SPAN_SECONDS})
      GROUP BY 1 ORDER BY 1`;
    return new Map(rows.map(({ stationId, level }) => [stationId, level]));
  }

  /** Those of these incidents that have raised an alarm, were heard since then, and are not over. */
  async onAir(ids: string[], since: Date): Promise<string[]> {
    const where = {
      id: { in: ids },
      alertedAt: { not: null },
      OR: [{ lastHeardAt: { gt: since } }, { homingHeardAt: { gt: since } }],
      state: { notIn: ['closed', 'cancelled'] },
      classification: { in: ['distress', 'exercise'] },
    };
    return (await this.database.incident.findMany({ where, select: { id: true } })).map(
      ({ id }) => id,
    );
  }
}
