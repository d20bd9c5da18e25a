// Reads a burst whose phase cannot be followed. No carrier is left in it, so each deep fade may turn
// all the later bits over. Two things can be read with no phase at all: whether the two arms carry the
// same bit, and whether the I arm has changed since the symbol before. In those terms a slip is one
// error, and the code, being linear, corrects it like any other. It costs about 3 dB.
import { BCH_SECOND_GENERATION } from '@veille406/beacon';
import { total, triangleSums, unwrappedAngles } from '../dsp/vectors.ts';
import { isSupported, SoftBchDecoder, type SoftDecision } from '../soft/soft-bch.ts';
import type { Symbols } from './despreading.ts';
import { BURST_SYMBOLS, MESSAGE_BITS, PREAMBLE_SYMBOLS, SYMBOLS_PER_SECOND } from './waveform.ts';

export interface DifferentialReading extends SoftDecision {
  /** Each with the sign of its bit as decoded, and the size of the weaker of its symbol's readings. */
  llrs: Float64Array;
  /** In the middle of the burst. */
  frequencyHz: number;
  cn0DbHz: number;
}

/** Chosen: the frequency is averaged over ±0.13 s, longer than a fade and short for a drift. */
const FREQUENCY_RADIUS = 10;
/** Chosen, in nats: no reading is surer, since a fade may turn the phase at any speed. */
const SUREST = 12;

/** An even value stands for both bits of its symbol and of all later ones; an odd one for its Q bit. */
function recode(syndromes: Int32Array): void {
  for (let bit = MESSAGE_BITS - 2, later = 0; bit >= 0; bit -= 2) {
    syndromes[bit] = later ^= syndromes[bit] ^ syndromes[bit + 1];
  }
}

let decoder: SoftBchDecoder | undefined;

const bySymbol = (valueOf: (symbol: number) => number): Float64Array =>
  Float64Array.from({ length: BURST_SYMBOLS }, (_, symbol) => valueOf(symbol));

/** Null unless the code bears the bits out. */
export function readDifferentially({ arms: [i, q], noise }: Symbols): DifferentialReading | null {
  // Q is a quarter turn from I, one way or the other. The preamble, all zeros, tells which.
  const crossed = bySymbol((n) => i.re[n] * q.im[n] - i.im[n] * q.re[n]);
  const sense = Math.sign(total(crossed, 0, PREAMBLE_SYMBOLS));
  const re = bySymbol((n) => (i.re[n] + Math.sign(crossed[n]) * q.im[n]) / 2);
  const im = bySymbol((n) => (i.im[n] - Math.sign(crossed[n]) * q.re[n]) / 2);
  const stepRe = bySymbol((n) => (n > 0 ? re[n] * re[n - 1] + im[n] * im[n - 1] : 0));
  const stepIm = bySymbol((n) => (n > 0 ? im[n] * re[n - 1] - re[n] * im[n - 1] : 0));
  const sizes = bySymbol((n) => Math.hypot(stepRe[n], stepIm[n]));

  // Squaring takes the bits off the turn from one symbol to the next, and leaves half a turn in doubt.
  const doubled = unwrappedAngles(
    triangleSums(
      bySymbol((n) => (stepRe[n] ** 2 - stepIm[n] ** 2) / (sizes[n] || 1)),
      FREQUENCY_RADIUS,
    ),
    triangleSums(
      bySymbol((n) => (2 * stepRe[n] * stepIm[n]) / (sizes[n] || 1)),
      FREQUENCY_RADIUS,
    ),
  );
  const [cos, sin] = [Math.cos, Math.sin].map((part) =>
    doubled.map((radians) => part(radians / 2)),
  );
  const kept = bySymbol((n) => stepRe[n] * cos[n] + stepIm[n] * sin[n]);
  const strays = bySymbol((n) => (stepIm[n] * cos[n] - stepRe[n] * sin[n]) ** 2);
  const sign = Math.sign(total(kept, 0, PREAMBLE_SYMBOLS));
  const scatter = total(strays) / total(sizes);

  const llrs = Float64Array.from({ length: MESSAGE_BITS }, (_, bit) => {
    const n = PREAMBLE_SYMBOLS + (bit >> 1);
    const llr =
      bit % 2 === 0
        ? (-2 * sign * kept[n]) / Math.max(scatter, noise[n] / 2)
        : (-2 * sense * crossed[n]) / noise[n];
    return Math.max(-SUREST, Math.min(SUREST, llr)) || 0;
  });
  const decision = (decoder ??= SoftBchDecoder.of(BCH_SECOND_GENERATION, recode)).decode(llrs);
  const { bits } = decision;
  if (!isSupported(decision) || !bits.includes(1)) return null;
  for (let bit = 0, inPhase = 0; bit < MESSAGE_BITS; bit += 2) {
    bits[bit] = inPhase ^= bits[bit];
    bits[bit + 1] ^= inPhase;
  }
  const turns = doubled[BURST_SYMBOLS >> 1] / (4 * Math.PI) + (sign < 0 ? 0.5 : 0);
  return {
    ...decision,
    llrs: llrs.map(
      (_, bit) => (2 * bits[bit] - 1) * Math.min(Math.abs(llrs[bit]), Math.abs(llrs[bit ^ 1])),
    ),
    frequencyHz: (turns - Math.round(turns)) * SYMBOLS_PER_SECOND,
    cn0DbHz: 10 * Math.log10((2 * SYMBOLS_PER_SECOND * total(sizes)) / total(noise)),
  };
}
