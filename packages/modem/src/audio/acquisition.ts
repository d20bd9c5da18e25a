// A first reading of a burst: the sync bits show what one bit looks like, and that shape, slid
// along the rest, gives the bit rate and rough decisions for the sequence detector to improve.
import { SYNC_BITS } from '@veille406/beacon';
import { SHORTEST_ARGOS_BITS } from '../first-generation/signal.ts';
import { dotAt, energyOf, valueAt } from '../dsp/vectors.ts';
import { correlate } from './kernels.ts';
import type { SyncCandidate } from './sync-detector.ts';
import { SAMPLES_PER_BIT } from './track.ts';
import { followWander } from './wander.ts';
import { filter, whiteningFilter } from './whitening.ts';

/** Every frame has these. What follows may be hiss far louder than the burst. */
export const SURE_BITS = SHORTEST_ARGOS_BITS;

/**
 * Chosen: the length of the first whitening filter, and the share of white noise added to keep it
 * mild.
 */
const BLIND_ORDER = 10;
const BLIND_FLOOR = 0.05;
/** Chosen, in standard deviations. */
const CEILING = 2.5;
/** Derived: the 1% that C/S T.001 allows, and a margin. */
const RATE_SPAN = 0.014;
/** Derived: moves the last of the sure bits by half a sample. */
const RATE_STEP = 0.00025;

export interface Acquisition {
  /** The start of a window of one bit that holds most of bit 1's pulse. */
  start: number;
  samplesPerBit: number;
  /** How many samples late each bit is on that steady clock. */
  wander: Float64Array;
  /** ±1 for each of the sure bits. */
  symbols: Float64Array;
}

/** The mean pulse of the sync bits, in the window where it is strongest. */
function learnPulse(audio: Float32Array, sync: SyncCandidate): [Float32Array, number] {
  const lead = SAMPLES_PER_BIT / 2;
  const pulse = new Float32Array(SAMPLES_PER_BIT + 2 * lead);
  for (let bit = 0; bit < SYNC_BITS; bit++) {
    const first = Math.round(sync.start + bit * sync.samplesPerBit) - lead;
    for (let i = 0; i < pulse.length; i++) pulse[i] += sync.symbols[bit] * audio[first + i];
  }
  // The run of ones echoes the pulse into the next windows; the taper favours the one in the middle.
  const taper = pulse.slice(0, SAMPLES_PER_BIT).map((_, i, { length }) => {
    return 1 + 0.3 * Math.sin((Math.PI * (i + 0.5)) / length);
  });
  const power = pulse.map((value) => value * value);
  let best = 0;
  let most = 0;
  for (let offset = 0; offset <= 2 * lead; offset++) {
    const energy = dotAt(power, offset, taper, 0, SAMPLES_PER_BIT);
    if (energy > most) [best, most] = [offset, energy];
  }
  return [pulse.subarray(best, best + SAMPLES_PER_BIT), best - lead];
}

/** Cuts clicks down to the size of the signal. */
function limit(audio: Float32Array, ceiling: number): void {
  for (let i = 0; i < audio.length; i++) audio[i] = Math.max(-ceiling, Math.min(ceiling, audio[i]));
}

/** `sync.start` is a place in `audio`. */
export function acquire(audio: Float32Array, sync: SyncCandidate, bits: number): Acquisition {
  const from = Math.round(sync.start);
  const to = from + SURE_BITS * SAMPLES_PER_BIT;
  const taps = whiteningFilter(audio.subarray(from, to), BLIND_ORDER, BLIND_FLOOR);
  const white = filter(audio, taps);
  limit(white, CEILING * Math.sqrt(energyOf(white.subarray(from, to)) / (to - from)));
  const [pulse, offset] = learnPulse(white, sync);
  const matched = correlate(white, pulse);

  const middleBit = (SYNC_BITS - 1) / 2;
  const middle = sync.start + offset + middleBit * sync.samplesPerBit;
  let best = { start: 0, samplesPerBit: 0, strength: -Infinity };
  for (let error = -RATE_SPAN; error <= RATE_SPAN; error += RATE_STEP) {
    const samplesPerBit = sync.samplesPerBit * (1 + error);
    const start = middle - middleBit * samplesPerBit;
    let strength = 0;
    for (let bit = 0; bit < SURE_BITS; bit++) {
      const value = valueAt(matched, start + bit * samplesPerBit);
      strength += bit < SYNC_BITS ? sync.symbols[bit] * value : Math.abs(value);
    }
    if (strength > best.strength) best = { start, samplesPerBit, strength };
  }
  const { start, samplesPerBit } = best;
  const starts = Float64Array.from({ length: bits }, (_, bit) => start + bit * samplesPerBit);
  const wander = followWander(matched, starts, SURE_BITS / 2);
  const symbols = Float64Array.from({ length: SURE_BITS }, (_, bit) =>
    bit < SYNC_BITS ? sync.symbols[bit] : Math.sign(valueAt(matched, starts[bit] + wander[bit])),
  );
  return { start, samplesPerBit, wander, symbols };
}
