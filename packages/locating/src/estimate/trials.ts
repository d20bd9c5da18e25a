// The network's real error: beacons that gave their own position, located as if they had not.
import type { Position } from '@veille406/beacon';
import type { BearingFix } from '@veille406/contracts';
import type { TimedStation } from '../arrivals/bursts.ts';
import { calibrateDelays, type KnownPlace } from '../arrivals/delays.ts';
import type { Fix } from '../bearings/ellipse.ts';
import { RADIANS_PER_DEGREE } from '../bearings/plane.ts';
import { bearingDegrees, distanceMetres } from '../geometry.ts';
import { computeFix, type Terrain } from './locate.ts';

export interface Trial {
  /** From the likelier solution. */
  errorMetres: number;
  /** One of the fix's ellipses held the beacon. */
  held: boolean;
}

function ellipseHolds(middle: Position, ellipse: Fix['ellipse'], beacon: Position): boolean {
  const metres = distanceMetres(middle, beacon);
  const radians = (bearingDegrees(middle, beacon) - ellipse.majorAxisDegrees) * RADIANS_PER_DEGREE;
  return (
    metres *
      Math.hypot(
        Math.cos(radians) / ellipse.semiMajorMetres,
        Math.sin(radians) / ellipse.semiMinorMetres,
      ) <=
    1
  );
}

/** Null when there is no fix. */
export function judgeFix(fix: BearingFix, beacon: Position): Trial | null {
  if (fix.status !== 'fix') return null;
  const { position, ellipse, otherPosition, otherEllipse } = fix;
  return {
    errorMetres: Math.round(distanceMetres(position, beacon)),
    held:
      ellipseHolds(position, ellipse, beacon) ||
      (!!otherPosition && !!otherEllipse && ellipseHolds(otherPosition, otherEllipse, beacon)),
  };
}

/** With the delays learnt from the other places alone: its own would flatter it. */
export function* tryPlace(
  place: KnownPlace,
  places: readonly KnownPlace[],
  stations: TimedStation[],
  terrain?: Terrain,
): Generator<number, Trial | null> {
  const delays = calibrateDelays(
    stations,
    places.filter((other) => other !== place),
  );
  const calibrated = stations.map((station) => ({ ...station, delay: delays.get(station.id) }));
  const { fix } = yield* computeFix({
    arrivals: { stations: calibrated, bursts: place.bursts },
    terrain,
  });
  return judgeFix(fix, place.position);
}
