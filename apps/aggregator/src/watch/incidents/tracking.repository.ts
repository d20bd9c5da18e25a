import { Injectable } from '@nestjs/common';
import {
  LONGEST_ACTIVATION_GAP_MS,
  SAME_BURST_MS,
  SAME_CHANNEL_HZ,
  SLICE_MARGIN_BURSTS,
} from '@veille406/tracking';
import type { BeaconSpan, FiledReception, IncidentChange } from '@veille406/tracking';
import type { IncidentSlice, Original, TrackedBurst, TrackedIncident } from '@veille406/tracking';
import type { TrackedReception } from '@veille406/tracking';
import { asJson, writeRows } from '../../platform/database/bulk-sql.ts';
import { Prisma, type Transaction } from '../../platform/database/database.ts';
import { INCIDENT_COLUMNS, toFiledReception, toIncidentRow } from './incident-rows.ts';
import { toTrackedIncident, type IncidentRow } from './incident-rows.ts';

/** A station that reports noise must not keep a new alert waiting for its turn. */
const MAX_AROUND = 300;
/** The same for the incidents that a homing signal is compared with, and their bursts. */
const MAX_HEARD_TOGETHER = 100;
const MAX_BURSTS_COMPARED = 60;

const incidentColumns = Prisma.raw(INCIDENT_COLUMNS);

function epochMs(column: string): Prisma.Sql {
  return Prisma.raw(`(extract(epoch FROM ${column}) * 1000)::float8`);
}

const burstsAsJson = Prisma.sql`
  coalesce(json_agg(json_build_object(
    'firstMs', ${epochMs('b.first_at')}, 'lastMs', ${epochMs('b.last_at')}, 'best', b.best
  ) ORDER BY b.first_at), '[]')`;

type SliceRow = IncidentRow & { bursts: TrackedBurst[] };

function toSlice(row: SliceRow): IncidentSlice {
  return { incident: toTrackedIncident(row), bursts: row.bursts };
}

/** `w(since, until)`: the fewest stretches of time that hold all within `reachMs` of `timesMs`. */
function windowsAround(timesMs: number[], reachMs = SAME_BURST_MS): Prisma.Sql {
  const windows: [number, number][] = [];
  for (const timeMs of timesMs.toSorted((a, b) => a - b)) {
    const last = windows.at(-1);
    if (last && timeMs - reachMs <= last[1]) last[1] = timeMs + reachMs;
    else windows.push([timeMs - reachMs, timeMs + reachMs]);
  }
  const rows = windows.map(([from, to]) => ({ since: new Date(from), until: new Date(to) }));
  return Prisma.sql`jsonb_to_recordset(${asJson(rows)}) AS w(since timestamptz, until timestamptz)`;
}

/** Oldest first. */
async function receptionsById(tx: Transaction, found: { id: string }[]): Promise<FiledReception[]> {
  if (found.length === 0) return [];
  const where = { id: { in: found.map(({ id }) => id) } };
  return (await tx.reception.findMany({ where, orderBy: { time: 'asc' } })).map(toFiledReception);
}

/**
 * The tables behind the tracking rules. Each method is one statement for a whole batch. `OFFSET 0`
 * keeps a lateral subquery an index look-up, whatever the planner guesses of a list's length.
 */
@Injectable()
export class TrackingRepository {
  findTrusted(tx: Transaction, timesMs: number[]): Promise<Original[]> {
    return tx.$queryRaw<Original[]>`
      SELECT r.kind, r.frame, r.hex_id AS "hexId", r.integrity, ${epochMs('r.time')} AS "timeMs",
             r.frequency_hz AS "frequencyHz", r.relayed, r.incident_id AS "incidentId"
      FROM ${windowsAround(timesMs)}, LATERAL (
        SELECT * FROM receptions
        WHERE time BETWEEN w.since AND w.until AND integrity <> 'unverified' AND NOT self_check
        OFFSET 0) r`;
  }

  async findDoubtful(tx: Transaction, timesMs: number[]): Promise<FiledReception[]> {
    const found = await tx.$queryRaw<{ id: string }[]>`
      SELECT r.id FROM ${windowsAround(timesMs)}, LATERAL (
        SELECT id FROM receptions
        WHERE time BETWEEN w.since AND w.until AND integrity = 'unverified' AND NOT self_check
          AND homing IS NULL
        OFFSET 0) r`;
    return receptionsById(tx, found);
  }

