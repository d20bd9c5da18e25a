// The beacons that the station has heard lately: when each may send again, and whether a burst of
// its deserves to be timed. Stations cannot confer, so the choice rests on what they all know: the
// frame, how many came before it, and the time of day.
import type { DecodedFrame } from '@veille406/beacon';
import type { Heard } from '../sources/source.ts';

export type Purpose = 'distress' | 'exercise' | 'calibration';

type Interval = [leastSeconds: number, mostSeconds: number];

interface Entry {
  atMs: number;
  durationMs: number;
  frequencyHz: number | undefined;
  intervals: Interval[];
  /** It may be a bad copy of a beacon that is known under another name. */
  isDoubtful: boolean;
  hasFinePosition: boolean;
  bursts: number;
  /** The last window in which it was chosen, and how many times. */
  chosen: { window: number; count: number };
}

/** Specified: C/S T.001 and T.018, 2.2.1. An ELT(DT) that has crashed sends every two minutes. */
const INTERVALS = {
  first: [[47.5, 52.5]],
  second: [
    [4.8, 5],
    [25, 35],
    [115, 125],
  ],
  eltDt: [
    [4.8, 5],
    [27, 30],
    [115, 125],
  ],
} satisfies Record<string, Interval[]>;
/** Chosen: one burst may have been missed. Past that, the windows would leave no time free. */
const REPEATS = [1, 2];
/** Derived: the carrier before bit 1, and as much again for the doubt on its time. */
const MARGIN_MS = 350;
/** Chosen: a beacon for exercises may keep any pace, and is taken to keep its last. */
const PACE_TOLERANCE = 0.06;
const SAME_BURST_MS = 1000;
const SAME_CARRIER_HZ = 500;
const FORGOTTEN_MS = 600_000;
const MAX_ENTRIES = 200;
/** Chosen: takes in the 4 seconds of arc of a location protocol, and not the 4 minutes of a user's. */
const FINE_METRES = 200;

/** Chosen: enough to average a weak beacon down to a useful fix. */
const FIRST_BURSTS = 10;
/** Derived: holds a burst of any beacon that sends every 52.5 s or sooner. */
const WINDOW_MS = 55_000;
const BURSTS_A_WINDOW = 2;
const WINDOW_EVERY_MS = { search: 300_000, calibration: 900_000 };

function intervalsOf({ kind }: Heard, decoded: DecodedFrame | null): Interval[] {
  if (decoded?.isEltDt) return INTERVALS.eltDt;
  return (decoded?.kind ?? kind) === 'second-generation' ? INTERVALS.second : INTERVALS.first;
}

function isDue({ atMs, durationMs, intervals }: Entry, fromMs: number, untilMs: number): boolean {
  return intervals.some(([least, most]) =>
    REPEATS.some(
      (repeat) =>
        untilMs > atMs + 1000 * repeat * least - MARGIN_MS &&
        fromMs < atMs + 1000 * repeat * most + durationMs + MARGIN_MS,
    ),
  );
}

function isFine({ position, positionUncertaintyMetres }: DecodedFrame): boolean {
  return position !== null && (positionUncertaintyMetres ?? Infinity) <= FINE_METRES;
}

export class BeaconDiary {
  private readonly entries = new Map<string, Entry>();

  /** Notes a burst, which is faint if it has no `decoded`. */
  note(heard: Heard, decoded: DecodedFrame | null): void {
    if (decoded && !['distress', 'exercise', 'cancellation'].includes(decoded.classification))
      return;
    const { atMs, frequencyHz } = heard;
    const name = decoded?.hexId ?? `faint at ${atMs}`;
    this.forget(heard, name);
    const before = this.entries.get(name);
    if (before && atMs - before.atMs < SAME_BURST_MS) return;

    const intervals = [...intervalsOf(heard, decoded)];
    const seconds = (atMs - (before?.atMs ?? NaN)) / 1000;
    const isUsual = before && isDue({ ...before, intervals }, atMs, atMs);
    if (before && !isUsual)
      intervals.push([seconds * (1 - PACE_TOLERANCE), seconds * (1 + PACE_TOLERANCE)]);
    const isVerified = decoded?.integrity === 'verified';
    this.entries.delete(name);
    this.entries.set(name, {
      atMs,
      durationMs: 1000 * heard.durationSeconds,
      frequencyHz,
      intervals,
      isDoubtful: (decoded?.integrity ?? 'unverified') === 'unverified',
      // A frame whose end was lost says nothing of the position that other stations read in it.
      hasFinePosition: isVerified ? isFine(decoded) : (before?.hasFinePosition ?? false),
      bursts: (before?.bursts ?? 0) + 1,
      chosen: before?.chosen ?? { window: NaN, count: 0 },
    });
  }

  /** Why the burst that was just noted should be timed, if it should. */
  choose({ hexId, classification }: DecodedFrame, utcMs: number): Purpose | null {
    const entry = this.entries.get(hexId);
    if (!entry || (classification !== 'distress' && classification !== 'exercise')) return null;
    const isSought = classification === 'exercise' || !entry.hasFinePosition;
    if (isSought && entry.bursts <= FIRST_BURSTS) return classification;

    const everyMs = isSought ? WINDOW_EVERY_MS.search : WINDOW_EVERY_MS.calibration;
    if (utcMs % everyMs >= WINDOW_MS) return null;
    const window = utcMs - (utcMs % everyMs);
    entry.chosen = { window, count: window === entry.chosen.window ? entry.chosen.count + 1 : 1 };
    if (entry.chosen.count > BURSTS_A_WINDOW) return null;
    return isSought ? classification : 'calibration';
  }

  /** Whether any beacon may be sending at some time between these two. */
  isAnyDue(fromMs: number, untilMs: number): boolean {
    return [...this.entries.values()].some((entry) => isDue(entry, fromMs, untilMs));
  }

  /** Drops what is old, and the doubtful bursts that this one shows to have been its own beacon's. */
  private forget({ atMs, frequencyHz = NaN }: Heard, name: string): void {
    for (const [other, entry] of this.entries) {
      const isExplained =
        other !== name &&
        entry.isDoubtful &&
        Math.abs((entry.frequencyHz ?? NaN) - frequencyHz) < SAME_CARRIER_HZ &&
        isDue(entry, atMs, atMs);
      const isOld = atMs - entry.atMs > FORGOTTEN_MS || this.entries.size > MAX_ENTRIES;
      if (isExplained || isOld) this.entries.delete(other);
    }
  }
}
