// Reads the measured arrival times back as the solver wants them.
import { Injectable } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import { distanceMetres, MOST_BURSTS } from '@veille406/locating';
import type { KnownPlace, Place, TimedBurst } from '@veille406/locating';
import { Database, Prisma } from '../../platform/database/database.ts';
import type { Mast, Timed, TimedNetwork } from '../../terrain/worker/fixes.ts';

interface TimedRow {
  groupKey: string;
  stationId: string;
  time: Date;
  seconds: number;
  errorSeconds: number;
  antenna: Mast;
  reference: Place;
}

type PlacedRow = TimedRow & { sent: (Position & { uncertaintyMetres: number }) | null };

const TIMED_COLUMNS = Prisma.sql`t.group_key AS "groupKey", t.station_id AS "stationId", t.time,
  t.seconds, t.error_seconds AS "errorSeconds", t.antenna, t.reference`;
/** Twenty stations at every burst. */
const MOST_ROWS = 20 * MOST_BURSTS;
const CALIBRATION_ROWS = 3000;
const MOST_PLACES = 24;
const BURSTS_A_PLACE = 5;
/** Further than this, a station has moved or its position was corrected, and its old timings no longer fit. */
const MOVED_METRES = 100;
/** Closer than this, two beacons share their reflections. */
const SAME_PLACE_METRES = 500;
/** Of a GPS position, before the frame's rounding. */
const GPS_ERROR_METRES = 20;

/** The rows are newest first, like their groups. */
function groupsOf<Row extends TimedRow>(rows: Row[], stations: Timed['stations']): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const station = stations.find(({ id }) => id === row.stationId);
    if (!station || distanceMetres(station.position, row.antenna) > MOVED_METRES) continue;
    groups.set(row.groupKey, [...(groups.get(row.groupKey) ?? []), row]);
  }
  return [...groups.values()].filter(({ length }) => length >= 2);
}

function stationsOf(rows: TimedRow[]): Timed['stations'] {
  const latest = new Map(rows.toReversed().map(({ stationId, antenna }) => [stationId, antenna]));
  return Array.from(latest, ([id, position]) => ({ id, position }));
}

function burstOf(group: TimedRow[]): TimedBurst {
  const arrivals = group.map(({ stationId, seconds, errorSeconds }) => ({
    stationId,
    seconds,
    errorSeconds,
  }));
  return { timeMs: group[0].time.getTime(), reference: group[0].reference, arrivals };
}

/** A delay includes the broadcast's way to the station, so it holds for one transmitter only. */
function placesOf(
  rows: PlacedRow[],
  stations: Timed['stations'],
  reference: Position,
): KnownPlace[] {
  const places: KnownPlace[] = [];
  for (const group of groupsOf(rows, stations)) {
    const sent = group.find((row) => row.sent)?.sent;
    if (!sent || distanceMetres(group[0].reference, reference) > MOVED_METRES) continue;
    const position = { latitude: sent.latitude, longitude: sent.longitude };
    const known = places.find(
      (place) => distanceMetres(place.position, position) < SAME_PLACE_METRES,
    );
    if (!known) {
      const errorMetres = Math.hypot(GPS_ERROR_METRES, sent.uncertaintyMetres / 2);
      if (places.push({ position, errorMetres, bursts: [burstOf(group)] }) === MOST_PLACES) break;
    } else if (
      known.bursts.length < BURSTS_A_PLACE &&
      distanceMetres(known.position, position) < known.errorMetres
    )
      known.bursts.push(burstOf(group));
  }
  return places;
}

@Injectable()
export class TimingsRepository {
  constructor(private readonly database: Database) {}

  /** Null when two stations have timed none of its bursts since then. It does not calibrate itself. */
  async ofIncident(incidentId: string, since: Date): Promise<Timed | null> {
    const rows = await this.database.$queryRaw<TimedRow[]>`
      SELECT ${TIMED_COLUMNS} FROM timings t JOIN receptions r ON r.id = t.reception_id
      WHERE r.incident_id = ${incidentId}::uuid AND r.time >= ${since} AND t.outcome = 'timed'
      ORDER BY t.time DESC, t.station_id LIMIT ${MOST_ROWS}`;
    const stations = stationsOf(rows);
    const bursts = groupsOf(rows, stations).slice(0, MOST_BURSTS).map(burstOf);
    if (bursts.length === 0) return null;
    return {
      stations,
      bursts,
      places: placesOf(await this.placedRows(incidentId), stations, bursts[0].reference),
    };
  }

  /** With the transmitter that was last used. */
  async ofNetwork(): Promise<TimedNetwork> {
    const rows = await this.database.$queryRaw<TimedRow[]>`
      SELECT ${TIMED_COLUMNS} FROM timings t WHERE t.outcome = 'timed'
      ORDER BY t.time DESC, t.station_id LIMIT ${CALIBRATION_ROWS}`;
    const stations = stationsOf(rows);
    return {
      stations,
      places:
        rows.length > 0 ? placesOf(await this.placedRows(null), stations, rows[0].reference) : [],
    };
  }

  /** Those of these incidents that are open and have a timed burst. */
  async openAndTimed(incidentIds: string[]): Promise<string[]> {
    const rows = await this.database.$queryRaw<{ id: string }[]>`
      SELECT i.id FROM incidents i
      WHERE i.id = ANY (${incidentIds}::uuid[]) AND i.closed_at IS NULL AND EXISTS (
        SELECT FROM timings t JOIN receptions r ON r.id = t.reception_id
        WHERE r.incident_id = i.id AND t.outcome = 'timed')`;
    return rows.map(({ id }) => id);
  }

  /** Of the bursts that some station read with a sure, fine position. An ELT(DT) has flown on since its own. */
  private placedRows(butIncidentId: string | null): Promise<PlacedRow[]> {
    return this.database.$queryRaw`
      SELECT * FROM (
        SELECT *, bool_or(sent IS NOT NULL) OVER (PARTITION BY "groupKey") AS placed FROM (
          SELECT ${TIMED_COLUMNS},
                 CASE WHEN r.integrity = 'verified' AND r.reading ->> 'schedule' <> 'elt-dt'
                        AND (r.reading #>> '{position,uncertaintyMetres}')::float8 < 250
                      THEN r.reading -> 'position' END AS sent
          FROM timings t JOIN receptions r ON r.id = t.reception_id
          WHERE t.outcome = 'timed' AND r.incident_id IS DISTINCT FROM ${butIncidentId}::uuid
          ORDER BY t.time DESC LIMIT ${CALIBRATION_ROWS}) latest) marked
      WHERE placed ORDER BY time DESC, "stationId"`;
  }
}
