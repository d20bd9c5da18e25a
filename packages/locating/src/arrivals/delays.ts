// What beacons that gave their own position show of each station's delay.
import type { Position } from '@veille406/beacon';
import { median } from '../radio/calibration.ts';
import {
  pathMetres,
  type Delay,
  type Lengths,
  type Place,
  type TimedBurst,
  type TimedStation,
} from './bursts.ts';
import { UNKNOWN_DELAY } from './paths.ts';
import { steadyLengths } from './steadiness.ts';

/** Bursts from one place share their reflections, so they count once. */
export interface KnownPlace {
  position: Position & Pick<Place, 'altitudeMetres'>;
  /** One standard deviation. */
  errorMetres: number;
  bursts: TimedBurst[];
}

/** Guesses: one station in five has a misplaced antenna, or hears the broadcast by a reflection. */
const LARGE_DELAY = { probability: 0.2, errorMetres: 1500 };
/** What reflections add to one place's miss. A median of several sheds them quickly. */
const REFLECTION_METRES = 300;
/** A test beacon may be coded with a position where it is not. No delay or reflection is so long. */
const FALSE_POSITION_METRES = 4000;
const POLISHES = 6;
/** Of a normal distribution: its deviation over its median deviation, and a median's error over a mean's. */
const MEDIAN_DEVIATION_SCALE = 1.48;
const MEDIAN_ERROR_SCALE = 1.25;

function missesOf(
  { position, errorMetres, bursts }: KnownPlace,
  stations: TimedStation[],
): Lengths {
  const lengths = steadyLengths({ stations, bursts })?.lengths;
  return new Map(
    stations.flatMap(({ id, position: antenna }) => {
      const length = lengths?.get(id);
      return length
        ? [
            [
              id,
              {
                metres: length.metres - pathMetres(position, antenna),
                variance: length.variance + errorMetres ** 2,
              },
            ],
          ]
        : [];
    }),
  );
}

function isCredible(misses: Lengths): boolean {
  const all = [...misses.values()];
  return (
    all.length >= 2 &&
    all.every((one) =>
      all.every(
        (other) =>
          one.metres - other.metres <
          FALSE_POSITION_METRES + 3 * Math.sqrt(one.variance + other.variance),
      ),
    )
  );
}

/** Weighs a measured delay against the two things that it may be: next to none, or large. */
function believed(metres: number, variance: number, places: number): Delay {
  const cases = [
    { probability: 1 - LARGE_DELAY.probability, errorMetres: UNKNOWN_DELAY.errorMetres },
    LARGE_DELAY,
  ].map(({ probability, errorMetres }) => {
    const total = variance + errorMetres ** 2;
    const gain = errorMetres ** 2 / total;
    return {
      logWeight: Math.log(probability / Math.sqrt(total)) - metres ** 2 / (2 * total),
      mean: gain * metres,
      variance: gain * variance,
    };
  });
  const [small, large] = cases;
  // One place cannot tell a large delay from a long reflection, or from a position that is not true.
  const share = Math.min(
    places > 1 ? 1 : 0.5,
    1 / (1 + Math.exp(small.logWeight - large.logWeight)),
  );
  const spread = share * (1 - share) * (large.mean - small.mean) ** 2;
  return {
    metres: Math.round(small.mean + share * (large.mean - small.mean)),
    errorMetres: Math.ceil(
      Math.sqrt(small.variance + share * (large.variance - small.variance) + spread),
    ),
  };
}

/** By station, for those that timed a known place. Tukey's median polish parts the stations' delays from the places' constants. */
export function calibrateDelays(
  stations: TimedStation[],
  places: readonly KnownPlace[],
): Map<string, Delay & { places: number }> {
  const rows = places.map((place) => missesOf(place, stations)).filter(isCredible);
  const ids = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  const delays = new Map(ids.map((id) => [id, 0]));
  const columnOf = (id: string): { metres: number; variance: number }[] =>
    rows.flatMap((row) => {
      const own = row.get(id);
      if (!own) return [];
      // Against the others alone: a median that included it would often be itself, and show no scatter.
      const others = [...row].filter(([other]) => other !== id);
      const constant = median(
        others.map(([other, { metres }]) => metres - (delays.get(other) ?? 0)),
      );
      const theirs = median(others.map(([, { variance }]) => variance)) / others.length;
      return { metres: own.metres - constant, variance: own.variance + theirs };
    });
  for (let polish = 0; polish < POLISHES; polish++) {
    for (const id of ids) delays.set(id, median(columnOf(id).map(({ metres }) => metres)));
    const usual = median([...delays.values()]);
    for (const [id, metres] of delays) delays.set(id, metres - usual);
  }
  return new Map(
    [...delays].map(([id, metres]) => {
      const column = columnOf(id);
      const count = column.length;
      const scatter =
        MEDIAN_DEVIATION_SCALE * median(column.map((one) => Math.abs(one.metres - metres)));
      const each = Math.max(scatter ** 2, median(column.map(({ variance }) => variance)));
      const variance = (MEDIAN_ERROR_SCALE ** 2 * each) / count + (REFLECTION_METRES / count) ** 2;
      return [id, { ...believed(metres, variance, count), places: count }];
    }),
  );
}
