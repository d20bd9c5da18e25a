// Finds the 24 sync bits without knowing what a bit looks like. Whatever the receiver did to it, a
// zero is the negative of a one, so each harmonic of the bit rate, measured bit by bit, follows the
// signs of the sync word. Only ratios are used: level, polarity and filtering play no part.
import { NORMAL_SYNC, SELF_TEST_SYNC, SYNC_BITS } from '@veille406/beacon';
import { PREAMBLE_BITS } from '../first-generation/signal.ts';
import { HARMONICS, Harmonics } from './harmonics.ts';
import { SAMPLES_PER_BIT, type Track } from './track.ts';

export interface SyncCandidate {
  /** Where bit 1 starts in the track, within half a bit. */
  start: number;
  samplesPerBit: number;
  /** The sync word as ±1. */
  symbols: Float64Array;
  /** In nats, over a plain tone. */
  score: number;
}

/** Chosen: low, since the first round of reading soon drops a false one. */
const LEAST_SCORE = 9;
/** Chosen: what a harmonic with nothing in it may score by chance. */
const HARMONIC_TOLL = 2;
/** Three times the specification's tolerance, for home-made beacons and sound cards. */
const RATE_ERRORS = Array.from({ length: 17 }, (_, i) => (i - 8) * 0.004);
/** A wrong bit rate turns each harmonic a little from one bit to the next. */
const TURNS = Array.from({ length: HARMONICS }, (_, harmonic) =>
  RATE_ERRORS.map((error) => {
    const angle = 2 * Math.PI * (harmonic + 1) * error;
    return { cos: Math.cos(angle), sin: Math.sin(angle) };
  }),
);
/** Chosen: among the changes of sign, which are what fixes the timing. */
const PIVOT_BIT = 18;

/** The last is no sync word but a plain tone, such as a voice's harmonic, for the others to beat. */
const WORDS = [NORMAL_SYNC, SELF_TEST_SYNC, NORMAL_SYNC.map(() => 1)].map((bits) =>
  Float64Array.from(bits, (bit) => 2 * bit - 1),
);
const TONE = WORDS.length - 1;

export class SyncDetector {
  private readonly harmonics: Harmonics;
  private readonly re = new Float64Array(SYNC_BITS);
  private readonly im = new Float64Array(SYNC_BITS);
  /** By rate, then word. */
  private readonly scores = new Float64Array(RATE_ERRORS.length * WORDS.length);
  private best: SyncCandidate | null = null;

  constructor(track: Track) {
    this.harmonics = new Harmonics(track);
  }

  /** Takes in one tick. Gives a candidate once no better one can overlap it. */
  advance(): SyncCandidate | null {
    this.harmonics.advance(this.examine);
    const { best } = this;
    if (!best || this.harmonics.position < best.start + 2 * SYNC_BITS * SAMPLES_PER_BIT)
      return null;
    this.best = null;
    return best;
  }

  private readonly examine = (suspects: number): void => {
    const { scores } = this;
    scores.fill(0);
    for (let harmonic = 0; harmonic < HARMONICS; harmonic++) {
      if (suspects & (1 << harmonic)) this.addScores(harmonic);
    }
    let slot = 0;
    let toneScore = 0;
    for (let i = 0; i < scores.length; i++) {
      if (i % WORDS.length === TONE) toneScore = Math.max(toneScore, scores[i]);
      else if (scores[i] > scores[slot]) slot = i;
    }
    const score = scores[slot] - toneScore;
    if (score <= (this.best?.score ?? LEAST_SCORE)) return;
    const samplesPerBit = SAMPLES_PER_BIT / (1 + RATE_ERRORS[Math.floor(slot / WORDS.length)]);
    const pivot = this.harmonics.position - (SYNC_BITS - PIVOT_BIT - 0.5) * SAMPLES_PER_BIT;
    const start = pivot - PIVOT_BIT * samplesPerBit;
    this.best = { start, samplesPerBit, symbols: WORDS[slot % WORDS.length], score };
  };

  /** Adds −ln of the chance that noise would follow each word, at each rate, this well. */
  private addScores(harmonic: number): void {
    const { re, im, scores } = this;
    this.harmonics.read(harmonic, re, im);
    let energy = 0;
    for (let bit = 0; bit < SYNC_BITS; bit++) energy += re[bit] * re[bit] + im[bit] * im[bit];
    for (let rate = 0; rate < RATE_ERRORS.length; rate++) {
      const { cos, sin } = TURNS[harmonic][rate];
      let preambleRe = 0;
      let preambleIm = 0;
      for (let index = 0; index < WORDS.length; index++) {
        const word = WORDS[index];
        let sumRe = preambleRe;
        let sumIm = preambleIm;
        for (let bit = index === 0 ? 0 : PREAMBLE_BITS; bit < SYNC_BITS; bit++) {
          if (bit === PREAMBLE_BITS) {
            preambleRe = sumRe;
            preambleIm = sumIm;
          }
          const turnedRe = sumRe * cos + sumIm * sin;
          sumIm = sumIm * cos - sumRe * sin + word[bit] * im[bit];
          sumRe = turnedRe + word[bit] * re[bit];
        }
        const coherence = (0.98 * (sumRe * sumRe + sumIm * sumIm)) / (SYNC_BITS * energy);
        if (coherence * SYNC_BITS < HARMONIC_TOLL) continue;
        scores[rate * WORDS.length + index] +=
          (1 - SYNC_BITS) * Math.log(1 - coherence) - HARMONIC_TOLL;
      }
    }
  }
}
