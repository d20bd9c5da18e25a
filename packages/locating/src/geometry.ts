import type { Position } from '@veille406/beacon';
import geographiclib from 'geographiclib-geodesic';

const { WGS84, DISTANCE } = geographiclib.Geodesic;

/** Along the shortest path on the WGS 84 ellipsoid. */
export function distanceMetres(from: Position, to: Position): number {
  return WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude, DISTANCE).s12 ?? 0;
}

/** From true north, 0 to 360. */
export function bearingDegrees(from: Position, to: Position): number {
  return (
    ((WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude).azi1 ?? 0) + 360) %
    360
  );
}
