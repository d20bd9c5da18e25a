// Made-up mountains, so that the demo shows coverage with nothing to download.
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { EXTRA_STATIONS } from './extras.ts';
import { STATIONS } from './scenario.ts';

const SUMMITS = Object.values({ ...STATIONS, ...EXTRA_STATIONS });

/** An SRTM tile at 3″. The relief is smooth, so it is worked out at every fourth point. */
const TILE_POINTS = 1201;
const STEP = 4;
const TILES = [44, 45, 46].flatMap((south) => [5, 6].map((west) => ({ south, west })));
const KM_A_DEGREE = { north: 111.2, east: 78 };

/** Each family of ridges: their spacing, their direction in radians, and their share of the height. */
const RIDGES = [
  { spacingKm: 31, direction: -0.5, share: 0.42 },
  { spacingKm: 19, direction: 1.2, share: 0.27 },
  { spacingKm: 8.3, direction: 0.3, share: 0.17 },
  { spacingKm: 4.7, direction: 2.1, share: 0.09 },
  { spacingKm: 2.3, direction: -1, share: 0.05 },
];
const VALLEY_METRES = 250;
/** A summit is rounded over this distance, so that it keeps its height between two points. */
const SUMMIT_KM = 0.6;

function ridgesAt(latitude: number, longitude: number): number {
  const [north, east] = [latitude * KM_A_DEGREE.north, longitude * KM_A_DEGREE.east];
  const roughness = RIDGES.reduce((sum, { spacingKm, direction, share }) => {
    const across = (east * Math.cos(direction) + north * Math.sin(direction)) / spacingKm;
    const along = (north * Math.cos(direction) - east * Math.sin(direction)) / spacingKm;
    const winding = 0.3 * Math.sin(2.3 * along) + 0.2 * Math.sin(3.7 * along + across);
    return sum + share * (1 - Math.abs(Math.sin(Math.PI * (across + winding))));
  }, 0);
  // From the plain of the Rhône in the west up to the high Alps.
  const rise = 0.5 + 0.5 * Math.tanh((longitude - 5.9) / 0.6);
  return VALLEY_METRES + 3600 * rise * roughness ** 1.3;
}

/** Around each station, the ridges give way to a summit of its altitude. */
function heightAt(latitude: number, longitude: number): number {
  return SUMMITS.reduce(
    (metres, { position }) => {
      const km = Math.hypot(
        (latitude - position.latitude) * KM_A_DEGREE.north,
        (longitude - position.longitude) * KM_A_DEGREE.east,
      );
      const summit =
        position.altitudeMetres * Math.exp((SUMMIT_KM - Math.hypot(km, SUMMIT_KM)) / 4);
      const lowered = metres * (1 - 0.8 * Math.exp(-((km / 9) ** 2)));
      return Math.max(summit, lowered);
    },
    ridgesAt(latitude, longitude),
  );
}

function tileOf(south: number, west: number): Buffer {
  const cells = (TILE_POINTS - 1) / STEP;
  const coarse = Array.from({ length: cells + 2 }, (_, row) =>
    Float32Array.from({ length: cells + 2 }, (_, column) =>
      heightAt(south + 1 - row / cells, west + column / cells),
    ),
  );
  const between = (from: number, to: number, index: number): number =>
    from + ((to - from) * (index % STEP)) / STEP;
  const bytes = Buffer.alloc(2 * TILE_POINTS ** 2);
  for (let row = 0; row < TILE_POINTS; row++) {
    const [above, below] = coarse.slice(Math.floor(row / STEP));
    for (let column = 0; column < TILE_POINTS; column++) {
      const left = Math.floor(column / STEP);
      const top = between(above[left], above[left + 1], column);
      const bottom = between(below[left], below[left + 1], column);
      bytes.writeInt16BE(Math.round(between(top, bottom, row)), 2 * (row * TILE_POINTS + column));
    }
  }
  return bytes;
}

/** The folder appears whole, with the file that makes the hub call it generated. */
export async function writeRelief(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  await mkdir(draft, { recursive: true });
  await writeFile(join(draft, 'GENERATED'), '');
  for (const { south, west } of TILES)
    await writeFile(join(draft, `N${south}E00${west}.hgt`), tileOf(south, west));
  await rename(draft, folder);
}
