/**
 * Finds the code's timing with no search over frequency. A sample times the conjugate of one a few
 * chips earlier no longer turns with the carrier, nor changes sign with the bits, nor cares whether
 * I and Q are swapped: what is left is the code times itself, delayed, which one correlation finds.
 * Each further delay adds as much signal again, and their phases tell the frequency.
 */
import type { ComplexArray } from './channel.ts';
import { spreadingWorkspace } from './kernels.ts';
import { CHIPS_PER_SECOND, spreadingCode } from './waveform.ts';

/**
 * Derived: lengths are in half chips. Longer blocks would be smeared by a sample clock that is 30
 * ppm out.
 */
export const BLOCK_LENGTH = 24_576;
/** Derived: the largest power of two within a burst's 76,800 half chips. */
const TRANSFORM_SIZE = 65_536;
/** With a block this often, every burst holds a whole one within its first `TRANSFORM_SIZE`. */
export const BLOCK_SPACING = TRANSFORM_SIZE - BLOCK_LENGTH;
/** Chosen: each doubling gains 1.5 dB, and doubles the work on an idle band. */
export const MOST_DELAYS = 8;
/** A block comes with the samples that its delays reach. */
export const PADDED_BLOCK_LENGTH = BLOCK_LENGTH + 2 * MOST_DELAYS;

/** Derived: together, ±16.5 kHz. */
const FREQUENCIES = 48;
const FREQUENCY_STEP_HZ = 700;
/** Chosen: noise passes this a few times a block; `confirmCarrier` weeds those out. */
const LEAST_DEVIATIONS = 4.4;
/** Chosen: bounds the work. */
const MOST_CANDIDATES = 6;
/** Derived: a peak is two chips wide. */
const SAME_PEAK_HALF_CHIPS = 4;

export interface Candidate {
  selfTestCode: boolean;
  /** Which half chip of the burst the block starts with; it may end in a half. */
  lag: number;
  /** From the block's tuning, to within a kilohertz or two. */
  frequencyHz: number;
  deviations: number;
}

/** Where a complex array's imaginary parts start: not a power of two, which would crowd the cache. */
const IMAGINARY = TRANSFORM_SIZE + 80;
const APART_BYTES = 4 * IMAGINARY;

function frequencyAt(index: number): number {
  return (index - (FREQUENCIES - 1) / 2) * FREQUENCY_STEP_HZ;
}

class CodeSearch {
  private readonly workspace = spreadingWorkspace(2 * IMAGINARY * (4 * MOST_DELAYS + 5));
  private readonly kernels = this.workspace.kernels;
  private readonly block = this.complex();
  private readonly scratch = this.complex();
  private readonly twiddles = this.complex();
  /** For each delay. */
  private readonly products = Array.from({ length: MOST_DELAYS }, () => this.complex());
  private readonly correlations = Array.from({ length: MOST_DELAYS }, () => this.complex());
  /** For each delay, what gives its correlation a noise of variance 1. */
  private readonly scales = new Float64Array(MOST_DELAYS);
  private readonly templates = new Map<string, Float32Array>();
  /** At each lag, then half way between each lag and the next. */
  private readonly powers = this.workspace.floats(2 * BLOCK_SPACING);
  private readonly terms = this.workspace.floats(2 * MOST_DELAYS);
  private readonly sums = this.workspace.floats(FREQUENCIES);
  /** For each delay, a row of the cosine and a row of the sine that each frequency turns it by. */
  private readonly turns = this.workspace.floats(2 * MOST_DELAYS * FREQUENCIES);

  constructor() {
    this.kernels.fillTwiddles(this.twiddles.byteOffset, TRANSFORM_SIZE);
    for (let delay = 0; delay < MOST_DELAYS; delay++) {
      for (let index = 0; index < FREQUENCIES; index++) {
        const radians = (2 * Math.PI * frequencyAt(index) * (delay + 1)) / CHIPS_PER_SECOND;
        this.turns[2 * delay * FREQUENCIES + index] = Math.cos(radians);
        this.turns[(2 * delay + 1) * FREQUENCIES + index] = Math.sin(radians);
      }
    }
  }

  peaks(block: ComplexArray, delays: number): Candidate[] {
    this.block.set(block.re);
    this.block.set(block.im, IMAGINARY);
    for (let delay = 0; delay < delays; delay++) this.transformProducts(delay);
    return [false, true].flatMap((selfTestCode) => {
      this.powers.fill(0);
      for (let delay = 0; delay < delays; delay++) this.correlate(selfTestCode, delay);
      return this.addInPhase(selfTestCode, delays);
    });
  }

  private complex(): Float32Array {
    return this.workspace.floats(2 * IMAGINARY);
  }

