import { isRepeatingSelfTest, laneOf } from './evidence.ts';
import { tell, type Step, type TrackedIncident } from './incident.ts';
import { LONGEST_ACTIVATION_GAP_MS } from './membership.ts';
import { silenceMs } from './series.ts';

/** How often to look whether the stations are back. */
const RECHECK_MS = 60_000;
/** A silence is about four periods, so this share of it holds two. */
const PROOF_SHARE = 0.6;

/** A silence is the beacon's only if one of these stations has been able to hear since `sinceMs`. */
export function witnessesOf(
  { evidence }: TrackedIncident,
  nowMs: number,
): { stationIds: string[]; sinceMs: number } {
  const waitMs = silenceMs(evidence.series, evidence.schedule);
  // One that caught a burst long before the last would not have heard the next either.
  const fromMs = evidence.lastHeardMs - waitMs;
  const recent = evidence.heardBy.filter(({ lastHeardMs }) => lastHeardMs >= fromMs);
  return {
    stationIds: recent.map(({ stationId }) => stationId),
    sinceMs: nowMs - waitMs * PROOF_SHARE,
  };
}

/**
 * Fires the silence timer if it is due. A self-test that stops, as it should, is no news.
 * `isWitnessed` is whether one of `witnessesOf` could have heard the beacon.
 */
export function lapse(before: TrackedIncident, nowMs: number, isWitnessed = true): Step {
  if (before.silentAtMs === null || before.silentAtMs > nowMs)
    return { incident: before, events: [] };
  const { evidence, alertedMs } = before;
  const wasExpectedToGoOn =
    laneOf(evidence.verdict.classification) === 'alert' || isRepeatingSelfTest(evidence);
  const isNews = alertedMs !== null && wasExpectedToGoOn;
  const silence = isWitnessed || !wasExpectedToGoOn ? 'beacon' : 'stations';
  const looksAgain =
    isNews && silence === 'stations' && nowMs - evidence.lastHeardMs < LONGEST_ACTIVATION_GAP_MS;
  const incident: TrackedIncident = {
    ...before,
    silence,
    silentAtMs: looksAgain ? nowMs + RECHECK_MS : null,
  };
  return tell(incident, isNews && silence !== before.silence ? ['silent'] : []);
}
