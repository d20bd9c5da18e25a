import type { TimeSource } from '@veille406/contracts';
import { randomBytes } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Log } from '../../base/log.ts';
import type { GpsState } from './gps-state.ts';
import { currentTimeline, isSameTimeline, steadyMs } from '../../base/steady.ts';

/** A GPS sends its sentences some tenths of a second after the instant that they name. */
const GPS_UNCERTAINTY_MS = 500;
const NTP_UNCERTAINTY_MS = 100;
const CRYSTAL_DRIFT = 50e-6;
/** Past this, a GPS time that is coasting could split one burst in two at the hub. */
const USABLE_UNCERTAINTY_MS = 1000;
const GPS_FRESH_MS = 60_000;
/**
 * Until a GPS has learned the leap seconds, which can take 12.5 minutes, it is whole seconds out.
 * So it yields to NTP beyond their two uncertainties, and until they agree well again.
 */
const DISPUTE_MS = { begins: GPS_UNCERTAINTY_MS + NTP_UNCERTAINTY_MS, ends: 300 };
const STEP_MS = 500;

export interface Stamp {
  time: string;
  timeSource: TimeSource;
  timeUncertaintyMs?: number;
  clockId: string;
}

interface Reading {
  source: TimeSource;
  /** UTC minus the steady clock. */
  offsetMs: number;
  uncertaintyMs?: number;
}

/** Turns steady times into UTC from the best source at hand. Emits `change` when that jumps. */
export class StationClock extends EventEmitter<{ change: [] }> {
  systemIsSynchronised = false;
  private timeline = currentTimeline();
  private reading: Reading = { source: 'none', offsetMs: Date.now() - steadyMs() };
  private isDisputed = false;
  private clockId = newClockId();

  constructor(
    private readonly gps: GpsState,
    private readonly log: Log,
  ) {
    super();
  }

  get source(): TimeSource {
    return this.reading.source;
  }

  /** GPS time minus the system clock. */
  get systemErrorMs(): number | undefined {
    const { offset } = this.gps;
    return offset ? Math.round(offset.offsetMs - (Date.now() - steadyMs())) : undefined;
  }

  /** `extraUncertaintyMs` is how well the event's steady time is itself known. */
  stamp(atMs: number, extraUncertaintyMs = 0): Stamp {
    const { source, offsetMs, uncertaintyMs } = this.reading;
    return {
      time: new Date(atMs + offsetMs).toISOString(),
      timeSource: source,
      timeUncertaintyMs: uncertaintyMs && Math.round(uncertaintyMs + extraUncertaintyMs),
      clockId: this.clockId,
    };
  }

  /** Looks at the sources again. Call it about once a second. */
  update(): void {
    const timeline = currentTimeline();
    if (!isSameTimeline(timeline, this.timeline)) this.gps.forgetTime();
    this.timeline = timeline;

    const before = this.reading;
    this.reading = this.read();
    const stepMs = this.reading.offsetMs - before.offsetMs;
    const stepped = Math.abs(stepMs) > STEP_MS;
    if (!stepped && this.reading.source === before.source) return;
    if (stepped) this.clockId = newClockId();
    const step = stepped ? `, moved by ${(stepMs / 1000).toFixed(1)} s` : '';
    this.log.info(`time source: ${this.reading.source}${step}`);
    this.emit('change');
  }

  private read(): Reading {
    const nowMs = steadyMs();
    const systemOffsetMs = Date.now() - nowMs;
    const system: Reading = this.systemIsSynchronised
      ? { source: 'ntp', offsetMs: systemOffsetMs, uncertaintyMs: NTP_UNCERTAINTY_MS }
      : { source: 'none', offsetMs: systemOffsetMs };
    if (!this.gps.offset) return system;

    const { offsetMs, atMs } = this.gps.offset;
    if (this.systemIsSynchronised) {
      if (nowMs - atMs > GPS_FRESH_MS) return system;
      const limitMs = this.isDisputed ? DISPUTE_MS.ends : DISPUTE_MS.begins;
      this.isDisputed = Math.abs(offsetMs - systemOffsetMs) > limitMs;
      if (this.isDisputed) {
        this.log.warn('the GPS and NTP disagree; using NTP');
        return system;
      }
    }
    const uncertaintyMs = GPS_UNCERTAINTY_MS + (nowMs - atMs) * CRYSTAL_DRIFT;
    // An old fix is still a better guess than a system clock that nothing sets.
    return uncertaintyMs > USABLE_UNCERTAINTY_MS
      ? { source: 'none', offsetMs }
      : { source: 'gps', offsetMs, uncertaintyMs };
  }
}

function newClockId(): string {
  return randomBytes(6).toString('hex');
}
