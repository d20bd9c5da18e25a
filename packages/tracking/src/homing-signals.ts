// What stations have reported of one beacon's homing signal, and whether a further report is of it.
import {
  HOMING_DISTRESS_SECONDS,
  HOMING_EXERCISE_HZ,
  HOMING_REPORT_SECONDS,
} from '@veille406/contracts';
import type { Homing, HomingReport, Sweep } from '@veille406/contracts';
import type { TrackedReception } from './reception.ts';

export type HomingReception = TrackedReception & { homing: HomingReport };

/** One unbroken hearing by one station. */
export interface Signal {
  signalId: string;
  stationId: string;
  letter: string;
  channelHz: number;
  offsetHz: number | null;
  sweep: Sweep;
  cn0DbHz: number | null;
  startMs: number;
  lastHeardMs: number;
  /** Without its pauses; 0 if the station does not say. */
  heardMs: number;
  ended: boolean;
}

export interface TrackedHoming {
  /** The latest, oldest first. */
  signals: Signal[];
  firstHeardMs: number;
  lastHeardMs: number;
  state: Homing['state'];
  joinedBy: Homing['joinedBy'];
  /** When it is taken to have stopped, unless it is reported again; null once it has. */
  lapsesAtMs: number | null;
  hasResumed: boolean;
  /** The stations that people were told hear it, and when. */
  told: { stationIds: string[]; atMs: number } | null;
}

/** A signal that comes and goes for days must not make its incident grow without end. */
const MOST_SIGNALS = 64;

/** Wider than a station's error at the threshold; ICAO allows 2 to 4 sweeps a second, within 300 to 1600 Hz. */
const SAME_RATE_SHARE = 0.06;
const SAME_TONE_HZ = 200;
/** An old beacon's carrier wanders by a few hundred hertz as it cools. */
const SAME_OFFSET_PPM = 3;
/** Between two dongles, each corrected to a few parts per million. ICAO allows beacons 50. */
const SAME_OFFSET_BETWEEN_RADIOS_PPM = 12;
/** Two stations recognise a signal within this time of each other. */
const SAME_START_MS = 10_000;

/** A station waits a minute before it calls a signal ended, and one report may be lost. */
const UNREPORTED_MS = 60_000 + 2.5 * HOMING_REPORT_SECONDS * 1000;

export function signalOf(reception: HomingReception): Signal {
  const { stationId, letter, cn0DbHz, timeMs, homing } = reception;
  const { signalId, channelHz, offsetHz = null, sweep, ended = false } = homing;
  const startMs = timeMs - Math.round(homing.durationSeconds * 1000);
  const heard = { startMs, lastHeardMs: timeMs, heardMs: (homing.heardSeconds ?? 0) * 1000, ended };
  return { signalId, stationId, letter, channelHz, offsetHz, sweep, cn0DbHz, ...heard };
}

export function isOnExerciseChannel({ channelHz }: Signal): boolean {
  return channelHz === HOMING_EXERCISE_HZ;
}

export function isSameHearing(one: Signal, other: Signal): boolean {
  return one.signalId === other.signalId && one.stationId === other.stationId;
}

function isSameSweep(one: Sweep, other: Sweep): boolean {
  return (
    one.direction === other.direction &&
    Math.abs(one.perSecond - other.perSecond) <= SAME_RATE_SHARE * one.perSecond &&
    Math.abs(one.lowHz - other.lowHz) <= SAME_TONE_HZ &&
    Math.abs(one.highHz - other.highHz) <= SAME_TONE_HZ
  );
}

function isSameRadio(one: Signal, other: Signal): boolean {
  return one.stationId === other.stationId && one.channelHz === other.channelHz;
}

/** In parts per million, since 243 MHz is the second harmonic of 121.5. Null if one is unknown. */
function offsetsApartPpm(one: Signal, other: Signal): number | null {
  if (one.offsetHz === null || other.offsetHz === null) return null;
  return Math.abs(one.offsetHz / one.channelHz - other.offsetHz / other.channelHz) * 1e6;
}

