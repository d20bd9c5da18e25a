// What the pooled lengths say of each place where the beacon might be.
import type { Position } from '@veille406/beacon';
import { Plane, centroid, distance, mean, type Point } from '../bearings/plane.ts';
import { slantMetres, type Arrivals, type Delay } from './bursts.ts';
import { REFLECTION_PROBABILITY, jointDensity, type Miss } from './path-error.ts';
import { steadyLengths, type SteadyLengths } from './steadiness.ts';

/** A station on the plane, with its path's length up to the constant that all share. */
export interface TimedPath extends Point {
  stationId: string;
  altitudeMetres: number;
  metres: number;
  variance: number;
}

/** What is known of a beacon at some place. */
export interface Setting {
  altitudeMetres: number;
  altitudeErrorMetres: number;
  /** In the order of the paths. */
  reflectionProbabilities?: number[];
}

/** Before any calibration: two positions read from a map, and a dongle's filters. A guess. */
export const UNKNOWN_DELAY: Delay = { metres: 0, errorMetres: 40 };
/** Bounds the work, which grows as the square. */
const MOST_PATHS = 10;
/** Stations stand high, and a beacon on the ground is somewhere between them and the valleys. */
const SHARE_OF_STATIONS_ALTITUDE = 0.6;
const LEAST_ALTITUDE_ERROR_METRES = 150;
export const IN_FLIGHT: Setting = { altitudeMetres: 5000, altitudeErrorMetres: 3500 };

export class TimedPaths {
  /** With no elevation data. */
  readonly onGround: Setting;
  readonly middle: Point;

  private constructor(
    readonly plane: Plane,
    /** The best timed first. */
    readonly paths: TimedPath[],
    readonly steady: SteadyLengths,
  ) {
    const altitudeMetres =
      SHARE_OF_STATIONS_ALTITUDE * mean(paths.map((path) => path.altitudeMetres));
    this.onGround = {
      altitudeMetres,
      altitudeErrorMetres: Math.max(LEAST_ALTITUDE_ERROR_METRES, altitudeMetres / 2),
    };
    this.middle = centroid(paths);
  }

  /** Null when no burst was timed by two stations. */
  static of(arrivals: Arrivals): TimedPaths | null {
    const steady = steadyLengths(arrivals);
    if (!steady) return null;
    const timed = arrivals.stations
      .flatMap((station) => {
        const length = steady.lengths.get(station.id);
        return length ? { ...station, ...length } : [];
      })
      .sort((a, b) => a.variance - b.variance || a.id.localeCompare(b.id))
      .slice(0, MOST_PATHS);
    const altitudes = timed.flatMap(({ position }) => position.altitudeMetres ?? []);
    const usualAltitude = altitudes.length > 0 ? mean(altitudes) : 0;
    const plane = Plane.around(timed.map(({ position }) => position));
    const paths = timed.map(({ id, position, delay = UNKNOWN_DELAY, metres, variance }) => ({
      ...plane.project(position),
      stationId: id,
      altitudeMetres: position.altitudeMetres ?? usualAltitude,
      metres: metres - delay.metres,
      variance: variance + delay.errorMetres ** 2,
    }));
    return new TimedPaths(plane, paths, steady);
  }

  /** For a beacon anywhere in the square of side `sideMetres` round `point`. */
  missesAt(
    point: Point,
    sideMetres: number,
    { altitudeMetres, altitudeErrorMetres, reflectionProbabilities }: Setting,
  ): Miss[] {
    const { paths } = this;
    const slopes = paths.map((path) => {
      const metres = Math.max(
        1,
        slantMetres(distance(path, point), path.altitudeMetres, altitudeMetres),
      );
      return {
        metres,
        x: (point.x - path.x) / metres,
        y: (point.y - path.y) / metres,
        z: (altitudeMetres - path.altitudeMetres) / metres,
      };
    });
    // What lengthens all the paths alike changes no difference, and so blurs nothing.
    const common = { ...centroid(slopes), z: mean(slopes.map(({ z }) => z)) };
    const [across, up] = [sideMetres ** 2 / 12, altitudeErrorMetres ** 2];
    return slopes.map(({ metres, x, y, z }, at) => {
      const tilt = across * ((x - common.x) ** 2 + (y - common.y) ** 2) + up * (z - common.z) ** 2;
      const bend = (across + up) ** 2 / (2 * metres ** 2 + across + up);
      return {
        metres: paths[at].metres - metres,
        errorMetres: Math.sqrt(
          paths[at].variance + (tilt * paths.length) / (paths.length - 1) + bend,
        ),
        reflectionProbability: reflectionProbabilities?.[at] ?? REFLECTION_PROBABILITY,
      };
    });
  }

  density(point: Point, sideMetres: number, setting: Setting): number {
    return jointDensity(this.missesAt(point, sideMetres, setting));
  }
}

/** A probability map's block. */
const BLOCK_METRES = 1000;

/** What arrival times, reflections allowed for, say of each block of a probability map. */
export function arrivalsClue(arrivals: Arrivals): (position: Position) => number {
  const timed = TimedPaths.of(arrivals);
  return (position) =>
    timed ? timed.density(timed.plane.project(position), BLOCK_METRES, timed.onGround) : 1;
}
