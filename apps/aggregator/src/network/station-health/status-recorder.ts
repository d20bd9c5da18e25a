import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { statusMessage } from '@veille406/contracts';
import { observeClock, type ClockEstimate } from '@veille406/tracking';
import type { HealthSample } from '../../generated/prisma/client.ts';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { readPayload } from '../../platform/intake/payload.ts';
import { logger } from '../../platform/observability/logger.ts';
import { clockKey, StationHealthRepository } from './station-health.repository.ts';
import type { ClockName } from './station-health.repository.ts';
import { applySign, firstState, type Sign } from './station-state.ts';

/** These two are the rate limit: a station's older signs give way to its newer. */
const WRITE_AFTER_MS = 200;
const MAX_SIGNS_A_WRITE = 4;
/** Receptions show that a station is there, but need not each say so. */
const SIGN_OF_LIFE_EVERY_MS = 10_000;
const COMPLAIN_EVERY_MS = 60_000;
const RETRY_FOR_MS = 60_000;
const EXPENDABLE = Object.keys(statusMessage.shape).filter((key) => key !== 'online');
const log = logger('stations');

type Signs = Map<string, Sign[]>;

function samplesOf(stationId: string, { at, status }: Sign): HealthSample[] {
  const minute = new Date(at.getTime() - (at.getTime() % 60_000));
  return (status?.sources ?? []).map(({ name, noiseFloorDbfsPerHz, levelDbfs }) => ({
    stationId,
    at: minute,
    source: name,
    noiseFloorDbfsPerHz: noiseFloorDbfsPerHz ?? null,
    levelDbfs: levelDbfs ?? null,
    temperatureCelsius: status?.temperatureCelsius ?? null,
  }));
}

/** Stores heartbeats and last wills, and what they show of each station's clock. */
@Injectable()
export class StatusRecorder implements BeforeApplicationShutdown {
  private pending: Signs = new Map();
  private writing = Promise.resolve();
  private timer?: NodeJS.Timeout;
  private isClosed = false;
  private readonly lastSignOfLifeMs = new Map<string, number>();
  private readonly lastComplaintMs = new Map<string, number>();

  constructor(
    private readonly database: Database,
    private readonly repository: StationHealthRepository,
    private readonly live: LiveEvents,
  ) {}

  receive(stationId: string, payload: Buffer, retained: boolean): void {
    // An empty payload is how a retained message is cleared.
    if (payload.length === 0) return;
    const read = readPayload(payload, statusMessage, EXPENDABLE);
    if (read.problem === undefined) {
      this.lastSignOfLifeMs.delete(stationId);
      this.add(stationId, [{ at: new Date(), status: read.message, retained }]);
    } else if (isTimeFor(this.lastComplaintMs, stationId, COMPLAIN_EVERY_MS)) {
      log.warn({ stationId, reason: read.problem }, 'A status was not understood');
    }
  }

  noteSignOfLife(stationId: string): void {
    if (isTimeFor(this.lastSignOfLifeMs, stationId, SIGN_OF_LIFE_EVERY_MS))
      this.add(stationId, [{ at: new Date() }]);
  }

  /** Counts every heartbeat that has come so far, written or not. */
  async clocksOf(
    tx: Transaction,
    names: ClockName[],
  ): Promise<(stationId: string, clockId?: string) => ClockEstimate | undefined> {
    if (names.length > 0) {
      const hasHeartbeat = ({ stationId }: ClockName): boolean =>
        this.pending.get(stationId)?.some(({ status }) => status) ?? false;
      await (names.some(hasHeartbeat) ? this.flush() : this.writing);
    }
    const clocks = await this.repository.clocks(tx, names);
    return (stationId, clockId) => clocks.get(clockKey({ stationId, clockId }));
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.isClosed = true;
    await this.flush();
  }

  private add(stationId: string, newer: Sign[], older: Sign[] = []): void {
    if (this.isClosed) return;
    const signs = [...older, ...(this.pending.get(stationId) ?? []), ...newer];
    this.pending.set(stationId, signs.slice(-MAX_SIGNS_A_WRITE));
    this.timer ??= setTimeout(() => void this.flush(), WRITE_AFTER_MS);
  }

  /** Never fails: trouble with a status must not hold up a reception. */
  private flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writing = this.writing.then(async () => {
      const signs = this.pending;
      this.pending = new Map();
      try {
        if (signs.size > 0) await this.database.transaction((tx) => this.write(tx, signs));
      } catch (err) {
        if (isTimeFor(this.lastComplaintMs, '', COMPLAIN_EVERY_MS))
          log.error({ err }, 'The status of stations could not be stored; trying again');
        for (const [stationId, unwritten] of signs) {
          const recent = unwritten.filter(({ at }) => Date.now() - at.getTime() < RETRY_FOR_MS);
          if (recent.length > 0) this.add(stationId, [], recent);
        }
      }
    });
    return this.writing;
  }

  private async write(tx: Transaction, signs: Signs): Promise<void> {
    await takeTurn(tx, 'stations');
    const ids = await this.repository.admittedAmong(tx, [...signs.keys()]);
    const admitted = ids.flatMap((id) => (signs.get(id) ?? []).map((sign) => ({ id, sign })));

    const states = await this.repository.states(tx, ids);
    for (const { id, sign } of admitted)
      states.set(id, applySign(states.get(id) ?? firstState(id, sign.at), sign));
    await this.repository.saveStates(tx, [...states.values()]);

    // A retained heartbeat was sent at some time past, so it measures nothing.
    const heartbeats = admitted.filter(({ sign }) => sign.status?.online && !sign.retained);
    const samples = heartbeats.flatMap(({ id, sign }) => samplesOf(id, sign));
    await this.repository.addSamples(tx, samples);
    await this.writeClocks(tx, heartbeats);
    await this.live.publish(tx, 'station', ids);
  }

  private async writeClocks(tx: Transaction, beats: { id: string; sign: Sign }[]): Promise<void> {
    const readings = beats.flatMap(({ id, sign: { at, status } }) => {
      // With no name for its clock, a station that has found good time says nothing of the bad.
      if (!status?.time || (!status.clockId && (status.timeSource ?? 'none') !== 'none')) return [];
      return { name: { stationId: id, clockId: status.clockId }, at, time: status.time };
    });
    const names = readings.map(({ name }) => name);
    const known = await this.repository.clocks(tx, names);
    const observed = new Map<string, ClockName & ClockEstimate>();
    for (const { name, at, time } of readings) {
      const key = clockKey(name);
      // An unnamed clock may have been set since the last heartbeat, so its past is no guide.
      const before = name.clockId ? (observed.get(key) ?? known.get(key)) : undefined;
      observed.set(key, { ...name, ...observeClock(before, Date.parse(time), at.getTime()) });
    }
    await this.repository.saveClocks(tx, [...observed.values()]);
  }
}

function isTimeFor(lastMs: Map<string, number>, key: string, everyMs: number): boolean {
  const nowMs = performance.now();
  if (nowMs - (lastMs.get(key) ?? -Infinity) < everyMs) return false;
  lastMs.set(key, nowMs);
  return true;
}
