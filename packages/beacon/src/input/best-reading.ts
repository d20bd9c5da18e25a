/* Chooses, among all the ways to cut a run of words into frames and other things, the likeliest. */
import { candidatesIn, scoreLeftOver, type Candidate, type Run } from './candidates.ts';
import type { Weighed } from './evidence.ts';

/** In bits: a reading that trails by less than this cannot be ruled out. */
const CLEAR_LEAD = 5;

export interface Choice extends Candidate {
  frame: Weighed;
  /** Another beacon that some of the same words spell nearly as well. */
  rival?: Weighed;
}

/** The frames of the best reading, in order. The words that they leave are something else. */
export function bestReading(run: Run): Choice[] {
  const { words } = run;
  const candidates = candidatesIn(run);
  if (candidates.length === 0) return [];
  const steps: Candidate[] = [
    ...candidates,
    ...words.map((word, from) => ({ from, to: from + 1, score: scoreLeftOver(word), frame: null })),
  ].sort((a, b) => a.from - b.from);

  // The best total of the words before each place, and of those after it.
  const before = [0, ...words.map(() => -Infinity)];
  const after = [...words.map(() => -Infinity), 0];
  const firstStep: Candidate[] = [];
  for (const { from, to, score } of steps) before[to] = Math.max(before[to], before[from] + score);
  for (const step of steps.reverse()) {
    if (step.score + after[step.to] <= after[step.from]) continue;
    after[step.from] = step.score + after[step.to];
    firstStep[step.from] = step;
  }

  const chosen: Choice[] = [];
  for (let at = 0; at < words.length; at = firstStep[at].to) {
    const { frame } = firstStep[at];
    if (frame) chosen.push({ ...firstStep[at], frame });
  }
  const beacons = new Set(chosen.map(({ frame }) => frame.decoded.hexId15));
  const rivals = candidates.filter(
    ({ from, to, score, frame }) =>
      frame &&
      !beacons.has(frame.decoded.hexId15) &&
      before[from] + score + after[to] > after[0] - CLEAR_LEAD,
  );
  return chosen.map((choice) => {
    const rival = rivals.find(({ from, to }) => from < choice.to && choice.from < to)?.frame;
    return rival && !choice.frame.holdsAsTyped ? { ...choice, rival } : choice;
  });
}
