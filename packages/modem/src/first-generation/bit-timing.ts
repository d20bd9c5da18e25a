// Takes a burst whose carrier lies along the real axis, and finds its bit rate, its polarity and
// bit 1, with the probability that bit 1 is elsewhere.
import { NORMAL_SYNC, SELF_TEST_SYNC, SYNC_BITS } from '@veille406/beacon';
import { biphase, means, type Baseband, type Intervals } from '../dsp/baseband.ts';
import { narrowband } from '../dsp/narrowband-kernels.ts';
import { dot, logCoshes, total } from '../dsp/vectors.ts';
import { RESIDUAL_SHARE, SLOT_SECONDS } from './carrier.ts';

export interface BitClock {
  /** The start of bit 1. */
  startSeconds: number;
  bitSeconds: number;
}

export interface Framing extends BitClock {
  /** −1 when I and Q are swapped, or the transmitter's sense is. */
  polarity: 1 | -1;
  /** The sync word that fits best, as ±1. */
  sync: Float64Array;
  /** The probability that bit 1 is elsewhere. */
  doubt: number;
  /** ln of how much likelier the sync word is there than 24 random bits. */
  evidence: number;
}

/** A burst whose carrier lies along the real axis. */
export interface AlignedBurst {
  signal: Baseband;
  amplitude: number;
  /** Of either component, averaged over a bit. */
  variance: number;
}

/**
 * Derived: the matched filter's output for a bit, against the carrier's amplitude: sin 1.1 less the
 * edges.
 */
export const DATA_SHARE = 0.8;

/** Derived: a clock that is half a step off loses under 1 dB, which `refineClock` wins back. */
export const STEPS_PER_BIT = 16;
/** Chosen: the specification allows 1%. Home-made transmitters stray further, but are fewer. */
export const USUAL_RATE_ERROR = 0.012;
/** Chosen: the most that is tried, for a home-made transmitter. */
export const MAX_RATE_ERROR = 0.032;
/** Derived: moves the last bit of the search by one step. */
export const RATE_STEP = 0.0008;
/** Chosen prior, in nats. */
const UNUSUAL_RATE_PENALTY = 4;
/** Derived: the clock is read from this many bits on each side of the middle of a long frame. */
const CLOCK_BITS = 76;
/** Chosen: bit 1 is sought this far before and after its expected place. */
const BITS_BEFORE = 56;
const BITS_AFTER = 48;
export const SYNC_WORDS = [NORMAL_SYNC, SELF_TEST_SYNC].map((word) =>
  Float64Array.from(word, (bit) => 2 * bit - 1),
);

/** The likeliest clock whatever the bits, and the likeliest about half a bit from it. */
function findClocks(burst: AlignedBurst, expectedSeconds: number): BitClock[] {
  const stepSeconds = SLOT_SECONDS / STEPS_PER_BIT;
  const middleSeconds = expectedSeconds + 70 * SLOT_SECONDS;
  const middle = Math.ceil((CLOCK_BITS + 1) * STEPS_PER_BIT * (1 + MAX_RATE_ERROR));
  const gain = (DATA_SHARE * burst.amplitude) / burst.variance;
  const outputs = biphase(burst.signal, 'im', {
    fromSeconds: middleSeconds - middle * stepSeconds,
    seconds: SLOT_SECONDS,
    spacingSeconds: stepSeconds,
    count: 2 * middle + 1,
  });
  const { kernels, series: fits } = narrowband();
  fits.set(logCoshes(outputs, gain));

  const bestByPhase = Array.from({ length: STEPS_PER_BIT }, (_, phase) => {
    let best = { phase, score: -Infinity, error: 0 };
    for (let error = -MAX_RATE_ERROR; error <= MAX_RATE_ERROR; error += RATE_STEP) {
      const penalty = Math.abs(error) > USUAL_RATE_ERROR ? UNUSUAL_RATE_PENALTY : 0;
      const stride = STEPS_PER_BIT * (1 + error);
      const score = kernels.sumComb(fits.byteOffset, middle + phase, stride, CLOCK_BITS) - penalty;
      if (score > best.score) best = { phase, score, error };
    }
    return best;
  }).sort((a, b) => b.score - a.score);
  const [first] = bestByPhase;
  const opposite = bestByPhase.filter(
    ({ phase }) => Math.abs(Math.abs(phase - first.phase) - STEPS_PER_BIT / 2) <= 2,
  );
  return [first, opposite[0]].map(({ phase, error }) => {
    const bitSeconds = SLOT_SECONDS * (1 + error);
    // The filter was of nominal length: its middle is what lay on the middle of the bit.
    const edgeSeconds = middleSeconds + phase * stepSeconds + (SLOT_SECONDS - bitSeconds) / 2;
    return { startSeconds: edgeSeconds - 70 * bitSeconds, bitSeconds };
  });
}

