// How likely each station's report is, for each path loss and each power that the beacon may have.
import type { Position } from '@veille406/beacon';
import { NO_DATA, OUT_OF_REACH, type Coverage } from '../radio/coverage.ts';
import { cn0DbHzOf, SATURATED_DB_HZ, type Antenna } from '../radio/link.ts';

/** A station that was listening, whether or not it heard. */
export interface Listener {
  position: Position & Pick<Antenna, 'frequencyGHz'>;
  coverage: Coverage;
  /** The level at which it reads half of the bursts. */
  sensitivityDbHz: number;
  correctionDb: number;
  heard: boolean;
  /** Null when it heard nothing, or its receiver measures no level. */
  cn0DbHz: number | null;
}

/** The error of one path's prediction. Tuned by the `terrain` benchmark, on both of its models. */
export const PATH_ERROR_DB = 8;
/** In free space, only the two antennas' patterns are unknown. */
export const FREE_SPACE_ERROR_DB = 5;
/** A beacon on its side, in snow or in a wreck: all its paths lose the same. */
const POWER_ERROR_DB = 8;
/** A reflection round a ridge, or a path that the method gets quite wrong. */
const WILD_PROBABILITY = 0.02;
const WILD_SPAN_DB = 80;
/** A station can miss a burst that it could have heard: interference, a collision, a late link. */
const MISS_PROBABILITY = 0.05;

export const POWER_OFFSETS_DB = [-20, -15, -10, -5, 0, 5, 10, 15];
export const POWER_WEIGHTS = POWER_OFFSETS_DB.map((offset) =>
  Math.exp(-((offset / POWER_ERROR_DB) ** 2) / 2),
);

/** The normal distribution function, within 0.01, with the heavier tails that real paths have. */
function probabilityAbove(marginDb: number, errorDb: number): number {
  return 1 / (1 + Math.exp((-1.702 * marginDb) / errorDb));
}

function likelihood(
  { heard, cn0DbHz, sensitivityDbHz }: Listener,
  predictedDbHz: number,
  errorDb: number,
): number {
  const audible = probabilityAbove(predictedDbHz - sensitivityDbHz, errorDb);
  if (!heard) return 1 - (1 - MISS_PROBABILITY) * audible;
  if (cn0DbHz === null) return WILD_PROBABILITY + audible;
  if (cn0DbHz >= SATURATED_DB_HZ)
    return WILD_PROBABILITY / 4 + probabilityAbove(predictedDbHz - cn0DbHz, errorDb);
  const density =
    Math.exp(-(((cn0DbHz - predictedDbHz) / errorDb) ** 2) / 2) /
    (errorDb * Math.sqrt(2 * Math.PI));
  // Times the span, so that a product over many stations stays within a float.
  return WILD_PROBABILITY + density * WILD_SPAN_DB;
}

/** By loss in whole decibels, then by power. */
export function likelihoodTable(listener: Listener, errorDb: number): Float64Array {
  const powers = POWER_OFFSETS_DB.length;
  return Float64Array.from({ length: (OUT_OF_REACH + 1) * powers }, (_, at) => {
    const lossDb = Math.floor(at / powers);
    // An unknown path says nothing either way.
    if (lossDb === NO_DATA) return listener.heard && listener.cn0DbHz !== null ? 1 : 0.5;
    const predictedDbHz = cn0DbHzOf(lossDb) + listener.correctionDb + POWER_OFFSETS_DB[at % powers];
    return likelihood(listener, predictedDbHz, errorDb);
  });
}
