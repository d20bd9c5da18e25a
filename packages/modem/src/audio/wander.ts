// Finds how early or late each bit comes, as the best path through a grid of delays, for a first
// reading.
import { valueAt } from '../dsp/vectors.ts';

/** Chosen: a bit may come this many half samples early or late: a third of a bit either way. */
const REACH = 20;
const LANES = 2 * REACH + 1;
/** Chosen: what moving by half a sample costs, in nats. */
const MOVE_COST = 4;
/** Chosen: the noise is never taken as less than this share of the signal. */
const LEAST_NOISE = 0.03;

/**
 * A beacon timed by software, or a recording that lost samples, strays from any steady rate. This
 * gives each bit's delay in samples: the path of strongest pulses through the matched filter's
 * output (Viterbi). Moves cost more in noise, so a weak burst keeps a straight path.
 */
export function followWander(
  matched: Float32Array,
  starts: Float64Array,
  knownBits: number,
): Float64Array {
  const heightAt = (bit: number, lane: number): number =>
    Math.abs(valueAt(matched, starts[bit] + (lane - REACH) / 2));
  let [sum, squares] = [0, 0];
  for (let bit = 0; bit < knownBits; bit++) {
    sum += heightAt(bit, REACH);
    squares += heightAt(bit, REACH) ** 2;
  }
  const height = sum / knownBits;
  const moveCost =
    MOVE_COST * height * Math.max(LEAST_NOISE, squares / knownBits / height ** 2 - 1);

  let scores = Float64Array.from(
    { length: LANES },
    (_, lane) => -2 * moveCost * Math.abs(lane - REACH),
  );
  let next = new Float64Array(LANES);
  const origins = new Uint8Array(starts.length * LANES);
  for (let bit = 0; bit < starts.length; bit++) {
    for (let lane = 0; lane < LANES; lane++) {
      let origin = lane;
      let best = scores[lane];
      for (let from = Math.max(0, lane - 2); from <= Math.min(LANES - 1, lane + 2); from++) {
        const score = scores[from] - moveCost * Math.abs(from - lane);
        if (score <= best) continue;
        best = score;
        origin = from;
      }
      origins[bit * LANES + lane] = origin;
      next[lane] = best + Math.min(1.5 * height, heightAt(bit, lane));
    }
    [scores, next] = [next, scores];
  }
  const delays = new Float64Array(starts.length);
  let lane = scores.reduce((best, score, i) => (score > scores[best] ? i : best), REACH);
  for (let bit = starts.length - 1; bit >= 0; bit--) {
    delays[bit] = (lane - REACH) / 2;
    lane = origins[bit * LANES + lane];
  }
  return delays;
}
