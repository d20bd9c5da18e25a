// Takes the soft bits of a BCH word, and gives the likeliest codeword with two measures of trust:
// the doubt that it is another, and the evidence that the sender computed a parity at all.
import type { BchCode, Bits } from '@veille406/beacon';
import { hardBits, softPlus } from './likelihood.ts';

export interface SoftDecision {
  /** The likeliest codeword. */
  bits: Bits;
  correctedBits: number;
  /** The probability that another codeword was sent. */
  doubt: number;
  /** ln of the Bayes factor of "the sender computes this parity" over "its parity is random". */
  evidence: number;
}

/**
 * Chosen: words accepted just under this limit are few, so the mean error is several times lower.
 */
export const MAX_DOUBT = 4e-4;
/**
 * Derived: random parity reaches evidence e with a probability under exp(−e), at any signal level.
 */
export const MIN_EVIDENCE = 6.5;

export function isSupported({ doubt, evidence }: SoftDecision): boolean {
  return doubt <= MAX_DOUBT && evidence >= MIN_EVIDENCE;
}

/** Derived: syndromes are kept as two halves, since bit operators stop at 32 bits. */
const HALF_BITS = 26;
/**
 * Chosen: error patterns this much less likely than the best one, in nats, are estimated, not
 * listed.
 */
const LISTED_NATS = 11;
/** Chosen: these bound the work on one word. */
const MAX_FLIPS = 5;
const LEAST_PATTERN_BUDGET = 5000;

/** The total cost of the set bits of a half, read seven bits at a time. */
function maskCost(tables: Float64Array, first: number, mask: number): number {
  return (
    tables[first + (mask & 127)] +
    tables[first + 128 + ((mask >> 7) & 127)] +
    tables[first + 256 + ((mask >> 14) & 127)] +
    tables[first + 384 + (mask >> 21)]
  );
}

/**
 * Ordered-statistics decoding. The least reliable bits are solved for, from the parity checks, as
 * each likely set of errors among the others is tried. That lists the probable codewords, and so
 * tells how sure the best one is.
 */
export class SoftBchDecoder {
  /** The syndrome of an error in each bit. */
  private readonly columnsLow: Int32Array;
  private readonly columnsHigh: Int32Array;
  private readonly parityBits: number;
  private readonly costTables = new Float64Array(1024);

  /**
   * `generator` has bit i set for the term Xⁱ. A word's first bit is its highest power. `recode` may
   * add the bits' syndromes together in place, to decode values that each stand for several bits.
   */
  constructor(
    generator: bigint,
    private readonly length: number,
    recode?: (syndromes: Int32Array) => void,
  ) {
    this.parityBits = generator.toString(2).length - 1;
    if (this.parityBits > 2 * HALF_BITS) throw new RangeError('At most 52 parity bits');
    this.columnsLow = new Int32Array(length);
    this.columnsHigh = new Int32Array(length);
    for (let i = length - 1, remainder = 1n; i >= 0; i--) {
      this.columnsLow[i] = Number(BigInt.asUintN(HALF_BITS, remainder));
      this.columnsHigh[i] = Number(remainder >> BigInt(HALF_BITS));
      remainder <<= 1n;
      if (remainder >> BigInt(this.parityBits)) remainder ^= generator;
    }
    recode?.(this.columnsLow);
    recode?.(this.columnsHigh);
  }

  static of(code: BchCode, recode?: (syndromes: Int32Array) => void): SoftBchDecoder {
    return new SoftBchDecoder(BigInt(`0b${code.generator.join('')}`), code.wordBits, recode);
  }

