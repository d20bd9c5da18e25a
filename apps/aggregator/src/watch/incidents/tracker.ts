import { Injectable } from '@nestjs/common';
import { correlate, correlateCombined, downgradeOf, isDistant } from '@veille406/tracking';
import type {
  FiledReception,
  TrackedIncident,
  TrackedReception,
  TrackingStore,
} from '@veille406/tracking';
import { randomUUID } from 'node:crypto';
import { NotificationQueue } from '../../notifications/notification-queue.ts';
import { writeRows } from '../../platform/database/bulk-sql.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { ExercisesRepository } from '../../team/exercises/exercises.repository.ts';
import { AuditRepository } from '../journal/audit.repository.ts';
import { Announcer } from './announcer.ts';
import type { ReceptionRow } from './incident-rows.ts';
import { RelayConcerns } from './relay-concerns.ts';
import { formsOf, TrackingRepository } from './tracking.repository.ts';

/** A reception on its way in: what the rules need of it, and what is only kept. */
export interface NewReception {
  heard: Omit<TrackedReception, 'downgrade' | 'exerciseId' | 'combined' | 'distant'>;
  kept: Pick<
    ReceptionRow,
    | 'statedTime'
    | 'timeSource'
    | 'receivedAt'
    | 'rawFrame'
    | 'selfCheck'
    | 'selfTestCode'
    | 'source'
    | 'softBits'
    | 'combinedFrom'
  >;
}

/** For a frame that the hub made from the receptions `sourceIds`, and stamps as one of them. */
export function keptOfCombined(
  { statedTime, timeSource }: Pick<ReceptionRow, 'statedTime' | 'timeSource'>,
  rawFrame: string,
  sourceIds: string[],
): NewReception['kept'] {
  return {
    statedTime,
    timeSource,
    receivedAt: new Date(),
    rawFrame,
    selfCheck: false,
    selfTestCode: false,
    source: null,
    softBits: null,
    combinedFrom: sourceIds,
  };
}

function toRow(filed: FiledReception, kept: NewReception['kept']): ReceptionRow {
  const {
    timeMs,
    combined,
    countryCode,
    cancels,
    isTestCoded,
    syncInDoubt,
    schedule,
    position,
    distant,
    ...columns
  } = filed;
  const reading = { countryCode, cancels, isTestCoded, syncInDoubt, schedule, position, distant };
  return { ...columns, time: new Date(timeMs), reading, ...kept };
}

/** Runs the tracking rules on the database. The caller has taken the `tracking` turn. */
@Injectable()
export class Tracker {
  constructor(
    private readonly repository: TrackingRepository,
    private readonly exercises: ExercisesRepository,
    private readonly announcer: Announcer,
    private readonly audit: AuditRepository,
    private readonly live: LiveEvents,
    private readonly concerns: RelayConcerns,
    private readonly notifications: NotificationQueue,
  ) {}

  /** None of `fresh` may be stored yet. */
  async add(tx: Transaction, fresh: NewReception[], now: Date): Promise<void> {
    const store = this.storeOn(tx, fresh, now);
    const checks = fresh.filter(({ kept }) => kept.selfCheck);
    const nowhere = {
      combined: false,
      distant: false,
      downgrade: null,
      exerciseId: null,
      incidentId: null,
    };
    await store.addReceptions(checks.map(({ heard }) => ({ ...heard, ...nowhere })));
    const offAir = fresh.filter(({ kept }) => !kept.selfCheck);
    await correlate(store, await this.judge(tx, offAir), now.getTime());
    const checked = checks.map(({ heard }) => heard.stationId);
    await this.live.publish(tx, 'station', checked);
  }

  async addCombined(
    tx: Transaction,
    combined: NewReception,
    summed: FiledReception[],
    now: Date,
  ): Promise<void> {
    const [reception] = await this.judge(tx, [combined]);
    await correlateCombined(this.storeOn(tx, [combined], now), reception, summed, now.getTime());
  }

