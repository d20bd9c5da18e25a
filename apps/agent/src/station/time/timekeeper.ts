import type { StatusMessage } from '@veille406/contracts';
import { EventEmitter } from 'node:events';
import type { GpsConfig } from '../config/devices.ts';
import type { StationConfig } from '../config/schema.ts';
import { watchLines } from '../feeds/lines.ts';
import { tcpFeed } from '../feeds/network.ts';
import type { Watchdog } from '../feeds/watchdog.ts';
import type { Log } from '../../base/log.ts';
import type { GpsReport } from '../../nmea/gps-report.ts';
import { GpsState } from './gps-state.ts';
import { GPSD_WATCH, parseGpsd } from './gpsd.ts';
import { nmeaFeed } from './nmea-feed.ts';
import { parseNmea } from '../../nmea/nmea.ts';
import { StationClock } from './station-clock.ts';
import { isSystemClockSynchronised } from './system-sync.ts';

const SYNC_POLL_MS = { synchronised: 900_000, waiting: 30_000 };
const GPS_STALL_SECONDS = 30;

/** Keeps the station's clock fed by the GPS and told of NTP. Emits each GPS `report`. */
export class Timekeeper extends EventEmitter<{ report: [report: GpsReport, atMs: number] }> {
  readonly gps = new GpsState();
  readonly clock: StationClock;
  readonly input: Watchdog | undefined;
  private hasHeardGps = false;
  private stopped = false;
  private tick: NodeJS.Timeout | undefined;
  private syncPoll: NodeJS.Timeout | undefined;

  constructor(
    private readonly config: Pick<StationConfig, 'gps' | 'systemClock'>,
    private readonly log: Log,
  ) {
    super();
    this.clock = new StationClock(this.gps, log);
    this.input = config.gps && this.watch(config.gps);
  }

  async start(): Promise<void> {
    await this.pollSystemClock();
    this.clock.update();
    this.tick = setInterval(() => this.clock.update(), 1000);
    this.input?.start();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearInterval(this.tick);
    clearTimeout(this.syncPoll);
    await this.input?.stop();
  }

  take(report: GpsReport, atMs: number): void {
    this.hasHeardGps = true;
    this.gps.take(report, atMs);
    this.emit('report', report, atMs);
  }

  get gpsStatus(): NonNullable<StatusMessage['gps']> {
    return this.input || this.hasHeardGps ? this.gps.status : { state: 'absent' };
  }

  private watch(gps: GpsConfig): Watchdog {
    const [feed, parse] =
      gps.type === 'gpsd'
        ? [tcpFeed(gps.address, GPSD_WATCH), parseGpsd]
        : [nmeaFeed(gps), parseNmea];
    const options = { name: 'GPS', feed, log: this.log, stallSeconds: GPS_STALL_SECONDS };
    return watchLines(options, (line, atMs) => {
      const report = parse(line);
      if (report) this.take(report, atMs);
    });
  }

  private async pollSystemClock(): Promise<void> {
    const isGood = this.config.systemClock === 'trusted' || (await isSystemClockSynchronised());
    this.clock.systemIsSynchronised = isGood;
    if (this.stopped) return;
    const waitMs = isGood ? SYNC_POLL_MS.synchronised : SYNC_POLL_MS.waiting;
    this.syncPoll = setTimeout(() => void this.pollSystemClock(), waitMs);
  }
}
