// One fix from all the evidence: arrival times, bearings and terrain each multiply one probability.
import type { BearingFix, FixEvidence } from '@veille406/contracts';
import { isImpossible, type Arrivals } from '../arrivals/bursts.ts';
import { LEAST_BASELINE_METRES, describeArrivals } from '../arrivals/hyperbolas.ts';
import { IN_FLIGHT, TimedPaths, type Setting } from '../arrivals/paths.ts';
import { blurredDensity } from '../bearings/clue.ts';
import { axesOf, deviationsBetween } from '../bearings/covariance.ts';
import type { Crossing } from '../bearings/crossing.ts';
import { NORMAL_DEVIATIONS, placeOnEarth, type NoFixReason } from '../bearings/ellipse.ts';
import { crossBearings, isOutlier, type CrossedBearings } from '../bearings/fix.ts';
import { distance, mean, type Point } from '../bearings/plane.ts';
import { groupIntoSites, rayOf, type Site, type TakenBearing } from '../bearings/sites.ts';
import { finish } from '../radio/coverage.ts';
import { Cells, type Density } from './cells.ts';
import { Ground, type Terrain } from './ground.ts';
import { solutionsOf } from './solutions.ts';

export type { Terrain };

export interface AllEvidence {
  arrivals?: Arrivals;
  /** Those with a time are left out if the beacon has moved since. */
  bearings?: (TakenBearing & { timeMs?: number })[];
  terrain?: Terrain;
  /** Before any evidence: what the beacon's type says of its being in flight. */
  airborneProbability?: number;
}

/** The side of the square that is searched: 300 km each way, past any ground beacon's horizon. */
const REGION_METRES = 600_000;
/** Beyond this from the stations' middle, or 1.5 times their spread, far is less likely than near. */
const LEAST_SCENE_METRES = 40_000;
/** More changes no figure of the `arrivals` benchmark. */
const ROUNDS = 20;
const ROUNDS_ON_TERRAIN = 8;
/** Three stations cannot tell their two solutions apart, so the second is shown on far less. */
const LEAST_SECOND_SHARE = { ofThree: 0.002, ofMore: 0.04 };
/** An ellipse that reaches further is a direction, and no place to send a team. */
const GREATEST_SEMI_MAJOR_METRES = 25_000;

function semiMajorOf({ covariance }: Crossing): number {
  return NORMAL_DEVIATIONS * axesOf(covariance).major;
}

function countPlaces({ paths }: TimedPaths): number {
  return paths.filter((path, at) =>
    paths.slice(0, at).every((other) => distance(path, other) >= LEAST_BASELINE_METRES),
  ).length;
}

function whyNoFix(timed: TimedPaths, solutions: Crossing[]): NoFixReason {
  const { paths } = timed;
  if (paths.some((one) => paths.some((other) => isImpossible(one, other, distance(one, other)))))
    return 'diverging';
  if (countPlaces(timed) < Math.min(3, paths.length)) return 'same-place';
  if (paths.length < 3) return 'too-few';
  return solutions.length > 1 ? 'ambiguous' : 'parallel';
}

class Posterior {
  private readonly ground?: Ground;
  private readonly usual: Setting;
  private readonly sceneMetres: number;

  constructor(
    private readonly timed: TimedPaths,
    private readonly sites: Site[],
    { terrain, airborneProbability = 0 }: AllEvidence,
  ) {
    const isFlying = airborneProbability >= 0.5;
    this.usual = isFlying ? IN_FLIGHT : timed.onGround;
    if (terrain && !isFlying) this.ground = new Ground(terrain, timed, airborneProbability);
    this.sceneMetres = Math.max(
      LEAST_SCENE_METRES,
      1.5 * mean(timed.paths.map((path) => distance(path, timed.middle))),
    );
  }

  *solve(): Generator<number, Crossing[]> {
    const { timed, ground } = this;
    const cells = new Cells(timed.middle, REGION_METRES);
    // Shadows and levels are rugged: they would hide the peaks from large cells, and break them up.
    yield* cells.refine(
      (point, side) => this.densityAt(point, side, this.settingAt(point, side)),
      ROUNDS,
    );
    cells.findPeaks();
    if (ground) yield* cells.refine(this.onTerrain(ground), ROUNDS_ON_TERRAIN);
    yield 1;
    return solutionsOf(
      cells.leaves,
      countPlaces(timed) === 3 ? LEAST_SECOND_SHARE.ofThree : LEAST_SECOND_SHARE.ofMore,
    );
  }

