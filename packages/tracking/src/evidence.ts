import type { Classification, FrameKind } from '@veille406/beacon';
import type { Downgrade } from '@veille406/contracts';
import { activeSinceMs, breaksWith, type HeardSpan } from './activations.ts';
import { placeReception, witnessRank, type TrackedBurst, type Witness } from './bursts.ts';
import {
  addPosition,
  NO_POSITIONS,
  positionSince,
  type Positions,
  type TimedPosition,
} from './position.ts';
import { isTrusted, outranks, SAME_BURST_MS, type TrackedReception } from './reception.ts';
import type { Schedule } from './rhythm.ts';
import { emptySeries, extendSeries, type Series } from './series.ts';

/** One beacon's incidents of different lanes never touch: a self-test cannot hide a distress. */
export type Lane = 'alert' | 'self-test' | 'system' | 'argos';

export function laneOf(classification: Classification): Lane {
  const isAlert =
    classification === 'distress' ||
    classification === 'exercise' ||
    classification === 'cancellation';
  return isAlert ? 'alert' : classification;
}

export function effectiveClass({ classification, downgrade }: TrackedReception): Classification {
  return downgrade ? 'exercise' : classification;
}

export interface Verdict {
  classification: Classification;
  downgrade: Downgrade | null;
  exerciseId: string | null;
}

export interface StationHearing {
  stationId: string;
  letter: string;
  receptionCount: number;
  lastHeardMs: number;
  /** Null while it has heard the beacon only through a satellite. */
  lastDirectMs: number | null;
  /** The strongest of those heard directly. */
  cn0DbHz: number | null;
}

/** All that an incident's receptions say, whatever the order in which they came. */
export interface Evidence extends HeardSpan {
  hexId: string;
  kind: FrameKind;
  countryCode: number | null;
  schedule: Schedule;
  verdict: Verdict;
  best: Witness & { timeMs: number; cancels: boolean };
  heardBy: StationHearing[];
  frequency: { hertz: number; timeMs: number } | null;
  positions: Positions;
  series: Series;
  /** The last reception that named the beacon and did not cancel. */
  lastCallMs: number | null;
  /** The last such one whose sync word was in no doubt. */
  lastSureSyncMs: number | null;
  /** The last such one, less the time in which unverified bits may be a cancellation. */
  lastActiveMs: number | null;
  lastCancellationMs: number | null;
  combined: boolean;
  /** The last reception that did not come through a satellite. */
  lastDirectMs: number | null;
  /** So is every one of its receptions. */
  distant: boolean;
}

/** Ten cancellations go out 10 s apart. Within that time, unverified bits may be one of them. */
const CANCELLATION_SEQUENCE_MS = 110_000;

function verdictOf(reception: TrackedReception): Verdict {
  const { downgrade, exerciseId } = reception;
  return { classification: effectiveClass(reception), downgrade, exerciseId };
}

/** One reception that nothing excuses makes the whole incident a distress. */
function verdictKeys({ classification, downgrade, exerciseId }: Verdict): (number | string)[] {
  const gravity = ['cancellation', 'exercise', 'distress'].indexOf(classification);
  return [gravity, downgrade ?? '', exerciseId ?? ''];
}

function bestOf(reception: TrackedReception): Evidence['best'] {
  const { frame, integrity, position, timeMs, cancels } = reception;
  return { frame, integrity, position, timeMs, cancels };
}

function bestKeys(best: Evidence['best']): (number | string)[] {
  const { cancels, timeMs, frame } = best;
  return [Number(isTrusted(best)), Number(!cancels), witnessRank(best), timeMs, frame];
}

/** Evidence that knows its beacon and has counted nothing yet, `first` included. */
export function startEvidence(first: TrackedReception): Evidence {
  const { hexId, kind, countryCode, schedule, timeMs } = first;
  return {
    hexId,
    kind,
    countryCode,
    schedule,
    verdict: verdictOf(first),
    best: bestOf(first),
    firstHeardMs: timeMs,
    lastHeardMs: timeMs,
    breaks: [],
    heardBy: [],
    frequency: null,
    positions: NO_POSITIONS,
    series: emptySeries(),
    lastCallMs: null,
    lastSureSyncMs: null,
    lastActiveMs: null,
    lastCancellationMs: null,
    combined: false,
    lastDirectMs: null,
    distant: first.distant,
  };
}

/** False for a doubtful reception that joined by coincidence: its bits say nothing. */
export function namesBeacon(evidence: Evidence, reception: TrackedReception): boolean {
  return (
    !reception.faint &&
    reception.hexId === evidence.hexId &&
    laneOf(reception.classification) === laneOf(evidence.verdict.classification)
  );
}

function greater(held: number | null, added: number | null): number | null {
  return held === null || added === null ? (held ?? added) : Math.max(held, added);
}

export function addHearing(
  heardBy: StationHearing[],
  reception: TrackedReception,
): StationHearing[] {
  const { stationId, letter, timeMs, cn0DbHz, relayed } = reception;
  const held = heardBy.find((hearing) => hearing.stationId === stationId);
  const hearing = {
    stationId,
    letter,
    receptionCount: (held?.receptionCount ?? 0) + 1,
    lastHeardMs: Math.max(held?.lastHeardMs ?? timeMs, timeMs),
    lastDirectMs: greater(held?.lastDirectMs ?? null, relayed ? null : timeMs),
    cn0DbHz: greater(held?.cn0DbHz ?? null, relayed ? null : cn0DbHz),
  };
  if (held) return heardBy.map((other) => (other === held ? hearing : other));
  return [...heardBy, hearing].sort((a, b) =>
    outranks([a.letter, a.stationId], [b.letter, b.stationId]) ? 1 : -1,
  );
}

