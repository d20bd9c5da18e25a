// A real degree of mountains, with five stations on its summits.
import type { Position } from '@veille406/beacon';
import * as locating from '@veille406/locating';
import type { Antenna, Coverage, DegreeTile, Relief } from '@veille406/locating';
import { terrainPath } from '@veille406/testing';
import { unzipSync } from 'fflate';
import { existsSync, readFileSync } from 'node:fs';

export const TILE = { name: 'N42E001.hgt', latitude: 42, longitude: 1, size: 1201 };
/** Each station takes the highest summit near one of these. */
const SITES = [
  [42.5, 1.5],
  [42.25, 1.25],
  [42.75, 1.75],
  [42.75, 1.25],
  [42.25, 1.75],
];

export interface Station {
  antenna: Antenna;
  coverage: Coverage;
}

function summitNear(relief: Relief, [latitude, longitude]: number[]): Antenna {
  const around = Array.from({ length: 120 * 120 }, (_, at) => ({
    latitude: latitude + (Math.floor(at / 120) - 60) / 1200,
    longitude: longitude + ((at % 120) - 60) / 1200,
  }));
  const height = (place: Position): number => relief.heightAt(place.latitude, place.longitude);
  return {
    ...around.reduce((best, place) => (height(place) > height(best) ? place : best)),
    mastMetres: locating.DEFAULT_MAST_METRES,
  };
}

export function loadPyrenees(): {
  path: string;
  tile: DegreeTile;
  relief: Relief;
  stations: Station[];
} | null {
  const path = terrainPath(`${TILE.name}.zip`);
  if (!existsSync(path)) {
    console.log(`SKIPPED: real ground needs ${path}`);
    return null;
  }
  const [hgt] = Object.values(unzipSync(readFileSync(path)));
  const tile = {
    ...TILE,
    heightsMetres: new Int16Array(Uint8Array.from(Buffer.from(hgt).swap16()).buffer),
  };
  locating.fillVoids(tile);
  const relief = new locating.Relief([tile]);
  const stations = SITES.map((site) => summitNear(relief, site)).map((antenna) => ({
    antenna,
    coverage: locating.finish(locating.computeCoverage(relief, antenna)),
  }));
  return { path, tile, relief, stations };
}
