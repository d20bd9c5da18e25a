// A 406 MHz beacon on the ground, as a station on a mast hears it.
import type { Position } from '@veille406/beacon';
import { distanceMetres } from '../geometry.ts';
import { wrapLongitude, type Relief } from '../terrain/relief.ts';
import { EFFECTIVE_RADIUS_KM, pathLossDb, type Radio } from './path-loss.ts';

export interface Antenna extends Position {
  mastMetres: number;
  /** Of a homing channel; absent for 406 MHz. */
  frequencyGHz?: number;
}

export const DEFAULT_MAST_METRES = 10;
export const BEACON_METRES = 1;
export const FREQUENCY_GHZ = 0.406;
/** About one sample of a 3″ tile. */
export const PROFILE_STEP_KM = 0.1;
/** 5 W is 37 dBm (C/S T.001 2.3.2); the two antennas lose 3 dB; a site's noise is −168 dBm/Hz. */
const BUDGET_DB_HZ = 37 - 3 + 168;
/** A homing signal has 50 to 100 mW, 18 dB less; and a site is taken to be 4 dB noisier on VHF. */
export const HOMING_BUDGET_DB = -22;
/** A dongle's measure stops rising about here. */
export const SATURATED_DB_HZ = 75;
/** The formulas do not hold at the foot of the mast. */
const SHORTEST_PATH_KM = 0.01;

export function cn0DbHzOf(lossDb: number): number {
  return BUDGET_DB_HZ - lossDb;
}

export function radioOf({ mastMetres, frequencyGHz = FREQUENCY_GHZ }: Antenna): Radio {
  return {
    frequencyGHz,
    vertical: true,
    effectiveRadiusKm: EFFECTIVE_RADIUS_KM,
    firstMastMetres: Math.max(BEACON_METRES, mastMetres),
    lastMastMetres: BEACON_METRES,
  };
}

export interface Path {
  /** Evenly spaced, from the station. */
  heightsMetres: number[];
  distanceKm: number;
  lossDb: number;
}

/** Null when the way leaves the elevation data. */
export function pathTo(relief: Relief, antenna: Antenna, beacon: Position): Path | null {
  const distanceKm = Math.max(SHORTEST_PATH_KM, distanceMetres(antenna, beacon) / 1000);
  const steps = Math.ceil(distanceKm / PROFILE_STEP_KM);
  const [north, east] = [
    beacon.latitude - antenna.latitude,
    wrapLongitude(beacon.longitude - antenna.longitude),
  ];
  const shares = Array.from({ length: steps + 1 }, (_, step) => step / steps);
  const heightsMetres = shares.map((share) =>
    relief.heightAt(antenna.latitude + share * north, antenna.longitude + share * east),
  );
  if (heightsMetres.some(Number.isNaN)) return null;
  const profile = {
    distancesKm: Float64Array.from(shares, (share) => share * distanceKm),
    heightsMetres: Float64Array.from(heightsMetres),
    count: steps + 1,
  };
  return { heightsMetres, distanceKm, lossDb: pathLossDb(profile, radioOf(antenna)) };
}
