// Whether a homing signal is that of a 406 MHz incident. A wrong "yes" would hide a second beacon.
import { decodeFrame } from '@veille406/beacon';
import type { Homing } from '@veille406/contracts';
import { activeSinceMs } from './activations.ts';
import { directHearers, isUnidentified } from './evidence.ts';
import { isOfSameBeacon, isOnExerciseChannel, signalOf } from './homing-signals.ts';
import type { HomingReception, Signal } from './homing-signals.ts';
import { isUnheard, type TrackedIncident } from './incident.ts';
import { isInRhythm } from './rhythm.ts';
import type { IncidentSlice } from './store.ts';

/** For the clocks of two stations. */
const CLOCKS_MS = 750;
/** A homing signal may start before the first burst, or wait until a few have been sent. */
const STARTS_BEFORE_MS = 3 * 60_000;
const STARTS_AFTER_MS = 6 * 60_000;

type Pause = { fromMs: number; toMs: number };

function pausesOf({ timeMs, homing }: HomingReception): Pause[] {
  return homing.pauses.map(({ secondsAgo, seconds }) => {
    const fromMs = timeMs - secondsAgo * 1000;
    return { fromMs, toMs: fromMs + seconds * 1000 };
  });
}

function holdsBurst({ fromMs, toMs }: Pause, { bursts }: IncidentSlice): boolean {
  return bursts.some(
    ({ firstMs, lastMs }) => fromMs - CLOCKS_MS <= lastMs && firstMs <= toMs + CLOCKS_MS,
  );
}

/** Fading makes pauses too, and about one in fifteen falls on a burst by chance. */
function pausesForBursts(pauses: Pause[], slice: IncidentSlice): boolean {
  const matched = pauses.filter((pause) => holdsBurst(pause, slice)).length;
  return matched >= 2 && matched >= pauses.length / 2;
}

/** It pauses in a beacon's rhythm, but this beacon's bursts fall elsewhere. */
function pausesForAnother(pauses: Pause[], slice: IncidentSlice): boolean {
  const [first, last] = [slice.bursts.at(0), slice.bursts.at(-1)];
  if (!first || !last || pauses.some((pause) => holdsBurst(pause, slice))) return false;
  const among = pauses.filter(({ fromMs }) => first.firstMs < fromMs && fromMs < last.firstMs);
  return among.slice(1).some(({ fromMs }, at) => {
    const gapMs = Math.abs(fromMs - among[at].fromMs);
    return gapMs < 60_000 && isInRhythm('standard', gapMs);
  });
}

function saysItHasNone({ evidence: { best, kind } }: TrackedIncident): boolean {
  const { homing } = decodeFrame(best.frame, { kind, integrity: best.integrity, correct: false });
  return homing !== null && ['none', 'not-121.5', 'sart', 'other'].includes(homing);
}

function hasSameHearersAndStart(incident: TrackedIncident, signal: Signal): boolean {
  const { evidence } = incident;
  const afterMs = signal.startMs - activeSinceMs(evidence);
  const channelsClass = isOnExerciseChannel(signal) ? 'exercise' : 'distress';
  return (
    evidence.verdict.classification === channelsClass &&
    -STARTS_BEFORE_MS <= afterMs &&
    afterMs <= STARTS_AFTER_MS &&
    directHearers(evidence).some(({ stationId }) => stationId === signal.stationId) &&
    (isOnExerciseChannel(signal) || !saysItHasNone(incident))
  );
}

/** Only an incident that has woken the team can stand for the signal's own alarm. */
export function tieTo(slice: IncidentSlice, reception: HomingReception): Homing['joinedBy'] {
  const { incident } = slice;
  const { evidence, alertedMs, homing } = incident;
  const isAlert = ['distress', 'exercise'].includes(evidence.verdict.classification);
  if (alertedMs === null || !isAlert || isUnheard(incident) || isUnidentified(evidence))
    return null;

  const [signal, pauses] = [signalOf(reception), pausesOf(reception)];
  if (pausesForBursts(pauses, slice)) return 'pauses';
  if (pausesForAnother(pauses, slice)) return null;
  // A beacon has one homing transmitter.
  if (homing && homing.lastHeardMs >= activeSinceMs(evidence) - STARTS_BEFORE_MS)
    return isOfSameBeacon(homing, signal) ? (homing.joinedBy ?? 'hearers') : null;
  return hasSameHearersAndStart(incident, signal) ? 'hearers' : null;
}
