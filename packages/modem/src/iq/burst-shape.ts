// Tells whether a channel holds something of a beacon's length, when no frame could be read from it.
// Two profiles are tried: the power of a steady line, which shows the weakest bare carrier, and the
// power within 1 kHz, which shows anything else.
import { endSeconds, means, meanSquares, type Baseband, type Passband } from '../dsp/baseband.ts';
import { total } from '../dsp/vectors.ts';
import { HIGHEST_CN0_DB_HZ } from '../first-generation/demodulator.ts';
import { CARRIER_SECONDS } from '../first-generation/signal.ts';
import type { UnreadableBurst } from '../types.ts';
import { narrow } from './cancellation.ts';

export type BurstShape = Omit<UnreadableBurst, 'frequencyOffsetHz'> & {
  /** Within the channel. */
  frequencyHz: number;
  power: number;
};

/** Specified: 440 ms for a short burst and 520 for a long one. Chosen: 60 ms of slack each way. */
const SHORTEST_SECONDS = 0.38;
const LONGEST_SECONDS = 0.58;
/** Derived: a mean over a step keeps a line within 10 Hz, and little of the bits. */
const STEP_SECONDS = 0.02;
/** Derived: holds 85% of a burst's power. */
const MAIN_LOBE: Passband = { flatHz: 800, stopHz: 1300 };
/**
 * Chosen: so many quiet steps must be seen after the burst, and as many before if the stream has
 * them.
 */
const QUIET_STEPS = 5;
/**
 * Chosen, and checked by `iq-false-frames`: standard deviations of the burst's energy over the
 * noise's.
 */
const LEAST_DEVIATIONS = 7;
/** Chosen: of the burst's mean level, the most beside it, and the least in each quarter of it. */
const MOST_BESIDE = 0.3;
const LEAST_WITHIN = 0.25;
/** Chosen: a beacon has 85% of its power in the main lobe; a voice or data has far less. */
const LEAST_SHARE_IN_LOBE = 0.6;
/** Derived: phase modulation of 1.1 rad leaves 45% of a whole burst's energy in the line. */
const BARE_SHARE = 0.75;

/**
 * Chosen: powers are cut at this multiple of the noise, so that a strong burst's fades do not
 * count.
 */
const CEILING = 4;

interface Box {
  from: number;
  to: number;
}

const meanOver = (values: Float64Array, from: number, to: number): number =>
  total(values, from, to) / (to - from);

/** The mean of a profile within a box, less that outside it. */
function riseOf(profile: Float64Array, { from, to }: Box): { rise: number; floor: number } {
  const inside = total(profile, from, to);
  const outside = profile.filter((_, step) => step < from - 1 || step > to);
  const floor = total(outside) / outside.length;
  return { rise: inside / (to - from) - floor, floor };
}

/** The stretch, of any length, that stands out most. */
function fitBox(profile: Float64Array): Box {
  const { length } = profile;
  const mean = total(profile) / length;
  let best = { from: 0, to: 1, score: 0 };
  for (let from = 0; from < length; from++) {
    for (let to = from + 1, sum = 0; to <= length && to - from < length; to++) {
      sum += profile[to - 1] - mean;
      const score = sum / Math.sqrt((to - from) * (length - (to - from)));
      if (score > best.score) best = { from, to, score };
    }
  }
  return best;
}

/** `samples` is how many independent ones each step of the profile averages. */
function findBurst(profile: Float64Array, samples: number): Box | null {
  const box = fitBox(profile);
  const { from, to } = box;
  const seconds = (to - from) * STEP_SECONDS;
  if (seconds < SHORTEST_SECONDS - 1e-6 || seconds > LONGEST_SECONDS + 1e-6) return null;
  if (to + QUIET_STEPS > profile.length) return null;
  const { rise, floor } = riseOf(profile, box);
  const count = (samples * (to - from) * (profile.length - (to - from))) / profile.length;
  const share = (first: number, end: number): number =>
    (meanOver(profile, first, end) - floor) / rise;
  const quarter = (to - from) >> 2;
  const isBurst =
    rise * Math.sqrt(count) > LEAST_DEVIATIONS * floor &&
    [0, 1, 2, 3].every((i) => share(from + i * quarter, from + (i + 1) * quarter) > LEAST_WITHIN) &&
    share(to, to + QUIET_STEPS) < MOST_BESIDE &&
    !(share(Math.max(0, from - QUIET_STEPS), from) > MOST_BESIDE);
  return isBurst ? box : null;
}

/** Where the power of a stretch is centred, for a signal that has no line. */
function centreHz({ re, im, rateHz }: Baseband, fromSeconds: number, toSeconds: number): number {
  let [along, across] = [0, 0];
  for (let i = Math.ceil(fromSeconds * rateHz) + 1; i < toSeconds * rateHz; i++) {
    along += re[i] * re[i - 1] + im[i] * im[i - 1];
    across += im[i] * re[i - 1] - re[i] * im[i - 1];
  }
  return (Math.atan2(across, along) * rateHz) / (2 * Math.PI);
}

export function measureBurst(channel: Baseband): BurstShape | null {
  const { startSeconds } = channel;
  const count = Math.floor((endSeconds(channel) - startSeconds) / STEP_SECONDS);
  const steps = { fromSeconds: startSeconds, seconds: STEP_SECONDS, count };
  const powersOf = (signal: Baseband): Float64Array => {
    const imaginary = meanSquares(signal, 'im', steps);
    return meanSquares(signal, 're', steps).map((real, i) => real + imaginary[i]);
  };
  const lobe = narrow(channel, MAIN_LOBE);
  const inLobe = powersOf(lobe);
  const imaginary = means(channel, 'im', steps);
  const inLine = means(channel, 're', steps).map((real, i) => real ** 2 + imaginary[i] ** 2);
  const ofLine = findBurst(inLine, 1);
  const ceiling = CEILING * inLobe.filter((power) => power > 0).sort()[count >> 3];
  const levelled = inLobe.map((power) => Math.min(power, ceiling));
  const box = ofLine ?? findBurst(levelled, lobe.noiseBandwidthHz * STEP_SECONDS);
  if (!box) return null;

  const { rise, floor } = riseOf(inLobe, box);
  const lineRise = riseOf(inLine, box).rise;
  const isBare = ofLine !== null && lineRise > BARE_SHARE * rise;
  if (!isBare && rise < LEAST_SHARE_IN_LOBE * riseOf(powersOf(channel), box).rise) return null;
  const power = isBare ? lineRise : rise;
  const [from, to] = [box.from * STEP_SECONDS, box.to * STEP_SECONDS];
  return {
    cause: isBare ? 'bare-carrier' : 'garbled',
    offsetSeconds: startSeconds + from + CARRIER_SECONDS,
    durationSeconds: to - from - CARRIER_SECONDS,
    frequencyHz: ofLine ? 0 : centreHz(lobe, from, to),
    power,
    cn0DbHz: Math.min(HIGHEST_CN0_DB_HZ, 10 * Math.log10((power * lobe.noiseBandwidthHz) / floor)),
  };
}
