// What heartbeats show of a station's clock, whatever the station says of it. Every time is
// brought to the hub's clock, right or wrong, since the hub's timers run on that one.
import type { TimeSource } from '@veille406/contracts';
import { LATE_AFTER_MS, observeClock, type ClockEstimate } from './clock.ts';

/** A slow link and two honest clocks can differ by this much. */
export const CLOCK_TOLERANCE_MS = 5000;
/** A link that holds a heartbeat longer than this has mostly been given up. */
const LONGEST_USUAL_DELAY_MS = 60_000;

/** A clock that claims good time starts as right, so that one slow heartbeat cannot move it. */
export function measureClock(
  before: ClockEstimate | undefined,
  stated: { timeMs: number; timeSource?: TimeSource },
  receivedMs: number,
): ClockEstimate {
  const asClaimed = { offsetMs: 0, lastSampleMs: 0, sampledAtMs: receivedMs };
  const start = before ?? (claimsGoodTime(stated.timeSource) ? asClaimed : undefined);
  return observeClock(start, stated.timeMs, receivedMs);
}

export function claimsGoodTime(timeSource: TimeSource | undefined): boolean {
  return timeSource === 'gps' || timeSource === 'ntp';
}

/** The hub's time minus the station's. A rise too large for a delay needs no second heartbeat. */
export function believedOffsetMs({ offsetMs, lastSampleMs }: ClockEstimate): number {
  return lastSampleMs - offsetMs > LONGEST_USUAL_DELAY_MS ? lastSampleMs : offsetMs;
}

/**
 * A station's stamp on the hub's clock. The message is evidence too: it cannot have come before
 * it happened, and one that is live by its own stamp is never made old by a past heartbeat.
 */
export function correctTime(
  { timeMs, timeSource }: { timeMs: number; timeSource: TimeSource },
  clock: ClockEstimate | undefined,
  receivedMs: number,
): number {
  if (!clock) return timeMs;
  const ageMs = receivedMs - timeMs;
  // A clock that has since been set right accounts only for stamps nearer to its time than to ours.
  const fitsFormer = Math.abs(ageMs - clock.offsetMs) <= Math.abs(ageMs);
  const offsetMs = [believedOffsetMs(clock), fitsFormer ? clock.offsetMs : 0, 0].find(
    (candidateMs) => candidateMs <= ageMs + CLOCK_TOLERANCE_MS,
  );
  if (offsetMs === undefined) return timeMs;
  if (claimsGoodTime(timeSource) && Math.abs(offsetMs) <= CLOCK_TOLERANCE_MS) return timeMs;
  const isLiveAsStamped = ageMs >= -CLOCK_TOLERANCE_MS && ageMs <= LATE_AFTER_MS;
  return isLiveAsStamped && offsetMs < -LATE_AFTER_MS ? timeMs : timeMs + offsetMs;
}

/**
 * How far the hub's own clock is ahead: the offset on which two or more, and most, of the stations
 * that claim good time agree. 0 when they agree with the hub, or not with each other.
 */
export function hubClockErrorMs(offsetsMs: number[]): number {
  const middleMs = [...offsetsMs].sort((a, b) => a - b)[offsetsMs.length >> 1] ?? 0;
  const agreeing = offsetsMs.filter((each) => Math.abs(each - middleMs) <= CLOCK_TOLERANCE_MS);
  const isMajority = agreeing.length >= 2 && 2 * agreeing.length > offsetsMs.length;
  return isMajority && Math.abs(middleMs) > CLOCK_TOLERANCE_MS ? middleMs : 0;
}

export type ClockFault = 'clock-wrong' | 'hub-clock-wrong';

export function clockFaultOf(offsetMs: number | null, hubErrorMs: number): ClockFault | null {
  if (offsetMs === null) return null;
  if (Math.abs(offsetMs - hubErrorMs) > CLOCK_TOLERANCE_MS) return 'clock-wrong';
  return hubErrorMs === 0 ? null : 'hub-clock-wrong';
}
