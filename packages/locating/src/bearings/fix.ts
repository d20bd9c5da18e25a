import type { BearingFix } from '@veille406/contracts';
import {
  ZERO,
  addOuter,
  axesOf,
  deviationsBetween,
  scale,
  transform,
  type Covariance,
} from './covariance.ts';
import { bestCrossing, gradient, type Crossing } from './crossing.ts';
import { CONFIDENCE, NORMAL_DEVIATIONS, placeOnEarth, type NoFixReason } from './ellipse.ts';
import { Evidence, GREATEST_RANGE_METRES, missOf } from './evidence.ts';
import { Plane, RADIANS_PER_DEGREE, distance, mean, type Point } from './plane.ts';
import { samplePosterior } from './posterior.ts';
import { groupIntoSites, rayOf, type Ray, type TakenBearing } from './sites.ts';

export interface CrossedBearings {
  fix: BearingFix;
  /** For each bearing, in order: it misses the fix, as a reflection would. */
  outliers: boolean[];
}

/** Probability further than this from the crossing belongs to another explanation, so no ellipse is larger. */
const CROSSING_DEVIATIONS = 4.5;
const LEAST_CROSSING_PROBABILITY = 0.7;
const OUTLIER_DEVIATIONS = 3;
const CALIBRATION_VARIANCE = (2 * RADIANS_PER_DEGREE) ** 2;

/** The covariance whose normal 95% ellipse holds 95% of the posterior; null if that is split. */
function widenToPosterior(evidence: Evidence, crossing: Crossing): Covariance | null {
  const { point: centre } = crossing;
  const points = samplePosterior(evidence, crossing);
  const near = points.filter(
    (point) => deviationsBetween(centre, point, crossing.covariance) < CROSSING_DEVIATIONS,
  );
  const probability = near.reduce((sum, { weight }) => sum + weight, 0);
  if (!(probability >= LEAST_CROSSING_PROBABILITY)) return null;

  const shape = near.reduce(
    (sum, { x, y, weight }) =>
      addOuter(sum, { x: x - centre.x, y: y - centre.y }, weight / probability),
    ZERO,
  );
  const outwards = points
    .map((point) => ({ ...point, deviations: deviationsBetween(centre, point, shape) }))
    .sort((a, b) => a.deviations - b.deviations);
  let held = 0;
  const edge = outwards.find(({ weight }) => (held += weight) >= CONFIDENCE);
  const deviations = Math.min(edge?.deviations ?? Infinity, CROSSING_DEVIATIONS);
  return scale(shape, (deviations / NORMAL_DEVIATIONS) ** 2);
}

/** An instrument's calibration error turns all its bearings alike, so it never averages out. */
function addCalibration(spread: Covariance, evidence: Evidence, crossing: Crossing): Covariance {
  const shifts = new Map<string, Point[]>();
  for (const { line, trust } of evidence.trustAt(crossing.point)) {
    if (line.instrument === undefined) continue;
    const { x, y } = transform(crossing.covariance, gradient(line, crossing.point));
    const weight = trust / missOf(line, crossing.point).variance;
    const known = shifts.get(line.instrument) ?? [];
    shifts.set(line.instrument, [...known, { x: x * weight, y: y * weight }]);
  }
  let widened = spread;
  for (const perRadian of shifts.values()) {
    const together = perRadian.reduce((sum, { x, y }) => ({ x: sum.x + x, y: sum.y + y }));
    // One bearing's stated error already includes its calibration.
    const uncounted = 1 - 1 / perRadian.length;
    widened = addOuter(widened, together, CALIBRATION_VARIANCE * uncounted);
  }
  return widened;
}

export function isOutlier(ray: Ray, { point, covariance }: Crossing): boolean {
  const { radians, variance } = missOf(ray, point);
  const slope = gradient(ray, point);
  const moved = transform(covariance, slope);
  const fixVariance = slope.x * moved.x + slope.y * moved.y;
  return (
    distance(ray, point) > GREATEST_RANGE_METRES ||
    radians ** 2 > OUTLIER_DEVIATIONS ** 2 * (variance + fixVariance)
  );
}

function areParallel([first, ...others]: Ray[]): boolean {
  return others.every(
    ({ radians, variance }) =>
      Math.sin(radians - first.radians) ** 2 < 4 * (variance + first.variance),
  );
}

/** The ellipse would reach back to the observers: the bearings give a direction but no range. */
function lacksRange(evidence: Evidence, { point, covariance }: Crossing): boolean {
  const trusted = evidence.trustAt(point).filter(({ trust }) => trust > 0.5);
  const range = mean(trusted.map(({ line }) => distance(line, point)));
  return !(NORMAL_DEVIATIONS * axesOf(covariance).major < range);
}

/** Crosses bearings of a beacon that stands still. Their order does not matter. */
export function crossBearings(bearings: readonly TakenBearing[]): CrossedBearings {
  const noFix = (reason: NoFixReason): CrossedBearings => ({
    fix: { status: 'no-fix', reason },
    outliers: bearings.map(() => false),
  });
  if (bearings.length < 2) return noFix('too-few');

  const plane = Plane.around(bearings.map(({ position }) => position));
  const rays = bearings.map((bearing) => rayOf(bearing, plane));
  const sites = groupIntoSites(rays);
  if (sites.length < 2) return noFix('same-place');

  const evidence = new Evidence(sites);
  const crossing = bestCrossing(evidence);
  if (!crossing) return noFix(areParallel(sites.map(([main]) => main)) ? 'parallel' : 'diverging');
  if (lacksRange(evidence, crossing)) return noFix('parallel');
  const spread = widenToPosterior(evidence, crossing);
  if (!spread) return noFix('ambiguous');

  const covariance = addCalibration(spread, evidence, crossing);
  return {
    fix: {
      status: 'fix',
      ...placeOnEarth({ ...crossing, covariance }, plane),
      madeFrom: ['bearings'],
    },
    outliers: rays.map((ray) => isOutlier(ray, crossing)),
  };
}
