import { Injectable } from '@nestjs/common';
import type { StationTiming, TimingMessage, TimingOutcome } from '@veille406/contracts';
import { asJson, writeRows } from '../../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import type { Mast } from '../../terrain/worker/fixes.ts';
import type { SentBurst, StationTime } from './time-burst.ts';

export type NewPart = TimingMessage & { stationId: string; receivedAt: Date };

/** A station's measurement, all of whose parts are in. */
export interface Measured {
  stationId: string;
  receptionId: string;
  /** Of the last time that it was correlated. */
  groupKey: string | null;
}

export interface MeasuredBurst extends Omit<SentBurst, 'stations'> {
  incidentId: string;
  time: Date;
  /** One for each station, in the order of their ids. */
  measured: Measured[];
  /** The stations that heard it directly, whether or not they time bursts. */
  hearerCount: number;
  lastPartAt: Date;
}

export type NewTiming = StationTime & {
  receptionId: string;
  time: Date;
  groupKey: string;
  antenna?: Mast;
};

/** The parts that stations send, and what came of them. Nothing here takes the tracking's turn. */
@Injectable()
export class ExcerptsRepository {
  constructor(private readonly database: Database) {}

  /** Leaves out repeats, and the parts of a station that is not enrolled. */
  async addParts(parts: NewPart[]): Promise<void> {
    await this.database.$executeRaw`
      INSERT INTO timing_parts (station_id, reception_id, part, parts, text, received_at)
      SELECT p.* FROM jsonb_to_recordset(${asJson(parts)}) AS p("stationId" text, "receptionId" uuid,
        part smallint, parts smallint, text text, "receivedAt" timestamptz)
      JOIN stations s ON s.id = p."stationId" AND s.revoked_at IS NULL
      ON CONFLICT DO NOTHING`;
  }

  /** Distresses first, then the newest. A burst is the tracking's, so two beacons at once stay apart. */
  measuredBursts(): Promise<MeasuredBurst[]> {
    return this.database.$queryRaw`
      WITH whole AS (
        SELECT station_id, reception_id, max(received_at) AS last_part_at FROM timing_parts
        GROUP BY 1, 2 HAVING count(*) >= max(parts)
      ), chosen AS (
        SELECT DISTINCT ON (b.incident_id, b.first_at, w.station_id)
               w.*, b.incident_id, b.first_at, b.last_at, r.self_test_code, t.group_key,
               coalesce(b.best ->> 'frame', r.frame) AS frame, r.classification = 'distress' AS is_distress
        FROM whole w
        JOIN receptions r ON r.id = w.reception_id AND r.station_id = w.station_id
        JOIN bursts b ON b.incident_id = r.incident_id AND r.time BETWEEN b.first_at AND b.last_at
        LEFT JOIN timings t ON t.reception_id = r.id
        WHERE NOT r.relayed AND r.homing IS NULL
        ORDER BY b.incident_id, b.first_at, w.station_id, r.cn0_db_hz DESC NULLS LAST, r.id
      )
      SELECT incident_id AS "incidentId", first_at AS time, max(frame) AS frame,
             bool_or(self_test_code) AS "selfTestCode", max(last_part_at) AS "lastPartAt",
             jsonb_agg(jsonb_build_object('stationId', station_id, 'receptionId', reception_id,
                                          'groupKey', group_key) ORDER BY station_id) AS measured,
             (SELECT count(DISTINCT station_id)::int FROM receptions r
              WHERE r.incident_id = c.incident_id AND r.time BETWEEN c.first_at AND c.last_at
                AND NOT r.relayed AND r.homing IS NULL) AS "hearerCount"
      FROM chosen c GROUP BY incident_id, first_at, last_at
      ORDER BY bool_or(is_distress) DESC, first_at DESC`;
  }

  async hasTimings(): Promise<boolean> {
    return (await this.database.timing.findFirst({ select: { time: true } })) !== null;
  }

  async partsOf(measured: Measured[]): Promise<SentBurst['stations']> {
    const wanted = measured.map(({ stationId, receptionId }) => ({ stationId, receptionId }));
    const rows = await this.database.timingPart.findMany({ where: { OR: wanted } });
    return measured.map(({ stationId }) => ({
      stationId,
      parts: rows.filter((row) => row.stationId === stationId),
    }));
  }

  async mastsOf(stationIds: string[]): Promise<Map<string, number | null>> {
    const select = { id: true, mastHeightMetres: true };
    const rows = await this.database.station.findMany({
      where: { id: { in: stationIds } },
      select,
    });
    return new Map(rows.map(({ id, mastHeightMetres }) => [id, mastHeightMetres]));
  }

  saveTimings(tx: Transaction, timings: NewTiming[]): Promise<void> {
    const blank = { seconds: null, errorSeconds: null, antenna: null, reference: null };
    return writeRows(
      tx,
      'timings',
      timings.map((timing) => ({ ...blank, ...timing })),
      ['receptionId'],
    );
  }

  /** A measurement that never became whole leaves that much of a trace, for its station's page. */
  async removeParts(before: Date): Promise<void> {
    await this.database.$executeRaw`
      WITH gone AS (
        DELETE FROM timing_parts WHERE (station_id, reception_id) IN (
          SELECT station_id, reception_id FROM timing_parts WHERE received_at < ${before})
        RETURNING station_id, reception_id, parts)
      INSERT INTO timings (reception_id, station_id, time, group_key, outcome)
      SELECT r.id, r.station_id, r.time, '', 'incomplete'
      FROM gone JOIN receptions r ON r.id = gone.reception_id AND r.station_id = gone.station_id
      GROUP BY r.id HAVING count(*) < max(parts)
      ON CONFLICT DO NOTHING`;
  }

  async outcomesSince(since: Date): Promise<Omit<StationTiming, 'delay'>[]> {
    const rows = await this.database.$queryRaw<
      { stationId: string; outcome: TimingOutcome; count: number; lastAt: Date }[]
    >`
      SELECT station_id AS "stationId", outcome, count(*)::int, max(time) AS "lastAt"
      FROM timings WHERE time >= ${since} GROUP BY 1, 2 ORDER BY 1, 3 DESC, 2`;
    return [...new Set(rows.map(({ stationId }) => stationId))].map((stationId) => {
      const own = rows.filter((row) => row.stationId === stationId);
      const last = own.reduce((latest, row) => (row.lastAt > latest.lastAt ? row : latest));
      return {
        stationId,
        lastAt: last.lastAt.toISOString(),
        lastOutcome: last.outcome,
        outcomes: own.map(({ outcome, count }) => ({ outcome, count })),
      };
    });
  }
}
