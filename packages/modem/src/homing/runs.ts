// Finds when a sweep of known shape is on, by the Viterbi algorithm: one state for silence, and one
// for each phase, since a beacon may start its sweep afresh after each pause.
import { columnAt, valueAt, type Run, type Shape } from './shape.ts';
import { COLUMNS, type ToneGrid } from './tone-grid.ts';

/** Derived: a phase that is off by half a step misses the widest sweep by a third of a column. */
const PHASES = 48;
/** Tuned by `homing-false-alerts`: the log-likelihood that a new run must earn. */
const RUN_COST = 8;

/** Chosen: anything may follow a sweep's path for less. */
const LEAST_SWEEPS = 0.9;

interface Path {
  run: Run;
  before: Path | undefined;
}

/** `height` is how far a cell on the sweep stands above the others, whose variance is 1. */
export function findRuns(grid: ToneGrid, shape: Shape, height: number): Run[] {
  const rows = grid.length / COLUMNS;
  const scores = new Float64Array(PHASES).fill(-Infinity);
  const fromRows = new Int32Array(PHASES);
  /** The best way to be silent before each row. */
  const silences: (Path | undefined)[] = [undefined];
  let silentScore = 0;
  for (let row = 0; row < rows; row++) {
    const [entry, turns] = [silentScore - RUN_COST, row * shape.turnsPerRow];
    let best = -1;
    for (let phase = 0; phase < PHASES; phase++) {
      if (entry > scores[phase]) {
        scores[phase] = entry;
        fromRows[phase] = row;
      }
      const value = valueAt(grid, row, columnAt(shape, turns + phase / PHASES));
      scores[phase] += height * (value - height / 2);
      if (scores[phase] <= silentScore) continue;
      silentScore = scores[phase];
      best = phase;
    }
    const fromRow = fromRows[best];
    silences.push(
      best < 0
        ? silences[row]
        : { run: { fromRow, toRow: row + 1, turns: best / PHASES }, before: silences[fromRow] },
    );
  }
  const runs = [];
  for (let path = silences[rows]; path; path = path.before) runs.unshift(path.run);
  return runs.filter(({ fromRow, toRow }) => (toRow - fromRow) * shape.turnsPerRow >= LEAST_SWEEPS);
}