  /** Takes natural log-likelihood ratios, positive for a 1. */
  decode(values: ArrayLike<number>): SoftDecision {
    const llrs = Float64Array.from(values);
    const bits = hardBits(llrs);
    const costs = llrs.map(Math.abs);
    const { low, high, solved, free } = this.solveForWeakest(costs);
    const tables = this.tabulateCosts(solved.map((position) => costs[position]));

    const chanceNats = this.parityBits * Math.LN2;
    const flips: number[] = [];
    let best = { cost: Infinity, flips: [] as number[], low: 0, high: 0 };
    let limit = Infinity;
    let listedCodewords = 0;
    let listedPatterns = 0;
    let budget = Math.max(LEAST_PATTERN_BUDGET, this.length ** 2);

    const visit = (left: number, from: number, cost: number, lo: number, hi: number): void => {
      if (left === 0) {
        const total = cost + maskCost(tables, 0, lo) + (hi && maskCost(tables, 512, hi));
        listedPatterns += Math.exp(-cost);
        if (total < limit + 10) listedCodewords += Math.exp(-total);
        if (total < best.cost) best = { cost: total, flips: [...flips], low: lo, high: hi };
        limit = Math.min(best.cost, chanceNats) + LISTED_NATS;
        budget--;
        return;
      }
      for (let i = from; i < free.length && budget > 0; i++) {
        const position = free[i];
        if (cost + left * costs[position] > limit) break;
        flips.push(position);
        visit(left - 1, i + 1, cost + costs[position], lo ^ low[position], hi ^ high[position]);
        flips.pop();
      }
    };
    let syndromeLow = 0;
    let syndromeHigh = 0;
    for (let i = 0; i < this.length; i++) {
      syndromeLow ^= bits[i] && low[i];
      syndromeHigh ^= bits[i] && high[i];
    }
    for (let count = 0; count <= MAX_FLIPS; count++) visit(count, 0, 0, syndromeLow, syndromeHigh);

    const errors = best.flips.concat(
      solved.filter((position) => low[position] & best.low || high[position] & best.high),
    );
    for (const position of errors) bits[position] ^= 1;

    // Each pattern left out leads to one codeword, whose solved bits are as good as random.
    const massOf = (positions: number[]): number =>
      Math.exp(positions.reduce((sum, position) => sum + softPlus(-costs[position]), 0));
    const allWords = massOf(free) * massOf(solved);
    const unlisted = Math.max(0, 1 - listedPatterns / massOf(free)) * Math.exp(-chanceNats);
    const codewords = listedCodewords / allWords + unlisted + Number.MIN_VALUE;
    return {
      bits,
      correctedBits: errors.length,
      doubt: Math.max(0, 1 - Math.exp(-best.cost) / allWords / codewords),
      evidence: Math.log(codewords) + chanceNats,
    };
  }

  /** Gaussian elimination: afterwards the column of `solved[row]` has that row's bit alone. */
  private solveForWeakest(costs: Float64Array): {
    low: Int32Array;
    high: Int32Array;
    solved: number[];
    free: number[];
  } {
    const low = this.columnsLow.slice();
    const high = this.columnsHigh.slice();
    const solved = new Array<number>(this.parityBits);
    const free: number[] = [];
    let usedLow = 0;
    let usedHigh = 0;
    for (const position of Array.from(costs.keys()).sort((a, b) => costs[a] - costs[b])) {
      const openLow = low[position] & ~usedLow;
      const openHigh = high[position] & ~usedHigh;
      if (!openLow && !openHigh) {
        free.push(position);
        continue;
      }
      const rowLow = openLow & -openLow;
      const rowHigh = rowLow ? 0 : openHigh & -openHigh;
      solved[rowLow ? Math.log2(rowLow) : HALF_BITS + Math.log2(rowHigh)] = position;
      usedLow |= rowLow;
      usedHigh |= rowHigh;
      const restLow = low[position] ^ rowLow;
      const restHigh = high[position] ^ rowHigh;
      for (let i = 0; i < this.length; i++) {
        if (low[i] & rowLow || high[i] & rowHigh) {
          low[i] ^= restLow;
          high[i] ^= restHigh;
        }
      }
    }
    return { low, high, solved, free };
  }

  private tabulateCosts(rowCosts: number[]): Float64Array {
    const tables = this.costTables;
    for (let table = 0; table < 8; table++) {
      const firstRow = (table >> 2) * HALF_BITS + (table & 3) * 7;
      for (let mask = 1; mask < 128; mask++) {
        const top = 31 - Math.clz32(mask);
        tables[128 * table + mask] =
          tables[128 * table + (mask ^ (1 << top))] + (rowCosts[firstRow + top] ?? 0);
      }
    }
    return tables;
  }
}
