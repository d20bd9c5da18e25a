// One estimate from all the evidence: the probability that the beacon is in each square kilometre.
// Each kind of evidence multiplies it, so a new kind is one more `Clue`.
import type { Position } from '@veille406/beacon';
import type { Arrivals } from '../arrivals/bursts.ts';
import { arrivalsClue } from '../arrivals/paths.ts';
import { bearingsClue, type TakenBearing } from '../bearings/index.ts';
import { NO_DATA, OUT_OF_REACH, lossAt } from '../radio/coverage.ts';
import { FREQUENCY_GHZ } from '../radio/link.ts';
import { freeSpaceLossDb } from '../radio/path-loss.ts';
import { kilometresADegree, latitudeOf, longitudeOf, type Grid } from '../terrain/grid.ts';
import { wrapLongitude } from '../terrain/relief.ts';
import {
  FREE_SPACE_ERROR_DB,
  likelihoodTable,
  PATH_ERROR_DB,
  POWER_WEIGHTS,
  type Listener,
} from './levels.ts';

export type { Listener };

/** Cells along the side of a block. The ground is judged cell by cell, and the rest block by block. */
export const BLOCK_CELLS = 4;

/** The likelihood of what was observed, were the beacon there, less a constant factor. */
export type Clue = (position: Position) => number;

export interface Observations {
  listeners: Listener[];
  bearings?: TakenBearing[];
  arrivals?: Arrivals;
  /** Before any evidence: what the beacon's type says of its being in flight. */
  airborneProbability: number;
}

export interface ProbabilityMap {
  /** Of cells. Blocks are numbered like cells, from the same corner. */
  grid: Grid;
  blockRows: number;
  blockColumns: number;
  /** For each block; they add up to 1. */
  probabilities: Float64Array;
  /** After the evidence. */
  airborneProbability: number;
  /** Of the ground within reach of the best station, the share that has no elevation data. */
  shareWithoutData: number;
}

export function middleOfBlock(
  { grid, blockColumns }: Pick<ProbabilityMap, 'grid' | 'blockColumns'>,
  block: number,
): Position {
  const middle = (index: number): number => BLOCK_CELLS * index + (BLOCK_CELLS - 1) / 2;
  return {
    latitude: latitudeOf(grid, middle(Math.floor(block / blockColumns))),
    longitude: longitudeOf(grid, middle(block % blockColumns)),
  };
}

/** The likelihood of all the reports for one loss a station, whatever the beacon's power. */
function jointLikelihood(listeners: Listener[], errorDb: number): (lossesDb: Uint8Array) => number {
  const tables = listeners.map((listener) => likelihoodTable(listener, errorDb));
  const powers = POWER_WEIGHTS.length;
  const products = new Float64Array(powers);
  return (lossesDb) => {
    for (let power = 0; power < powers; power++) products[power] = POWER_WEIGHTS[power];
    for (let station = 0; station < tables.length; station++) {
      const table = tables[station];
      const row = lossesDb[station] * powers;
      for (let power = 0; power < powers; power++) products[power] *= table[row + power];
    }
    let sum = 0;
    for (let power = 0; power < powers; power++) sum += products[power];
    return sum;
  };
}

function freeSpaceLossTo({ position }: Listener, place: Position): number {
  const scale = kilometresADegree(position.latitude);
  const eastKm = wrapLongitude(place.longitude - position.longitude) * scale.east;
  // An aircraft is a kilometre or so above even the station that it flies over.
  const km = Math.sqrt(((place.latitude - position.latitude) * scale.north) ** 2 + eastKm ** 2 + 1);
  return Math.min(
    OUT_OF_REACH,
    Math.round(freeSpaceLossDb(position.frequencyGHz ?? FREQUENCY_GHZ, km)),
  );
}

