import { Injectable } from '@nestjs/common';
import type { ClockEstimate } from '@veille406/tracking';
import type { HealthSample, Station } from '../../generated/prisma/client.ts';
import { writeRows } from '../../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { clockKey, type ClockName } from './clock-measures.ts';
import type { StationState } from './station-state.ts';

export type WatchedStation = Pick<Station, 'id' | 'letter' | 'name'> &
  Pick<
    StationState,
    'readiness' | 'overdueAt' | 'health' | 'since' | 'warned' | 'hearsPoorly' | 'hearingChangedAt'
  >;

export interface LastHeard {
  id: string;
  receptionAt: Date | null;
  selfCheckAt: Date | null;
}

const MAX_HISTORY_POINTS = 720;

@Injectable()
export class StationHealthRepository {
  constructor(private readonly database: Database) {}

  listStations(): Promise<Omit<Station, 'passwordHash'>[]> {
    return this.database.station.findMany({
      omit: { passwordHash: true },
      orderBy: [{ letter: 'asc' }, { id: 'asc' }],
    });
  }

  async isEnrolled(id: string): Promise<boolean> {
    return (await this.database.station.count({ where: { id } })) > 0;
  }

  async admittedAmong(tx: Transaction, ids: string[]): Promise<string[]> {
    const where = { id: { in: ids }, revokedAt: null };
    return (await tx.station.findMany({ where, select: { id: true } })).map(({ id }) => id);
  }

  /** Of these stations, or of all. */
  async states(tx: Transaction, ids?: string[]): Promise<Map<string, StationState>> {
    const rows = await tx.stationState.findMany({ where: ids && { stationId: { in: ids } } });
    return new Map(rows.map((row) => [row.stationId, row as unknown as StationState]));
  }

  async isHubClockBlamed(tx: Transaction): Promise<boolean> {
    return (await tx.stationState.count({ where: { clockFault: 'hub-clock-wrong' } })) > 0;
  }

  saveStates(tx: Transaction, states: StationState[]): Promise<void> {
    return writeRows(tx, 'station_states', states, ['stationId']);
  }

  watched(tx: Transaction): Promise<WatchedStation[]> {
    return tx.$queryRaw<WatchedStation[]>`
      SELECT id, letter, name, readiness, overdue_at AS "overdueAt", health, since, warned,
        hears_poorly AS "hearsPoorly", hearing_changed_at AS "hearingChangedAt"
      FROM stations JOIN station_states ON station_id = id WHERE revoked_at IS NULL`;
  }

  async saveWatch(tx: Transaction, { id, health, since, warned }: WatchedStation): Promise<void> {
    await tx.stationState.updateMany({ where: { stationId: id }, data: { health, since, warned } });
  }

  /** By `clockKey`. */
  async clocks(tx: Transaction, names: ClockName[]): Promise<Map<string, ClockEstimate>> {
    if (names.length === 0) return new Map();
    const rows = await tx.stationClock.findMany({
      where: {
        stationId: { in: [...new Set(names.map(({ stationId }) => stationId))] },
        clockId: { in: [...new Set(names.map(({ clockId }) => clockId))] },
      },
    });
    return new Map(
      rows.map((row) => {
        const { offsetMs, lastSampleMs, sampledAt } = row;
        return [clockKey(row), { offsetMs, lastSampleMs, sampledAtMs: sampledAt.getTime() }];
      }),
    );
  }

  saveClocks(tx: Transaction, clocks: (ClockName & ClockEstimate)[]): Promise<void> {
    const rows = clocks.map(({ stationId, clockId, offsetMs, lastSampleMs, sampledAtMs }) => ({
      stationId,
      clockId,
      offsetMs,
      lastSampleMs,
      sampledAt: new Date(sampledAtMs),
    }));
    return writeRows(tx, 'station_clocks', rows, ['stationId', 'clockId']);
  }

  async addSamples(tx: Transaction, data: HealthSample[]): Promise<void> {
    if (data.length > 0) await tx.healthSample.createMany({ data, skipDuplicates: true });
  }

  /** Averaged, over a long time, into at most `MAX_HISTORY_POINTS` for each source. */
  history(stationId: string, now: Date, hours: number): Promise<Omit<HealthSample, 'stationId'>[]> {
    const from = new Date(now.getTime() - hours * 3_600_000);
    const stepSeconds = 60 * Math.ceil((hours * 60) / MAX_HISTORY_POINTS);
    return this.database.$queryRaw`
      SELECT min(at) AS at, source, avg(noise_floor_dbfs_per_hz) AS "noiseFloorDbfsPerHz",
             avg(level_dbfs) AS "levelDbfs", avg(temperature_celsius) AS "temperatureCelsius"
      FROM health_samples WHERE station_id = ${stationId} AND at >= ${from}
      GROUP BY floor(extract(epoch FROM at) / ${stepSeconds}::int), source ORDER BY 1, 2`;
  }

  async lastHeard(): Promise<Map<string, LastHeard>> {
    const rows = await this.database.$queryRaw<LastHeard[]>`
      SELECT s.id,
        (SELECT time FROM receptions WHERE station_id = s.id AND NOT self_check AND NOT faint
         ORDER BY station_id DESC, time DESC LIMIT 1) AS "receptionAt",
        (SELECT time FROM receptions WHERE station_id = s.id AND self_check
         ORDER BY station_id DESC, time DESC LIMIT 1) AS "selfCheckAt"
      FROM stations s`;
    return new Map(rows.map((row) => [row.id, row]));
  }
}
