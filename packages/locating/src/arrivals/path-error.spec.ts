import { jointDensity } from './path-error.ts';

const densityOf = (metres: number, errorMetres: number, chances: number[]) =>
  jointDensity(
    chances.map((reflectionProbability, at) => ({
      metres: at === 0 ? metres : 0,
      errorMetres,
      reflectionProbability,
    })),
  );

test.each([20, 200, 2000])(
  'with %d m of noise, the density of a difference adds up to 1',
  (errorMetres) => {
    let sum = 0;
    const step = errorMetres / 4;
    for (let metres = -30_000; metres < 30_000; metres += step)
      sum += step * densityOf(metres, errorMetres, [0.25, 0.25]);
    expect(Math.abs(sum - 1)).toBeLessThan(0.06);
  },
);

test('direct paths differ by their noise alone', () => {
  const normal = Math.exp(-(150 ** 2) / (4 * 100 ** 2)) / Math.sqrt(4 * Math.PI * 100 ** 2);
  expect(Math.abs(densityOf(150, 100, [0, 0]) / normal - 1)).toBeLessThan(0.08);
});

test('a path that may be reflected is late, and not early', () => {
  expect(densityOf(600, 30, [0.5, 0])).toBeGreaterThan(20 * densityOf(-600, 30, [0.5, 0]));
});
