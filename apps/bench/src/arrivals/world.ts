// Arrival times made in three dimensions on the WGS 84 ellipsoid, sharing no geometry with the solver.
import type { Position } from '@veille406/beacon';
import type { Arrivals, Place } from '@veille406/locating';
import type { Random } from '@veille406/simulator';

const METRES_A_MICROSECOND = 299.7;
const [EQUATOR_METRES, ECCENTRICITY_SQUARED] = [6_378_137, 0.006_694_38];
/** Of each station's position and filters, which the solver is not told. */
const DELAY_METRES = 30;

function inSpace({ latitude, longitude, altitudeMetres = 0 }: Place): number[] {
  const [north, east] = [latitude, longitude].map((degrees) => (degrees * Math.PI) / 180);
  const radius = EQUATOR_METRES / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(north) ** 2);
  const fromAxis = (radius + altitudeMetres) * Math.cos(north);
  return [
    fromAxis * Math.cos(east),
    fromAxis * Math.sin(east),
    (radius * (1 - ECCENTRICITY_SQUARED) + altitudeMetres) * Math.sin(north),
  ];
}

function metresBetween(one: Place, other: Place): number {
  const from = inSpace(one);
  return Math.hypot(...inSpace(other).map((metres, axis) => metres - from[axis]));
}

export function moved({ latitude, longitude }: Position, turns: number, km: number): Position {
  const radians = 2 * Math.PI * turns;
  return {
    latitude: latitude + (km * Math.cos(radians)) / 111.1,
    longitude: longitude + (km * Math.sin(radians)) / 111.3 / Math.cos((latitude * Math.PI) / 180),
  };
}

/** How much longer than the straight line a reflected path is. */
export type Detour = (random: Random, beacon: Place, station: Place) => number;

export const DETOURS = {
  "exponential, 2.5 µs: like the solver's": (random) =>
    -2.5 * METRES_A_MICROSECOND * Math.log(1 - random.uniform()),
  'even, 0.5 to 5 µs': (random) => METRES_A_MICROSECOND * random.uniform(0.5, 5),
  'even, 1 to 10 µs': (random) => METRES_A_MICROSECOND * random.uniform(1, 10),
  'log-normal, 1.5 µs': (random) => 1.5 * METRES_A_MICROSECOND * Math.exp(random.gaussian()),
  'a slope within 2 km': (random, beacon, station) => {
    const slope = { ...beacon, ...moved(beacon, random.uniform(), random.uniform(0.1, 2)) };
    return (
      metresBetween(beacon, slope) + metresBetween(slope, station) - metresBetween(beacon, station)
    );
  },
} satisfies Record<string, Detour>;

export interface Scene {
  beacon: Place;
  stations: Place[];
  /** Of one station's timing of one burst. */
  noiseMetres: number;
  bursts: number;
  /** For each station, its chance of hearing only a reflection. */
  reflectionChances: number[];
  detour: Detour;
}

export function arrivalsOf(
  random: Random,
  { beacon, stations, noiseMetres, bursts, reflectionChances, detour }: Scene,
): Arrivals {
  const reference = {
    ...moved(beacon, random.uniform(), random.uniform(10, 60)),
    altitudeMetres: 1500,
  };
  const lasting = stations.map(
    (station, at) =>
      metresBetween(beacon, station) -
      metresBetween(reference, station) +
      DELAY_METRES * random.gaussian() +
      (random.uniform() < reflectionChances[at] ? detour(random, beacon, station) : 0),
  );
  const secondsOf = (metres: number): number => metres / METRES_A_MICROSECOND / 1e6;
  return {
    stations: stations.map((position, at) => ({ id: `${at}`, position })),
    bursts: Array.from({ length: bursts }, (_, burst) => {
      const constant = random.uniform(-1, 1);
      return {
        timeMs: 50_000 * burst,
        reference,
        arrivals: lasting.map((metres, at) => ({
          stationId: `${at}`,
          seconds: constant + secondsOf(metres + noiseMetres * random.gaussian()),
          errorSeconds: secondsOf(noiseMetres),
        })),
      };
    }),
  };
}
