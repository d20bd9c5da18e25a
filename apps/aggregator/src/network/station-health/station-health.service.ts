import { Injectable, NotFoundException } from '@nestjs/common';
import type { HealthSample, Station } from '@veille406/contracts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { StationHealthRepository } from './station-health.repository.ts';
import { faultsOfState, healthAt, wasAbleToHear } from './station-state.ts';

@Injectable()
export class StationHealthService {
  constructor(
    private readonly database: Database,
    private readonly repository: StationHealthRepository,
  ) {}

  async list(): Promise<{ items: Station[] }> {
    const [stations, states, lastHeard] = await Promise.all([
      this.repository.listStations(),
      this.repository.states(this.database),
      this.repository.lastHeard(),
    ]);
    const now = new Date();
    const items = stations.map((station): Station => {
      const { id, letter, name, latitude, longitude, altitudeMetres, revokedAt } = station;
      const state = states.get(id);
      const health = state ? healthAt(state, now) : 'never-seen';
      const enrolledAt =
        latitude === null || longitude === null
          ? null
          : { latitude, longitude, altitudeMetres: altitudeMetres ?? undefined };
      return {
        id,
        letter,
        name,
        health: revokedAt ? 'revoked' : health,
        faults: state && !revokedAt ? faultsOfState(state) : [],
        position: state?.status?.position ?? enrolledAt,
        mastHeightMetres: station.mastHeightMetres,
        lastSeenAt: state?.lastSeenAt?.toISOString() ?? null,
        lastReceptionAt: lastHeard.get(id)?.receptionAt?.toISOString() ?? null,
        lastSelfCheckAt: lastHeard.get(id)?.selfCheckAt?.toISOString() ?? null,
        clockErrorMs: state?.clockErrorMs ?? null,
        status: state?.status ?? null,
        spectrum: state?.spectrum ?? null,
      };
    });
    return { items };
  }

  /**
   * Those of these stations that would have heard a burst at any time from `sinceMs` to `now`, as
   * far as the hub knows: neither offline nor deaf, and not late with a heartbeat.
   */
  async ableToHear(
    tx: Transaction,
    stationIds: string[],
    sinceMs: number,
    now: Date,
  ): Promise<Set<string>> {
    const admitted = await this.repository.admittedAmong(tx, stationIds);
    const states = await this.repository.states(tx, admitted);
    return new Set(admitted.filter((id) => wasAbleToHear(states.get(id), sinceMs, now)));
  }

  async history(id: string, hours: number): Promise<{ items: HealthSample[] }> {
    if (!(await this.repository.isEnrolled(id)))
      throw new NotFoundException(`There is no station ${id}.`);
    const samples = await this.repository.history(id, new Date(), hours);
    return { items: samples.map((sample) => ({ ...sample, at: sample.at.toISOString() })) };
  }
}
