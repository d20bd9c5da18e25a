import { encodeFrame } from '@veille406/beacon';
import { readFrame } from './frame-reading.ts';
import { startUnheard, tell, type Step } from './incident.ts';

/** Long enough for every usual escalation. A forgotten practice must not remind all night. */
export const PRACTICE_LASTS_MS = 2 * 3_600_000;

/**
 * An incident that no station heard. Its frame is test-coded, so a program that knows nothing of
 * practice takes it for an exercise. Its timer ends it instead of turning it silent.
 */
export function startPractice(id: string, nowMs: number): Step {
  const incident = startUnheard(
    id,
    readFrame(encodeFrame({ testCoded: true, position: null })),
    nowMs,
  );
  const ringing = { isPractice: true, alertedMs: nowMs, silentAtMs: nowMs + PRACTICE_LASTS_MS };
  return tell({ ...incident, ...ringing }, ['opened']);
}
