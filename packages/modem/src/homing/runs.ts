// Finds when a sweep of known shape is on, by the Viterbi algorithm: one state for silence, and one
// for each phase, since a beacon may start its sweep afresh after each pause.
import { columnAt, rowsIn, valueAt, type Fit, type Run, type Shape } from './shape.ts';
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
export function findRuns(grid: ToneGrid, shape: Shape, height: number): Fit {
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
  return joinSlipped({ shape, runs });
}

/** Chosen: a beacon that starts its sweep afresh is seldom this near to the old phase. */
const SLIP = { turns: 0.12, rows: 8 };

/** A rate that is a little off shows as runs that touch, each slipped from the last: joins them. */
function joinSlipped({ shape, runs }: Fit): Fit {
  const middleOf = ({ fromRow, toRow }: Run): number => (fromRow + toRow) / 2;
  const chains: Run[][] = [];
  for (const run of runs) {
    const last = chains.at(-1)?.at(-1);
    const turns = run.turns - Math.round(run.turns - (last?.turns ?? 0));
    const hasSlipped =
      last && run.fromRow - last.toRow <= SLIP.rows && Math.abs(turns - last.turns) <= SLIP.turns;
    if (hasSlipped) chains[chains.length - 1].push({ ...run, turns });
    else chains.push([run]);
  }
  const meanOf = (chain: Run[], valueOf: (run: Run) => number): number =>
    chain.reduce((sum, run) => sum + rowsIn([run]) * valueOf(run), 0) / rowsIn(chain);
  let [moment, spread] = [0, 0];
  for (const chain of chains) {
    const middle = meanOf(chain, middleOf);
    moment += rowsIn(chain) * meanOf(chain, (run) => (middleOf(run) - middle) * run.turns);
    // A run's own length speaks for the rate that it has.
    spread +=
      rowsIn(chain) *
      meanOf(chain, (run) => (middleOf(run) - middle) ** 2 + rowsIn([run]) ** 2 / 48);
  }
  const slope = spread > 0 ? moment / spread : 0;
  return {
    shape: { ...shape, turnsPerRow: shape.turnsPerRow + slope },
    runs: chains
      .filter((chain) => rowsIn(chain) * shape.turnsPerRow >= LEAST_SWEEPS)
      .map((chain) => ({
        fromRow: chain[0].fromRow,
        toRow: chain[chain.length - 1].toRow,
        turns: meanOf(chain, (run) => run.turns - slope * middleOf(run)),
      })),
  };
}
