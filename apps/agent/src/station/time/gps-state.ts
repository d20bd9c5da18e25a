import type { StatusMessage } from '@veille406/contracts';
import type { GpsReport } from '../../nmea/gps-report.ts';
import { DAY_MS } from '../../nmea/nmea.ts';
import { steadyMs } from '../../base/steady.ts';

/** An old receiver's week counter wraps, and its date falls back by this much. */
const WEEK_ROLLOVER_MS = 1024 * 7 * DAY_MS;
const EARLIEST_DATE_MS = Date.UTC(2024, 0, 1);
const SILENT_AFTER_MS = 10_000;
const SAMPLE_COUNT = 16;
const SAMPLE_LIFE_MS = 60_000;
/** With no date from the GPS, the system's is believed only if its time of day is this close. */
const SYSTEM_DATE_TOLERANCE_MS = 300_000;

/** UTC minus the steady clock, and when that was measured. */
export interface GpsOffset {
  offsetMs: number;
  atMs: number;
}

/** What the GPS has told us so far. */
export class GpsState {
  offset: GpsOffset | null = null;
  private samples: GpsOffset[] = [];
  private lastUtcMs = NaN;
  private hasGivenDate = false;
  private heardAtMs = -Infinity;
  private hasFix: boolean | undefined;
  private satellites: number | undefined;
  private place: StatusMessage['position'];

  take(report: GpsReport, atMs: number): void {
    this.heardAtMs = atMs;
    this.hasFix = report.hasFix ?? this.hasFix;
    this.satellites = report.satellites ?? this.satellites;
    if (report.position) {
      const altitudeMetres = report.altitudeMetres ?? this.place?.altitudeMetres;
      this.place = { ...report.position, altitudeMetres };
    }
    // With no fix, a receiver's time is that of its own battery clock.
    if (this.hasFix === false) return;
    if (report.utcMs !== undefined && !this.hasGivenDate) {
      // Until now the date was the system's.
      this.hasGivenDate = true;
      this.forgetTime();
    }
    const utcMs = this.utcOf(report, atMs);
    if (utcMs === undefined || utcMs === this.lastUtcMs) return;
    this.lastUtcMs = utcMs;
    this.addSample({ offsetMs: utcMs - atMs, atMs });
  }

  forgetTime(): void {
    this.offset = null;
    this.samples = [];
    this.lastUtcMs = NaN;
  }

  get status(): NonNullable<StatusMessage['gps']> {
    if (steadyMs() - this.heardAtMs > SILENT_AFTER_MS) return { state: 'silent' };
    return { state: this.hasFix ? 'fix' : 'searching', satellites: this.satellites };
  }

  /** Where the station is now; unknown without a fix, since it may have moved. */
  get position(): StatusMessage['position'] {
    return this.status.state === 'fix' ? this.place : undefined;
  }

  private utcOf({ utcMs, timeOfDayMs }: GpsReport, atMs: number): number | undefined {
    if (utcMs !== undefined) {
      const rollovers = Math.max(0, Math.ceil((EARLIEST_DATE_MS - utcMs) / WEEK_ROLLOVER_MS));
      return utcMs + rollovers * WEEK_ROLLOVER_MS;
    }
    if (timeOfDayMs === undefined) return undefined;
    const known = this.offset ?? this.samples.at(-1);
    const expectedMs = known ? atMs + known.offsetMs : Date.now();
    // The nearest day, so that 23:59:59 read just after midnight is yesterday's.
    const nearestMs = timeOfDayMs + Math.round((expectedMs - timeOfDayMs) / DAY_MS) * DAY_MS;
    const isCredible = known || Math.abs(nearestMs - expectedMs) < SYSTEM_DATE_TOLERANCE_MS;
    return isCredible ? nearestMs : undefined;
  }

  /**
   * A report is always late, never early, so the largest offsets are the truest. The second
   * largest is taken so that one wild date cannot move the clock.
   */
  private addSample(sample: GpsOffset): void {
    const recent = this.samples.filter(({ atMs }) => sample.atMs - atMs < SAMPLE_LIFE_MS);
    this.samples = [...recent, sample].slice(-SAMPLE_COUNT);
    if (this.samples.length < 2) return;
    const offsetsMs = this.samples.map(({ offsetMs }) => offsetMs).sort((a, b) => b - a);
    this.offset = { offsetMs: offsetsMs[1], atMs: sample.atMs };
  }
}
