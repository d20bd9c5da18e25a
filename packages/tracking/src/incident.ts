import type { Position } from '@veille406/beacon';
import type {
  Estimate,
  IncidentNews,
  IncidentState,
  LikelyArea,
  Outcome,
  SilenceCause,
} from '@veille406/contracts';
import { activeSinceMs, HEARD_ANEW_AFTER_MS } from './activations.ts';
import type { TrackedBurst } from './bursts.ts';
import { addEvidence, isCancelled, isWorthAlerting } from './evidence.ts';
import { laneOf, namesBeacon, positionOf, startEvidence, type Evidence } from './evidence.ts';
import type { TrackedHoming } from './homing-signals.ts';
import { areApart, gradeOf, type TimedPosition } from './position.ts';
import { HEARD_DIRECTLY, SAME_BURST_MS } from './reception.ts';
import type { FrameReading, TrackedReception } from './reception.ts';
import { keepsDistressRhythm } from './self-tests.ts';
import { silenceMs } from './series.ts';

export interface Report {
  isOpenedByHand: boolean;
  name: string | null;
  position: (Position & { timeMs: number }) | null;
}

export type ToldEstimate = Omit<Estimate, 'at'> & { timeMs: number };

/** The evidence, and what the hub and its operators have done about it. */
export interface TrackedIncident {
  id: string;
  evidence: Evidence;
  alertedMs: number | null;
  /** The reception that opened it, or raised its alert, came late. */
  late: boolean;
  /** Null while the beacon is heard. */
  silence: SilenceCause | null;
  /** When its silence is next looked at; null when no timer runs. */
  silentAtMs: number | null;
  hasResumed: boolean;
  /** A self-test that has kept a distress's rhythm. */
  isSuspect: boolean;
  isPractice: boolean;
  /** What a person has said of it. */
  report: Report | null;
  /** The last one that people were told of. */
  estimate: ToldEstimate | null;
  likelyArea: LikelyArea | null;
  homing: TrackedHoming | null;
  /** What people were last told. `movedMs` is when they were last told of a move. */
  told: { position: TimedPosition | null; movedMs: number | null };
  acknowledgement: { atMs: number; by: string } | null;
  closure: { atMs: number; by: string; outcome: Outcome } | null;
}

/** Something that happened to an incident, with the incident as it then was. */
export interface IncidentEvent {
  action: IncidentNews | 'listed' | 'reclassified' | 'heard';
  incident: TrackedIncident;
}

export interface Step {
  incident: TrackedIncident;
  events: IncidentEvent[];
}

/** An old reception may be the head of a backlog: wait this long for the rest. */
const BACKLOG_WAIT_MS = 10_000;
const MUCH_MOVED_METRES = 1000;
/** An aircraft moves much between any two bursts. */
const MOVE_NEWS_INTERVAL_MS = 120_000;

export function stateOf({ evidence, closure, silence }: TrackedIncident): IncidentState {
  if (closure) return 'closed';
  if (isCancelled(evidence)) return 'cancelled';
  if (silence) return 'silent';
  return evidence.series.confirmed ? 'confirmed' : 'pre-alert';
}

/** An incident for `first`, which must then be given to `hear`. */
export function startIncident(id: string, first: TrackedReception): TrackedIncident {
  return {
    id,
    evidence: startEvidence(first),
    alertedMs: null,
    late: first.late,
    silence: null,
    silentAtMs: null,
    hasResumed: false,
    isSuspect: false,
    isPractice: false,
    report: null,
    estimate: null,
    likelyArea: null,
    homing: null,
    told: { position: null, movedMs: null },
    acknowledgement: null,
    closure: null,
  };
}

/** An incident that no station has heard yet. */
export function startUnheard(id: string, reading: FrameReading, nowMs: number): TrackedIncident {
  const nowhere = { id, stationId: '', letter: '', frequencyHz: null, cn0DbHz: null };
  const plain = { late: false, faint: false, combined: false, syncInDoubt: false };
  return startIncident(id, {
    ...reading,
    ...nowhere,
    ...plain,
    ...HEARD_DIRECTLY,
    timeMs: nowMs,
    downgrade: null,
    exerciseId: null,
  });
}

/** No burst of it has been heard on 406 MHz. */
export function isUnheard({ evidence }: TrackedIncident): boolean {
  return evidence.series.burstCount === 0;
}

export function isHomingOnly(incident: TrackedIncident): boolean {
  return incident.homing !== null && isUnheard(incident);
}

/** Heard only through satellites, far from here, and asked after by nobody. It raises no alarm. */
export function isAfar({ evidence, report, alertedMs }: TrackedIncident): boolean {
  return evidence.distant && report === null && alertedMs === null;
}

/** Every piece of news carries the position. */
export function tell(incident: TrackedIncident, actions: IncidentEvent['action'][]): Step {
  if (actions.length === 0) return { incident, events: [] };
  const position = positionOf(incident.evidence);
  const told = { ...incident, told: { ...incident.told, position } };
  return { incident: told, events: actions.map((action) => ({ action, incident: told })) };
}

