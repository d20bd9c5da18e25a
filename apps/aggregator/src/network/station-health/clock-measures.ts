import type { TimeSource } from '@veille406/contracts';
import { claimsGoodTime, measureClock, type ClockEstimate } from '@veille406/tracking';
import type { Sign } from './station-state.ts';

/** What a reception, a bearing or a heartbeat says of its time. */
export interface Stamp {
  time: string;
  timeSource?: TimeSource;
  clockId?: string;
}

export interface ClockName {
  stationId: string;
  clockId: string;
}

/** The two clocks of a station that names none. What it stamps with good time says nothing of the bad. */
const UNNAMED_UNSURE = '';
const UNNAMED_GOOD = '(good time)';

export function clockKey({ stationId, clockId }: ClockName): string {
  return `${stationId}/${clockId}`;
}

/** The clocks that may tell of this stamp, the best first. */
export function clockNamesOf(stationId: string, { timeSource, clockId }: Stamp): ClockName[] {
  const unnamed = claimsGoodTime(timeSource)
    ? [UNNAMED_GOOD, UNNAMED_UNSURE]
    : [UNNAMED_UNSURE, UNNAMED_GOOD];
  const named = claimsGoodTime(timeSource) ? [clockId, UNNAMED_GOOD] : [clockId];
  return (clockId ? (named as string[]) : unnamed).map((id) => ({ stationId, clockId: id }));
}

/** A retained heartbeat was sent at some time past, so it measures nothing. */
export function stampOf({ status, retained }: Sign): Stamp | undefined {
  return status?.online && status.time && !retained ? { ...status, time: status.time } : undefined;
}

/** Stored estimates of clocks, brought up to date by heartbeats. */
export class ClockMeasures {
  readonly changed = new Map<string, ClockName & ClockEstimate>();

  constructor(private readonly known: Map<string, ClockEstimate>) {}

  /** Gives the estimate of the heartbeat's own clock. */
  take(stationId: string, sign: Sign): ClockEstimate | undefined {
    const stamp = stampOf(sign);
    if (!stamp) return undefined;
    const [name] = clockNamesOf(stationId, stamp);
    const known = this.known.get(clockKey(name));
    const receivedMs = sign.at.getTime();
    // A clock that is neither named nor kept right may have been set, so its past is no guide.
    const before = name.clockId === UNNAMED_UNSURE ? undefined : known;
    const clock = measureClock(before, { ...stamp, timeMs: Date.parse(stamp.time) }, receivedMs);
    this.keep(name, clock);
    if (claimsGoodTime(stamp.timeSource)) this.keep({ stationId, clockId: UNNAMED_GOOD }, clock);
    return clock;
  }

  of(stationId: string, stamp: Stamp): ClockEstimate | undefined {
    const [own, other] = clockNamesOf(stationId, stamp).map((name) =>
      this.known.get(clockKey(name)),
    );
    // Another clock's error is a guess, and a guess must not make a distress older.
    return own ?? (other && other.lastSampleMs > 0 ? other : undefined);
  }

  private keep(name: ClockName, clock: ClockEstimate): void {
    this.known.set(clockKey(name), clock);
    this.changed.set(clockKey(name), { ...clock, ...name });
  }
}
