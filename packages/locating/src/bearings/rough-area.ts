import type { Position } from '@veille406/beacon';
import type { RoughArea } from '@veille406/contracts';
import { Plane, advance, centroid, direction, distance, type Point } from './plane.ts';

export interface ListeningSite extends Position {
  /** Above sea level. */
  altitudeMetres?: number;
}

interface Disc extends Point {
  radiusMetres: number;
}

/** A beacon on a hill; then on a mountain, then in flight, if nothing lower reaches every station. */
const BEACON_HEIGHTS_METRES = [300, 1000, 3000, 12_000, 30_000];
const LEAST_ANTENNA_HEIGHT_METRES = 10;
const UNKNOWN_ANTENNA_HEIGHT_METRES = 100;
/** Horizons that barely meet would draw a sliver, and pass it off as a precise position. */
const LEAST_OVERLAP = 0.25;
const OUTLINE_POINTS = 72;

/** With standard refraction, which makes the Earth seem 4/3 its size. */
function horizonMetres(heightMetres: number): number {
  return 4120 * Math.sqrt(heightMetres);
}

/** A point well inside every disc, found by stepping into whichever it is furthest out of. */
function commonPoint(discs: Disc[]): Point | null {
  let point = centroid(discs);
  for (let step = 0; step < 200; step++) {
    const excess = discs.map(
      (disc) => distance(disc, point) - (1 - LEAST_OVERLAP) * disc.radiusMetres,
    );
    const worst = Math.max(...excess);
    if (worst < 100) return point;
    point = advance(point, direction(point, discs[excess.indexOf(worst)]), worst);
  }
  return null;
}

function distanceToEdge(from: Point, radians: number, disc: Disc): number {
  const range = distance(from, disc);
  const angle = direction(from, disc) - radians;
  const across = range * Math.sin(angle);
  return range * Math.cos(angle) + Math.sqrt(disc.radiusMetres ** 2 - across ** 2);
}

/** What lies within radio horizon of all the stations, over a smooth Earth; null if nothing does. */
export function areaWithinHorizon(stations: readonly ListeningSite[]): RoughArea | null {
  if (stations.length === 0) return null;
  const plane = Plane.around(stations);
  for (const beaconHeightMetres of BEACON_HEIGHTS_METRES) {
    const discs = stations.map((station) => {
      const { altitudeMetres = UNKNOWN_ANTENNA_HEIGHT_METRES } = station;
      const radiusMetres =
        horizonMetres(Math.max(altitudeMetres, LEAST_ANTENNA_HEIGHT_METRES)) +
        horizonMetres(beaconHeightMetres);
      return { ...plane.project(station), radiusMetres };
    });
    const inside = commonPoint(discs);
    if (!inside) continue;
    const outline = Array.from({ length: OUTLINE_POINTS }, (_, index) => {
      const radians = (2 * Math.PI * index) / OUTLINE_POINTS;
      const metres = Math.min(...discs.map((disc) => distanceToEdge(inside, radians, disc)));
      return plane.unproject(advance(inside, radians, metres));
    });
    return { outline };
  }
  return null;
}
