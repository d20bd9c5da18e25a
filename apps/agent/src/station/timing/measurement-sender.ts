// Sends measurements in the gaps that the spool leaves, one part at a time. They are never stored
// and never sent twice: the beacon's next burst does as well.
import { splitTiming, type TimingMeasurement } from '@veille406/contracts';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../../base/log.ts';
import { Backoff, TaskQueue } from '../../base/pacing.ts';
import { steadyMs } from '../../base/steady.ts';
import { PRIORITY } from '../spool/record.ts';
import type { Spool } from '../spool/spool.ts';
import type { Connection } from '../uplink/connection.ts';

const GIVE_UP_MS = 20_000;
const POLL_MS = 100;

export interface TimingUplink {
  connection: Pick<Connection, 'isUp' | 'publishAndWait'>;
  spool: Pick<Spool, 'get' | 'mostUrgent'>;
}

export class MeasurementSender {
  /** The link fell under the last measurement, as it does with a hub that knows no such topic. */
  wasCutOff = false;
  private readonly queue = new TaskQueue();
  private readonly pause = new Backoff(60_000, 6 * 3_600_000);
  private pausedUntilMs = -Infinity;

  constructor(
    private readonly uplink: TimingUplink,
    private readonly log: Log,
  ) {}

  /** Whether a measurement would be of any use now. */
  get isReady(): boolean {
    return this.uplink.connection.isUp && steadyMs() >= this.pausedUntilMs;
  }

  /** Gives whether the broker took all of it. */
  async send(receptionId: string, measurement: TimingMeasurement): Promise<boolean> {
    const parts = splitTiming(receptionId, measurement);
    const deadlineMs = steadyMs() + GIVE_UP_MS;
    let isSent = false;
    await this.queue.add(async () => {
      for (const part of parts) {
        while (this.isReady && this.mustWait(receptionId) && steadyMs() < deadlineMs)
          await sleep(POLL_MS, undefined, { ref: false });
        if (!this.isReady || steadyMs() >= deadlineMs) return;
        this.wasCutOff = !(await this.uplink.connection.publishAndWait('timing', part));
        if (this.wasCutOff) return this.holdOff();
      }
      this.pause.reset();
      isSent = true;
    });
    return isSent;
  }

  /** The hub needs the reception first, and anything urgent goes before. */
  private mustWait(receptionId: string): boolean {
    const { spool } = this.uplink;
    const [next] = spool.mostUrgent();
    return spool.get(receptionId) !== undefined || next?.priority >= PRIORITY.bearing;
  }

  private holdOff(): void {
    const pauseMs = this.pause.next();
    this.pausedUntilMs = steadyMs() + pauseMs;
    this.log.warn(
      `the link fell while a measurement was sent; no timing for ${pauseMs / 60_000} min`,
    );
  }
}