/** What the levels heard, and the silences, say of one place. */
export function levelsClue(listeners: Listener[], airborneProbability: number): Clue {
  const [onGround, inFlight] = [
    jointLikelihood(listeners, PATH_ERROR_DB),
    jointLikelihood(listeners, FREE_SPACE_ERROR_DB),
  ];
  const lossesDb = new Uint8Array(listeners.length);
  return (position) => {
    listeners.forEach(
      ({ coverage }, at) =>
        (lossesDb[at] = lossAt(coverage, position.latitude, position.longitude)),
    );
    const ground = onGround(lossesDb);
    listeners.forEach((listener, at) => (lossesDb[at] = freeSpaceLossTo(listener, position)));
    return (1 - airborneProbability) * ground + airborneProbability * inFlight(lossesDb);
  };
}

/**
 * Over the coverage of the station that heard best. Null when none heard, or none has elevation data.
 * Yields after each row of blocks, so that its caller can see to other work.
 */
export function* computeProbabilityMap({
  listeners,
  bearings = [],
  arrivals,
  airborneProbability,
}: Observations): Generator<number, ProbabilityMap | null> {
  const [best] = listeners
    .filter(({ heard }) => heard)
    .sort((a, b) => (b.cn0DbHz ?? 0) - (a.cn0DbHz ?? 0));
  if (!best) return null;
  const { lossesDb: reach, ...grid } = best.coverage;
  const [blockRows, blockColumns] = [
    Math.ceil(grid.rows / BLOCK_CELLS),
    Math.ceil(grid.columns / BLOCK_CELLS),
  ];
  const [onGround, inFlight] = [
    jointLikelihood(listeners, PATH_ERROR_DB),
    jointLikelihood(listeners, FREE_SPACE_ERROR_DB),
  ];
  const clues: Clue[] = bearings.length > 0 ? [bearingsClue(bearings)] : [];
  if (arrivals) clues.push(arrivalsClue(arrivals));
  const probabilities = new Float64Array(blockRows * blockColumns);
  const lossesDb = new Uint8Array(listeners.length);
  let [total, airborne, known, unknown] = [0, 0, 0, 0];

  for (let block = 0; block < probabilities.length; block++) {
    if (block % blockColumns === 0) yield block / probabilities.length;
    const [firstRow, firstColumn] = [
      Math.floor(block / blockColumns) * BLOCK_CELLS,
      (block % blockColumns) * BLOCK_CELLS,
    ];
    let [ground, cells] = [0, 0];
    for (let row = firstRow; row < Math.min(grid.rows, firstRow + BLOCK_CELLS); row++) {
      for (
        let column = firstColumn;
        column < Math.min(grid.columns, firstColumn + BLOCK_CELLS);
        column++
      ) {
        const own = reach[row * grid.columns + column];
        if (own === NO_DATA) unknown++;
        if (own === NO_DATA || own === OUT_OF_REACH) continue;
        const [latitude, longitude] = [latitudeOf(grid, row), longitudeOf(grid, column)];
        for (let at = 0; at < listeners.length; at++)
          lossesDb[at] = lossAt(listeners[at].coverage, latitude, longitude);
        ground += onGround(lossesDb);
        cells++;
      }
    }
    if (cells === 0) continue;
    const middle = middleOfBlock({ grid, blockColumns }, block);
    listeners.forEach((listener, at) => (lossesDb[at] = freeSpaceLossTo(listener, middle)));
    const weight = clues.reduce((product, clue) => product * clue(middle), 1);
    const flying = weight * airborneProbability * cells * inFlight(lossesDb);
    probabilities[block] = flying + weight * (1 - airborneProbability) * ground;
    [total, airborne, known] = [total + probabilities[block], airborne + flying, known + cells];
  }
  if (!(total > 0)) return null;
  return {
    grid,
    blockRows,
    blockColumns,
    probabilities: probabilities.map((weight) => weight / total),
    airborneProbability: airborne / total,
    shareWithoutData: unknown / (known + unknown),
  };
}
