/** A reception that took longer than this to reach the hub is marked late. */
export const LATE_AFTER_MS = 60_000;

/** Nothing is heard after it arrives, but two honest clocks can differ by this much. */
const MAX_AHEAD_MS = 5000;
/** A clock that reads earlier than this was never set. */
const EARLIEST_PLAUSIBLE_MS = Date.UTC(2020, 0, 1);
/** Twice what a poor crystal drifts. */
const MAX_DRIFT = 200e-6;
const AGREEMENT_MS = 1000;

/** What heartbeats have shown of one run of a station's clock: the hub's time minus its time. */
export interface ClockEstimate {
  offsetMs: number;
  lastSampleMs: number;
  sampledAtMs: number;
}

/**
 * A heartbeat held up on its way overstates the offset, and none can understate it. So a rise
 * beyond drift is believed only when two heartbeats running agree on it.
 */
export function observeClock(
  before: ClockEstimate | undefined,
  stationTimeMs: number,
  receivedMs: number,
): ClockEstimate {
  // Every aggregator gets each heartbeat, and it must not agree with itself.
  if (before && before.sampledAtMs - before.lastSampleMs === stationTimeMs) return before;
  const sampleMs = receivedMs - stationTimeMs;
  const fresh = { offsetMs: sampleMs, lastSampleMs: sampleMs, sampledAtMs: receivedMs };
  if (!before || Math.abs(sampleMs - before.lastSampleMs) <= AGREEMENT_MS) return fresh;
  const driftMs = Math.round(Math.abs(receivedMs - before.sampledAtMs) * MAX_DRIFT);
  return { ...fresh, offsetMs: Math.min(sampleMs, before.offsetMs + driftMs) };
}

/**
 * When a reception happened, given its stamp once corrected. A time that cannot be true gives way
 * to the time of arrival: the beacon matters more than the station's clock.
 */
export function settleTime(stampMs: number, receivedMs: number): { timeMs: number; late: boolean } {
  const isPossible = stampMs >= EARLIEST_PLAUSIBLE_MS && stampMs <= receivedMs + MAX_AHEAD_MS;
  const timeMs = isPossible ? stampMs : receivedMs;
  return { timeMs, late: receivedMs - timeMs > LATE_AFTER_MS };
}
