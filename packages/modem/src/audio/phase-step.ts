// Finds, in the learnt shape of a bit, the radio's response to one step of phase. That gives the
// shape of a click, and where a bit starts.
import { POINTS } from './bit-clock.ts';
import { SPAN_BITS } from './pulse-model.ts';

/** What a step of the radio signal's phase sounds like. */
export interface PhaseStep {
  /** When the first step of a bit peaks, in bits from the start of that bit's row. */
  startBits: number;
  /** The response, so many points after its first peak. */
  at(points: number): number;
}

const HALF_BIT = POINTS / 2;
const STEP_POINTS = (SPAN_BITS - 1) * POINTS;
/** Chosen: keeps the fit defined where the radio passes nothing. */
const STEP_RIDGE = 0.15;
/** Chosen: the response is kept from this many points before its first peak. */
const LEAD_POINTS = 3;
/** Chosen: a step's response has fallen by then. Plain FM gives what looks like a flat one. */
const LONGEST_PEAK_POINTS = 5;
/** Chosen: with more of a bit's shape left over, it is not made of steps. */
const MOST_UNEXPLAINED = 0.25;

/** The response to a step of phase, given that a one is steps of +1, −2 and +1, half a bit apart. */
function stepResponse(pulse: Float64Array): Float64Array {
  const step = new Float64Array(STEP_POINTS);
  const unexplained = pulse.slice(0, SPAN_BITS * POINTS);
  for (let sweep = 0; sweep < 40; sweep++) {
    for (let i = 0; i < STEP_POINTS; i++) {
      const pull = unexplained[i] - 2 * unexplained[i + HALF_BIT] + unexplained[i + POINTS];
      const change = (pull - STEP_RIDGE * step[i]) / (6 + STEP_RIDGE);
      step[i] += change;
      unexplained[i] -= change;
      unexplained[i + HALF_BIT] += 2 * change;
      unexplained[i + POINTS] -= change;
    }
  }
  return step;
}

/** Null for a pulse that is not made of phase steps, such as a frame generator's own audio. */
export function phaseStepOf(pulse: Float64Array): PhaseStep | null {
  const step = stepResponse(pulse);
  const height = Math.max(...step.map(Math.abs));
  const peak = step.findIndex((value) => Math.abs(value) >= 0.7 * height);
  const at = (i: number): number =>
    i < -LEAD_POINTS || peak + i < 0 || peak + i >= STEP_POINTS ? 0 : step[peak + i];
  if (at(LONGEST_PEAK_POINTS) / at(0) > 0.7) return null;
  let [energy, unexplained] = [0, 0];
  for (let i = 0; i < SPAN_BITS * POINTS; i++) {
    const made = at(i - peak) - 2 * at(i - peak - HALF_BIT) + at(i - peak - POINTS);
    energy += pulse[i] ** 2;
    unexplained += (pulse[i] - made) ** 2;
  }
  return unexplained < MOST_UNEXPLAINED * energy ? { startBits: peak / POINTS - 1, at } : null;
}
