// Exact arrival times, from straight lines in space: no geometry of the solver's is used.
import type { Position } from '@veille406/beacon';
import type { Arrivals, Place, TimedBurst } from '../arrivals/bursts.ts';

const LIGHT_METRES_A_SECOND = 299.7e6;

function inSpace({ latitude, longitude, altitudeMetres = 0 }: Place): number[] {
  const [north, east] = [latitude, longitude].map((degrees) => (degrees * Math.PI) / 180);
  const radius = 6_378_137 / Math.sqrt(1 - 0.006_694_38 * Math.sin(north) ** 2);
  const fromAxis = (radius + altitudeMetres) * Math.cos(north);
  return [
    fromAxis * Math.cos(east),
    fromAxis * Math.sin(east),
    (radius * (1 - 0.006_694_38) + altitudeMetres) * Math.sin(north),
  ];
}

export function straightMetres(one: Place, other: Place): number {
  return Math.hypot(...inSpace(one).map((metres, axis) => metres - inSpace(other)[axis]));
}

/** Kilometres east and north of the middle of the made-up ground. */
export function at(eastKm: number, northKm: number): Position {
  return { latitude: 45.5 + northKm / 111.1, longitude: 6.5 + eastKm / 78.1 };
}

export const SQUARE = [at(-25, -22), at(28, -25), at(24, 27), at(-26, 24)];

export interface BurstOptions {
  /** By station; NaN for one that did not time it. */
  lateMetres?: number[];
  errorMetres?: number;
  reference?: Place;
}

export function burstFrom(
  beacon: Place,
  stations: Place[],
  { lateMetres = [], errorMetres = 50, reference = at(40, 10) }: BurstOptions = {},
): TimedBurst {
  const arrivals = stations.map((station, index) => ({
    stationId: `${index}`,
    seconds:
      0.7 +
      (straightMetres(beacon, station) -
        straightMetres(reference, station) +
        (lateMetres[index] ?? 0)) /
        LIGHT_METRES_A_SECOND,
    errorSeconds: errorMetres / LIGHT_METRES_A_SECOND,
  }));
  return {
    timeMs: 0,
    reference,
    arrivals: arrivals.filter(({ seconds }) => !Number.isNaN(seconds)),
  };
}

/** The bursts are 50 s apart. */
export function arrivalsOf(stations: Place[], ...bursts: TimedBurst[]): Arrivals {
  return {
    stations: stations.map((position, index) => ({ id: `${index}`, position })),
    bursts: bursts.map((burst, index) => ({ ...burst, timeMs: 50_000 * index })),
  };
}
