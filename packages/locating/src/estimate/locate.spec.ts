import type { Position } from '@veille406/beacon';
import type { Place } from '../arrivals/bursts.ts';
import type { Fix } from '../bearings/ellipse.ts';
import { bearingDegrees, distanceMetres } from '../geometry.ts';
import { smallestArea } from '../probability/areas.ts';
import { computeProbabilityMap, middleOfBlock } from '../probability/probability-map.ts';
import { computeCoverage, finish, lossAt } from '../radio/coverage.ts';
import { cn0DbHzOf } from '../radio/link.ts';
import { Relief } from '../terrain/relief.ts';
import {
  SQUARE,
  arrivalsOf,
  at,
  burstFrom,
  straightMetres,
  type BurstOptions,
} from '../testing/arrivals.ts';
import { tileOf } from '../testing/ground.ts';
import { locate, type AllEvidence } from './locate.ts';
import { judgeFix } from './trials.ts';

const BEACON = at(5, -8);

function fixOf(stations: Place[], beacon: Place, options?: BurstOptions, more?: AllEvidence) {
  return locate({ arrivals: arrivalsOf(stations, burstFrom(beacon, stations, options)), ...more })
    .fix as Fix;
}

function bearingOn(beacon: Position, position: Position) {
  return { position, bearingDegrees: bearingDegrees(position, beacon), errorDegrees: 3 };
}

describe('four stations', () => {
  test.each([at(0, 0), BEACON, at(-24, 23), at(40, 0)])('place a beacon at %j', (beacon) => {
    const fix = fixOf(SQUARE, beacon);
    expect(distanceMetres(fix.position, beacon)).toBeLessThan(fix.ellipse.semiMajorMetres / 5);
    expect(fix.madeFrom).toEqual(['arrival-times']);
  });

  test('do so across the date line', () => {
    const moved = ({ latitude, longitude }: Position) => ({
      latitude,
      longitude: ((longitude + 353.5) % 360) - 180,
    });
    const fix = fixOf(SQUARE.map(moved), moved(BEACON), { reference: moved(at(40, 10)) });
    expect(distanceMetres(fix.position, moved(BEACON))).toBeLessThan(50);
  });

  test("allow for their own altitudes and the transmitter's", () => {
    const stations = SQUARE.map((place, index) => ({
      ...place,
      altitudeMetres: index === 0 ? 3000 : 300,
    }));
    const reference = { ...at(-24, -21), altitudeMetres: 800 };
    const fix = fixOf(stations, { ...BEACON, altitudeMetres: 600 }, { reference });
    expect(distanceMetres(fix.position, BEACON)).toBeLessThan(50);
  });

  test('draw hyperbolas that keep the difference of each pair', () => {
    const { hyperbolas } = fixOf(SQUARE, BEACON).arrivalTimes!;
    expect(hyperbolas).toHaveLength(3);
    for (const { stationIds, line } of hyperbolas) {
      const [one, other] = stationIds.map((id) => SQUARE[Number(id)]);
      const difference = (place: Position) =>
        straightMetres(place, one) - straightMetres(place, other);
      for (const place of line)
        expect(Math.abs(difference(place) - difference(BEACON))).toBeLessThan(30);
    }
  });

  test('leave out one that lost samples', () => {
    const fix = fixOf(SQUARE, BEACON, { lateMetres: [0, -300_000] });
    expect(fix.arrivalTimes!.stations.map(({ stationId }) => stationId)).toEqual(['0', '2', '3']);
    expect(distanceMetres(fix.position, BEACON)).toBeLessThan(100);
  });
});

describe('a reflection', () => {
  const stations = [...SQUARE, at(0, 35), at(3, -38)];

  test('is named, and does not move the fix', () => {
    const fix = fixOf(stations, BEACON, { lateMetres: [0, 1500] });
    expect(distanceMetres(fix.position, BEACON)).toBeLessThan(60);
    const late = fix.arrivalTimes!.stations.filter(({ lateMetres }) => lateMetres);
    expect(late).toEqual([{ stationId: '1', lateMetres: expect.closeTo(1500, -2.3) }]);
  });

  test('is not averaged away by more bursts', () => {
    const burst = burstFrom(BEACON, SQUARE, { lateMetres: [700] });
    const { fix } = locate({ arrivals: arrivalsOf(SQUARE, ...Array(30).fill(burst)) });
    expect(judgeFix(fix, BEACON)).toMatchObject({ held: true });
  });
});

