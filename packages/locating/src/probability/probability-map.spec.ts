import { computeCoverage, finish } from '../radio/coverage.ts';
import { cn0DbHzOf, pathTo } from '../radio/link.ts';
import { ridge } from '../testing/ground.ts';
import { smallestArea } from './areas.ts';
import {
  computeProbabilityMap,
  middleOfBlock,
  type Observations,
  type ProbabilityMap,
} from './probability-map.ts';

const relief = ridge();
const [west, east] = [6.42, 6.58].map((longitude) => {
  const position = { latitude: 45.5, longitude, mastMetres: 10 };
  return {
    position,
    coverage: finish(computeCoverage(relief, position, 25)),
    sensitivityDbHz: 31,
    correctionDb: 0,
  };
});
const beacon = { latitude: 45.55, longitude: 6.3 };
const heardWest = {
  ...west,
  heard: true,
  cn0DbHz: cn0DbHzOf(pathTo(relief, west.position, beacon)!.lossDb),
};
const silentEast = { ...east, heard: false, cn0DbHz: null };

const mapOf = (observations: Partial<Observations>) =>
  finish(
    computeProbabilityMap({ listeners: [heardWest], airborneProbability: 0, ...observations }),
  )!;
const eastOfRidge = (map: ProbabilityMap) =>
  map.probabilities.reduce(
    (sum, one, block) => sum + (middleOfBlock(map, block).longitude > 6.5 ? one : 0),
    0,
  );

test('a station that heard nothing rules out its own side of the ridge', () => {
  const faint = { ...heardWest, cn0DbHz: 40 };
  expect(eastOfRidge(mapOf({ listeners: [faint, silentEast] }))).toBeLessThan(
    eastOfRidge(mapOf({ listeners: [faint] })) / 2,
  );
});

test('a bearing makes the area much smaller, and the beacon stays in it', () => {
  const bearings = [
    { position: west.position, bearingDegrees: 300.7, errorDegrees: 3 },
    { position: { latitude: 45.4, longitude: 6.3 }, bearingDegrees: 0, errorDegrees: 3 },
  ];
  const map = mapOf({ bearings });
  const area = smallestArea(map, 0.5);
  expect(area.squareKm).toBeLessThan(smallestArea(mapOf({}), 0.5).squareKm / 5);
  const peak = middleOfBlock(map, area.blocks[0]);
  expect(
    Math.hypot(peak.latitude - beacon.latitude, peak.longitude - beacon.longitude),
  ).toBeLessThan(0.02);
});

test('loud on both sides of a ridge is an aircraft, and faint is not', () => {
  const flying = (cn0DbHz: number) =>
    mapOf({
      listeners: [west, east].map((one) => ({ ...one, heard: true, cn0DbHz })),
      airborneProbability: 0.2,
    }).airborneProbability;
  expect(flying(85)).toBeGreaterThan(0.7);
  expect(flying(45)).toBeLessThan(0.05);
});

test('there is no map when nobody heard', () => {
  expect(mapOf({ listeners: [silentEast] })).toBeNull();
});
