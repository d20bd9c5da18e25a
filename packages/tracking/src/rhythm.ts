/** Which rhythms a beacon may follow. It is the same for every frame of one hex ID. */
export type Schedule = 'standard' | 'elt-dt' | 'second-generation' | 'argos';

export interface Rhythm {
  /** Stored with each incident: never rename one. */
  name: string;
  minSeconds: number;
  maxSeconds: number;
  /** Any long gap is a multiple of some period, so only this many missed bursts are believed. */
  maxMissed: number;
  /** Several periods, and longer than one period of the rhythm that may come next. */
  silenceSeconds: number;
}

function rhythm(
  name: string,
  [minSeconds, maxSeconds]: [number, number],
  maxMissed: number,
  silenceSeconds: number,
): Rhythm {
  return { name, minSeconds, maxSeconds, maxMissed, silenceSeconds };
}

// C/S T.001 2.2.1, 3.4 and 4.5.10.3; C/S T.018 2.2.1 and 4.5.7.
const STANDARD = rhythm('50', [47.5, 52.5], 11, 215);
const FIRST_MINUTES = rhythm('5', [4.8, 5], 4, 150);
/** The second stage of an ELT(DT), and every cancellation. */
const TEN_SECONDS = rhythm('10', [9.5, 10.5], 4, 150);
const IN_FLIGHT = rhythm('28.5', [27, 30], 9, 150);
/** Either side of the operator designator that an ELT(DT) slips between two bursts in flight. */
const INTERLEAVED = rhythm('interleaved', [11.5, 15.5], 0, 150);
const FIRST_HALF_HOUR = rhythm('30', [25, 35], 2, 260);
const TWO_MINUTES = rhythm('120', [115, 125], 7, 510);
/** Exercise generators wait 6 s, some from the start of the frame and some from its end. */
const GENERATOR = rhythm('6', [5.9, 6.6], 1, 215);
/** Each Argos platform is given its own period. */
const ARGOS = rhythm('argos', [30, 300], 0, 1200);

/** The first of each is assumed until another is seen, and wins a tie. */
const RHYTHMS: Record<Schedule, Rhythm[]> = {
  standard: [STANDARD, GENERATOR],
  // One that is also an automatic ELT goes over to 50 s (T.001 4.5.11.3).
  'elt-dt': [IN_FLIGHT, FIRST_MINUTES, TEN_SECONDS, INTERLEAVED, STANDARD, TWO_MINUTES],
  'second-generation': [FIRST_HALF_HOUR, FIRST_MINUTES, TEN_SECONDS, TWO_MINUTES],
  argos: [ARGOS],
};

/** Two bursts may have been timed by different stations. */
const CLOCK_TOLERANCE_SECONDS = 0.75;
/** A rhythm seen just before explains more missed bursts than one that is only possible. */
const MAX_MISSED_IN_KNOWN_RHYTHM = 6;

export interface GapReading {
  /** Null when the gap fits no rhythm. */
  rhythm: Rhythm | null;
  missed: number;
}

export function findRhythm(schedule: Schedule, name: string | null): Rhythm {
  return RHYTHMS[schedule].find((known) => known.name === name) ?? RHYTHMS[schedule][0];
}

/** Those of a first-generation beacon that last, and that machines have no habit of. */
export const TELLING_RHYTHMS = [STANDARD, IN_FLIGHT, TWO_MINUTES];

export function fitsRhythm(candidate: Rhythm, gapMs: number, maxMissed: number): boolean {
  return fit(candidate, gapMs / 1000, maxMissed) !== null;
}

export function isDistressRhythm(candidate: Rhythm): boolean {
  return candidate !== GENERATOR && candidate !== ARGOS;
}

export function nominalSeconds({ minSeconds, maxSeconds }: Rhythm): number {
  return (minSeconds + maxSeconds) / 2;
}

function nearestMissed(candidate: Rhythm, gapSeconds: number): number {
  return Math.max(0, Math.round(gapSeconds / nominalSeconds(candidate)) - 1);
}

function fit(candidate: Rhythm, gapSeconds: number, maxMissed: number): GapReading | null {
  const missed = Math.min(maxMissed, nearestMissed(candidate, gapSeconds));
  const fits =
    gapSeconds >= (missed + 1) * candidate.minSeconds - CLOCK_TOLERANCE_SECONDS &&
    gapSeconds <= (missed + 1) * candidate.maxSeconds + CLOCK_TOLERANCE_SECONDS;
  return fits ? { rhythm: candidate, missed } : null;
}

function simplestFit(schedule: Schedule, gapMs: number): GapReading | null {
  let simplest: GapReading | null = null;
  for (const candidate of RHYTHMS[schedule]) {
    const reading = fit(candidate, gapMs / 1000, candidate.maxMissed);
    if (reading && (!simplest || reading.missed < simplest.missed)) simplest = reading;
  }
  return simplest;
}

export function isInRhythm(schedule: Schedule, gapMs: number): boolean {
  return simplestFit(schedule, gapMs) !== null;
}

/**
 * Explains the time between two successive bursts: as one period if it can be, else by the rhythm
 * of the gap before, else with the fewest missed bursts. Looking no further back keeps the work
 * for a late burst the same however long the series is.
 */
export function readGap(schedule: Schedule, gapMs: number, previousGapMs?: number): GapReading {
  const alone = simplestFit(schedule, gapMs);
  if (alone?.missed === 0) return alone;

  const before = previousGapMs === undefined ? null : simplestFit(schedule, previousGapMs)?.rhythm;
  const known = before && before.maxMissed > 0 ? before : null;
  const continued = known && fit(known, gapMs / 1000, MAX_MISSED_IN_KNOWN_RHYTHM);
  const assumed = known ?? findRhythm(schedule, null);
  return continued ?? alone ?? { rhythm: null, missed: nearestMissed(assumed, gapMs / 1000) };
}