function mayBeOneBeacon(one: Signal, other: Signal): boolean {
  if (isOnExerciseChannel(one) !== isOnExerciseChannel(other)) return false;
  if (!isSameSweep(one.sweep, other.sweep)) return false;
  const apartPpm = offsetsApartPpm(one, other) ?? 0;
  if (isSameRadio(one, other)) return apartPpm <= SAME_OFFSET_PPM;
  // A dongle that was never corrected may be further off than any beacon.
  const startedTogether = Math.abs(one.startMs - other.startMs) <= SAME_START_MS;
  return startedTogether || apartPpm <= SAME_OFFSET_BETWEEN_RADIOS_PPM;
}

/** A radio that has heard the beacon before is the judge, since it measures both in the same way. */
export function isOfSameBeacon({ signals }: TrackedHoming, signal: Signal): boolean {
  if (signals.some((known) => isSameHearing(known, signal))) return true;
  const own = signals.findLast((known) => isSameRadio(known, signal));
  return (own ? [own] : signals).some((known) => mayBeOneBeacon(known, signal));
}

function mergeSignals(known: Signal[], added: Signal[]): Signal[] {
  const latestFirst = [...known, ...added].sort(
    (a, b) => b.lastHeardMs - a.lastHeardMs || Number(b.ended) - Number(a.ended),
  );
  return latestFirst
    .filter((signal, at) => latestFirst.findIndex((one) => isSameHearing(one, signal)) === at)
    .slice(0, MOST_SIGNALS)
    .reverse();
}

/** Reports may come in any order. */
export function withSignals(before: TrackedHoming | null, added: Signal[]): TrackedHoming {
  const signals = mergeSignals(before?.signals ?? [], added);
  return {
    ...(before ?? {
      state: 'heard',
      joinedBy: null,
      lapsesAtMs: null,
      hasResumed: false,
      told: null,
    }),
    signals,
    firstHeardMs: Math.min(before?.firstHeardMs ?? Infinity, ...added.map((one) => one.startMs)),
    lastHeardMs: signals[signals.length - 1].lastHeardMs,
  };
}

/** When the last station that may still hear it has been mute for too long. */
export function overdueMs({ signals, lastHeardMs }: TrackedHoming): number {
  const running = signals.filter(({ ended }) => !ended);
  return Math.max(lastHeardMs, ...running.map((signal) => signal.lastHeardMs + UNREPORTED_MS));
}

/** Whether the stations were still reporting this one when the signal was last heard. */
export function isRunning(homing: TrackedHoming, { ended, lastHeardMs }: Signal): boolean {
  return homing.state === 'heard' && !ended && homing.lastHeardMs - lastHeardMs <= UNREPORTED_MS;
}

/** A station that heard it until the end, or nearly, has said that it ended. */
export function isEndWitnessed({ signals, lastHeardMs }: TrackedHoming): boolean {
  const lastReportMs = lastHeardMs - HOMING_REPORT_SECONDS * 1000;
  return signals.some((signal) => signal.ended && signal.lastHeardMs >= lastReportMs);
}

/** Shorter hearings are the few sweeps of a test, however often it is repeated. */
const FRAGMENT_MS = 10_000;

/** One hearing has lasted a minute, or the fragments of a weak signal add up to one. */
export function isLasting({ signals }: TrackedHoming): boolean {
  const leastMs = HOMING_DISTRESS_SECONDS * 1000;
  let [sumMs, untilMs] = [0, -Infinity];
  for (const { startMs, lastHeardMs, heardMs } of signals.toSorted(
    (a, b) => a.startMs - b.startMs,
  )) {
    if (lastHeardMs - startMs >= leastMs) return true;
    if (heardMs < FRAGMENT_MS) continue;
    // What two radios heard together counts once.
    sumMs += Math.max(0, Math.min(heardMs, lastHeardMs - untilMs));
    untilMs = Math.max(untilMs, lastHeardMs);
  }
  return sumMs >= leastMs;
}
