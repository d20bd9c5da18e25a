import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { statusMessage, type TimeSource } from '@veille406/contracts';
import { CLOCK_TOLERANCE_MS, correctTime } from '@veille406/tracking';
import type { HealthSample } from '../../generated/prisma/client.ts';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { readPayload } from '../../platform/intake/payload.ts';
import { logger } from '../../platform/observability/logger.ts';
import { ClockMeasures, clockNamesOf, stampOf, type Stamp } from './clock-measures.ts';
import { StationHealthRepository } from './station-health.repository.ts';
import {
  applySign,
  firstState,
  hasClockInDoubt,
  judge,
  type Sign,
  type StationState,
} from './station-state.ts';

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

interface Stamped {
  stationId: string;
  message: Stamp & { timeSource: TimeSource };
}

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
  private beingWritten: Signs = new Map();
  private writing = Promise.resolve();
  private timer?: NodeJS.Timeout;
  private isClosed = false;
  private readonly lastSignOfLifeMs = new Map<string, number>();
  private readonly stampsAhead = new Set<string>();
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

  /**
   * Gives the function that puts the stamps of these messages on the hub's clock. It counts every
   * heartbeat that has come so far, and waits for none to be written.
   */
  async timesOf(
    tx: Transaction,
    stamped: Stamped[],
  ): Promise<(each: Stamped, receivedMs: number) => number> {
    const clocks = await this.measure(tx, stamped);
    return ({ stationId, message }, receivedMs) => {
      const stated = { timeMs: Date.parse(message.time), timeSource: message.timeSource };
      const timeMs = correctTime(stated, clocks.of(stationId, message), receivedMs);
      if (timeMs === stated.timeMs) this.noteStampAge(stationId, receivedMs - timeMs);
      return timeMs;
    };
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.isClosed = true;
    await this.flush();
  }

  private async measure(tx: Transaction, stamped: Stamped[]): Promise<ClockMeasures> {
    const unwritten = [...new Set(stamped.map(({ stationId }) => stationId))].flatMap((id) =>
      [this.beingWritten, this.pending]
        .flatMap((signs) => signs.get(id) ?? [])
        .map((sign) => ({ id, sign })),
    );
    const names = stamped.flatMap(({ stationId, message }) => clockNamesOf(stationId, message));
    const clocks = new ClockMeasures(await this.repository.clocks(tx, names));
    for (const { id, sign } of unwritten) clocks.take(id, sign);
    return clocks;
  }

  /** Only a stamp from the future, and the first live one after it, say anything of the clock. */
  private noteStampAge(stationId: string, stampAgeMs: number): void {
    if (stampAgeMs < -CLOCK_TOLERANCE_MS) this.stampsAhead.add(stationId);
    else if (stampAgeMs > CLOCK_TOLERANCE_MS || !this.stampsAhead.delete(stationId)) return;
    this.add(stationId, [{ at: new Date(), stampAgeMs }]);
  }

  private add(stationId: string, newer: Sign[], older: Sign[] = []): void {
    if (this.isClosed) return;
    const signs = [...older, ...(this.pending.get(stationId) ?? []), ...newer];
    // A run of receptions must not push out a heartbeat.
    const kept = [true, false].flatMap((isStatus) =>
      signs.filter(({ status }) => Boolean(status) === isStatus).slice(-MAX_SIGNS_A_WRITE),
    );
    this.pending.set(
      stationId,
      signs.filter((sign) => kept.includes(sign)),
    );
    this.timer ??= setTimeout(() => void this.flush(), WRITE_AFTER_MS);
  }

  /** Never fails: trouble with a status must not hold up a reception. */
  private flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writing = this.writing.then(async () => {
      const signs = this.pending;
      this.pending = new Map();
      this.beingWritten = signs;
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
      this.beingWritten = new Map();
    });
    return this.writing;
  }

  private async write(tx: Transaction, signs: Signs): Promise<void> {
    await takeTurn(tx, 'stations');
    const ids = await this.repository.admittedAmong(tx, [...signs.keys()]);
    const admitted = ids.flatMap((id) => (signs.get(id) ?? []).map((sign) => ({ id, sign })));

    const names = admitted.flatMap(({ id, sign }) => {
      const stamp = stampOf(sign);
      return stamp ? clockNamesOf(id, stamp) : [];
    });
    const clocks = new ClockMeasures(await this.repository.clocks(tx, names));
    const states = await this.repository.states(tx, ids);
    for (const { id, sign } of admitted) {
      const before = states.get(id) ?? firstState(id, sign.at);
      states.set(id, applySign(before, sign, clocks.take(id, sign)));
    }
    const judged = await this.judge(tx, states);
    await this.repository.saveStates(tx, judged);
    await this.repository.saveClocks(tx, [...clocks.changed.values()]);

    const heartbeats = admitted.filter(({ sign }) => sign.status?.online && !sign.retained);
    const samples = heartbeats.flatMap(({ id, sign }) => samplesOf(id, sign));
    await this.repository.addSamples(tx, samples);
    await this.live.publish(
      tx,
      'station',
      judged.map(({ stationId }) => stationId),
    );
  }

  /** These stations, and the others whose verdict they change. */
  private async judge(tx: Transaction, fresh: Map<string, StationState>): Promise<StationState[]> {
    const isInDoubt =
      [...fresh.values()].some(hasClockInDoubt) || (await this.repository.isHubClockBlamed(tx));
    const all = isInDoubt ? new Map([...(await this.repository.states(tx)), ...fresh]) : fresh;
    return judge([...all.values()], new Date()).filter(
      ({ stationId, clockFault }) =>
        fresh.has(stationId) || clockFault !== all.get(stationId)?.clockFault,
    );
  }
}

function isTimeFor(lastMs: Map<string, number>, key: string, everyMs: number): boolean {
  const nowMs = performance.now();
  if (nowMs - (lastMs.get(key) ?? -Infinity) < everyMs) return false;
  lastMs.set(key, nowMs);
  return true;
}
