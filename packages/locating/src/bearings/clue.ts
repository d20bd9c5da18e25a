import type { Position } from '@veille406/beacon';
import { siteDensity } from './evidence.ts';
import { Plane, distance, type Point } from './plane.ts';
import { groupIntoSites, rayOf, type Site, type TakenBearing } from './sites.ts';

/** The beacon may be this far from the point at which a map's block is judged. */
const BLOCK_ERROR_METRES = 400;

/** The likelihood of these sites' bearings, for a beacon about `errorMetres` from `point`. */
export function blurredDensity(sites: readonly Site[], point: Point, errorMetres: number): number {
  return sites.reduce((product, site) => {
    const blur = (errorMetres / Math.max(errorMetres, distance(site[0], point))) ** 2;
    return (
      product *
      siteDensity(
        site.map((line) => ({ ...line, variance: line.variance + blur })),
        point,
      )
    );
  }, 1);
}

/** What these bearings, reflections allowed for, say of each block of a probability map. */
export function bearingsClue(bearings: readonly TakenBearing[]): (position: Position) => number {
  const plane = Plane.around(bearings.map(({ position }) => position));
  const sites = groupIntoSites(bearings.map((bearing) => rayOf(bearing, plane)));
  return (position) => blurredDensity(sites, plane.project(position), BLOCK_ERROR_METRES);
}