function rewindSilence(
  before: TrackedIncident,
  evidence: Evidence,
  timeMs: number,
  nowMs: number,
): Partial<TrackedIncident> {
  if (isCancelled(evidence)) return { silence: null, silentAtMs: null };
  const waitMs = silenceMs(evidence.series, evidence.schedule);
  const isFurtherBurst = timeMs > before.evidence.lastHeardMs + SAME_BURST_MS;
  if (before.silence && !isFurtherBurst && timeMs + waitMs <= nowMs) return {};

  // Through a station whose clock is slow, every burst looks old: it must not flap at each one.
  const hasResumed = before.hasResumed || before.silence !== null;
  const leastWaitMs = hasResumed && isFurtherBurst ? waitMs : BACKLOG_WAIT_MS;
  const dueMs = Math.max(Math.min(timeMs, nowMs) + waitMs, nowMs + leastWaitMs);
  const runningMs = before.silence ? null : before.silentAtMs;
  return { silence: null, silentAtMs: Math.max(runningMs ?? dueMs, dueMs), hasResumed };
}

function changeOfState(from: IncidentState, to: IncidentState): IncidentNews[] {
  if (from === to || to === 'silent' || to === 'closed') return [];
  if (to === 'cancelled') return ['cancelled'];
  if (from === 'silent' || from === 'cancelled') return ['resumed'];
  return to === 'confirmed' ? ['confirmed'] : [];
}

/** A person's word that it is a distress outweighs an exercise's coding. */
function awaitedEvidence({ verdict }: Evidence, first: TrackedReception): Evidence {
  const evidence = startEvidence(first);
  return verdict.classification === 'distress' ? { ...evidence, verdict } : evidence;
}

function isHeardAnew(before: Evidence, reception: TrackedReception): boolean {
  return (
    laneOf(before.verdict.classification) === 'alert' &&
    !reception.cancels &&
    reception.timeMs - (before.lastCallMs ?? Infinity) > HEARD_ANEW_AFTER_MS &&
    reception.timeMs >= activeSinceMs(before)
  );
}

/** Adds a reception that belongs to this incident. `bursts` is as `addEvidence` needs it. */
export function hear(
  before: TrackedIncident,
  bursts: TrackedBurst[],
  reception: TrackedReception,
  nowMs: number,
): Step {
  // What a person said was only waiting for this: the beacon now speaks for itself.
  const isAwaited = before.report !== null && isUnheard(before);
  const evidence = addEvidence(
    isAwaited ? awaitedEvidence(before.evidence, reception) : before.evidence,
    bursts,
    reception,
  );
  if (before.closure) return { incident: { ...before, evidence }, events: [] };

  const timer = rewindSilence(before, evidence, reception.timeMs, nowMs);
  const isSuspect = before.isSuspect || keepsDistressRhythm(reception, evidence.schedule, bursts);
  // They bear the time of their working out, which may be later than the burst that outdates them.
  const isLater =
    evidence.breaks.length > 0 && activeSinceMs(evidence) > activeSinceMs(before.evidence);
  const outdated = isLater && { estimate: null, likelyArea: null };
  const incident = { ...before, ...timer, ...outdated, evidence, isSuspect };
  const isUpgraded = evidence.verdict.classification !== before.evidence.verdict.classification;
  const isAlarm =
    before.alertedMs === null ||
    isAwaited ||
    isUpgraded ||
    isSuspect !== before.isSuspect ||
    (namesBeacon(evidence, reception) && isHeardAnew(before.evidence, reception));

  const isWorthIt = isWorthAlerting(evidence) || (isAwaited && !reception.cancels);
  if (isAlarm && isWorthIt && !isAfar(incident)) {
    const actions: IncidentEvent['action'][] = isUpgraded ? ['reclassified', 'opened'] : ['opened'];
    if (isCancelled(evidence)) actions.push('cancelled');
    // Taking charge of an exercise, of stray bits or of yesterday's alert is not taking this one.
    const alarm = { alertedMs: nowMs, late: reception.late, acknowledgement: null };
    return tell({ ...incident, ...alarm, told: { ...incident.told, movedMs: null } }, actions);
  }
  if (before.alertedMs === null) {
    const isNew = before.evidence.series.burstCount === 0;
    return { incident, events: isNew ? [{ action: 'listed', incident }] : [] };
  }

  const news = changeOfState(stateOf(before), stateOf(incident));
  const isReactivated = news.includes('resumed') && isCancelled(before.evidence);
  return tell(isReactivated ? { ...incident, acknowledgement: null } : incident, news);
}

const GRADES_WORST_FIRST = ['unverified', 'coarse', 'fine'];

/**
 * What only the last of several receptions should give: the position, or else `heard`, which is no
 * news but lets a channel's rule be tried again.
 */
export function review(incident: TrackedIncident, nowMs: number): Step {
  const { evidence, told, alertedMs, closure } = incident;
  if (alertedMs === null || closure || isCancelled(evidence)) return { incident, events: [] };

  const position = positionOf(evidence);
  const sinceMs = activeSinceMs(evidence);
  if (position && position.timeMs >= sinceMs) {
    const rank = (of: TimedPosition): number => GRADES_WORST_FIRST.indexOf(gradeOf(of));
    if (!told.position || told.position.timeMs < sinceMs || rank(position) > rank(told.position))
      return tell(incident, ['position']);
    const mayTell = told.movedMs === null || nowMs - told.movedMs >= MOVE_NEWS_INTERVAL_MS;
    if (mayTell && areApart(position, told.position, MUCH_MOVED_METRES))
      return tell({ ...incident, told: { ...told, movedMs: nowMs } }, ['position']);
  }
  return { incident, events: [{ action: 'heard', incident }] };
}
