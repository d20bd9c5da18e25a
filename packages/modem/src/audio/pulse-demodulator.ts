// Reads a burst from any audio in which a zero is the negative of a one. It learns the pulse, the
// noise's colour and the bit clock from its own decisions, and decides again, a few times over.
import { SYNC_BITS } from '@veille406/beacon';
import { difference, energyOf, meanAndLevel } from '../dsp/vectors.ts';
import { acquire, SURE_BITS } from './acquisition.ts';
import { BitClock, POINTS } from './bit-clock.ts';
import { countHeardBits, noisePowerOf, trustIn } from './fit.ts';
import { phaseStepOf } from './phase-step.ts';
import { PulseModel } from './pulse-model.ts';
import { detectSequence } from './sequence-detector.ts';
import type { SyncCandidate } from './sync-detector.ts';
import { SAMPLES_PER_BIT, type Track } from './track.ts';
import { filter, whiteningFilter } from './whitening.ts';

export interface Reading {
  /** Log-likelihood ratios from bit 1, positive for a 1. */
  ratios: Float64Array;
  /** How many of them the modulation lasted for. */
  heardBits: number;
  /** The start of bit 1 in the track. */
  start: number;
  samplesPerBit: number;
}

/** Chosen: room for the filters to settle before bit 1. */
const LEAD_SAMPLES = 4 * SAMPLES_PER_BIT;
/** Chosen: the most rounds of learning and deciding. */
const ROUNDS = 5;
/** Chosen: the most by which a pulse's centre is taken to lag its edge. */
const LONGEST_DELAY_BITS = 0.25;
/** Chosen: a bit and a half, and the share of white noise added to keep the filter mild. */
const WHITENING_ORDER = 24;
const WHITENING_FLOOR = 0.02;
/** Chosen: a sync word this clear gets every round, however badly the first ones go. */
const SURE_SCORE = 70;
/** Chosen: a squelch may have eaten the bits before this one. */
const FIRST_CHECKED_BIT = 8;
/** Chosen: of the sixteen bits that are checked. */
const MOST_SYNC_ERRORS = 3;
/**
 * Chosen: the mean size of the symbols after the sync word, under which there is no burst worth
 * reading.
 */
const LEAST_CERTAINTY = 0.6;

/** The last sample of the track that reading this many bits may look at. */
export function readingEnd(sync: SyncCandidate, bits: number): number {
  return Math.ceil(sync.start + (1.016 * bits + 3) * sync.samplesPerBit);
}

function withoutDc(audio: Float32Array): Float32Array {
  const [mean] = meanAndLevel(
    audio.subarray(LEAD_SAMPLES, LEAD_SAMPLES + SURE_BITS * SAMPLES_PER_BIT),
  );
  for (let i = 0; i < audio.length; i++) audio[i] -= mean;
  return audio;
}

function learnWhitening(
  rows: Float32Array,
  symbols: Float64Array,
  weights: Float64Array,
): Float64Array {
  const signal = new PulseModel(rows, symbols, weights).render(symbols, weights.length);
  const noise = difference(rows, signal);
  for (let i = 0; i < noise.length; i++) noise[i] *= weights[Math.floor(i / POINTS)];
  // Beside a strong signal, what is left is the model's own error: to whiten it would harm the signal.
  const floor = WHITENING_FLOOR * (1 + (2 * energyOf(signal)) / energyOf(noise));
  return whiteningFilter(noise, WHITENING_ORDER, floor);
}

/** Where a bit starts, from the start of its row. Filters delay a pulse's centre more than its edge. */
function startBitsOf(model: PulseModel): number {
  const byCentre = model.centreBits() - 0.5;
  const byEdge = phaseStepOf(model.shapes)?.startBits ?? byCentre;
  return Math.max(byCentre - LONGEST_DELAY_BITS, Math.min(byCentre, byEdge));
}

function isHopeless(ratios: Float64Array, trust: Float64Array, sync: SyncCandidate): boolean {
  let [syncErrors, certainty] = [0, 0];
  for (let bit = FIRST_CHECKED_BIT; bit < SURE_BITS; bit++) {
    if (bit >= SYNC_BITS) certainty += Math.abs(Math.tanh(ratios[bit] / 2)) * trust[bit];
    else if (sync.symbols[bit] * ratios[bit] < 0) syncErrors++;
  }
  return syncErrors > MOST_SYNC_ERRORS || certainty < LEAST_CERTAINTY * (SURE_BITS - SYNC_BITS);
}

/** Gives better and better readings; none if the candidate turns out not to be a sync word. */
export function* readPulses(track: Track, sync: SyncCandidate, bits: number): Generator<Reading> {
  const origin = Math.floor(sync.start) - LEAD_SAMPLES;
  const audio = withoutDc(track.copy(origin, readingEnd(sync, bits) - origin));
  const first = acquire(audio, { ...sync, start: sync.start - origin }, bits);
  const clock = new BitClock(audio, first.start, first.samplesPerBit, first.wander);
  let symbols = first.symbols;
  let weights: Float64Array = new Float64Array(SURE_BITS - 1).fill(1);
  let knownClicks: Float32Array = new Float32Array(SURE_BITS * POINTS);
  for (let round = 1; ; round++) {
    // The first round is kept short, since most candidates end there.
    const count = round === 1 ? SURE_BITS : bits;
    const points = clock.resample(count);
    const taps = learnWhitening(points.subarray(POINTS), symbols, weights);
    const rows = filter(points, taps).subarray(POINTS);
    const calm = difference(rows, knownClicks);
    const model = new PulseModel(calm, symbols, weights);
    const fitted = model.render(symbols.map(Math.sign), SURE_BITS);
    const noisePower = noisePowerOf(difference(calm, fitted), fitted);
    if (!(noisePower > 0)) return;

    const { ratios, noise, signal, clicks } = detectSequence(rows, model, noisePower);
    knownClicks = clicks;
    // A bit's own noise went into the model, and comes back to flatter its decision.
    weights.forEach(
      (weight, bit) => (ratios[bit] -= 2 * model.selfInfluence * weight * symbols[bit]),
    );

    symbols = ratios.map((ratio, bit) =>
      bit < SYNC_BITS ? sync.symbols[bit] : Math.tanh(ratio / 2),
    );
    const trust = trustIn(points.subarray(POINTS), noise, signal);
    if (sync.score < SURE_SCORE && isHopeless(ratios, trust, sync)) return;
    const heardBits = countHeardBits(trust);
    if (round > 1) {
      const { samplesPerBit } = clock;
      const start = origin + clock.start + startBitsOf(model) * samplesPerBit;
      yield {
        ratios: ratios.map((ratio, bit) => ratio * trust[bit]),
        heardBits,
        start,
        samplesPerBit,
      };
    }
    if (round === ROUNDS) return;
    weights = trust.slice(0, heardBits - 1);
    const noisySlopes = filter(clock.resampleSlope(weights.length), taps).subarray(POINTS);
    const slopes = new PulseModel(noisySlopes, symbols, weights).render(symbols, weights.length);
    clock.adjust(noise, slopes, weights);
  }
}
