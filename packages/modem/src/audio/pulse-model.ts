// Learns by least squares how a bit and its neighbours sound through this radio.
import { POINTS } from './bit-clock.ts';

/** Chosen: the bits that shape a row: the next one, its own, and those before. */
export const SPAN_BITS = 3;
/** Chosen: keeps the fit defined when the bits hardly vary. */
const RIDGE = 0.05;

/** Solves gram × x = sums, for each of the points, by Gauss–Jordan elimination in place. */
function solve(gram: Float64Array, sums: Float64Array): void {
  for (let pivot = 0; pivot < SPAN_BITS; pivot++) {
    const diagonal = gram[pivot * SPAN_BITS + pivot];
    for (let row = 0; row < SPAN_BITS; row++) {
      if (row === pivot) continue;
      const factor = gram[row * SPAN_BITS + pivot] / diagonal;
      for (let i = 0; i < SPAN_BITS; i++)
        gram[row * SPAN_BITS + i] -= factor * gram[pivot * SPAN_BITS + i];
      for (let i = 0; i < POINTS; i++) sums[row * POINTS + i] -= factor * sums[pivot * POINTS + i];
    }
  }
  for (let i = 0; i < sums.length; i++) sums[i] /= gram[Math.floor(i / POINTS) * (SPAN_BITS + 1)];
}

function fillTerms(terms: Float64Array, symbols: Float64Array, bit: number): void {
  for (let term = 0; term < SPAN_BITS; term++) {
    const index = bit + 1 - term;
    terms[term] = index >= 0 && index < symbols.length ? symbols[index] : 0;
  }
}

/** What the whole way from beacon to sound card makes of one bit, learnt from the burst itself. */
export class PulseModel {
  /** One row of points for each of those bits. */
  readonly shapes = new Float64Array(SPAN_BITS * POINTS);
  /** The share of the fit that is owed to any one bit's noise. */
  readonly selfInfluence: number;

  /** Least squares. `symbols` run from −1 to 1 with their certainty. */
  constructor(rows: Float32Array, symbols: Float64Array, weights: Float64Array) {
    const gram = new Float64Array(SPAN_BITS * SPAN_BITS);
    const terms = new Float64Array(SPAN_BITS);
    let total = 0;
    for (let bit = 0; bit < weights.length; bit++) {
      fillTerms(terms, symbols, bit);
      total += weights[bit];
      for (let term = 0; term < SPAN_BITS; term++) {
        const weighted = weights[bit] * terms[term];
        for (let i = 0; i < SPAN_BITS; i++)
          if (i !== term) gram[term * SPAN_BITS + i] += weighted * terms[i];
        for (let i = 0; i < POINTS; i++) {
          this.shapes[term * POINTS + i] += weighted * rows[bit * POINTS + i];
        }
      }
    }
    // However doubtful a symbol is, its square is 1.
    for (let term = 0; term < SPAN_BITS; term++) gram[term * (SPAN_BITS + 1)] = total + RIDGE;
    solve(gram, this.shapes);
    this.selfInfluence = (SPAN_BITS * POINTS) / total;
  }

  /** The rows that these symbols would give with no noise. */
  render(symbols: Float64Array, bits: number): Float32Array {
    const rows = new Float32Array(bits * POINTS);
    const terms = new Float64Array(SPAN_BITS);
    for (let bit = 0; bit < bits; bit++) {
      fillTerms(terms, symbols, bit);
      for (let i = 0; i < POINTS; i++) {
        let value = 0;
        for (let term = 0; term < SPAN_BITS; term++)
          value += terms[term] * this.shapes[term * POINTS + i];
        rows[bit * POINTS + i] = value;
      }
    }
    return rows;
  }

  /** The middle of the pulse's energy, in bits from the start of its own row. */
  centreBits(): number {
    let [moment, energy] = [0, 0];
    for (let i = 0; i < SPAN_BITS * POINTS; i++) {
      moment += this.shapes[i] ** 2 * ((i + 0.5) / POINTS - 1);
      energy += this.shapes[i] ** 2;
    }
    return moment / energy;
  }
}
