import { describeNeeding, terrainPath } from '@veille406/testing';
import { readFileSync } from 'node:fs';
import { ridge } from '../testing/ground.ts';
import { calibrate } from './calibration.ts';
import { computeCoverage, finish, lossAt, NO_DATA, OUT_OF_REACH } from './coverage.ts';
import { pathTo } from './link.ts';
import { pathLossDb } from './path-loss.ts';

describeNeeding(['terrain'], "ITU-R's validation profiles", () => {
  test('are met within 0.01 dB', () => {
    const profiles = JSON.parse(readFileSync(terrainPath('itu-profiles.json'), 'utf8'));
    expect(profiles.length).toBeGreaterThanOrEqual(5);
    for (const profile of profiles) {
      const lossDb = pathLossDb({ ...profile, count: profile.distancesKm.length }, profile);
      expect(Math.abs(lossDb - profile.lossDb)).toBeLessThan(0.01);
    }
  });
});

describe('a station west of a ridge', () => {
  const relief = ridge();
  const antenna = { latitude: 45.1, longitude: 6.4, mastMetres: 10 };
  const coverage = finish(computeCoverage(relief, antenna, 20));

  test('hears its own side far better than the other, at the same distance', () => {
    expect(lossAt(coverage, 45.1, 6.56) - lossAt(coverage, 45.1, 6.24)).toBeGreaterThan(15);
  });

  test.each([
    [45.15, 6.3],
    [45.2, 6.47],
    [45.05, 6.6],
  ])('has the loss of the path itself in the cell at %d %d', (latitude, longitude) => {
    const { lossDb } = pathTo(relief, antenna, { latitude, longitude })!;
    expect(Math.abs(lossAt(coverage, latitude, longitude) - lossDb)).toBeLessThan(2);
  });

  test('says where it has no data, and where it does not reach', () => {
    expect([lossAt(coverage, 44.98, 6.4), lossAt(coverage, 45.5, 6.4)]).toEqual([
      NO_DATA,
      OUT_OF_REACH,
    ]);
    expect(pathTo(relief, antenna, { latitude: 44.98, longitude: 6.4 })).toBeNull();
  });

  test('has a finite loss at the foot of its mast, even with no mast', () => {
    expect(pathTo(relief, { ...antenna, mastMetres: 0 }, antenna)!.lossDb).toBeGreaterThan(30);
  });
});

describe('calibration', () => {
  const checksOf = (residuals: number[]) =>
    residuals.map((measuredDbHz, timeMs) => ({ timeMs, measuredDbHz, predictedDbHz: 0 }));

  test('trusts one check little, and many in spite of a wild one', () => {
    expect(calibrate(checksOf([-20])).correctionDb).toBe(-5);
    expect(calibrate(checksOf([...Array(26).fill(-10), 60])).correctionDb).toBe(-9);
  });

  test('flags a lasting fall, and not the usual scatter', () => {
    const usual = [3, -6, 8, -2, 0, 5, -7, 1, -4, 6];
    expect(calibrate(checksOf([...usual, -8, 2, -5, -9, 4])).deaferByDb).toBeNull();
    expect(calibrate(checksOf([...usual, -22, -15, -26, -18, -20])).deaferByDb).toBeCloseTo(20.5);
  });
});
