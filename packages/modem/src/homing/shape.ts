// The path that a sweep draws in a tone grid, and how much of a grid lies on it.
import type { Sweep } from './signal.ts';
import { COLUMNS, hzOf, ROW_SECONDS, type ToneGrid } from './tone-grid.ts';

export interface Shape {
  turnsPerRow: number;
  /** The columns where each sweep starts and ends. */
  start: number;
  end: number;
  /** 0 for a straight sweep. A capacitor's is quick among its high tones: up to ±0.8. */
  bend: number;
}

/** Rows in which it sweeps without a break. `turns` is how far through a sweep row 0 would be. */
export interface Run {
  fromRow: number;
  toRow: number;
  turns: number;
}

/** Specified, with a margin for beacons that are old or cold. */
export const SWEEPS_PER_SECOND = { least: 1.8, most: 4.4 };

export function columnAt({ start, end, bend }: Shape, turns: number): number {
  const done = turns - Math.floor(turns);
  return start + (end - start) * done * (1 + bend * (1 - done));
}

export function valueAt(grid: ToneGrid, row: number, column: number): number {
  if (!(column >= 0 && column < COLUMNS - 1)) return 0;
  const whole = column | 0;
  const at = row * COLUMNS + whole;
  return grid[at] + (column - whole) * (grid[at + 1] - grid[at]);
}

export function sumAlong(grid: ToneGrid, shape: Shape, { fromRow, toRow, turns }: Run): number {
  let sum = 0;
  for (let row = fromRow; row < toRow; row++) {
    sum += valueAt(grid, row, columnAt(shape, turns + row * shape.turnsPerRow));
  }
  return sum;
}

export interface Fit {
  shape: Shape;
  runs: Run[];
}

export function sumOf(grid: ToneGrid, { shape, runs }: Fit): number {
  return runs.reduce((sum, run) => sum + sumAlong(grid, shape, run), 0);
}

export function rowsIn(runs: Run[]): number {
  return runs.reduce((sum, { fromRow, toRow }) => sum + toRow - fromRow, 0);
}

export function toSweep({ turnsPerRow, start, end }: Shape): Sweep {
  return {
    perSecond: turnsPerRow / ROW_SECONDS,
    lowHz: hzOf(Math.min(start, end)),
    highHz: hzOf(Math.max(start, end)),
    direction: end < start ? 'down' : 'up',
  };
}
