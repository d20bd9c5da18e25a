import { Injectable } from '@nestjs/common';
import type { ReceptionMessage } from '@veille406/contracts';
import { observePace, offsetByPace, settleTime, type Pace } from '@veille406/tracking';
import { StatusRecorder } from '../../network/station-health/status-recorder.ts';
import type { Transaction } from '../../platform/database/database.ts';
import type { Arrival } from '../../platform/intake/intake.ts';

type Heard = Arrival<ReceptionMessage>;
export type SettledTime = ReturnType<typeof settleTime>;

/** A beacon heard this recently has not yet been called silent. */
const PRESENT_MS = 5 * 60_000;

/** Brings receptions to the hub's clock: by heartbeats, then by their own pace, then by arrival. */
@Injectable()
export class ReceptionTimes {
  private readonly paces = new Map<string, Pace | undefined>();
  private readonly lastOffsetsMs = new Map<string, number>();

  constructor(private readonly stations: StatusRecorder) {}

  /** A guess, made without the database, for the order in which receptions are stored. */
  seemsPresent({ stationId, receivedAt, message }: Heard): boolean {
    const stampMs = Date.parse(message.time);
    const correctedMs = stampMs + (this.lastOffsetsMs.get(stationId) ?? 0);
    return receivedAt.getTime() - Math.max(stampMs, correctedMs) <= PRESENT_MS;
  }

  async of(tx: Transaction, arrivals: Heard[]): Promise<(arrival: Heard) => SettledTime> {
    const byHeartbeats = await this.stations.timesOf(tx, arrivals);
    return (arrival) => {
      const { stationId, message } = arrival;
      const receivedMs = arrival.receivedAt.getTime();
      const stampMs = byHeartbeats(arrival, receivedMs);
      const pace = observePace(this.paces.get(stationId), stampMs, receivedMs);
      const settled = settleTime(stampMs + offsetByPace(pace, receivedMs), receivedMs);
      this.paces.set(stationId, pace);
      this.lastOffsetsMs.set(stationId, settled.timeMs - Date.parse(message.time));
      return settled;
    };
  }
}
