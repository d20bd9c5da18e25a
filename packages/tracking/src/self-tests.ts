import type { TrackedBurst } from './bursts.ts';
import { downgradeOf } from './downgrade.ts';
import { readFrame } from './frame-reading.ts';
import type { Coincident } from './membership.ts';
import type { FrameReading, TrackedReception } from './reception.ts';
import { isDistressRhythm, type Schedule } from './rhythm.ts';
import { readGaps } from './series.ts';

/** Two gaps in a row that miss one burst at most, or four that miss more: no hand is so regular. */
const PROOFS = [
  { gaps: 2, maxMissed: 1 },
  { gaps: 4, maxMissed: Infinity },
];

/** With the other sync word, this self-test would have woken people. */
function couldBeDistress({
  classification,
  isTestCoded,
  frequencyHz,
  exerciseId,
}: TrackedReception): boolean {
  if (classification !== 'self-test' || isTestCoded) return false;
  return downgradeOf({ classification: 'distress', frequencyHz }, exerciseId !== null) === null;
}

/**
 * A self-test is a single burst (C/S T.001 4.5.4). Those that keep a distress's rhythm come from a
 * damaged beacon, or through a receiver that misreads the sync word.
 */
export function keepsDistressRhythm(
  reception: TrackedReception,
  schedule: Schedule,
  bursts: readonly TrackedBurst[],
): boolean {
  if (!couldBeDistress(reception)) return false;
  const readings = readGaps(
    schedule,
    bursts.map(({ firstMs }) => firstMs),
  );
  return PROOFS.some(({ gaps, maxMissed }) => {
    let run = 0;
    return readings.some(({ rhythm, missed }) => {
      run = rhythm && isDistressRhythm(rhythm) && missed <= maxMissed ? run + 1 : 0;
      return run >= gaps;
    });
  });
}

/** Bits 1 to 24 of a first-generation frame (C/S T.001 2.2.4). */
const NORMAL_SYNC = 'FFFE2F';
const SELF_TEST_SYNC = 'FFFED0';

/** Its other bits are unproven, but it heard the whole distress sync word and had no doubt of it. */
export function claimsDistress({ kind, frame, faint, syncInDoubt }: TrackedReception): boolean {
  return kind === 'first-generation' && !faint && !syncInDoubt && frame.startsWith(NORMAL_SYNC);
}

/**
 * No parity covers the sync word, so a proven identity does not outvote another station on it.
 * Gives the frame as it is if that station is right; null if that is no distress.
 */
export function distressBehind(selfTest: Coincident): FrameReading | null {
  const { kind, frame, integrity } = selfTest;
  if (kind !== 'first-generation' || !frame.startsWith(SELF_TEST_SYNC)) return null;
  const reading = readFrame(NORMAL_SYNC + frame.slice(NORMAL_SYNC.length), { kind, integrity });
  return reading.classification === 'distress' ? reading : null;
}
