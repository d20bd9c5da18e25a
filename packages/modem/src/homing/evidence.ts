// Judges whether a fitted trace is a beacon's. Against noise, its sum would do. Voices, sirens and
// power supplies draw lines of their own, so it must also stand out, one way only, over its whole span.
// `homing-false-alerts` and `homing-sensitivity` tuned every constant that is not specified.
import { clutterOf } from './folding.ts';
import { findRuns } from './runs.ts';
import {
  columnAt,
  rowsIn,
  sumAlong,
  sumOf,
  SWEEPS_PER_SECOND,
  toSweep,
  valueAt,
  type Fit,
  type Shape,
} from './shape.ts';
import { COLUMNS, type ToneGrid } from './tone-grid.ts';

/** A new shape was chosen among a million, and a known one among a few. */
const LEAST_EVIDENCE = { new: 5.9, known: 4.6 };
const CROWDED_MARGIN = 3;
/** Specified: 700 Hz. The ends of a weak sweep are hard to see. */
const LEAST_SPAN_HZ = 560;
/** The height that a trace needs where every row is like the last but one, as in a vowel. */
const HEIGHT_AMONG_TONES = 3.6;
/** What swings to and fro fits the sweep's mirror image too; a sawtooth only crosses it. */
const MOST_MIRRORED_SHARE = 0.5;
const MIRRORED_PHASES = 24;
/** Each part of the sweep must have this share of its mean height: a tone or two have not. */
const PARTS = { count: 6, leastShare: 0.45 };
/** No sweep counts for more, so that one glide of a voice is not enough. */
const MOST_A_SWEEP = 4;
/** Each further run was free to choose its place and its phase. */
const RUN_FREEDOM = 12;

/** The correlation of rows whose frames do not overlap: 0 in noise. */
function persistenceOf(grid: ToneGrid, { runs }: Fit): number {
  let [products, squares] = [0, 0];
  for (const { fromRow, toRow } of runs) {
    for (let at = (fromRow + 2) * COLUMNS; at < toRow * COLUMNS; at++) {
      products += grid[at] * grid[at - 2 * COLUMNS];
      squares += grid[at] * grid[at];
    }
  }
  return products / squares;
}

/** Whether it is high enough for what else is heard meanwhile. `share` relaxes that for a rough fit. */
export function standsOut(grid: ToneGrid, fit: Fit, share = 1): boolean {
  return (
    sumOf(grid, fit) / rowsIn(fit.runs) >= share * HEIGHT_AMONG_TONES * persistenceOf(grid, fit)
  );
}

function mirrorOf({ start, end, bend, turnsPerRow }: Shape): Shape {
  return { start: end, end: start, bend: -bend, turnsPerRow };
}

function isOneWay(grid: ToneGrid, fit: Fit): boolean {
  const mirror = mirrorOf(fit.shape);
  let mirrored = 0;
  for (const run of fit.runs) {
    const sums = Array.from({ length: MIRRORED_PHASES }, (_, phase) =>
      sumAlong(grid, mirror, { ...run, turns: phase / MIRRORED_PHASES }),
    );
    // Less what the best of so many phases finds in noise.
    mirrored += Math.max(...sums) - 1.5 * Math.sqrt(rowsIn([run]));
  }
  return mirrored <= MOST_MIRRORED_SHARE * sumOf(grid, fit);
}

function isWhole(grid: ToneGrid, { shape, runs }: Fit): boolean {
  const parts = new Float64Array(PARTS.count);
  for (const { fromRow, toRow, turns } of runs) {
    for (let row = fromRow; row < toRow; row++) {
      const done = turns + row * shape.turnsPerRow;
      parts[Math.floor(PARTS.count * (done - Math.floor(done)))] += valueAt(
        grid,
        row,
        columnAt(shape, done),
      );
    }
  }
  const mean = parts.reduce((sum, part) => sum + part) / PARTS.count;
  // A part of a weak trace may well be low by chance.
  const chance = 1.5 * Math.sqrt(rowsIn(runs) / PARTS.count);
  return Math.min(...parts) + chance >= PARTS.leastShare * mean;
}

function cappedSum(grid: ToneGrid, { shape, runs }: Fit): number {
  const mostARow = MOST_A_SWEEP * Math.sqrt(shape.turnsPerRow);
  let sum = 0;
  for (const run of runs) {
    const rows = rowsIn([run]);
    const pieces = Math.ceil(rows * shape.turnsPerRow);
    for (let piece = 0; piece < pieces; piece++) {
      const [fromRow, toRow] = [piece, piece + 1].map(
        (at) => run.fromRow + Math.round((at * rows) / pieces),
      );
      sum += Math.min(
        sumAlong(grid, shape, { ...run, fromRow, toRow }),
        mostARow * (toRow - fromRow),
      );
    }
  }
  return sum;
}

/** The same test where the mirror image is free to choose its own runs. */
function hasTwin(grid: ToneGrid, fit: Fit): boolean {
  const [shape, height] = [mirrorOf(fit.shape), sumOf(grid, fit) / rowsIn(fit.runs)];
  return sumOf(grid, findRuns(grid, shape, 0.6 * height)) > MOST_MIRRORED_SHARE * sumOf(grid, fit);
}

/** In standard deviations of what noise gives. */
function evidenceOf(sum: number, { runs }: Fit): number {
  const squared = Math.max(0, sum) ** 2 / rowsIn(runs);
  return Math.sqrt(Math.max(0, squared - RUN_FREEDOM * (runs.length - 1)));
}

/** `isCrowded` says that other things are on the air, which a faint trace may be made of. */
export function isBeacon(
  grid: ToneGrid,
  fit: Fit,
  kind: 'new' | 'known',
  isCrowded: boolean,
): boolean {
  const { perSecond, lowHz, highHz } = toSweep(fit.shape);
  const isInRange = perSecond >= SWEEPS_PER_SECOND.least && perSecond <= SWEEPS_PER_SECOND.most;
  if (!isInRange || highHz - lowHz < LEAST_SPAN_HZ || fit.runs.length === 0) return false;
  const least = LEAST_EVIDENCE[kind];
  const uncluttered = sumOf(grid, fit) / Math.sqrt(clutterOf(grid, fit));
  return (
    evidenceOf(cappedSum(grid, fit), fit) >= least &&
    evidenceOf(uncluttered, fit) >= least + (isCrowded ? CROWDED_MARGIN : 0) &&
    standsOut(grid, fit) &&
    isWhole(grid, fit) &&
    isOneWay(grid, fit) &&
    !hasTwin(grid, fit)
  );
}
