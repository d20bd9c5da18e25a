// Reads the sweeps in a tone grid: takes a known or a proposed shape, finds when it is on, fits it
// to those rows, and judges whether it is a beacon's.
import { isBeacon, standsOut } from './evidence.ts';
import { subtractFolded } from './folding.ts';
import { proposeShape, type Depth } from './proposals.ts';
import { findRuns } from './runs.ts';
import { columnAt, rowsIn, sumOf, type Fit, type Run, type Shape } from './shape.ts';
import { COLUMNS, columnOf, hzOf, standardise, type ToneGrid } from './tone-grid.ts';

export interface Trace extends Fit {
  /** How far its cells stand above the others, in their standard deviations. */
  height: number;
}

// Tuned by `homing-sensitivity` and `homing-false-alerts`.
/** The faintest trace that is sought, and the height beyond which more changes nothing. */
const HEIGHTS = { least: 0.3, most: 1.4 };
/** In columns, for each round of fitting. */
const STEPS = { new: [[1, 1], [1, 0.5], [0.25]], known: [[0.5, 0.25]] };
/** What a further run adds to a sum by its freedom alone. */
const RUN_WORTH = 12;

const MOST_BEND = 0.9;
/** Chosen: rates this close, or their doubles, are one beacon's tone and its harmonics. */
const SAME_RATE = 0.025;
const ALIKE_RATE = 0.08;
const ERASED = { harmonics: 5, columns: 2.5 };

export function isSameRate(a: number, b: number): boolean {
  return [0.5, 1, 2].some((ratio) => Math.abs((ratio * a) / b - 1) < SAME_RATE);
}

/** Whether one may be a poor fit of the other. */
export function isAlike(a: Shape, b: Shape): boolean {
  const isSameWay = a.end < a.start === b.end < b.start;
  const isNear = Math.abs(a.turnsPerRow / b.turnsPerRow - 1) < ALIKE_RATE;
  return (isSameWay && isNear) || isSameRate(a.turnsPerRow, b.turnsPerRow);
}

type Move = (fit: Fit) => Fit;

/** The fits one step away, along each way in which the sum changes on its own. */
function movesFrom(step: number, longestRows: number): Move[] {
  const reshape = (change: (shape: Shape) => Partial<Shape>, turns = 0): Move => {
    return ({ shape, runs }: Fit): Fit => {
      const next = { ...shape, ...change(shape) };
      // Each run keeps its phase at its middle.
      const lag = (shape.turnsPerRow - next.turnsPerRow) / 2;
      const moved = (run: Run): number => run.turns + turns + lag * (run.fromRow + run.toRow);
      return { shape: next, runs: runs.map((run) => ({ ...run, turns: moved(run) })) };
    };
  };
  const slide = (turns: number): Move =>
    reshape(({ start, end }) => {
      const columns = turns * (end - start);
      return { start: start + columns, end: end + columns };
    }, turns);
  return [
    reshape(({ turnsPerRow }) => ({ turnsPerRow: turnsPerRow + (0.1 * step) / longestRows })),
    reshape(({ start }) => ({ start: start + step })),
    reshape(({ end }) => ({ end: end + step })),
    reshape(({ bend }) => ({
      bend: Math.max(-MOST_BEND, Math.min(MOST_BEND, bend + 0.15 * step)),
    })),
    reshape(() => ({}), 0.025 * step),
    slide(0.04 * step),
  ];
}

function refine(grid: ToneGrid, first: Fit, steps: number[]): Fit {
  const longestRows = Math.max(...first.runs.map((run) => rowsIn([run])));
  let [fit, sum] = [first, sumOf(grid, first)];
  for (const step of steps) {
    for (const move of [...movesFrom(step, longestRows), ...movesFrom(-step, longestRows)]) {
      for (let tries = 0; tries < 4; tries++) {
        const next = move(fit);
        const nextSum = sumOf(grid, next);
        if (nextSum <= sum) break;
        [fit, sum] = [next, nextSum];
      }
    }
  }
  return fit;
}

