import { Injectable } from '@nestjs/common';
import type { Classification } from '@veille406/beacon';
import type { IncidentFilter } from '@veille406/contracts';
import type { TrackedBurst, TrackedIncident, Witness } from '@veille406/tracking';
import { Database, Prisma, type Transaction } from '../../platform/database/database.ts';
import type { Cursor } from '../../platform/http/paging.ts';
import { INCIDENT_COLUMNS, toTrackedIncident, UNSHOWN } from './incident-rows.ts';
import type { IncidentRow, ShownReception } from './incident-rows.ts';

export interface DayCount {
  day: string;
  classification: Classification;
  count: number;
}

export interface ReceptionFilter {
  stationId?: string;
  incidentId?: string;
}

const MAX_TRACK_POINTS = 5000;
/** More would keep the thread from a new alert while they are read. */
export const MAX_RECEPTIONS_A_PAGE_OF_BURSTS = 2000;

const HAS_FLAG = {
  practice: Prisma.sql`i.practice`,
  'self-test-in-distress-rhythm': Prisma.sql`i.suspect`,
  unidentified: Prisma.sql`(i.hex_id = '' AND i.evidence #>> '{series,burstCount}' <> '0')`,
  'homing-only': Prisma.sql`(i.homing_heard_at IS NOT NULL AND i.evidence #>> '{series,burstCount}' = '0')`,
  distant: Prisma.sql`i.distant`,
};

function matchesSearch(search: string): Prisma.Sql {
  const digits = search.replace(/[\s-]/g, '').toUpperCase();
  // The embedded database's locale lowers ASCII only, so the label's accents are lowered by name.
  const fold = (text: Prisma.Sql): Prisma.Sql => Prisma.sql`
    translate(lower(${text}), 'ÀÂÄÇÉÈÊËÎÏÔÖÙÛÜŸàâäçéèêëîïôöùûüÿ', 'aaaceeeeiioouuuyaaaceeeeiioouuuy')`;
  const labelled = Prisma.sql`
    SELECT hex_id FROM known_beacons
    WHERE strpos(${fold(Prisma.sql`label`)}, ${fold(Prisma.sql`${search.normalize()}`)}) > 0`;
  const named = Prisma.sql`
    SELECT id FROM incidents WHERE report IS NOT NULL
      AND strpos(${fold(Prisma.sql`report->>'name'`)}, ${fold(Prisma.sql`${search.normalize()}`)}) > 0`;
  return Prisma.sql`(
    strpos(i.hex_id, ${digits || search}) > 0
    OR i.id IN (${named})
    OR i.hex_id IN (${labelled}) OR left(i.hex_id, 15) IN (${labelled}))`;
}

function matches(filter: IncidentFilter): Prisma.Sql {
  const { classification, state, flag, stationId, search, from, to } = filter;
  const conditions = [Prisma.sql`i.merged_into IS NULL`];
  // A program written before relays would take a distress on another continent for its own.
  if (!flag?.includes('distant')) conditions.push(Prisma.sql`NOT i.distant`);
  if (classification) conditions.push(Prisma.sql`i.classification = ANY (${classification})`);
  if (state) conditions.push(Prisma.sql`i.state = ANY (${state})`);
  if (flag)
    conditions.push(
      Prisma.sql`(${Prisma.join(
        flag.map((one) => HAS_FLAG[one]),
        ' OR ',
      )})`,
    );
  if (stationId) conditions.push(Prisma.sql`${stationId} = ANY (i.station_ids)`);
  if (search) conditions.push(matchesSearch(search));
  if (from) conditions.push(Prisma.sql`i.last_heard_at >= ${instantOf(from)}`);
  if (to) conditions.push(Prisma.sql`i.first_heard_at <= ${instantOf(to)}`);
  return Prisma.join(conditions, ' AND ');
}

/** By number, because PostgreSQL has no year 0000. */
function instantOf(iso: string): Prisma.Sql {
  return Prisma.sql`to_timestamp(${Date.parse(iso) / 1000}::float8)`;
}

/** What the API reads. */
@Injectable()
export class IncidentsRepository {
  constructor(private readonly database: Database) {}

