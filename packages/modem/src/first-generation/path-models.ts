// How a path's complex gain may move from one bit to the next, and the Kalman filter that follows it:
//
//   slope ← (1 − damping)·slope − pace²·gain + noise        gain ← gain + slope + noise
//
// Both bits have the same energy, so the filter's covariance does not depend on them.
import type { Periods } from './periods.ts';

export interface PathModel {
  /** A random walk: the variance that a component gains in one bit, over the signal's power. */
  walk: number;
  /** Fading: the gain's natural frequency, in radians a bit. */
  pace: number;
}

/** Chosen: lets the phase move by about a degree over a burst. */
export const STEADY: PathModel = { walk: 2e-6, pace: 0 };

/**
 * Derived: a line of width w walks by about πw/400, and fading at f has a pace of about f/90. The
 * steps cover 0.2 to 60 Hz of the first and 2 to 50 Hz of the second.
 */
export const PATH_MODELS: PathModel[] = [
  STEADY,
  ...[0.0015, 0.008, 0.035, 0.13, 0.5].map((walk) => ({ walk, pace: 0 })),
  ...[0.025, 0.06, 0.13, 0.27, 0.5].map((pace) => ({ walk: 0.005 * pace, pace })),
];

/** Chosen: twice the damping ratio of a resonance about as wide as a fading path's spectrum. */
const DAMPING = 0.6;
/** Chosen: the level of the bits is known to some 7% from that of the bare carrier. */
const FIRST_BIT_WALK = 0.005;
/** Derived: the slope in mid-period has had half of the next push, and is read at a quarter. */
const UNSEEN_PUSH = 1 / 64;
/** Chosen: a variance, over the signal's power, that says nothing of the gain. */
const UNKNOWN = 2;

/** How one of a period's two readings corrects the filter, in each period. */
interface Update {
  /** The shares of an innovation that go to the gain and to its slope. */
  toGain: Float64Array;
  toSlope: Float64Array;
  /** One over twice the variance of a component of the innovation. */
  precision: Float64Array;
}

/** A filter's state is four numbers: the gain, then its slope, each a real and an imaginary part. */
export const STATE_SIZE = 4;

export class PathFilter {
  /** The part of the log-likelihood that is the same whatever the bits. */
  readonly constant: number = 0;
  private readonly keptSlope: number;
  private readonly pull: number;
  private readonly byStray: Update;
  private readonly byGain: Update;

  /** For the periods from `from` up to `to`. */
  constructor(
    private readonly periods: Periods,
    { walk, pace }: PathModel,
    private readonly from = 0,
    private readonly to = periods.variances.length,
  ) {
    const { variances, blurs, envelope, carrierCount, gapAt } = periods;
    const pull = (this.pull = pace * pace);
    const keptSlope = (this.keptSlope = 1 - DAMPING * pace);
    const [byStray, byGain] = [0, 1].map(() => ({
      toGain: new Float64Array(to),
      toSlope: new Float64Array(to),
      precision: new Float64Array(to),
    }));
    [this.byStray, this.byGain] = [byStray, byGain];
    // The covariance of one component.
    let [gain, both, slope] = [0, 0, 0];
    const update = (
      by: Update,
      i: number,
      withGain: number,
      withSlope: number,
      spread: number,
    ): void => {
      gain -= (by.toGain[i] = withGain / spread) * withGain;
      both -= by.toGain[i] * withSlope;
      slope -= (by.toSlope[i] = withSlope / spread) * withSlope;
      by.precision[i] = 0.5 / spread;
    };
    for (let i = from; i < to; i++) {
      const power = envelope[i];
      const push = DAMPING * pace * pull * power;
      if (i === from || i - 1 === gapAt) {
        gain = UNKNOWN * power;
        both = 0;
        slope = (pull * power) / 2;
      } else {
        const crossed = keptSlope * both - pull * gain;
        slope = keptSlope * (keptSlope * slope - 2 * pull * both) + pull * pull * gain + push;
        gain += 2 * crossed + slope + (walk + (i === carrierCount ? FIRST_BIT_WALK : 0)) * power;
        both = crossed + slope;
      }
      const variance = variances[i] + (pace > 0 ? 0 : blurs[i]);
      update(byStray, i, both / 4, slope / 4, slope / 16 + variance + UNSEEN_PUSH * push);
      update(byGain, i, gain, both, gain + variance);
      this.constant += Math.log(byStray.precision[i] * byGain.precision[i]);
    }
  }

  /** Moves the state at `from` over period `i`, into `next` at `to`. Gives the bit's log-likelihood. */
  step(
    i: number,
    bit: number,
    states: Float64Array,
    from: number,
    next: Float64Array,
    to: number,
  ): number {
    const { keptSlope, pull, byStray, byGain } = this;
    const gains = this.periods.gains[bit];
    const strays = this.periods.strays[bit];
    let fit = 0;
    for (let part = 0; part < 2; part++) {
      const slope = keptSlope * states[from + 2 + part] - pull * states[from + part];
      const stray = (part === 0 ? strays.re : strays.im)[i] - slope / 4;
      const gain = states[from + part] + slope + byStray.toGain[i] * stray;
      const error = (part === 0 ? gains.re : gains.im)[i] - gain;
      fit -= stray * stray * byStray.precision[i] + error * error * byGain.precision[i];
      next[to + part] = gain + byGain.toGain[i] * error;
      next[to + 2 + part] = slope + byStray.toSlope[i] * stray + byGain.toSlope[i] * error;
    }
    return fit;
  }

  /** The log-likelihood of the filter's periods if these bits were sent, from bit 1. */
  fitOf(bits: ArrayLike<number>): number {
    const { carrierCount } = this.periods;
    const state = new Float64Array(STATE_SIZE);
    let fit = this.constant;
    for (let i = this.from; i < this.to; i++) {
      fit += this.step(i, i < carrierCount ? 0 : bits[i - carrierCount], state, 0, state, 0);
    }
    return fit;
  }
}
