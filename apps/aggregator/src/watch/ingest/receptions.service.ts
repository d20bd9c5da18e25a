import { Injectable } from '@nestjs/common';
import { FrameInputError } from '@veille406/beacon';
import { receptionMessage, type ReceptionMessage } from '@veille406/contracts';
import { NO_FRAME, readFrame } from '@veille406/tracking';
import { StatusRecorder } from '../../network/station-health/status-recorder.ts';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { Intake, type Admitted, type IntakeQueue } from '../../platform/intake/intake.ts';
import { Combiner } from '../combining/combiner.ts';
import { Tracker, type NewReception } from '../incidents/tracker.ts';
import { EXPENDABLE, mendReception } from './mend-reception.ts';
import { ReceptionTimes, type SettledTime } from './reception-times.ts';

type Heard = Admitted<ReceptionMessage>;

/** Throws `FrameInputError` if the hex is no frame. */
function interpret(arrival: Heard, time: SettledTime): NewReception {
  const { stationId, letter, receivedAt, message } = arrival;
  const { kind, timeSource, unreadable = false, selfCheck = false, selfTestCode = false } = message;
  const syncInDoubt = message.syncInDoubt ?? false;
  const { homing = null, relayed = false } = message;
  const hasNoFrame = unreadable || homing !== null;
  const faint = hasNoFrame || (message.faint ?? false);
  const integrity = faint ? 'unverified' : message.integrity;
  const reading = hasNoFrame
    ? NO_FRAME
    : readFrame(message.frame, { kind, integrity, selfTestCode, syncInDoubt });
  return {
    heard: {
      ...reading,
      ...time,
      id: message.id.toLowerCase(),
      stationId,
      letter,
      faint,
      syncInDoubt,
      relayed: relayed && !homing,
      homing,
      frequencyHz: message.frequencyHz ?? null,
      cn0DbHz: message.cn0DbHz ?? null,
    },
    kept: {
      statedTime: message.time,
      timeSource,
      receivedAt,
      rawFrame: message.frame,
      selfCheck,
      selfTestCode,
      source: message.source ?? null,
      softBits: (reading.integrity !== 'verified' && message.softBits) || null,
      combinedFrom: [],
    },
  };
}

function mayAlert({ faint, homing }: ReceptionMessage): boolean {
  return !faint || homing !== undefined;
}

@Injectable()
export class ReceptionsService {
  private readonly queue: IntakeQueue<ReceptionMessage>;

  constructor(
    private readonly tracker: Tracker,
    private readonly stations: StatusRecorder,
    private readonly times: ReceptionTimes,
    combiner: Combiner,
    intake: Intake,
  ) {
    this.queue = intake.open({
      channel: 'receptions',
      schema: receptionMessage,
      expendable: EXPENDABLE,
      mend: mendReception,
      isUrgent: (arrival) => mayAlert(arrival.message) && times.seemsPresent(arrival),
      store: (tx, arrivals) => this.store(tx, arrivals),
      onStored(arrivals) {
        for (const { stationId, message } of arrivals) {
          if (message.softBits && message.integrity !== 'verified')
            combiner.consider(stationId, message.id);
        }
      },
    });
  }

  receive(stationId: string, payload: Buffer, retained: boolean): void {
    if (!retained) this.stations.noteSignOfLife(stationId);
    this.queue.offer(stationId, payload);
  }

  private async store(tx: Transaction, arrivals: Heard[]): Promise<Map<Heard, string>> {
    const timeOf = await this.times.of(tx, arrivals);

    // Whether an id is new can be told only in turn: another aggregator may have the same one.
    await takeTurn(tx, 'tracking');
    const ids = arrivals.map(({ message }) => message.id);
    const stored = await tx.$queryRaw<{ id: string; stationId: string }[]>`
      SELECT id, station_id AS "stationId" FROM receptions WHERE id = ANY (${ids}::uuid[])`;
    const owners = new Map(stored.map(({ id, stationId }) => [id, stationId]));

    const fresh: NewReception[] = [];
    const refusals = new Map<Heard, string>();
    for (const arrival of arrivals) {
      const { stationId, message } = arrival;
      const owner = owners.get(message.id.toLowerCase());
      if (owner !== undefined) {
        if (owner !== stationId) refusals.set(arrival, 'id: already used by another station');
        continue;
      }
      try {
        fresh.push(interpret(arrival, timeOf(arrival)));
        owners.set(message.id.toLowerCase(), stationId);
      } catch (error) {
        if (!(error instanceof FrameInputError)) throw error;
        refusals.set(arrival, `frame: ${error.message}`);
      }
    }
    await this.tracker.add(tx, fresh, new Date());
    return refusals;
  }
}
