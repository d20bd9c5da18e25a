// A satellite relays a third of the planet: this says which of its beacons are ours to alert for.
import type { Position } from '@veille406/beacon';
import { distanceMetres } from '@veille406/locating';
import type { TrackedReception } from './reception.ts';

export interface Circle extends Position {
  radiusKm: number;
}

export interface Concerns {
  /** The hub's region and the channels' areas. */
  areas: Circle[];
  /** An operator has listed this beacon, or declared it for an exercise. */
  isListed: boolean;
}

/** A position that may be inside an area is taken to be. */
export function isDistant(
  { relayed, position }: Pick<TrackedReception, 'relayed' | 'position'>,
  { areas, isListed }: Concerns,
): boolean {
  if (!relayed || isListed) return false;
  return !areas.some(
    (area) =>
      position &&
      distanceMetres(area, position) <= area.radiusKm * 1000 + position.uncertaintyMetres,
  );
}