  settingAt(point: Point, side: number): Setting {
    return this.ground?.heightAt(this.timed.plane.unproject(point), side) ?? this.usual;
  }

  hasTerrainAt(point: Point): boolean {
    return this.settingAt(point, 0) !== this.usual;
  }

  private onTerrain(ground: Ground): Density {
    return (point, side) => {
      const position = this.timed.plane.unproject(point);
      const setting = {
        ...(ground.heightAt(position, side) ?? this.usual),
        reflectionProbabilities: ground.reflectionProbabilities(point, position),
      };
      return this.densityAt(point, side, setting) * ground.levelsAt(position);
    };
  }

  private densityAt(point: Point, side: number, setting: Setting): number {
    const { timed, sites, sceneMetres } = this;
    const prior = (1 + (distance(point, timed.middle) / sceneMetres) ** 2) ** -2;
    return (
      prior *
      timed.density(point, side, setting) *
      blurredDensity(sites, point, side / Math.sqrt(12))
    );
  }
}

/** People who close in on a beacon know more than the stations: that they are near it. */
function isBetterAlone(fix: BearingFix, solutions: Crossing[], { plane }: TimedPaths): boolean {
  if (fix.status !== 'fix') return false;
  if (solutions.length === 0) return true;
  const point = plane.project(fix.position);
  return solutions.some(
    (one) =>
      fix.ellipse.semiMajorMetres < semiMajorOf(one) &&
      deviationsBetween(one.point, point, one.covariance) < NORMAL_DEVIATIONS,
  );
}

/** As `locate`, yielding every few milliseconds so that its caller can see to other work. */
export function* computeFix(evidence: AllEvidence): Generator<number, CrossedBearings> {
  const { arrivals, bearings: all = [] } = evidence;
  const timed = arrivals && TimedPaths.of(arrivals);
  if (!timed) return crossBearings(all);
  const { plane, steady } = timed;
  // A bearing's time and its burst's may differ by a little.
  const bearings = all.filter(
    ({ timeMs = Infinity }) => !steady.moved || timeMs >= steady.firstMs - 2000,
  );
  const sites = groupIntoSites(bearings.map((bearing) => rayOf(bearing, plane)));
  const posterior = new Posterior(timed, sites, evidence);
  const places = countPlaces(timed);
  const found = places >= 3 || (places === 2 && sites.length > 0) ? yield* posterior.solve() : [];
  const solutions =
    found.length > 0 && semiMajorOf(found[0]) <= GREATEST_SEMI_MAJOR_METRES ? found : [];
  const describe = (point?: Point): ReturnType<typeof describeArrivals> =>
    describeArrivals(timed, point ? { point, setting: posterior.settingAt(point, 0) } : null);

  const crossed = crossBearings(bearings);
  if (crossed.fix.status === 'fix' && isBetterAlone(crossed.fix, solutions, timed)) {
    return {
      fix: { ...crossed.fix, arrivalTimes: describe(plane.project(crossed.fix.position)) },
      outliers: all.map((bearing) => crossed.outliers[bearings.indexOf(bearing)] ?? true),
    };
  }
  if (solutions.length === 0) {
    return {
      fix: { status: 'no-fix', reason: whyNoFix(timed, found), arrivalTimes: describe() },
      outliers: all.map((bearing) => !bearings.includes(bearing)),
    };
  }

  const outliers = all.map(
    (bearing) =>
      !bearings.includes(bearing) ||
      solutions.every((one) => isOutlier(rayOf(bearing, plane), one)),
  );
  const madeFrom: FixEvidence[] = ['arrival-times'];
  if (outliers.includes(false)) madeFrom.push('bearings');
  if (posterior.hasTerrainAt(solutions[0].point)) madeFrom.push('terrain');
  const [first, second] = solutions.map((solution) => placeOnEarth(solution, plane));
  return {
    fix: {
      status: 'fix',
      ...first,
      madeFrom,
      ...(solutions.length > 1 && { otherPosition: second.position, otherEllipse: second.ellipse }),
      arrivalTimes: describe(solutions[0].point),
    },
    outliers,
  };
}

/** With no arrival times, this is `crossBearings`. */
export function locate(evidence: AllEvidence): CrossedBearings {
  return finish(computeFix(evidence));
}