  /** The id of a merged incident gives the one that it joined. */
  async find(tx: Transaction, id: string): Promise<TrackedIncident | null> {
    const row = await tx.incident.findUnique({ where: { id } });
    if (row?.mergedInto) return this.find(tx, row.mergedInto);
    return row && toTrackedIncident(row);
  }

  async list(filter: IncidentFilter, limit: number, before?: Cursor): Promise<TrackedIncident[]> {
    const isBefore = before
      ? Prisma.sql`AND (i.last_heard_at, i.id) < (${before.time}::timestamptz, ${before.id}::uuid)`
      : Prisma.empty;
    const rows = await this.database.$queryRaw<IncidentRow[]>`
      SELECT ${Prisma.raw(INCIDENT_COLUMNS)} FROM incidents i
      WHERE i.id = ANY (ARRAY(
        SELECT i.id FROM incidents i WHERE ${matches(filter)} ${isBefore}
        ORDER BY i.last_heard_at DESC, i.id DESC LIMIT ${limit}))
      ORDER BY i.last_heard_at DESC, i.id DESC`;
    return rows.map(toTrackedIncident);
  }

  countByDay(filter: IncidentFilter): Promise<DayCount[]> {
    const isOpenedSince = filter.from
      ? Prisma.sql`AND i.first_heard_at >= ${instantOf(filter.from)}`
      : Prisma.empty;
    return this.database.$queryRaw<DayCount[]>`
      SELECT to_char(day, 'YYYY-MM-DD') AS day, classification, count
      FROM (SELECT (i.first_heard_at AT TIME ZONE 'UTC')::date AS day, classification, count(*)::int
            FROM incidents i WHERE ${matches(filter)} ${isOpenedSince} GROUP BY 1, 2) counted
      ORDER BY 1, 2`;
  }

  /** Newest first. */
  async listBursts(incidentId: string, limit: number, before?: Date): Promise<TrackedBurst[]> {
    const rows = await this.database.burst.findMany({
      where: { incidentId, firstAt: { lt: before } },
      orderBy: { firstAt: 'desc' },
      take: limit,
    });
    return rows.map(({ firstAt, lastAt, best }) => ({
      firstMs: firstAt.getTime(),
      lastMs: lastAt.getTime(),
      best: best as Witness | null,
    }));
  }

  /** The bursts at which the position changes, and those just before; oldest first. */
  async listTurningPoints(incidentId: string): Promise<{ firstMs: number; best: Witness }[]> {
    const rows = await this.database.$queryRaw<{ at: Date; best: Witness }[]>`
      SELECT first_at AS at, best FROM (
        SELECT first_at, best, said, lag(said) OVER w AS earlier, lead(said) OVER w AS later
        FROM (SELECT first_at, best,
                     hashtextextended(concat(best->>'integrity', best->>'position'), 0) AS said
              FROM bursts WHERE incident_id = ${incidentId}::uuid AND best IS NOT NULL
              ORDER BY first_at OFFSET 0) reduced
        WINDOW w AS (ORDER BY first_at)) compared
      WHERE said IS DISTINCT FROM earlier OR said IS DISTINCT FROM later
      ORDER BY first_at DESC LIMIT ${MAX_TRACK_POINTS}`;
    return rows.reverse().map(({ at, best }) => ({ firstMs: at.getTime(), best }));
  }

  /** Oldest first. */
  async receptionsBetween(incidentId: string, from: Date, to: Date): Promise<ShownReception[]> {
    const rows = await this.database.reception.findMany({
      omit: UNSHOWN,
      where: { incidentId, time: { gte: from, lte: to }, homing: { equals: Prisma.DbNull } },
      orderBy: [{ time: 'desc' }, { letter: 'desc' }],
      take: MAX_RECEPTIONS_A_PAGE_OF_BURSTS,
    });
    return rows.reverse();
  }

  listReceptions(
    filter: ReceptionFilter,
    limit: number,
    before?: Cursor,
  ): Promise<ShownReception[]> {
    const isBefore = before && {
      time: { lte: before.time },
      OR: [{ time: { lt: before.time } }, { id: { lt: before.id } }],
    };
    return this.database.reception.findMany({
      omit: UNSHOWN,
      where: { stationId: filter.stationId, incidentId: filter.incidentId, ...isBefore },
      orderBy: [{ time: 'desc' }, { id: 'desc' }],
      take: limit,
    });
  }
}
