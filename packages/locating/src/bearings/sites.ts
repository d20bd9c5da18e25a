import type { Position } from '@veille406/beacon';
import {
  RADIANS_PER_DEGREE,
  centroid,
  distance,
  mean,
  wrapRadians,
  type Plane,
  type Point,
} from './plane.ts';

export interface TakenBearing {
  position: Position;
  /** From true north. */
  bearingDegrees: number;
  /** One standard deviation. */
  errorDegrees: number;
  /** Who or what took it. Bearings of one instrument share its calibration error. */
  instrument?: string;
}

/** A bearing on the plane. */
export interface Ray extends Point {
  radians: number;
  /** In square radians. */
  variance: number;
  instrument?: string;
}

/** The mean of the bearings from one site that agree with each other. */
export interface Line extends Ray {
  /** Its part of the site's bearings. */
  share: number;
}

/** One place is one witness, however often it speaks: its lines are alternatives. */
export type Site = Line[];

/** Wider than the wander of a GPS receiver that stands still. */
const SITE_RADIUS_METRES = 50;
/** The part of a bearing's variance that the surroundings cause, and that repeating leaves. */
const SITE_VARIANCE_SHARE = 0.8;
const AGREEMENT_DEVIATIONS = 3;
/** Bounds the work. More sites than this stand close enough to share their errors. */
const MOST_SITES = 50;

export function rayOf(bearing: TakenBearing, plane: Plane): Ray {
  const { x, y, northRadians } = plane.project(bearing.position);
  return {
    x,
    y,
    radians: bearing.bearingDegrees * RADIANS_PER_DEGREE + northRadians,
    variance: (bearing.errorDegrees * RADIANS_PER_DEGREE) ** 2,
    instrument: bearing.instrument,
  };
}

function agree(one: Ray, other: Ray): boolean {
  const gap = wrapRadians(one.radians - other.radians);
  return gap ** 2 <= AGREEMENT_DEVIATIONS ** 2 * Math.max(one.variance, other.variance);
}

function merge(rays: Ray[], share: number): Line {
  const [{ radians: reference, instrument }] = rays;
  const precision = mean(rays.map(({ variance }) => 1 / variance));
  const offset = mean(rays.map((ray) => wrapRadians(ray.radians - reference) / ray.variance));
  return {
    ...centroid(rays),
    radians: reference + offset / precision,
    variance: (SITE_VARIANCE_SHARE + (1 - SITE_VARIANCE_SHARE) / rays.length) / precision,
    instrument,
    share,
  };
}

function isAmong(ray: Ray, members: Ray[]): boolean {
  // The first test spares the second for all but neighbours.
  const isNear = distance(members[0], ray) <= 10 * SITE_RADIUS_METRES;
  return isNear && distance(centroid(members), ray) <= SITE_RADIUS_METRES;
}

function linesOf(rays: Ray[]): Site {
  const lines: Line[] = [];
  let left = rays;
  while (left.length > 0) {
    const largest = left
      .map((seed) => left.filter((ray) => agree(seed, ray)))
      .reduce((best, group) => (group.length > best.length ? group : best));
    lines.push(merge(largest, largest.length / rays.length));
    left = left.filter((ray) => !largest.includes(ray));
  }
  return lines;
}

/** Takes, again and again, the site furthest from those already taken: a lone one always stays. */
function mostSpreadOut(sites: Site[]): Site[] {
  if (sites.length <= MOST_SITES) return sites;
  const taken: Site[] = [];
  let gaps = sites.map(() => Infinity);
  while (taken.length < MOST_SITES) {
    const next = sites[gaps.indexOf(Math.max(...gaps))];
    taken.push(next);
    gaps = gaps.map((gap, index) => Math.min(gap, distance(sites[index][0], next[0])));
  }
  return taken;
}

/** The result does not depend on the order of the rays. */
export function groupIntoSites(rays: readonly Ray[]): Site[] {
  const groups: Ray[][] = [];
  for (const ray of rays.toSorted((a, b) => a.x - b.x || a.y - b.y || a.radians - b.radians)) {
    const group = groups.find((members) => isAmong(ray, members));
    if (group) group.push(ray);
    else groups.push([ray]);
  }
  return mostSpreadOut(groups.map(linesOf));
}
