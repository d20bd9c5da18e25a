import { Relief, type DegreeTile } from '../terrain/relief.ts';

/** A made-up degree of ground at 45° N 6° E, of 3″ samples unless `size` says otherwise. */
export function tileOf(
  heightAt: (latitude: number, longitude: number) => number,
  size = 1201,
): DegreeTile {
  const heightsMetres = Int16Array.from({ length: size * size }, (_, at) =>
    heightAt(46 - Math.floor(at / size) / (size - 1), 6 + (at % size) / (size - 1)),
  );
  return { latitude: 45, longitude: 6, size, heightsMetres };
}

/** A plain at 500 m, with a north-south ridge 1,500 m above it at 6.5° E. */
export const ridge = () =>
  new Relief([tileOf((_, longitude) => 500 + 1500 * Math.exp(-(((longitude - 6.5) / 0.02) ** 2)))]);
