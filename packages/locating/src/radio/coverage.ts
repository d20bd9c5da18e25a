// One station's path loss to every cell around it. Cells in one direction share a profile.
import { boundsAround, cellAt, gridOver, kilometresADegree } from '../terrain/grid.ts';
import { latitudeOf, longitudeOf, type Grid } from '../terrain/grid.ts';
import type { Relief } from '../terrain/relief.ts';
import { PROFILE_STEP_KM, radioOf, type Antenna } from './link.ts';
import { pathLossDb } from './path-loss.ts';

export const COVERAGE_KM = 100;
/** The way to that cell leaves the elevation data. */
export const NO_DATA = 0;
/** Beyond the radius, or a loss that no receiver could overcome. */
export const OUT_OF_REACH = 255;

export interface Coverage extends Grid {
  /** Whole decibels for each cell, or one of the two values above. */
  lossesDb: Uint8Array;
}

/** Neighbouring directions are one cell apart at the rim. */
const CELL_KM = 0.25;
/** The ground just before a beacon decides much of its loss, so each cell has these points of its own. */
const OWN_POINTS = 12;

export function lossAt(coverage: Coverage, latitude: number, longitude: number): number {
  const cell = cellAt(coverage, latitude, longitude);
  return cell < 0 ? OUT_OF_REACH : coverage.lossesDb[cell];
}

/** Yields the share done after each direction, so that its caller can see to other work. */
export function* computeCoverage(
  relief: Relief,
  antenna: Antenna,
  radiusKm = COVERAGE_KM,
): Generator<number, Coverage> {
  const grid = gridOver(boundsAround(antenna, radiusKm));
  const lossesDb = new Uint8Array(grid.rows * grid.columns).fill(OUT_OF_REACH);
  const scale = kilometresADegree(antenna.latitude);
  const eastKmOf = (cell: number): number =>
    (longitudeOf(grid, cell % grid.columns) - antenna.longitude) * scale.east;
  const northKmOf = (cell: number): number =>
    (latitudeOf(grid, Math.floor(cell / grid.columns)) - antenna.latitude) * scale.north;
  const heightAt = (eastKm: number, northKm: number): number =>
    relief.heightAt(
      antenna.latitude + northKm / scale.north,
      antenna.longitude + eastKm / scale.east,
    );

  const directions = Math.ceil((2 * Math.PI * radiusKm) / CELL_KM);
  const cellsOf: number[][] = Array.from({ length: directions }, () => []);
  for (let cell = 0; cell < lossesDb.length; cell++) {
    const [eastKm, northKm] = [eastKmOf(cell), northKmOf(cell)];
    if (Math.hypot(eastKm, northKm) > radiusKm) continue;
    const turns = Math.atan2(eastKm, northKm) / (2 * Math.PI) + 1;
    cellsOf[Math.round(turns * directions) % directions].push(cell);
    if (cell % 20_000 === 0) yield 0;
  }

  const radio = radioOf(antenna);
  const points = Math.ceil(radiusKm / PROFILE_STEP_KM) + 2;
  const steps = Float64Array.from({ length: points }, (_, at) => at * PROFILE_STEP_KM);
  const [distancesKm, heightsMetres] = [steps.slice(), new Float64Array(points)];
  for (const [direction, cells] of cellsOf.entries()) {
    const radians = (2 * Math.PI * direction) / directions;
    const [sine, cosine] = [Math.sin(radians), Math.cos(radians)];
    const shared = steps.map((km) => heightAt(km * sine, km * cosine));
    const firstUnknown = shared.findIndex(Number.isNaN);
    heightsMetres.set(shared);
    for (const cell of cells) {
      const [eastKm, northKm] = [eastKmOf(cell), northKmOf(cell)];
      const lengthKm = Math.max(Math.hypot(eastKm, northKm), PROFILE_STEP_KM / 10);
      const last = Math.max(1, Math.round(lengthKm / PROFILE_STEP_KM));
      const firstOwn = Math.max(1, last - OWN_POINTS);
      distancesKm[last] = lengthKm;
      let isKnown = firstUnknown < 0 || firstUnknown >= firstOwn;
      for (let at = firstOwn; at <= last && isKnown; at++) {
        const share = distancesKm[at] / lengthKm;
        heightsMetres[at] = heightAt(eastKm * share, northKm * share);
        isKnown = !Number.isNaN(heightsMetres[at]);
      }
      lossesDb[cell] = isKnown
        ? Math.min(
            OUT_OF_REACH,
            Math.round(pathLossDb({ distancesKm, heightsMetres, count: last + 1 }, radio)),
          )
        : NO_DATA;
      distancesKm[last] = steps[last];
      for (let at = firstOwn; at <= last; at++) heightsMetres[at] = shared[at];
    }
    yield direction / directions;
  }
  return { ...grid, lossesDb };
}

/** Runs such a computation to its end, for a caller with nothing else to do. */
export function finish<T>(work: Generator<number, T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
