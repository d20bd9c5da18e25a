// Lays the sweeps of a trace over one another, which shows all that repeats at its rate.
import { columnAt, type Fit } from './shape.ts';
import { COLUMNS, type ToneGrid } from './tone-grid.ts';

/** A power of two. */
const PHASES = 32;
/** Derived: a trace and its blur. */
const TRACE_COLUMNS = 2.5;

function eachRow({ shape, runs }: Fit, visit: (from: number, phase: number) => void): void {
  for (const { fromRow, toRow, turns } of runs) {
    for (let row = fromRow; row < toRow; row++) {
      visit(row * COLUMNS, Math.floor((turns + row * shape.turnsPerRow) * PHASES) & (PHASES - 1));
    }
  }
}

function fold(grid: ToneGrid, fit: Fit): { sums: ToneGrid; counts: Float32Array } {
  const [sums, counts] = [new Float32Array(PHASES * COLUMNS), new Float32Array(PHASES)];
  eachRow(fit, (from, phase) => {
    counts[phase]++;
    for (let column = 0; column < COLUMNS; column++)
      sums[phase * COLUMNS + column] += grid[from + column];
  });
  return { sums, counts };
}

/** The variance of the folded cells off the trace: 1 in noise, and more if something else repeats. */
export function clutterOf(grid: ToneGrid, fit: Fit): number {
  const { sums, counts } = fold(grid, fit);
  let [squares, weight] = [0, 0];
  for (let phase = 0; phase < PHASES; phase++) {
    const traced = columnAt(fit.shape, (phase + 0.5) / PHASES);
    for (let column = 0; column < COLUMNS; column++) {
      if (Math.abs(column - traced) <= TRACE_COLUMNS) continue;
      squares += sums[phase * COLUMNS + column] ** 2;
      weight += counts[phase];
    }
  }
  return Math.max(1, squares / weight);
}

/** Takes out all that repeats with a trace. */
export function subtractFolded(grid: ToneGrid, fit: Fit): void {
  const { sums, counts } = fold(grid, fit);
  eachRow(fit, (from, phase) => {
    for (let column = 0; column < COLUMNS; column++) {
      grid[from + column] -= sums[phase * COLUMNS + column] / counts[phase];
    }
  });
}