describe('too few stations, or badly placed ones,', () => {
  const inLine = [at(-30, 0), at(0, 0), at(30, 0)];
  const pair = SQUARE.slice(0, 2);

  test('give both solutions when there are two', () => {
    const { position, otherPosition } = fixOf(inLine, at(8, 15));
    const [south, north] = [position, otherPosition!].sort((a, b) => a.latitude - b.latitude);
    expect(distanceMetres(north, at(8, 15))).toBeLessThan(200);
    expect(distanceMetres(south, at(8, -15))).toBeLessThan(500);
  });

  test('give both behind a corner of a triangle, and one inside it', () => {
    const triangle = [at(-20, 0), at(20, 0), at(0, 15)];
    const behind = fixOf(triangle, at(1, 24));
    expect(behind.otherPosition).toBeDefined();
    expect(judgeFix(behind, at(1, 24))).toMatchObject({ held: true });
    expect(fixOf(triangle, at(0, 3)).otherPosition).toBeUndefined();
  });

  test('are settled by one bearing', () => {
    const fix = fixOf(inLine, at(8, 15), {}, { bearings: [bearingOn(at(8, 15), at(-10, 10))] });
    expect(distanceMetres(fix.position, at(8, 15))).toBeLessThan(200);
    expect(fix.madeFrom).toEqual(['arrival-times', 'bearings']);
  });

  test('give a band from two, with the beacon between its edges', () => {
    const fix = fixOf(pair, BEACON);
    expect(fix).toMatchObject({ status: 'no-fix', reason: 'too-few' });
    const beyond = (place: Position) =>
      straightMetres(place, pair[0]) - straightMetres(place, pair[1]);
    const edges = fix.arrivalTimes!.band!.map((place) => beyond(place) - beyond(BEACON));
    expect(Math.min(...edges)).toBeLessThan(-500);
    expect(Math.max(...edges)).toBeGreaterThan(500);
    expect(Math.max(...edges.map(Math.abs))).toBeLessThan(4000);
  });

  test.each([
    ['parallel', [at(-3, 0), at(3, 0), at(0, 4)], at(60, 70), {}],
    ['same-place', [at(0, 0), at(0.1, 0)], BEACON, {}],
    ['diverging', pair, BEACON, { lateMetres: [200_000] }],
  ])('give no fix and no band: %s', (reason, stations, beacon, options) => {
    const fix = fixOf(stations, beacon, options);
    expect(fix).toMatchObject({ status: 'no-fix', reason });
    expect(fix.arrivalTimes!.band).toBeUndefined();
  });
});