type ScoredFraming = Omit<Framing, 'doubt'> & { score: number };

/** The log-likelihood of each way to read the burst on one clock: carrier, sync word, then data. */
function scoreFramings(burst: AlignedBurst, clock: BitClock): ScoredFraming[] {
  const { signal, amplitude, variance } = burst;
  const { bitSeconds } = clock;
  const data = DATA_SHARE * amplitude;
  const residual = RESIDUAL_SHARE * amplitude;
  const fromSeconds = clock.startSeconds - BITS_BEFORE * bitSeconds;
  const bits = { fromSeconds, seconds: bitSeconds, count: BITS_BEFORE + 2 * CLOCK_BITS };
  const levels = means(signal, 're', bits);
  const outputs = biphase(signal, 'im', bits);
  const unknown = logCoshes(outputs, data / variance);

  const framings: ScoredFraming[] = [];
  for (let first = 0, score = total(unknown); first <= BITS_BEFORE + BITS_AFTER; first++) {
    const startSeconds = fromSeconds + first * bitSeconds;
    const blind = total(unknown, first, first + SYNC_BITS);
    for (const sync of SYNC_WORDS) {
      const match = (dot(sync, outputs, first) * data) / variance;
      const evidence = Math.abs(match) - blind;
      const polarity = match < 0 ? -1 : 1;
      framings.push({
        startSeconds,
        bitSeconds,
        polarity,
        sync,
        evidence,
        score: score + evidence,
      });
    }
    // For later starts, this bit is bare carrier.
    const misfitAsData = (levels[first] - residual) ** 2 + data ** 2;
    score += (misfitAsData - (levels[first] - amplitude) ** 2) / (2 * variance) - unknown[first];
  }
  return framings;
}

export function findFraming(burst: AlignedBurst, expectedSeconds: number): Framing {
  // Past this signal-to-noise ratio, departures from the model would outweigh the sync word.
  const variance = Math.max(burst.variance, (DATA_SHARE * burst.amplitude) ** 2 / 12);
  const tempered = { ...burst, variance };
  const framings = findClocks(tempered, expectedSeconds).flatMap((clock) =>
    scoreFramings(tempered, clock),
  );
  const best = framings.reduce((a, b) => (b.score > a.score ? b : a));
  const odds = framings
    .filter(({ startSeconds }) => startSeconds !== best.startSeconds)
    .reduce((sum, { score }) => sum + Math.exp(score - best.score), 0);
  return { ...best, doubt: odds / (1 + odds) };
}

/** Moves each end of a clock of `count` bits to where `score` is highest. */
export function refineClock(
  clock: BitClock,
  count: number,
  score: (bits: Intervals) => number,
): BitClock {
  let { startSeconds, bitSeconds } = clock;
  const fit = (shift: number, stretch: number): number => {
    const seconds = bitSeconds + (2 * stretch) / count;
    return score({ fromSeconds: startSeconds + shift - stretch, seconds, count });
  };
  /** The top of the parabola through three values a step apart, in steps. */
  const peak = (before: number, here: number, after: number): number => {
    const curvature = 2 * here - before - after;
    if (curvature <= 0) return Math.sign(after - before);
    return Math.max(-1, Math.min(1, (after - before) / (2 * curvature)));
  };
  for (const step of [120e-6, 80e-6]) {
    const here = fit(0, 0);
    const shift = step * peak(fit(-step, 0), here, fit(step, 0));
    const stretch = 2 * step * peak(fit(0, -2 * step), here, fit(0, 2 * step));
    startSeconds += shift - stretch;
    bitSeconds += (2 * stretch) / count;
  }
  return { startSeconds, bitSeconds };
}
