// Finds the bits and the path's gain together. A state is the last few bits, and keeps the Kalman
// filter of the likeliest way into it (per-survivor processing); the forward-backward algorithm then
// weighs every sequence. A slip of the carrier by half a cycle is one of those sequences, so it shows
// as doubt, where a receiver that first settles on a phase would be sure and wrong.
import type { Bits } from '@veille406/beacon';
import { PathFilter, STATE_SIZE, type PathModel } from './path-models.ts';
import type { Periods } from './periods.ts';

/** Chosen: no bit is surer than this many nats, which also keeps the sums within range. */
const SUREST_NATS = 60;

export class Trellis {
  /** ln of the likelihood of the periods under this model, whatever the bits. */
  readonly evidence: number;
  private readonly states: number;
  /** For each period, the weight of each branch: twice the state that it leaves, plus its bit. */
  private readonly weights: Float64Array;
  /** For each period, the probability of each state before it. */
  private readonly forward: Float64Array;
  private backward: Float64Array | undefined;

  constructor(
    private readonly periods: Periods,
    model: PathModel,
    memoryBits: number,
  ) {
    const filter = new PathFilter(periods, model);
    const count = periods.variances.length;
    const states = (this.states = 1 << memoryBits);
    const weights = (this.weights = new Float64Array(2 * states * count));
    const forward = (this.forward = new Float64Array(states * (count + 1)).fill(1, 0, 1));
    // The filter of each branch, and the branch that each state has kept.
    let filters = new Float64Array(2 * STATE_SIZE * states);
    let next = new Float64Array(2 * STATE_SIZE * states);
    const survivors = new Int32Array(states);
    let evidence = filter.constant;
    for (let i = 0; i < count; i++) {
      const row = 2 * states * i;
      const here = states * i;
      let top = -Infinity;
      for (let branch = 0; branch < 2 * states; branch++) {
        const from = STATE_SIZE * survivors[branch >> 1];
        const fit = filter.step(i, branch & 1, filters, from, next, STATE_SIZE * branch);
        weights[row + branch] = fit;
        if (fit > top) top = fit;
      }
      let sum = 0;
      for (let branch = 0; branch < 2 * states; branch++) {
        const weight = Math.exp(Math.max(-SUREST_NATS, weights[row + branch] - top));
        weights[row + branch] = weight;
        sum += weight * forward[here + (branch >> 1)];
      }
      evidence += top + Math.log(sum);
      for (let state = 0; state < states; state++) {
        const other = state + states;
        const low = (weights[row + state] /= sum) * forward[here + (state >> 1)];
        const high = (weights[row + other] /= sum) * forward[here + (other >> 1)];
        forward[here + states + state] = low + high;
        survivors[state] = high > low ? other : state;
      }
      const spare = filters;
      filters = next;
      next = spare;
    }
    this.evidence = evidence;
  }

  /** Of each bit from bit 1, positive for a 1. */
  llrs(): Float64Array {
    const { states, forward } = this;
    const { carrierCount, variances } = this.periods;
    const backward = this.lookBack();
    return variances.slice(carrierCount).map((_, bit) => {
      const after = states * (carrierCount + bit + 1);
      let [zero, one] = [0, 0];
      for (let at = after; at < after + states; at += 2) {
        zero += forward[at] * backward[at];
        one += forward[at + 1] * backward[at + 1];
      }
      return Math.max(-SUREST_NATS, Math.min(SUREST_NATS, Math.log(one / zero))) || 0;
    });
  }

  /** The odds, against `word` from bit index `first`, of all words `distance` or more bits from it. */
  oddsOfDistantWords(first: number, word: Bits, distance: number): number {
    const { states, weights } = this;
    const from = this.periods.carrierCount + first;
    const to = Math.min(from + word.length, this.periods.variances.length);
    if (to <= from) return Infinity;
    // A row of states for each count of bits that differ.
    let masses = new Float64Array(states * (distance + 1));
    masses.set(this.forward.subarray(states * from, states * (from + 1)));
    for (let i = from; i < to; i++) {
      const next = new Float64Array(masses.length);
      for (let count = 0; count <= distance; count++) {
        for (let branch = 0; branch < 2 * states; branch++) {
          const row = Math.min(distance, count + ((branch & 1) ^ word[i - from]));
          next[row * states + (branch & (states - 1))] +=
            masses[count * states + (branch >> 1)] * weights[2 * states * i + branch];
        }
      }
      masses = next;
    }
    const backward = this.lookBack().subarray(states * to, states * (to + 1));
    const massAt = (count: number): number =>
      backward.reduce((sum, weight, state) => sum + weight * masses[count * states + state], 0);
    return massAt(distance) / massAt(0);
  }

  private lookBack(): Float64Array {
    if (this.backward) return this.backward;
    const { states, weights } = this;
    const count = this.periods.variances.length;
    const backward = new Float64Array(states * (count + 1)).fill(1, states * count);
    for (let i = count - 1; i >= 0; i--) {
      for (let branch = 0; branch < 2 * states; branch++) {
        backward[states * i + (branch >> 1)] +=
          weights[2 * states * i + branch] * backward[states * (i + 1) + (branch & (states - 1))];
      }
    }
    return (this.backward = backward);
  }
}
