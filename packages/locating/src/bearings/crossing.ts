import {
  ZERO,
  addOuter,
  determinant,
  deviationsBetween,
  invert,
  transform,
  type Covariance,
} from './covariance.ts';
import { GREATEST_RANGE_METRES, POSITION_ERROR_METRES, missOf, type Evidence } from './evidence.ts';
import { advance, distance, type Point } from './plane.ts';
import type { Ray } from './sites.ts';

/** A place on which bearings agree, and its uncertainty if all else is set aside. */
export interface Crossing {
  point: Point;
  covariance: Covariance;
}

const MOST_PAIRS = 600;
const REFINED_CROSSINGS = 12;
const MOST_STEPS = 30;

/** Where two rays meet, if that is ahead of both and within radio range. */
function intersect(one: Ray, other: Ray): Point | null {
  const [x, y] = [other.x - one.x, other.y - one.y];
  const sine = Math.sin(one.radians - other.radians);
  const ranges = [other, one].map(
    ({ radians }) => (x * Math.cos(radians) - y * Math.sin(radians)) / sine,
  );
  const inRange = ranges.every((range) => range > 0 && range < GREATEST_RANGE_METRES);
  return inRange ? advance(one, one.radians, ranges[0]) : null;
}

/** How the direction from a ray's origin to a point changes as the point moves, per metre. */
export function gradient(ray: Ray, point: Point): Point {
  const squaredRange = Math.max(distance(ray, point), POSITION_ERROR_METRES) ** 2;
  return { x: (point.y - ray.y) / squaredRange, y: (ray.x - point.x) / squaredRange };
}

/** Iteratively reweighted least squares, in which each line counts as far as it is trusted. */
function refine(evidence: Evidence, start: Point): Crossing {
  const vague = GREATEST_RANGE_METRES ** -2;
  let point = start;
  for (let steps = 0; ; steps++) {
    let information = { ...ZERO, xx: vague, yy: vague };
    const pull = { x: 0, y: 0 };
    for (const { line, trust } of evidence.trustAt(point)) {
      const { radians, variance } = missOf(line, point);
      const slope = gradient(line, point);
      information = addOuter(information, slope, trust / variance);
      pull.x += (slope.x * radians * trust) / variance;
      pull.y += (slope.y * radians * trust) / variance;
    }
    const covariance = invert(information);
    const step = transform(covariance, pull);
    const deviations = deviationsBetween({ x: 0, y: 0 }, step, covariance);
    if (deviations < 1e-3 || steps === MOST_STEPS) return { point, covariance };
    const damping = 1 / Math.max(1, deviations);
    point = { x: point.x + damping * step.x, y: point.y + damping * step.y };
  }
}

function intersections({ sites }: Evidence): Point[] {
  const pairs = sites.flatMap((site, index) => {
    const later = sites.slice(index + 1).flat();
    return site.flatMap((line) => later.map((other) => [line, other]));
  });
  const stride = Math.ceil(pairs.length / MOST_PAIRS);
  return pairs
    .filter((_, index) => index % stride === 0)
    .flatMap(([one, other]) => intersect(one, other) ?? []);
}

/** The crossing that holds the most probability, or null when no two bearings meet. */
export function bestCrossing(evidence: Evidence): Crossing | null {
  const [best] = intersections(evidence)
    .map((point) => ({ point, logDensity: evidence.logDensity(point) }))
    .sort((a, b) => b.logDensity - a.logDensity)
    .slice(0, REFINED_CROSSINGS)
    .map(({ point }) => {
      const crossing = refine(evidence, point);
      const logArea = Math.log(determinant(crossing.covariance)) / 2;
      return { crossing, logMass: evidence.logDensity(crossing.point) + logArea };
    })
    .sort((a, b) => b.logMass - a.logMass);
  return best?.crossing ?? null;
}