  private transform({ byteOffset }: Float32Array, direction: 'forward' | 'inverse'): void {
    const parts = [byteOffset, byteOffset + APART_BYTES];
    const [re, im] = direction === 'forward' ? parts : parts.reverse();
    const scratch = this.scratch.byteOffset;
    const twiddles = this.twiddles.byteOffset;
    this.kernels.fft(re, im, scratch, scratch + APART_BYTES, twiddles, TRANSFORM_SIZE);
  }

  /** The spectrum of the code times itself, `delay + 1` chips later. */
  private template(selfTestCode: boolean, delay: number): Float32Array {
    const key = `${selfTestCode} ${delay}`;
    let spectrum = this.templates.get(key);
    if (!spectrum) {
      const code = spreadingCode(selfTestCode);
      this.templates.set(key, (spectrum = this.complex()));
      for (let n = 0; n < TRANSFORM_SIZE; n++) spectrum[n] = code[n] * code[n + 2 * delay + 2];
      this.transform(spectrum, 'forward');
    }
    return spectrum;
  }

  private transformProducts(delay: number): void {
    const { kernels } = this;
    const products = this.products[delay]
      .fill(0, BLOCK_LENGTH, IMAGINARY)
      .fill(0, IMAGINARY + BLOCK_LENGTH);
    const [to, from] = [products.byteOffset, this.block.byteOffset];
    kernels.multiplyConjugate(to, from, from + 8 * (delay + 1), APART_BYTES, BLOCK_LENGTH);
    // What is left of a carrier gives a steady product.
    const energy =
      kernels.centre(to, BLOCK_LENGTH) + kernels.centre(to + APART_BYTES, BLOCK_LENGTH);
    this.scales[delay] = 1 / (TRANSFORM_SIZE * Math.sqrt(energy));
    this.transform(products, 'forward');
  }

  private correlate(selfTestCode: boolean, delay: number): void {
    const { kernels } = this;
    const to = this.correlations[delay].byteOffset;
    const template = this.template(selfTestCode, delay).byteOffset;
    const products = this.products[delay].byteOffset;
    kernels.multiplyConjugate(to, template, products, APART_BYTES, TRANSFORM_SIZE);
    this.transform(this.correlations[delay], 'inverse');
    const on = this.powers.byteOffset;
    kernels.addPowers(on, on + 4 * BLOCK_SPACING, to, APART_BYTES, BLOCK_SPACING);
  }

  /** At each lag with power enough, tries every frequency. */
  private addInPhase(selfTestCode: boolean, delays: number): Candidate[] {
    const { kernels, powers, terms, sums, turns, correlations, scales } = this;
    // A lag with less than this seldom adds up in phase to enough.
    const leastPower = (0.8 * delays + LEAST_DEVIATIONS ** 2 / 2 - 1) / scales[0] ** 2;
    const peaks: Candidate[] = [];
    for (let place = 0; ; place++) {
      place = kernels.nextAtLeast(powers.byteOffset, place, powers.length, leastPower);
      if (place === powers.length) return peaks;
      const below = place % BLOCK_SPACING;
      const above = place < BLOCK_SPACING ? below : below + 1;
      for (let delay = 0; delay < delays; delay++) {
        const values = correlations[delay];
        terms[2 * delay] = (values[below] + values[above]) * scales[delay];
        terms[2 * delay + 1] =
          (values[IMAGINARY + below] + values[IMAGINARY + above]) * scales[delay];
      }
      const best = kernels.project(
        sums.byteOffset,
        terms.byteOffset,
        turns.byteOffset,
        2 * delays,
        FREQUENCIES,
      );
      const deviations = best / Math.sqrt((below === above ? 2 : 1) * delays);
      if (!(deviations >= LEAST_DEVIATIONS)) continue;
      const frequencyHz = frequencyAt(sums.indexOf(best));
      peaks.push({ selfTestCode, lag: (below + above) / 2, frequencyHz, deviations });
    }
  }
}

/** It keeps nothing of one block for the next, so all receivers share its 17 MB. */
let search: CodeSearch | undefined;

/** The likeliest timings in a block of one sample to each half chip, best first. */
export function findCandidates(block: ComplexArray, delays: number): Candidate[] {
  if (block.re.every((value) => value === 0)) return [];
  search ??= new CodeSearch();
  const kept: Candidate[] = [];
  for (const peak of search.peaks(block, delays).sort((a, b) => b.deviations - a.deviations)) {
    if (kept.some(({ lag }) => Math.abs(lag - peak.lag) <= SAME_PEAK_HALF_CHIPS)) continue;
    if (kept.push(peak) === MOST_CANDIDATES) break;
  }
  return kept;
}
