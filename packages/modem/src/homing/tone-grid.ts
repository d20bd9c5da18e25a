// The picture in which a sweep is sought: the power of each tone, from 220 to 1700 Hz, every 16 ms.
import { nextPowerOfTwo, sharedFft, type Fft } from '../dsp/fft.ts';

/** Derived: in this time the fastest sweep crosses as much as the frame can resolve. */
export const FRAME_SECONDS = 0.032;
export const ROW_SECONDS = FRAME_SECONDS / 2;
/** Chosen: a power of two, and short enough to answer within 10 s. */
export const WINDOW_ROWS = 512;
export const WINDOW_SECONDS = WINDOW_ROWS * ROW_SECONDS;
/** Derived: a frame's resolution, over the specified tones and a margin. */
export const COLUMNS = 32;
const FIRST_HZ = 220;
const COLUMN_HZ = 48;

export const columnOf = (hz: number): number => (hz - FIRST_HZ) / COLUMN_HZ;
export const hzOf = (column: number): number => FIRST_HZ + column * COLUMN_HZ;

/** Row after row, each of `COLUMNS` values. */
export type ToneGrid = Float32Array;

/** Makes rows from frames of two real signals, or of one complex one. */
export class ToneMeter {
  readonly frameLength: number;
  private readonly fft: Fft;
  private readonly window: Float32Array;
  /** For each column, the bin under it and the share of the next. */
  private readonly bins = new Int32Array(COLUMNS);
  private readonly shares = new Float32Array(COLUMNS);

  constructor(rateHz: number) {
    const length = (this.frameLength = Math.round(rateHz * FRAME_SECONDS));
    this.fft = sharedFft(nextPowerOfTwo(length));
    this.window = new Float32Array(length).map(
      (_, i) => Math.sin((Math.PI * (i + 0.5)) / length) ** 2,
    );
    for (let column = 0; column < COLUMNS; column++) {
      const bin = (hzOf(column) * this.fft.size) / rateHz;
      this.bins[column] = Math.floor(bin);
      this.shares[column] = bin % 1;
    }
  }

  /** The power of the two signals, added. */
  addBoth(re: Float32Array, im: Float32Array, from: number, grid: ToneGrid, row: number): void {
    this.transform(re, from, im, from);
    for (let column = 0; column < COLUMNS; column++) {
      grid[row * COLUMNS + column] = this.powerAt(column, 1) + this.powerAt(column, -1);
    }
  }

  /** What both sidebands of a carrier at 0 Hz agree on: a neighbour's signal is in one only. */
  matchSidebands(
    re: Float32Array,
    im: Float32Array,
    from: number,
    grid: ToneGrid,
    row: number,
  ): void {
    this.transform(re, from, im, from);
    for (let column = 0; column < COLUMNS; column++) {
      const upper = this.powerAt(column, 1);
      const lower = this.powerAt(column, -1);
      grid[row * COLUMNS + column] = (upper * lower) / (upper + lower || 1);
    }
  }

  /** Two rows of one real signal, for the price of one transform. */
  twoRows(signal: Float32Array, from: number, next: number, grid: ToneGrid, row: number): void {
    this.transform(signal, from, signal, next);
    const { re, im, size } = this.fft;
    for (let column = 0, at = row * COLUMNS; column < COLUMNS; column++, at++) {
      let [first, second] = [0, 0];
      for (let side = 0; side < 2; side++) {
        const up = this.bins[column] + side;
        const down = size - up;
        const share = side ? this.shares[column] : 1 - this.shares[column];
        first += share * ((re[up] + re[down]) ** 2 + (im[up] - im[down]) ** 2);
        second += share * ((re[up] - re[down]) ** 2 + (im[up] + im[down]) ** 2);
      }
      grid[at] = first;
      grid[at + COLUMNS] = second;
    }
  }

  private transform(a: Float32Array, fromA: number, b: Float32Array, fromB: number): void {
    const { window, fft } = this;
    const { re, im } = fft;
    for (let i = 0; i < window.length; i++) {
      re[i] = window[i] * a[fromA + i];
      im[i] = window[i] * b[fromB + i];
    }
    re.fill(0, window.length);
    im.fill(0, window.length);
    fft.forward();
  }

  private powerAt(column: number, sign: number): number {
    const { re, im, size } = this.fft;
    const near = sign > 0 ? this.bins[column] : size - this.bins[column];
    const far = near + sign;
    const share = this.shares[column];
    return (1 - share) * (re[near] ** 2 + im[near] ** 2) + share * (re[far] ** 2 + im[far] ** 2);
  }
}

/** Chosen: a column's level is its mean with what stands this far above it cut off. */
const OUTLIER_FACTOR = 3;
/** Chosen: a column that a filter has emptied is not raised by more than this. */
const LEAST_LEVEL = 0.003;

function columnLevels(shares: ToneGrid): Float32Array {
  const rows = shares.length / COLUMNS;
  let levels = new Float32Array(COLUMNS).fill(COLUMNS);
  for (let pass = 0; pass < 3; pass++) {
    const [limits, sums] = [
      levels.map((level) => OUTLIER_FACTOR * level),
      new Float32Array(COLUMNS),
    ];
    for (let at = 0; at < shares.length; at++) {
      const value = shares[at];
      const limit = limits[at % COLUMNS];
      sums[at % COLUMNS] += value < limit ? value : limit;
    }
    levels = sums.map((sum) => Math.max(LEAST_LEVEL, sum / rows));
  }
  return levels;
}

/**
 * Gives every row a mean of 0 and a variance of 1, and every column a mean of 0. A click, a steady
 * tone and a loud voice then weigh no more than noise does. Silence stays at 0.
 */
export function standardise(powers: ToneGrid): ToneGrid {
  const grid = new Float32Array(powers.length);
  for (let from = 0; from < grid.length; from += COLUMNS) {
    let sum = 0;
    for (let at = from; at < from + COLUMNS; at++) sum += powers[at];
    const scale = sum > 0 ? COLUMNS / sum : 0;
    for (let at = from; at < from + COLUMNS; at++) grid[at] = powers[at] * scale;
  }
  const gains = columnLevels(grid).map((level) => 1 / level);
  const means = new Float32Array(COLUMNS);
  const heard: number[] = [];
  for (let from = 0; from < grid.length; from += COLUMNS) {
    let [sum, squares] = [0, 0];
    for (let column = 0; column < COLUMNS; column++) {
      const power = grid[from + column] * gains[column];
      sum += grid[from + column] = Math.sqrt(power);
      squares += power;
    }
    if (sum === 0) continue;
    heard.push(from);
    const mean = sum / COLUMNS;
    const scale = 1 / Math.sqrt(Math.max(1e-9, squares / COLUMNS - mean * mean));
    for (let column = 0; column < COLUMNS; column++) {
      means[column] += grid[from + column] = (grid[from + column] - mean) * scale;
    }
  }
  for (let column = 0; column < COLUMNS; column++) means[column] /= heard.length;
  for (const from of heard) {
    for (let column = 0; column < COLUMNS; column++) grid[from + column] -= means[column];
  }
  return grid;
}
