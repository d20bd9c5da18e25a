// What the stations measured of each burst, turned into path lengths that share one unknown.
import type { Position } from '@veille406/beacon';
import { distanceMetres } from '../geometry.ts';

export interface Place extends Position {
  /** Of the antenna, above the sea. */
  altitudeMetres?: number;
}

/** How much longer a station makes every path seem. */
export interface Delay {
  metres: number;
  /** One standard deviation. */
  errorMetres: number;
}

export interface TimedStation {
  id: string;
  position: Place;
  delay?: Delay;
}

export interface Arrival {
  stationId: string;
  /** From one instant of the broadcast to the burst, as this station heard them, less any constant of the burst. */
  seconds: number;
  /** One standard deviation, of this station alone. */
  errorSeconds: number;
}

export interface TimedBurst {
  timeMs: number;
  /** The broadcast transmitter. */
  reference: Place;
  arrivals: Arrival[];
}

export interface Arrivals {
  stations: TimedStation[];
  bursts: TimedBurst[];
}

/** A path's length, plus a constant that is the same for all the stations of one `Lengths`. */
export interface Length {
  metres: number;
  variance: number;
}

/** By station. */
export type Lengths = Map<string, Length>;

/** The speed of light in air of refractivity 300. */
export const METRES_A_SECOND = 299_792_458 / 1.0003;
const EARTH_RADIUS_METRES = 6_371_000;
/** However strong a burst is, the dongle's own timing wanders. A guess, of 30 ns. */
const LEAST_ERROR_METRES = 10;

/** The straight line between two heights, which are `groundMetres` apart at sea level. */
export function slantMetres(groundMetres: number, oneHeight: number, otherHeight: number): number {
  const stretch = 1 + (oneHeight + otherHeight) / EARTH_RADIUS_METRES;
  return Math.sqrt(groundMetres * groundMetres * stretch + (oneHeight - otherHeight) ** 2);
}

/** Two places are taken to be level when the altitude of one is unknown. */
export function pathMetres(from: Place, to: Place): number {
  const known = from.altitudeMetres ?? to.altitudeMetres ?? 0;
  return slantMetres(distanceMetres(from, to), known, to.altitudeMetres ?? known);
}

/** Beyond the distance between two stations, no likely reflection or delay adds more than this. */
const GREATEST_EXCESS_METRES = 5000;

/** No place gives two stations that are `apartMetres` apart such a difference. */
export function isImpossible(one: Length, other: Length, apartMetres: number): boolean {
  const slack = 3 * Math.sqrt(one.variance + other.variance) + GREATEST_EXCESS_METRES;
  return Math.abs(one.metres - other.metres) > apartMetres + slack;
}

/** A station that lost samples between the burst and the broadcast is at odds with more stations than any other. */
function dropMiscounted(lengths: Lengths, stations: readonly TimedStation[]): void {
  const timed = stations.flatMap(({ id, position }) => {
    const length = lengths.get(id);
    return length ? { id, position, ...length } : [];
  });
  const [worst, next] = timed
    .map((one) => ({
      id: one.id,
      odds: timed.filter((other) =>
        isImpossible(one, other, distanceMetres(one.position, other.position)),
      ).length,
    }))
    .sort((a, b) => b.odds - a.odds);
  if (timed.length < 3 || worst.odds === 0 || (worst.odds === next.odds && worst.odds < 3)) return;
  lengths.delete(worst.id);
  dropMiscounted(lengths, stations);
}

/** A station that is further from the broadcast hears it later, so its burst seems earlier. */
export function lengthsOf(
  { reference, arrivals }: TimedBurst,
  stations: readonly TimedStation[],
): Lengths {
  const lengths: Lengths = new Map();
  for (const { stationId, seconds, errorSeconds } of arrivals) {
    const station = stations.find(({ id }) => id === stationId);
    if (!station || !Number.isFinite(seconds + errorSeconds)) continue;
    lengths.set(stationId, {
      metres: seconds * METRES_A_SECOND + pathMetres(reference, station.position),
      variance: (errorSeconds * METRES_A_SECOND) ** 2 + LEAST_ERROR_METRES ** 2,
    });
  }
  dropMiscounted(lengths, stations);
  return lengths;
}
