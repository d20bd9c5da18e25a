import { LATE_AFTER_MS } from './clock.ts';

/** What a link's delay varies by from one message to the next. */
const AGREEMENT_MS = 2000;
/** No backlog drains so slowly that it keeps the beacon's own pace for this long. */
const PROOF_MS = 20_000;
/** Longer than any beacon's period. Further apart, two equal delays are two outages of one length. */
const PROOF_WITHIN_MS = 150_000;

/** How far behind a station's receptions arrive, and since when they have done so. */
export interface Pace {
  lagMs: number;
  sinceMs: number;
  lastMs: number;
}

/** Undefined while receptions come on time. */
export function observePace(
  before: Pace | undefined,
  statedMs: number,
  receivedMs: number,
): Pace | undefined {
  const lagMs = receivedMs - statedMs;
  if (lagMs <= LATE_AFTER_MS) return undefined;
  const goesOn =
    before &&
    Math.abs(lagMs - before.lagMs) <= AGREEMENT_MS &&
    (before.lastMs - before.sinceMs >= PROOF_MS || receivedMs - before.lastMs <= PROOF_WITHIN_MS);
  return { ...(goesOn ? before : { lagMs, sinceMs: receivedMs }), lastMs: receivedMs };
}

/**
 * Receptions that all seem equally old, yet keep coming as they are heard, show a slow clock even
 * when no heartbeat does. Gives what to add to their stamps.
 */
export function offsetByPace(pace: Pace | undefined, receivedMs: number): number {
  return pace && receivedMs - pace.sinceMs >= PROOF_MS ? pace.lagMs : 0;
}