function addMeaning(evidence: Evidence, reception: TrackedReception): void {
  const { timeMs, frequencyHz } = reception;
  const verdict = verdictOf(reception);
  if (outranks(verdictKeys(verdict), verdictKeys(evidence.verdict))) evidence.verdict = verdict;
  const best = bestOf(reception);
  if (outranks(bestKeys(best), bestKeys(evidence.best))) evidence.best = best;

  const held = evidence.frequency;
  if (frequencyHz !== null && (!held || outranks([timeMs, frequencyHz], [held.timeMs, held.hertz])))
    evidence.frequency = { hertz: frequencyHz, timeMs };

  if (reception.cancels) {
    if (isTrusted(reception))
      evidence.lastCancellationMs = greater(evidence.lastCancellationMs, timeMs);
    return;
  }
  evidence.lastCallMs = greater(evidence.lastCallMs, timeMs);
  if (!reception.syncInDoubt) evidence.lastSureSyncMs = greater(evidence.lastSureSyncMs, timeMs);
  const activeMs = isTrusted(reception) ? timeMs : timeMs - CANCELLATION_SEQUENCE_MS;
  evidence.lastActiveMs = greater(evidence.lastActiveMs, activeMs);
  evidence.positions = addPosition(evidence.positions, timeMs, reception);
}

/**
 * Counts one more reception. `bursts`, oldest first, must hold at least the `NEIGHBOUR_BURSTS`
 * either side of it, and is changed in place.
 */
export function addEvidence(
  before: Evidence,
  bursts: TrackedBurst[],
  reception: TrackedReception,
): Evidence {
  const { timeMs, frame, integrity, position } = reception;
  const isNamed = namesBeacon(before, reception);
  const placement = placeReception(bursts, timeMs, isNamed ? { frame, integrity, position } : null);
  const evidence = {
    ...before,
    firstHeardMs: Math.min(before.firstHeardMs, timeMs),
    lastHeardMs: Math.max(before.lastHeardMs, timeMs),
    breaks: breaksWith(before, timeMs),
    heardBy: reception.combined ? before.heardBy : addHearing(before.heardBy, reception),
    series: extendSeries(before.series, before.schedule, bursts, placement),
    combined: before.combined || reception.combined,
    lastDirectMs: greater(before.lastDirectMs, reception.relayed ? null : timeMs),
    distant: before.distant && reception.distant,
  };
  bursts.splice(placement.index, placement.replaced, placement.burst);
  if (isNamed) addMeaning(evidence, reception);
  return evidence;
}

/** The evidence anew, from the receptions that an incident has left. Null if none names it. */
export function recountEvidence(
  former: Evidence,
  receptions: readonly TrackedReception[],
): { evidence: Evidence; bursts: TrackedBurst[] } | null {
  const first = receptions.find((reception) => namesBeacon(former, reception));
  if (!first) return null;
  const bursts: TrackedBurst[] = [];
  const evidence = receptions
    .toSorted((a, b) => a.timeMs - b.timeMs)
    .reduce((sum, reception) => addEvidence(sum, bursts, reception), startEvidence(first));
  return { evidence, bursts };
}

export function isCancelled({ lastCancellationMs, lastActiveMs }: Evidence): boolean {
  if (lastCancellationMs === null) return false;
  return lastActiveMs === null || lastActiveMs <= lastCancellationMs + SAME_BURST_MS;
}

export function positionOf(evidence: Evidence): TimedPosition | null {
  return positionSince(evidence.positions, activeSinceMs(evidence));
}

/** Every burst of the present activation may have been a self-test. */
export function isSyncInDoubt(evidence: Evidence): boolean {
  const sinceMs = activeSinceMs(evidence);
  const { lastCallMs, lastSureSyncMs } = evidence;
  return (lastCallMs ?? -Infinity) >= sinceMs && (lastSureSyncMs ?? -Infinity) < sinceMs;
}

/** The stations that have heard the present activation by themselves. */
export function directHearers(evidence: Evidence): StationHearing[] {
  const sinceMs = activeSinceMs(evidence);
  return evidence.heardBy.filter(({ lastDirectMs }) => (lastDirectMs ?? -Infinity) >= sinceMs);
}

/** Every burst of the present activation came through a satellite. */
export function isOnlyRelayed(evidence: Evidence): boolean {
  const { series, lastDirectMs } = evidence;
  return series.burstCount > 0 && (lastDirectMs ?? -Infinity) < activeSinceMs(evidence);
}

export function isUnidentified({ hexId, series }: Evidence): boolean {
  return hexId === '' && series.burstCount > 0;
}

/** A proven identity, or the same unproven bits from a second station or transmission. */
export function isWorthAlerting(evidence: Evidence): boolean {
  if (evidence.verdict.classification === 'cancellation') return false;
  return (
    isTrusted(evidence.best) ||
    evidence.heardBy.length > 1 ||
    evidence.lastHeardMs - evidence.firstHeardMs > SAME_BURST_MS
  );
}

/** A self-test is one burst, and a person may well try twice. */
export function isRepeatingSelfTest({ verdict, series }: Evidence): boolean {
  return verdict.classification === 'self-test' && series.burstCount >= 3;
}
