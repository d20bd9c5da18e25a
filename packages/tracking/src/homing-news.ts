// What a homing signal does to its incident: a test, an alarm, who hears it, and its end.
import { addHearing, type Evidence } from './evidence.ts';
import { isEndWitnessed, isLasting, isOnExerciseChannel, isRunning } from './homing-signals.ts';
import { overdueMs, signalOf, withSignals } from './homing-signals.ts';
import type { HomingReception, Signal, TrackedHoming } from './homing-signals.ts';
import { isUnheard, tell, type Step, type TrackedIncident } from './incident.ts';

/** For the other stations' last reports, or the rest of a backlog. */
const LAST_REPORTS_MS = 10_000;
/** A signal at the edge of hearing must not bring two messages each time that it fades. */
const STOPPED_AGAIN_AFTER_MS = 5 * 60_000;
const NEW_HEARER_INTERVAL_MS = 120_000;

function rewind(before: TrackedHoming | null, added: Signal[], nowMs: number): TrackedHoming {
  const homing = withSignals(before, added);
  const isFurther = !before || homing.lastHeardMs > before.lastHeardMs;
  // A late report that only fills in the past does not bring the signal back.
  if (before && before.state === 'stopped' && !isFurther) return homing;
  if (before && before.state === 'unknown' && overdueMs(homing) <= nowMs)
    return { ...homing, lapsesAtMs: nowMs + LAST_REPORTS_MS };
  const hasResumed = homing.hasResumed || homing.state !== 'heard';
  const patientMs = hasResumed ? homing.lastHeardMs + STOPPED_AGAIN_AFTER_MS : 0;
  const lapsesAtMs = Math.max(overdueMs(homing), patientMs, nowMs + LAST_REPORTS_MS);
  return { ...homing, state: 'heard', hasResumed, lapsesAtMs };
}

/** With no burst, the reports are all the evidence. */
function evidenceWith(before: Evidence, homing: TrackedHoming, heard: HomingReception): Evidence {
  const hasLasted = isLasting(homing);
  const lastingClass = isOnExerciseChannel(signalOf(heard)) ? 'exercise' : 'distress';
  const isTest = before.verdict.classification === 'self-test';
  const isLatest = heard.timeMs >= (before.frequency?.timeMs ?? -Infinity);
  const hertz = heard.frequencyHz ?? heard.homing.channelHz;
  return {
    ...before,
    verdict:
      isTest && hasLasted ? { ...before.verdict, classification: lastingClass } : before.verdict,
    firstHeardMs: homing.firstHeardMs,
    lastHeardMs: homing.lastHeardMs,
    heardBy: addHearing(before.heardBy, heard),
    frequency: isLatest ? { hertz, timeMs: heard.timeMs } : before.frequency,
    series: { ...before.series, confirmed: before.series.confirmed || hasLasted },
  };
}

function hearAlone(before: TrackedIncident, heard: HomingReception, nowMs: number): Step {
  const homing = rewind(before.homing, [signalOf(heard)], nowMs);
  const evidence = evidenceWith(before.evidence, homing, heard);
  if (before.closure) return { incident: { ...before, evidence, homing }, events: [] };
  const silence = homing.state === 'heard' ? null : before.silence;
  const incident = { ...before, evidence, homing, silence };
  if (before.alertedMs !== null) {
    if (before.silence && !silence) return tell(incident, ['resumed']);
    return { incident, events: [{ action: 'heard', incident }] };
  }
  // Taking charge of a test is not taking this alarm.
  if (evidence.series.confirmed)
    return tell({ ...incident, alertedMs: nowMs, late: heard.late, acknowledgement: null }, [
      'opened',
    ]);
  return { incident, events: before.homing ? [] : [{ action: 'listed', incident }] };
}

export interface Tie {
  joinedBy?: TrackedHoming['joinedBy'];
  /** The signals of an incident that has just joined this one. */
  inherited: Signal[];
}

function hearBesideBursts(before: TrackedIncident, signal: Signal, tie: Tie, nowMs: number): Step {
  const joinedBy = before.homing?.joinedBy === 'pauses' ? 'pauses' : (tie.joinedBy ?? null);
  const homing = { ...rewind(before.homing, [...tie.inherited, signal], nowMs), joinedBy };
  const hearers = homing.signals
    .filter((one) => isRunning(homing, one))
    .map((one) => one.stationId);
  const { told } = homing;
  const hasNewHearer = hearers.some((id) => !told?.stationIds.includes(id));
  const isNews = hasNewHearer && (!told || nowMs - told.atMs >= NEW_HEARER_INTERVAL_MS);
  const incident = { ...before, homing };
  if (before.closure) return { incident, events: [] };
  // Its bursts may have come as old news, which woke nobody.
  if (!isNews) return { incident, events: [{ action: 'heard', incident }] };
  const stationIds = [...new Set([...(told?.stationIds ?? []), ...hearers])];
  return tell({ ...before, homing: { ...homing, told: { stationIds, atMs: nowMs } } }, ['homing']);
}

export function hearHomingOf(
  incident: TrackedIncident,
  heard: HomingReception,
  tie: Tie,
  nowMs: number,
): Step {
  return isUnheard(incident)
    ? hearAlone(incident, heard, nowMs)
    : hearBesideBursts(incident, signalOf(heard), tie, nowMs);
}

/** Fires the homing signal's timer if it is due. */
export function lapseHoming(before: TrackedIncident, nowMs: number): Step {
  const { homing: running, alertedMs, closure } = before;
  if (closure || !running || running.lapsesAtMs === null || running.lapsesAtMs > nowMs)
    return { incident: before, events: [] };
  const state = isEndWitnessed(running) ? 'stopped' : 'unknown';
  const incident = {
    ...before,
    homing: { ...running, state, lapsesAtMs: null, told: null } as const,
  };
  const isNews = alertedMs !== null && state !== running.state;
  if (!isUnheard(before)) {
    const wasTold = running.told !== null || running.state === 'unknown';
    return tell(incident, isNews && wasTold ? ['homing-stopped'] : []);
  }
  const silence = state === 'stopped' || alertedMs === null ? 'beacon' : 'stations';
  return tell({ ...incident, silence }, isNews ? ['silent'] : []);
}