  async findAround(
    tx: Transaction,
    anchors: TrackedReception[],
    spanMs: number,
  ): Promise<FiledReception[]> {
    const carriers = [...new Set(anchors.map(({ frequencyHz }) => Math.round(frequencyHz ?? 0)))];
    const found = await tx.$queryRaw<{ id: string }[]>`
      SELECT r.id FROM ${windowsAround(
        anchors.map(({ timeMs }) => timeMs),
        spanMs,
      )}, LATERAL (
        SELECT id, time FROM receptions
        WHERE time BETWEEN w.since AND w.until AND kind = 'first-generation' AND NOT self_check
          AND NOT relayed AND homing IS NULL
          AND EXISTS (SELECT FROM unnest(${carriers}::float8[]) hertz
                      WHERE abs(frequency_hz - hertz) <= ${SAME_CHANNEL_HZ})
        OFFSET 0) r
      ORDER BY r.time DESC LIMIT ${MAX_AROUND}`;
    return receptionsById(tx, found);
  }

  stampOf(tx: Transaction, id: string): Promise<{ statedTime: string; timeSource: string }> {
    return tx.reception.findUniqueOrThrow({
      where: { id },
      select: { statedTime: true, timeSource: true },
    });
  }

  async loadSlices(tx: Transaction, spans: BeaconSpan[]): Promise<IncidentSlice[]> {
    const wanted = spans.map(({ hexId, fromMs, toMs }) => ({
      hex_id: hexId,
      since: new Date(fromMs),
      until: new Date(toMs),
    }));
    const reach = Prisma.raw(`interval '${LONGEST_ACTIVATION_GAP_MS} milliseconds'`);
    const margin = Prisma.raw(String(SLICE_MARGIN_BURSTS));
    const rows = await tx.$queryRaw<SliceRow[]>`
      SELECT ${incidentColumns}, (
        SELECT ${burstsAsJson} FROM (
          (SELECT * FROM bursts WHERE incident_id = i.id AND first_at < s.since
           ORDER BY first_at DESC LIMIT ${margin})
          UNION ALL
          (SELECT * FROM bursts WHERE incident_id = i.id AND first_at BETWEEN s.since AND s.until)
          UNION ALL
          (SELECT * FROM bursts WHERE incident_id = i.id AND first_at > s.until
           ORDER BY first_at LIMIT ${margin})
        ) b) AS bursts
      FROM jsonb_to_recordset(${asJson(wanted)})
             AS s(hex_id text, since timestamptz, until timestamptz),
           LATERAL (
             SELECT * FROM incidents
             WHERE hex_id = ANY (ARRAY[s.hex_id, left(s.hex_id, 15)]) AND merged_into IS NULL
               AND (last_heard_at + ${reach} >= s.since AND first_heard_at - ${reach} <= s.until
                    OR report IS NOT NULL AND closed_at IS NULL)
             OFFSET 0) i`;
    return rows.map(toSlice);
  }

  async loadHeardBetween(tx: Transaction, from: Date, to: Date): Promise<IncidentSlice[]> {
    const rows = await tx.$queryRaw<SliceRow[]>`
      SELECT ${incidentColumns}, (
        SELECT ${burstsAsJson} FROM (
          SELECT * FROM bursts WHERE incident_id = i.id AND first_at BETWEEN ${from} AND ${to}
          ORDER BY first_at DESC LIMIT ${MAX_BURSTS_COMPARED}) b) AS bursts
      FROM (SELECT * FROM incidents
            WHERE (homing_heard_at >= ${from} OR last_heard_at >= ${from} AND alerted_at IS NOT NULL)
              AND first_heard_at <= ${to} AND merged_into IS NULL AND NOT practice
            ORDER BY homing_heard_at DESC NULLS LAST, last_heard_at DESC
            LIMIT ${MAX_HEARD_TOGETHER}) i`;
    return rows.map(toSlice);
  }

  async loadWhole(
    tx: Transaction,
    id: string,
  ): Promise<IncidentSlice & { receptions: TrackedReception[] }> {
    const [row] = await tx.$queryRaw<SliceRow[]>`
      SELECT ${incidentColumns},
             (SELECT ${burstsAsJson} FROM bursts b WHERE incident_id = i.id) AS bursts
      FROM incidents i WHERE id = ${id}::uuid`;
    const receptions = await tx.reception.findMany({
      where: { incidentId: id, homing: { equals: Prisma.DbNull } },
    });
    return { ...toSlice(row), receptions: receptions.map(toFiledReception) };
  }

  async findDue(tx: Transaction, now: Date, limit: number): Promise<TrackedIncident[]> {
    const rows = await tx.$queryRaw<IncidentRow[]>`
      SELECT ${incidentColumns} FROM incidents i
      WHERE silent_at <= ${now} OR homing_lapses_at <= ${now}
      ORDER BY least(silent_at, homing_lapses_at) LIMIT ${limit}`;
    return rows.map(toTrackedIncident);
  }

