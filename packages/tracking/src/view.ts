import type { Position } from '@veille406/beacon';
import type { Incident, IncidentFlag, TrackPoint } from '@veille406/contracts';
import { activeSinceMs } from './activations.ts';
import { isRepeatingSelfTest, isSyncInDoubt, isUnidentified, positionOf } from './evidence.ts';
import { isUnheard, stateOf, type TrackedIncident } from './incident.ts';
import { newerIgnored, type TimedPosition } from './position.ts';
import { measuredPeriodSeconds, nextDueMs } from './series.ts';

function iso(timeMs: number): string {
  return new Date(timeMs).toISOString();
}

function coordinatesOf({ latitude, longitude }: Position): Position {
  return { latitude, longitude };
}

function flagsOf({
  late,
  evidence,
  isSuspect,
  isPractice,
  report,
}: TrackedIncident): IncidentFlag[] {
  const holds: Record<IncidentFlag, boolean> = {
    late,
    combined: evidence.combined,
    'repeating-self-test': isRepeatingSelfTest(evidence),
    'heard-anew': evidence.breaks.length > 0,
    practice: isPractice,
    'sync-in-doubt': isSyncInDoubt(evidence),
    'self-test-in-distress-rhythm': isSuspect,
    unidentified: isUnidentified(evidence),
    'opened-by-hand': report?.isOpenedByHand ?? false,
  };
  return (Object.keys(holds) as IncidentFlag[]).filter((flag) => holds[flag]);
}

export function viewTrackPoint(point: TimedPosition): TrackPoint {
  const { latitude, longitude, timeMs, integrity, uncertaintyMetres } = point;
  return { latitude, longitude, time: iso(timeMs), integrity, uncertaintyMetres };
}

/** The incident as the API and the notifications show it, but for its town, its altitude and its stations' names. */
export function viewIncident(tracked: TrackedIncident, label: string | null): Incident {
  const { id, evidence, alertedMs, acknowledgement, closure, report } = tracked;
  const { hexId, kind, countryCode, verdict, best, heardBy, series } = evidence;
  const state = stateOf(tracked);
  const position = positionOf(evidence);
  const sinceMs = activeSinceMs(evidence);
  const isPresent = (said: { timeMs: number }): boolean =>
    evidence.breaks.length === 0 || said.timeMs >= sinceMs;
  const [estimate, reported] = [tracked.estimate, report?.position];
  const { likelyArea } = tracked;
  const isPlaced = [position, estimate].some((said) => said && isPresent(said));
  const isAreaOfUse = likelyArea && !isPlaced && isPresent({ timeMs: Date.parse(likelyArea.at) });
  const isOnAir = (state === 'pre-alert' || state === 'confirmed') && !isUnheard(tracked);
  const isRepeating = verdict.classification !== 'self-test' || series.confirmed;
  const dueMs = isOnAir && isRepeating ? nextDueMs(series, evidence.schedule) : null;
  return {
    id,
    hexId,
    kind,
    frame: best.frame,
    countryCode,
    label: report?.name ?? label,
    ...verdict,
    state,
    silenceCause: state === 'silent' ? tracked.silence : null,
    integrity: best.integrity,
    alertedAt: alertedMs === null ? null : iso(alertedMs),
    position: position && coordinatesOf(position),
    positionDetail: position && {
      time: iso(position.timeMs),
      integrity: position.integrity,
      uncertaintyMetres: position.uncertaintyMetres,
      newerIgnored: newerIgnored(evidence.positions, position),
      old: position.timeMs < sinceMs,
    },
    estimate:
      estimate && isPresent(estimate)
        ? {
            position: coordinatesOf(estimate),
            uncertaintyMetres: estimate.uncertaintyMetres,
            source: 'bearings',
            at: iso(estimate.timeMs),
          }
        : null,
    reportedPosition: reported && isPresent(reported) ? coordinatesOf(reported) : null,
    place: null,
    groundMetres: null,
    likelyArea: isAreaOfUse ? likelyArea : null,
    firstHeardAt: iso(evidence.firstHeardMs),
    activeSince: iso(sinceMs),
    lastHeardAt: iso(evidence.lastHeardMs),
    burstCount: series.burstCount,
    receptionCount: heardBy.reduce((sum, { receptionCount }) => sum + receptionCount, 0),
    heardBy: heardBy.map(({ lastHeardMs, ...rest }) => ({
      ...rest,
      name: null,
      lastHeardAt: iso(lastHeardMs),
      old: lastHeardMs < sinceMs,
    })),
    frequencyHz: evidence.frequency?.hertz ?? null,
    series: {
      periodSeconds: measuredPeriodSeconds(series),
      missedBursts: series.missedBursts,
      nextDueAt: dueMs === null ? null : iso(dueMs),
    },
    flags: flagsOf(tracked),
    acknowledgement: acknowledgement && { at: iso(acknowledgement.atMs), by: acknowledgement.by },
    closure: closure && { at: iso(closure.atMs), by: closure.by, outcome: closure.outcome },
  };
}
