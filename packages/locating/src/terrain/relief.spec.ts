import { tileOf } from '../testing/ground.ts';
import { boundsAround, cellAt, gridOver } from './grid.ts';
import { degreesOf, Relief, VOID } from './relief.ts';
import { fillVoids } from './voids.ts';

const slope = (latitude: number, longitude: number) =>
  Math.round(1200 * (latitude - 45) + 2400 * (longitude - 6));

test('a height lies between its samples, north up, and is NaN outside the tiles', () => {
  const relief = new Relief([tileOf(slope)]);
  expect(relief.heightAt(45.25, 6.500_417)).toBeCloseTo(1501, 1);
  expect([relief.heightAt(45, 6), relief.heightAt(44.99, 6.5)]).toEqual([0, NaN]);
});

test('a slope runs on through a small void, and a wide one stays unknown', () => {
  const tile = tileOf((latitude, longitude) => {
    const isVoid =
      Math.hypot(latitude - 45.8, longitude - 6.8) < 0.01 || (latitude < 45.3 && longitude < 6.3);
    return isVoid ? VOID : slope(latitude, longitude);
  });
  fillVoids(tile);
  const relief = new Relief([tile]);
  expect(relief.heightAt(45.802, 6.797)).toBeCloseTo(slope(45.802, 6.797), -1);
  expect(relief.heightAt(45.1, 6.1)).toBeNaN();
});

test('maps run on across the 180th meridian', () => {
  const bounds = boundsAround({ latitude: -17.5, longitude: 179.9 }, 30);
  expect(degreesOf(bounds).map(({ longitude }) => longitude)).toEqual([179, -180]);
  expect(cellAt(gridOver(bounds), -17.5, -179.95)).toBeGreaterThan(
    cellAt(gridOver(bounds), -17.5, 179.95),
  );
});
