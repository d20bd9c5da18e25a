import { axesOf, deviationsBetween } from './covariance.ts';
import type { Crossing } from './crossing.ts';
import {
  GREATEST_RANGE_METRES,
  POSITION_ERROR_METRES,
  normalDensity,
  type Evidence,
} from './evidence.ts';
import { advance, direction, distance, wrapRadians, type Point } from './plane.ts';
import type { Line } from './sites.ts';

/** A place, and its part of the probability. */
export interface WeightedPoint extends Point {
  weight: number;
}

const POINTS_OF_EACH_KIND = 600;
/** Points are spread this much wider than the errors, to reach the tails. */
const WIDENING = 2;
const LOG_RANGE_SPAN = Math.log(GREATEST_RANGE_METRES / POSITION_ERROR_METRES);

/** Three evenly spread sequences (multiples of irrational numbers): no chance, so no jitter. */
function spreadFractions(index: number): number[] {
  return [0.8191725134, 0.6710436067, 0.5497004779].map((step) => (0.5 + index * step) % 1);
}

function normalPair(radial: number, angular: number): Point {
  return advance({ x: 0, y: 0 }, 2 * Math.PI * angular, Math.sqrt(-2 * Math.log(radial)));
}

function pointNear({ point, covariance }: Crossing, index: number): Point {
  const [radial, angular] = spreadFractions(index);
  const { x, y } = normalPair(radial, angular);
  const { major, minor, radians } = axesOf(covariance);
  const alongMajor = advance(point, radians, WIDENING * major * x);
  return advance(alongMajor, radians + Math.PI / 2, WIDENING * minor * y);
}

function densityNear({ point, covariance }: Crossing, place: Point): number {
  const { major, minor } = axesOf(covariance);
  const deviations = deviationsBetween(point, place, covariance) / WIDENING;
  return Math.exp(-(deviations ** 2) / 2) / (2 * Math.PI * WIDENING ** 2 * major * minor);
}

function pointAlong(lines: Line[], index: number): Point {
  const line = lines[Math.floor((index * lines.length) / POINTS_OF_EACH_KIND)];
  const [radial, angular, range] = spreadFractions(index);
  const miss = WIDENING * Math.sqrt(line.variance) * normalPair(radial, angular).x;
  const metres = POSITION_ERROR_METRES * Math.exp(range * LOG_RANGE_SPAN);
  return advance(line, line.radians + miss, metres);
}

function densityAlong(lines: Line[], place: Point): number {
  let sum = 0;
  for (const line of lines) {
    const range = Math.max(distance(line, place), POSITION_ERROR_METRES);
    const miss = wrapRadians(line.radians - direction(line, place));
    sum += normalDensity(miss, WIDENING ** 2 * line.variance) / (range ** 2 * LOG_RANGE_SPAN);
  }
  return sum / lines.length;
}

/**
 * Importance sampling of the whole posterior: round the crossing, and along every line, where the
 * beacon is if the crossing is the work of a reflection. The weights add up to 1.
 */
export function samplePosterior(evidence: Evidence, crossing: Crossing): WeightedPoint[] {
  const { lines } = evidence;
  const peak = evidence.logDensity(crossing.point);
  const points = Array.from({ length: POINTS_OF_EACH_KIND }, (_, index) => [
    pointNear(crossing, index),
    pointAlong(lines, index),
  ]).flat();
  const weights = points.map(
    (point) =>
      Math.exp(evidence.logDensity(point) - peak) /
      (densityNear(crossing, point) + densityAlong(lines, point)),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return points.map(({ x, y }, index) => ({ x, y, weight: weights[index] / total }));
}
