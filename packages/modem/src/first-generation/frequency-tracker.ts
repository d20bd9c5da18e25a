// Follows a burst's frequency with no carrier to lock on to. Its spectrum is symmetric, so a sample
// times the conjugate of an earlier one turns, on average, at the carrier's frequency, whatever the
// bits and the path. Each pass takes out what the one before left, through a narrower filter.
import { derotate, endSeconds, means, type Baseband } from '../dsp/baseband.ts';
import { interpolate, triangleSums } from '../dsp/vectors.ts';
import { SLOT_SECONDS, type Trajectory } from './carrier.ts';

/** In bits: a pass averages the samples over `span`, and reaches ±1 / (2 × lag). */
interface Pass {
  span: number;
  lag: number;
}

/**
 * Derived: the first sees the whole channel. The next see the main lobe alone, since the channel's
 * edge may have cut one side of the rest. The last see only the carrier that is left under the bits.
 * Lags near half a bit would see the modulation reversed.
 */
const PASSES: Pass[] = [
  { span: 1 / 16, lag: 1 / 16 },
  { span: 1 / 3, lag: 1 / 6 },
  { span: 1 / 3, lag: 1 / 6 },
  { span: 2, lag: 1 },
  { span: 2, lag: 2 },
];
/**
 * Chosen, and checked by `iq-paths`, in bits: the reach of one reading, and of the line fitted
 * through them.
 */
const READING_RADIUS = 3;
const FITTING_RADIUS = 14;
/** Chosen, in bits squared: keeps the line level where only a point or two carry weight. */
const SLOPE_RIDGE = 4;

/** At each slot, the value of the weighted straight line through its neighbours. */
function fitLocally(values: Float64Array, weights: Float64Array): Float64Array {
  const sums = (term: (i: number) => number): Float64Array =>
    triangleSums(
      weights.map((weight, i) => weight * term(i)),
      FITTING_RADIUS,
    );
  const [all, x, xx] = [sums(() => 1), sums((i) => i), sums((i) => i * i)];
  const [y, xy] = [sums((i) => values[i]), sums((i) => i * values[i])];
  return all.map((weight, i) => {
    const [meanX, meanY] = [x[i] / weight, y[i] / weight];
    const spread = Math.max(0, xx[i] / weight - meanX * meanX) + SLOPE_RIDGE;
    return meanY + ((xy[i] / weight - meanX * meanY) / spread) * (i - meanX) || 0;
  });
}

/** In hertz, for each slot. */
function measure(signal: Baseband, slots: number, { span, lag: lagInBits }: Pass): Float64Array {
  const perSlot = Math.max(2, Math.round(1 / lagInBits));
  const lag = Math.round(lagInBits * perSlot);
  const seconds = lagInBits * SLOT_SECONDS;
  const spacingSeconds = SLOT_SECONDS / perSlot;
  const intervals = {
    fromSeconds: signal.startSeconds + (spacingSeconds - seconds - span * SLOT_SECONDS) / 2,
    seconds: span * SLOT_SECONDS,
    spacingSeconds,
    count: slots * perSlot + lag,
  };
  const [re, im] = [means(signal, 're', intervals), means(signal, 'im', intervals)];
  const [along, across] = [new Float64Array(slots), new Float64Array(slots)];
  for (let i = 0; i < slots * perSlot; i++) {
    along[(i / perSlot) | 0] += re[i + lag] * re[i] + im[i + lag] * im[i];
    across[(i / perSlot) | 0] += im[i + lag] * re[i] - re[i + lag] * im[i];
  }
  const [x, y] = [along, across].map((sums) => triangleSums(sums, READING_RADIUS));
  const weights = x.map((real, i) => real * real + y[i] * y[i]);
  // Running sums would lose the weights of a quiet stretch after a loud one.
  const least = 1e-8 * Math.max(...weights);
  return fitLocally(
    x.map((real, i) => Math.atan2(y[i], real) / (2 * Math.PI * seconds)),
    weights.map((weight) => weight + least),
  );
}

export interface Tracked {
  /** With the frequency taken out. The phase still wanders. */
  signal: Baseband;
  radiansAt: Trajectory;
}

export function trackFrequency(channel: Baseband): Tracked {
  const { startSeconds } = channel;
  const slots = Math.ceil((endSeconds(channel) - startSeconds) / SLOT_SECONDS);
  const radians = new Float64Array(slots + 1);
  const radiansAt: Trajectory = (seconds) =>
    interpolate(radians, (seconds - startSeconds) / SLOT_SECONDS);
  let signal = channel;
  for (const pass of PASSES) {
    const hertz = measure(signal, slots, pass);
    for (let i = 0, turned = 0; i < slots; i++) {
      radians[i + 1] += turned += 2 * Math.PI * hertz[i] * SLOT_SECONDS;
    }
    signal = derotate(channel, radiansAt);
  }
  return { signal, radiansAt };
}