function fitTo(grid: ToneGrid, shape: Shape, rounds: number[][]): Fit {
  let fit = findRuns(grid, shape, HEIGHTS.least);
  for (const steps of rounds) {
    if (fit.runs.length === 0) break;
    const { shape, runs } = refine(grid, fit, steps);
    const height = sumOf(grid, { shape, runs }) / rowsIn(runs);
    // Aimed a little low, so that a fade is not taken for a pause.
    const sought = Math.max(HEIGHTS.least, Math.min(HEIGHTS.most, 0.8 * height));
    fit = findRuns(grid, shape, sought);
    // Speech is given up early, since it is the commonest.
    if (!standsOut(grid, fit, 0.5)) return { shape, runs: [] };
  }
  return fit;
}

function traceOf(
  grid: ToneGrid,
  shape: Shape,
  kind: 'new' | 'known',
  isCrowded: boolean,
): Trace | undefined {
  const fit = fitTo(grid, shape, STEPS[kind]);
  if (!isBeacon(grid, fit, kind, isCrowded)) return undefined;
  return { ...fit, height: sumOf(grid, fit) / rowsIn(fit.runs) };
}

/** Lowers a trace and its harmonics to the row's usual level, to show what lies under them. */
function erase(powers: ToneGrid, { shape, runs }: Trace): void {
  const sorted = new Float32Array(COLUMNS);
  for (const { fromRow, toRow, turns } of runs) {
    for (let row = fromRow; row < toRow; row++) {
      const cells = powers.subarray(row * COLUMNS, (row + 1) * COLUMNS);
      sorted.set(cells);
      const usual = sorted.sort()[COLUMNS / 2];
      const toneHz = hzOf(columnAt(shape, turns + row * shape.turnsPerRow));
      for (let harmonic = 1; harmonic <= ERASED.harmonics; harmonic++) {
        const middle = columnOf(harmonic * toneHz);
        const from = Math.max(0, Math.ceil(middle - ERASED.columns));
        const to = Math.min(COLUMNS - 1, middle + ERASED.columns);
        for (let column = from; column <= to; column++)
          cells[column] = Math.min(cells[column], usual);
      }
    }
  }
}

function newTrace(grid: ToneGrid, depth: Depth, isCrowded: boolean): Trace | undefined {
  const proposed = proposeShape(grid, depth);
  return proposed && traceOf(grid, proposed, 'new', isCrowded);
}

/** A shape that was first fitted to a few sweeps may be so far off that it must be found again. */
function follow(grid: ToneGrid, shape: Shape, isCrowded: boolean): Trace | undefined {
  const trace = traceOf(grid, shape, 'known', isCrowded);
  if (!trace || trace.runs.length === 1) return trace;
  const fresh = newTrace(grid, 'quick', isCrowded);
  const merit = (fit: Fit): number => sumOf(grid, fit) - RUN_WORTH * fit.runs.length;
  return fresh && merit(fresh) > merit(trace) ? fresh : trace;
}

export interface Sought {
  known: Shape[];
  /** Absent when only the known shapes are followed. */
  search?: Depth;
  /** Other things are on the air, which a faint trace may be made of. */
  isCrowded: boolean;
}

/** Those of the `known` shapes that are still there, and with a `search` one more. */
export function findTraces(powers: ToneGrid, { known, search, isCrowded }: Sought): Trace[] {
  const traces: Trace[] = [];
  const left = powers.slice();
  let grid: ToneGrid | undefined;
  const residue = (): ToneGrid => {
    if (grid) return grid;
    if (traces.length > 0) erase(left, traces[traces.length - 1]);
    grid = standardise(left);
    for (const trace of traces) subtractFolded(grid, trace);
    return grid;
  };
  const take = (trace: Trace | undefined): void => {
    if (!trace) return;
    if (traces.some(({ shape }) => isAlike(shape, trace.shape))) return;
    traces.push(trace);
    grid = undefined;
  };
  for (const shape of known) take(follow(residue(), shape, isCrowded));
  if (search) take(newTrace(residue(), traces.length > 0 ? 'quick' : search, isCrowded));
  return traces;
}