describe('several bursts', () => {
  const noisy = (beacon: Position, lateMetres?: number[]) =>
    burstFrom(beacon, SQUARE, { errorMetres: 400, lateMetres });
  const after = (...bursts: ReturnType<typeof noisy>[]) =>
    locate({ arrivals: arrivalsOf(SQUARE, ...bursts) }).fix as Fix;
  const steady = Array(9).fill(noisy(BEACON));

  test('tighten the fix', () => {
    expect(after(...steady).ellipse.semiMinorMetres).toBeLessThan(
      0.6 * after(steady[0]).ellipse.semiMinorMetres,
    );
  });

  test('make a fix of pairs that never timed the same one', () => {
    const fix = after(
      noisy(BEACON, [0, 0, NaN, NaN]),
      noisy(BEACON, [NaN, 0, 0, NaN]),
      noisy(BEACON, [NaN, NaN, 0, 0]),
    );
    expect(distanceMetres(fix.position, BEACON)).toBeLessThan(200);
    expect(fix.ellipse.semiMajorMetres).toBeGreaterThan(after(steady[0]).ellipse.semiMajorMetres);
  });

  test.each([0, 4, 9])('pass over a mistimed one at place %d', (place) => {
    const fix = after(...steady.toSpliced(place, 0, noisy(BEACON, [0, 0, -8000])));
    expect(distanceMetres(fix.position, BEACON)).toBeLessThan(80);
    expect(fix.arrivalTimes!.moved).toBe(false);
  });

  test('follow a beacon that has moved, and drop the bearings of its old place', () => {
    const now = at(9, -2);
    const bearings = [at(0, -8), at(5, -12)].map((from) => ({
      ...bearingOn(BEACON, from),
      timeMs: 100_000,
    }));
    const { fix, outliers } = locate({
      arrivals: arrivalsOf(SQUARE, ...steady, noisy(now)),
      bearings,
    });
    expect(fix).toMatchObject({
      madeFrom: ['arrival-times'],
      arrivalTimes: { bursts: 1, moved: true },
    });
    expect(judgeFix(fix, now)!.errorMetres).toBeLessThan(100);
    expect(outliers).toEqual([true, true]);
  });

  test('keep up with a walker', () => {
    const path = Array.from({ length: 30 }, (_, step) => at(0.06 * step, 0));
    const fix = after(...path.map((place) => burstFrom(place, SQUARE)));
    expect(judgeFix(fix, path[29])).toMatchObject({ held: true });
  });
});

test('close bearings are not blunted by distant stations', () => {
  const bearings = [at(5, -8.3), at(4.7, -8), at(5.2, -7.8)].map((from) => bearingOn(BEACON, from));
  const fix = fixOf(SQUARE, BEACON, { errorMetres: 500, lateMetres: [600] }, { bearings });
  expect(distanceMetres(fix.position, BEACON)).toBeLessThan(15);
  expect(fix.ellipse.semiMajorMetres).toBeLessThanOrEqual(
    (locate({ bearings }).fix as Fix).ellipse.semiMajorMetres,
  );
});

test('an aircraft is held by its ellipse', () => {
  const aircraft = { ...at(-18, -15), altitudeMetres: 9000 };
  expect(
    judgeFix(fixOf(SQUARE, aircraft, {}, { airborneProbability: 0.7 }), aircraft),
  ).toMatchObject({ held: true });
});

describe('with a ridge just east of three stations in a line', () => {
  const relief = new Relief([
    tileOf((_, longitude) => 500 + 1500 * Math.exp(-(((longitude - 6.54) / 0.01) ** 2)), 301),
  ]);
  const stations = [at(0, -8), at(0, 0), at(0, 8)].map((place) => ({
    ...place,
    altitudeMetres: 600,
  }));
  const beacon = { ...at(-7, 2), altitudeMetres: 501 };
  const listeners = stations.map((place, index) => {
    const position = { ...place, mastMetres: 100 };
    const coverage = finish(computeCoverage(relief, position, 20));
    const cn0DbHz = cn0DbHzOf(lossAt(coverage, beacon.latitude, beacon.longitude));
    return {
      stationId: `${index}`,
      position,
      coverage,
      sensitivityDbHz: 31,
      correctionDb: 0,
      heard: true,
      cn0DbHz,
    };
  });

  test('the levels choose between the two solutions', () => {
    const fix = fixOf(stations, beacon, {}, { terrain: { relief, listeners } });
    expect(distanceMetres(fix.position, beacon)).toBeLessThan(150);
    expect(fix.madeFrom).toEqual(['arrival-times', 'terrain']);
  });

  test('arrival times sharpen the probability map', () => {
    const arrivals = arrivalsOf(stations, burstFrom(beacon, stations));
    const [plain, sharp] = [undefined, arrivals].map((arrivals) =>
      finish(computeProbabilityMap({ listeners, arrivals, airborneProbability: 0.02 }))!,
    );
    const area = smallestArea(sharp, 0.9);
    expect(area.squareKm).toBeLessThan(smallestArea(plain, 0.9).squareKm / 5);
    expect(distanceMetres(middleOfBlock(sharp, area.blocks[0]), beacon)).toBeLessThan(2000);
  });
});