  async findOpen(tx: Transaction, ids: string[]): Promise<TrackedIncident[]> {
    const rows = await tx.$queryRaw<IncidentRow[]>`
      SELECT ${incidentColumns} FROM incidents i WHERE id = ANY (${ids}::uuid[]) AND closed_at IS NULL`;
    return rows.map(toTrackedIncident);
  }

  /** The open distress or exercise of a beacon, given by either form of its ID, that was heard last. */
  async findOpenOf(tx: Transaction, hexId: string): Promise<TrackedIncident | undefined> {
    const rows = await tx.$queryRaw<IncidentRow[]>`
      SELECT ${incidentColumns} FROM incidents i
      WHERE (hex_id = ANY (${formsOf(hexId)}) OR hex_id BETWEEN ${hexId} AND ${hexId.padEnd(23, 'F')})
        AND state NOT IN ('closed', 'cancelled') AND classification IN ('distress', 'exercise') AND NOT practice
      ORDER BY last_heard_at DESC LIMIT 1`;
    return rows.map(toTrackedIncident).at(0);
  }

  async erasePeoplesPositions(tx: Transaction, ids: string[]): Promise<void> {
    await tx.sharedPosition.deleteMany({ where: { incidentId: { in: ids } } });
  }

  async hasUntakenPractice(tx: Transaction): Promise<boolean> {
    // Only an open practice has a timer, and that column is indexed.
    const where = { silentAt: { not: null }, practice: true, acknowledgedAt: null };
    return (await tx.incident.count({ where })) > 0;
  }

  async postponeSilences(tx: Transaction, until: Date): Promise<void> {
    await tx.incident.updateMany({ where: { silentAt: { lt: until } }, data: { silentAt: until } });
    await tx.$executeRaw`
      UPDATE incidents SET homing_lapses_at = ${until},
        homing = jsonb_set(homing, '{lapsesAtMs}', to_jsonb(${until.getTime()}::bigint))
      WHERE homing_lapses_at < ${until}`;
  }

  saveIncidents(tx: Transaction, incidents: TrackedIncident[], now: Date): Promise<void> {
    const rows = incidents.map((incident) => toIncidentRow(incident, now));
    return writeRows(tx, 'incidents', rows, ['id']);
  }

  async saveBursts(tx: Transaction, changes: IncidentChange[]): Promise<void> {
    const gone = changes.flatMap(({ incident, removedBursts, addedBursts }) => {
      const overwritten = new Set(addedBursts.map(({ firstMs }) => firstMs));
      return removedBursts
        .filter(({ firstMs }) => !overwritten.has(firstMs))
        .map(({ firstMs }) => ({ incident_id: incident.id, first_at: new Date(firstMs) }));
    });
    if (gone.length > 0) {
      await tx.$executeRaw`
        DELETE FROM bursts WHERE ctid = ANY (ARRAY(
          SELECT (SELECT ctid FROM bursts b
                  WHERE b.incident_id = g.incident_id AND b.first_at = g.first_at)
          FROM jsonb_to_recordset(${asJson(gone)}) AS g(incident_id uuid, first_at timestamptz)))`;
    }
    const rows = changes.flatMap(({ incident, addedBursts }) =>
      addedBursts.map(({ firstMs, lastMs, best }) => ({
        incidentId: incident.id,
        firstAt: new Date(firstMs),
        lastAt: new Date(lastMs),
        best,
      })),
    );
    await writeRows(tx, 'bursts', rows, ['incidentId', 'firstAt']);
  }

  async moveReceptions(tx: Transaction, receptions: FiledReception[]): Promise<void> {
    for (const incidentId of new Set(receptions.map((reception) => reception.incidentId))) {
      const ids = receptions.filter((moved) => moved.incidentId === incidentId).map(({ id }) => id);
      await tx.reception.updateMany({ where: { id: { in: ids } }, data: { incidentId } });
    }
  }

  async markMerged(tx: Transaction, id: string, intoId: string, now: Date): Promise<void> {
    await tx.burst.deleteMany({ where: { incidentId: id } });
    await tx.reception.updateMany({ where: { incidentId: id }, data: { incidentId: intoId } });
    await this.erasePeoplesPositions(tx, [id]);
    await tx.incident.update({
      where: { id },
      data: {
        mergedInto: intoId,
        state: 'closed',
        closedAt: now,
        silentAt: null,
        homingLapsesAt: null,
      },
    });
  }
}

/** The ways in which people may have written a hex ID. */
export function formsOf(hexId: string): string[] {
  return hexId.length > 15 ? [hexId, hexId.slice(0, 15)] : [hexId];
}