  /** The row stays, so that links to it lead to the incident that it has joined. */
  async dissolve(
    tx: Transaction,
    { id, evidence }: TrackedIncident,
    intoId: string,
    now: Date,
  ): Promise<void> {
    await this.repository.markMerged(tx, id, intoId, now);
    await this.audit.moveNotes(tx, id, intoId);
    await this.notifications.passOn(tx, id, intoId);
    await this.audit.add(tx, [
      { incidentId: intoId, at: now, action: 'merged', by: null, text: evidence.hexId },
    ]);
    await this.live.publish(tx, 'incident', id);
  }

  /** Applies the two downgrades, and sets aside what a satellite relays from afar. */
  private async judge(tx: Transaction, fresh: NewReception[]): Promise<TrackedReception[]> {
    const timesMs = fresh.map(({ heard }) => heard.timeMs);
    const hexIds = new Set(fresh.flatMap(({ heard }) => formsOf(heard.hexId)));
    const [from, to] = [new Date(Math.min(...timesMs)), new Date(Math.max(...timesMs))];
    const declared =
      hexIds.size > 0 ? await this.exercises.findOverlapping(tx, [...hexIds], from, to) : [];
    const relayedIds = fresh.flatMap(({ heard }) => (heard.relayed ? formsOf(heard.hexId) : []));
    const { areas, knownHexIds } = await this.concerns.read(tx, relayedIds);
    return fresh.map(({ heard, kept }) => {
      const exercise = declared.find(
        ({ hexIds, startsAt, endsAt }) =>
          formsOf(heard.hexId).some((form) => hexIds.includes(form)) &&
          startsAt.getTime() <= heard.timeMs &&
          heard.timeMs < endsAt.getTime(),
      );
      const isKnown = formsOf(heard.hexId).some((form) => knownHexIds.has(form));
      return {
        ...heard,
        distant: isDistant(heard, { areas, isListed: isKnown || exercise !== undefined }),
        combined: kept.combinedFrom.length > 0,
        downgrade: downgradeOf(heard, exercise !== undefined),
        exerciseId: exercise?.id ?? null,
      };
    });
  }

  private storeOn(tx: Transaction, fresh: NewReception[], now: Date): TrackingStore {
    const { repository, live } = this;
    const keptById = Object.fromEntries(fresh.map(({ heard, kept }) => [heard.id, kept]));
    return {
      newId: randomUUID,
      findTrusted: (timesMs) => repository.findTrusted(tx, timesMs),
      findDoubtful: (timesMs) => repository.findDoubtful(tx, timesMs),
      findAround: (anchors, spanMs) => repository.findAround(tx, anchors, spanMs),
      derive: async (reading, source) => {
        const derived = {
          heard: { ...source, ...reading, id: randomUUID(), syncInDoubt: true, cn0DbHz: null },
          kept: keptOfCombined(await repository.stampOf(tx, source.id), reading.frame, [source.id]),
        };
        keptById[derived.heard.id] = derived.kept;
        return (await this.judge(tx, [derived]))[0];
      },
      loadSlices: (spans) => repository.loadSlices(tx, spans),
      loadHeardBetween: (fromMs, toMs) =>
        repository.loadHeardBetween(tx, new Date(fromMs), new Date(toMs)),
      loadWhole: (id) => repository.loadWhole(tx, id),
      moveReceptions: (receptions) => repository.moveReceptions(tx, receptions),
      announce: (events) => this.announcer.announce(tx, events, now),
      addReceptions(receptions) {
        const rows = receptions.map((filed) => toRow(filed, keptById[filed.id]));
        return writeRows(tx, 'receptions', rows);
      },
      async saveIncidents(changes) {
        const incidents = changes.map(({ incident }) => incident);
        await repository.saveIncidents(tx, incidents, now);
        await repository.saveBursts(tx, changes);
        const ids = incidents.map(({ id }) => id);
        await live.publish(tx, 'incident', ids);
      },
      dissolve: (ghost, intoId) => this.dissolve(tx, ghost, intoId, now),
    };
  }
}
