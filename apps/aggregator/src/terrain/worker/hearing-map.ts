// How many stations would hear a beacon at each place.
import { COVERAGE_COLOURS, type CoverageReport } from '@veille406/contracts';
import { boundsOf, cellSquareKm, latitudeOf, longitudeOf } from '@veille406/locating';
import { lossAt, NO_DATA, OUT_OF_REACH, type Bounds, type Coverage } from '@veille406/locating';

export type Hearing = keyof typeof COVERAGE_COLOURS;
/** The number of each in a GeoTIFF. */
export const HEARINGS = Object.keys(COVERAGE_COLOURS) as Hearing[];

export interface Reach {
  coverage: Coverage;
  /** The greatest loss that it overcomes; 0 for a station that is down. */
  mostLossDb: number;
  isTried: boolean;
}

export class HearingMap {
  constructor(private readonly reaches: Reach[]) {}

  /** Null when no station has a coverage. */
  get bounds(): Bounds | null {
    const all = this.reaches.map(({ coverage }) => boundsOf(coverage));
    const extreme = (side: keyof Bounds, pick: typeof Math.min): number =>
      pick(...all.map((one) => one[side]));
    if (all.length === 0) return null;
    return {
      south: extreme('south', Math.min),
      west: extreme('west', Math.min),
      north: extreme('north', Math.max),
      east: extreme('east', Math.max),
    };
  }

  /** Null where no station's path is known. */
  at(latitude: number, longitude: number): Hearing | null {
    let isKnown = false;
    let hearers = 0;
    let isAdded = false;
    for (const { coverage, mostLossDb, isTried } of this.reaches) {
      const lossDb = lossAt(coverage, latitude, longitude);
      if (lossDb === NO_DATA || lossDb === OUT_OF_REACH) continue;
      isKnown = true;
      if (lossDb > mostLossDb) continue;
      hearers++;
      isAdded ||= isTried;
    }
    if (hearers === 0) return isKnown ? 'none' : null;
    if (hearers >= 3) return 'three';
    return hearers === 1 && isAdded ? 'added' : 'one';
  }

  /** From one cell in sixteen. */
  *squareKm(): Generator<number, CoverageReport['squareKm']> {
    const stride = 4;
    const sums = { none: 0, one: 0, three: 0, added: 0 };
    const counted = new Set<number>();
    for (const { coverage: grid } of this.reaches) {
      const firstOf = (start: number): number => Math.ceil(start / stride) * stride - start;
      for (let row = firstOf(grid.firstRow); row < grid.rows; row += stride) {
        const latitude = latitudeOf(grid, row);
        for (let column = firstOf(grid.firstColumn); column < grid.columns; column += stride) {
          const key =
            ((grid.firstRow + row) / stride) * 2 ** 15 + (grid.firstColumn + column) / stride;
          const hearing = counted.has(key) ? null : this.at(latitude, longitudeOf(grid, column));
          if (!hearing) continue;
          counted.add(key);
          sums[hearing] += stride ** 2 * cellSquareKm(latitude);
        }
        yield 0;
      }
    }
    return {
      none: Math.round(sums.none),
      one: Math.round(sums.one),
      three: Math.round(sums.three),
      added: Math.round(sums.added),
    };
  }
}
