import type { Position } from '@veille406/beacon';
import type { Homing, Incident, IncidentFlag, TrackPoint } from '@veille406/contracts';
import { activeSinceMs } from './activations.ts';
import { isOnlyRelayed, isRepeatingSelfTest, isSyncInDoubt } from './evidence.ts';
import { isUnidentified, positionOf } from './evidence.ts';
import { isRunning, type TrackedHoming } from './homing-signals.ts';
import { isAfar, isHomingOnly, isUnheard, stateOf, type TrackedIncident } from './incident.ts';
import { newerIgnored, type TimedPosition } from './position.ts';
import { measuredPeriodSeconds, nextDueMs } from './series.ts';

function iso(timeMs: number): string {
  return new Date(timeMs).toISOString();
}

function coordinatesOf({ latitude, longitude }: Position): Position {
  return { latitude, longitude };
}

function flagsOf(incident: TrackedIncident): IncidentFlag[] {
  const { late, evidence, isSuspect, isPractice, report } = incident;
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
    'homing-only': isHomingOnly(incident),
    relayed: isOnlyRelayed(evidence),
    distant: isAfar(incident),
  };
  return (Object.keys(holds) as IncidentFlag[]).filter((flag) => holds[flag]);
}

function viewHoming(homing: TrackedHoming): Homing {
  const { state, joinedBy, signals } = homing;
  const latest = new Map(
    signals.map((one) => [`${one.letter} ${one.stationId} ${one.channelHz}`, one]),
  );
  return {
    state,
    joinedBy,
    firstHeardAt: iso(homing.firstHeardMs),
    lastHeardAt: iso(homing.lastHeardMs),
    sweep: signals[signals.length - 1].sweep,
    heardBy: [...latest]
      .sort(([one], [other]) => (one < other ? -1 : 1))
      .map(([, signal]) => {
        const { stationId, letter, channelHz, offsetHz, cn0DbHz, lastHeardMs } = signal;
        const heard = { lastHeardAt: iso(lastHeardMs), hearsNow: isRunning(homing, signal) };
        return { stationId, letter, name: null, channelHz, offsetHz, cn0DbHz, ...heard };
      }),
  };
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
  const { likelyArea, homing } = tracked;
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
            position: estimate.position,
            uncertaintyMetres: estimate.uncertaintyMetres,
            source: estimate.source,
            otherPosition: estimate.otherPosition,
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
    heardBy: heardBy.map(({ lastHeardMs, lastDirectMs, ...rest }) => ({
      ...rest,
      name: null,
      lastHeardAt: iso(lastHeardMs),
      old: lastHeardMs < sinceMs,
      relayed: (lastDirectMs ?? -Infinity) < (lastHeardMs < sinceMs ? 0 : sinceMs),
    })),
    homing: homing && isPresent({ timeMs: homing.lastHeardMs }) ? viewHoming(homing) : null,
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
