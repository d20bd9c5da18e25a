// Finds the bit clock with no knowledge of the carrier's phase: the matched filter gives most power
// when it lies on the bits. If samples were lost, the bits after them come early by part of a bit.
import {
  biphase,
  endSeconds,
  meanSquares,
  type Baseband,
  type Intervals,
} from '../dsp/baseband.ts';
import { narrowband } from '../dsp/narrowband-kernels.ts';
import { interpolate } from '../dsp/vectors.ts';
import {
  MAX_RATE_ERROR,
  RATE_STEP,
  refineClock,
  STEPS_PER_BIT,
  USUAL_RATE_ERROR,
  type BitClock,
} from './bit-timing.ts';
import { SLOT_SECONDS } from './carrier.ts';
import { smoothed } from './periods.ts';

/** The periods of a whole stretch, in which bit 1 is yet to be found. */
export interface PeriodClock extends BitClock {
  count: number;
  /** From about this period on, all come so much earlier. */
  gap?: { period: number; seconds: number };
}

const STEP_SECONDS = SLOT_SECONDS / STEPS_PER_BIT;
/**
 * Chosen, and checked by `iq-paths`: what a gap must add to the score, to which a clean bit gives
 * about 0.7.
 */
const LEAST_GAP_GAIN = 1;
/** Chosen: 0.5 to 2 ms. Less, or nearly a whole bit, is likelier a clock that is a little off. */
const GAP_STEPS = { least: 3, most: 13 };
/** Chosen: ±20 ms, so that each bit counts alike through fades and sag. */
const LEVELLING_RADIUS = 4;

export class BlindClock {
  /** At each step, the matched filter's power over that of the samples around. */
  private readonly scores: Float64Array;
  private readonly powers: Float64Array;
  /** The step that all clocks are counted from, and their periods on each side of it. */
  private readonly middle: number;
  private readonly reach: number;

  constructor(private readonly signal: Baseband) {
    const fromSeconds = signal.startSeconds;
    const count = Math.floor((endSeconds(signal) - fromSeconds) / SLOT_SECONDS);
    const slots = { fromSeconds, seconds: SLOT_SECONDS, count };
    const imaginary = meanSquares(signal, 'im', slots);
    const powers = meanSquares(signal, 're', slots).map((real, i) => real + imaginary[i]);
    const least = 1e-6 * Math.max(...powers) + Number.MIN_VALUE;
    this.powers = smoothed(powers, LEVELLING_RADIUS).map((power) => power + least);
    this.reach = Math.ceil(count / 2 / (1 - USUAL_RATE_ERROR));
    this.middle = Math.ceil((this.reach + 2) * STEPS_PER_BIT * (1 + MAX_RATE_ERROR));
    this.scores = this.score({
      fromSeconds: this.secondsAt(0),
      seconds: SLOT_SECONDS,
      spacingSeconds: STEP_SECONDS,
      count: 2 * this.middle + 1,
    });
  }

  unbroken(): PeriodClock {
    const { kernels, series } = narrowband();
    series.set(this.scores);
    let best = { score: -Infinity, phase: 0, error: 0 };
    for (let error = -MAX_RATE_ERROR; error <= MAX_RATE_ERROR; error += RATE_STEP) {
      const stride = STEPS_PER_BIT * (1 + error);
      for (let phase = 0; phase < STEPS_PER_BIT; phase++) {
        const score = kernels.sumComb(series.byteOffset, this.middle + phase, stride, this.reach);
        if (score > best.score) best = { score, phase, error };
      }
    }
    const clock = this.clockOf(best.phase, best.error);
    const sum = (bits: Intervals): number => this.score(bits).reduce((a, b) => a + b);
    return { ...clock, ...refineClock(clock, clock.count, sum) };
  }

  /** The best clock with one gap, if that is clearly better than none. */
  broken(): PeriodClock | null {
    const { scores, middle, reach } = this;
    const count = 2 * reach + 1;
    const sums = new Float64Array(STEPS_PER_BIT * (count + 1));
    const wholes = sums.subarray(STEPS_PER_BIT * count);
    let best = { score: -Infinity, error: 0, period: 0, before: 0, after: 0 };
    let bestWhole = -Infinity;
    for (let error = -USUAL_RATE_ERROR; error <= USUAL_RATE_ERROR; error += RATE_STEP) {
      for (let period = 0, at = 0; period < count; period++) {
        const first = Math.round(middle + (period - reach) * STEPS_PER_BIT * (1 + error));
        for (let phase = 0; phase < STEPS_PER_BIT; phase++, at++) {
          sums[at + STEPS_PER_BIT] = sums[at] + scores[first + phase];
        }
      }
      bestWhole = Math.max(bestWhole, ...wholes);
      for (let period = 1; period < count; period++) {
        const row = period * STEPS_PER_BIT;
        let [before, after] = [0, 0];
        for (let phase = 1; phase < STEPS_PER_BIT; phase++) {
          if (sums[row + phase] > sums[row + before]) before = phase;
          if (wholes[phase] - sums[row + phase] > wholes[after] - sums[row + after]) after = phase;
        }
        const score = sums[row + before] + wholes[after] - sums[row + after];
        if (score > best.score) best = { score, error, period, before, after };
      }
    }
    if (!(best.score > bestWhole + LEAST_GAP_GAIN)) return null;
    const { error, period, before, after } = best;
    const steps = (before - after + STEPS_PER_BIT) % STEPS_PER_BIT;
    if (steps < GAP_STEPS.least || steps > GAP_STEPS.most) return null;
    const seconds = steps * STEP_SECONDS;
    return { ...this.clockOf(before, error), gap: { period, seconds } };
  }

  private secondsAt(step: number): number {
    const { signal, middle } = this;
    return (signal.startSeconds + endSeconds(signal)) / 2 + (step - middle) * STEP_SECONDS;
  }

  private clockOf(phase: number, error: number): PeriodClock {
    const bitSeconds = SLOT_SECONDS * (1 + error);
    // The filter was of nominal length: its middle is what lay on the middle of the bit.
    const edgeSeconds = this.secondsAt(this.middle + phase) + (SLOT_SECONDS - bitSeconds) / 2;
    const { reach } = this;
    return { startSeconds: edgeSeconds - reach * bitSeconds, bitSeconds, count: 2 * reach + 1 };
  }

  private score(bits: Intervals): Float64Array {
    const { signal, powers } = this;
    const scores = biphase(signal, 're', bits);
    const im = biphase(signal, 'im', bits);
    const first = (bits.fromSeconds - signal.startSeconds) / SLOT_SECONDS;
    const step = (bits.spacingSeconds ?? bits.seconds) / SLOT_SECONDS;
    for (let i = 0; i < scores.length; i++) {
      scores[i] = (scores[i] * scores[i] + im[i] * im[i]) / interpolate(powers, first + i * step);
    }
    return scores;
  }
}
