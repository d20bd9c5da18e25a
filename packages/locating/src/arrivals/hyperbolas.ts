// The lines and the band that a map draws for the pairs of stations.
import type { ArrivalTimes } from '@veille406/contracts';
import { advance, centroid, direction, distance, type Point } from '../bearings/plane.ts';
import { isImpossible, slantMetres } from './bursts.ts';
import { REFLECTION_PROBABILITY, jointDensity, sharedConstant } from './path-error.ts';
import type { Setting, TimedPath, TimedPaths } from './paths.ts';

/** Closer than this, two stations time a burst alike from wherever it comes. */
export const LEAST_BASELINE_METRES = 500;
const REACH_METRES = 150_000;
const STEPS_A_SIDE = 30;
const MOST_HYPERBOLAS = 6;
const BAND_TAIL = 0.025;
const BAND_STEPS = 2000;
/** Beyond the longest detour that is at all likely. */
const BAND_SEARCH_METRES = 15_000;
const LATE_DEVIATIONS = 3;

/** Where `one` is further than `other` by `metres`, which is less than they are apart. */
function hyperbola(one: Point, other: Point, metres: number): Point[] {
  const focus = distance(one, other) / 2;
  const [middle, radians] = [centroid([one, other]), direction(one, other)];
  const width = Math.sqrt(Math.max(0, focus ** 2 - (metres / 2) ** 2));
  const step = Math.acosh(Math.max(2, REACH_METRES / focus)) / STEPS_A_SIDE;
  return Array.from({ length: 2 * STEPS_A_SIDE + 1 }, (_, at) => {
    const along = (at - STEPS_A_SIDE) * step;
    const onAxis = advance(middle, radians, (metres / 2) * Math.cosh(along));
    return advance(onAxis, radians + Math.PI / 2, width * Math.sinh(along));
  });
}

function bandOf(one: TimedPath, other: TimedPath): Point[] {
  const baseline = distance(one, other);
  const measured = one.metres - other.metres;
  const reach = BAND_SEARCH_METRES + 4 * Math.sqrt(one.variance + other.variance);
  const [least, most] = [
    Math.max(-baseline, measured - reach),
    Math.min(baseline, measured + reach),
  ];
  const differences = Array.from(
    { length: BAND_STEPS + 1 },
    (_, at) => least + ((most - least) * at) / BAND_STEPS,
  );
  let total = 0;
  const held = differences.map((metres) => {
    const misses = [one, other].map((path) => ({
      metres: path === one ? measured - metres : 0,
      errorMetres: Math.sqrt(path.variance),
      reflectionProbability: REFLECTION_PROBABILITY,
    }));
    return (total += jointDensity(misses));
  });
  const [near, far] = [BAND_TAIL, 1 - BAND_TAIL].map((share) => {
    const metres = differences[held.findIndex((sum) => sum >= share * total)];
    // The ground behind a station all has one difference, so a band that nears it takes it in.
    const isBehind = share < 0.5 ? measured < -0.98 * baseline : measured > 0.98 * baseline;
    return hyperbola(one, other, isBehind ? Math.sign(measured) * baseline : metres);
  });
  return [...near, ...far.reverse(), near[0]];
}

/** `fix` is where the lines must be truest: a plane has no room for the stations' altitudes. */
export function describeArrivals(
  timed: TimedPaths,
  fix: { point: Point; setting: Setting } | null,
): ArrivalTimes {
  const { paths, plane, steady } = timed;
  const flattened = (path: TimedPath): number => {
    if (!fix) return path.metres;
    const ground = distance(path, fix.point);
    return (
      path.metres + ground - slantMetres(ground, path.altitudeMetres, fix.setting.altitudeMetres)
    );
  };
  const pairs = paths
    .flatMap((other, at) => paths.slice(0, at).map((one) => [one, other]))
    .filter(
      ([one, other]) =>
        distance(one, other) >= LEAST_BASELINE_METRES &&
        !isImpossible(one, other, distance(one, other)),
    );
  const hyperbolas = pairs
    .filter(([one]) => paths.length <= 3 || one === pairs[0][0])
    .slice(0, MOST_HYPERBOLAS)
    .flatMap(([one, other]) => {
      const metres = flattened(one) - flattened(other);
      if (Math.abs(metres) >= distance(one, other)) return [];
      return {
        stationIds: [one.stationId, other.stationId],
        line: hyperbola(one, other, metres).map((point) => plane.unproject(point)),
      };
    });

  const misses = fix && timed.missesAt(fix.point, 0, fix.setting);
  const constant = misses ? sharedConstant(misses) : 0;
  const stations = paths.map(({ stationId }, at) => {
    const lateMetres = misses ? Math.round(misses[at].metres - constant) : 0;
    return misses && lateMetres > LATE_DEVIATIONS * misses[at].errorMetres
      ? { stationId, lateMetres }
      : { stationId };
  });
  const hasBand = !fix && paths.length === 2 && pairs.length === 1;
  return {
    bursts: steady.bursts,
    lastBurstAt: new Date(steady.lastMs).toISOString(),
    stations: stations.sort((a, b) => a.stationId.localeCompare(b.stationId)),
    hyperbolas,
    ...(hasBand && { band: bandOf(paths[0], paths[1]).map((point) => plane.unproject(point)) }),
    moved: steady.moved,
  };
}
