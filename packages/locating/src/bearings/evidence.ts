import { centroid, direction, distance, mean, wrapRadians, type Point } from './plane.ts';
import type { Line, Ray, Site } from './sites.ts';

/** How often a site's bearing is a reflection, which may point anywhere. */
const WILD_PROBABILITY = 0.2;
const WILD_DENSITY = WILD_PROBABILITY / (2 * Math.PI);
/** The size of the scene, over the observers' mean distance from its middle. */
const SCENE_PER_SPREAD = 1.5;
/** How well an observer knows where they stand; it matters when the beacon is near. */
export const POSITION_ERROR_METRES = 15;
/** The radio horizon of an airliner. */
export const GREATEST_RANGE_METRES = 450_000;

/** By how much a ray misses a point, and the variance to expect of that. */
export function missOf(ray: Ray, point: Point): { radians: number; variance: number } {
  const range = Math.max(distance(ray, point), POSITION_ERROR_METRES);
  return {
    radians: wrapRadians(ray.radians - direction(ray, point)),
    variance: ray.variance + (POSITION_ERROR_METRES / range) ** 2,
  };
}

export function normalDensity(value: number, variance: number): number {
  return Math.exp(-(value * value) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
}

function directDensity(line: Line, point: Point): number {
  if (distance(line, point) > GREATEST_RANGE_METRES) return 0;
  const { radians, variance } = missOf(line, point);
  return (1 - WILD_PROBABILITY) * line.share * normalDensity(radians, variance);
}

export function siteDensity(site: Site, point: Point): number {
  return site.reduce((sum, line) => sum + directDensity(line, point), WILD_DENSITY);
}

/** What the bearings say of each place where the beacon might be. */
export class Evidence {
  readonly lines: Line[];
  private readonly middle: Point;
  private readonly sceneMetres: number;

  constructor(readonly sites: readonly Site[]) {
    this.lines = sites.flat();
    const places = sites.map(([line]) => line);
    // The nearer three quarters alone, so that one far observer does not move the scene.
    const rough = centroid(places);
    const near = places
      .toSorted((a, b) => distance(a, rough) - distance(b, rough))
      .slice(0, Math.max(2, Math.ceil(places.length * 0.75)));
    this.middle = centroid(near);
    this.sceneMetres = SCENE_PER_SPREAD * mean(near.map((place) => distance(place, this.middle)));
  }

  /** The logarithm of the posterior density, less a constant. */
  logDensity(point: Point): number {
    // Observers gather round a beacon: beyond the scene, far is less likely than near.
    let sum = -1.5 * Math.log1p((distance(point, this.middle) / this.sceneMetres) ** 2);
    for (const site of this.sites) sum += Math.log(siteDensity(site, point));
    return sum;
  }

  /** Each line, with the probability that it came straight from a beacon at this point. */
  trustAt(point: Point): { line: Line; trust: number }[] {
    return this.sites.flatMap((site) => {
      const total = siteDensity(site, point);
      return site.map((line) => ({ line, trust: directDensity(line, point) / total }));
    });
  }
}
