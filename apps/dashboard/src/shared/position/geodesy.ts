import { bearing } from '@turf/bearing';
import { destination } from '@turf/destination';
import { distance } from '@turf/distance';
import type { Position } from '@veille406/beacon';

export type LngLat = [longitude: number, latitude: number];

const OUTLINE_POINTS = 72;

function lngLat({ longitude, latitude }: Position): LngLat {
  return [longitude, latitude];
}

/** Along the great circle; the bearing is from true north. */
export function courseTo(from: Position, to: Position): { metres: number; degrees: number } {
  return {
    metres: distance(lngLat(from), lngLat(to), { units: 'meters' }),
    degrees: (bearing(lngLat(from), lngLat(to)) + 360) % 360,
  };
}

export function travel(from: Position, metres: number, degrees: number): Position {
  const [longitude, latitude] = destination(lngLat(from), metres, degrees, { units: 'meters' })
    .geometry.coordinates;
  return { latitude, longitude };
}

export function ellipseAround(
  centre: Position,
  semiMajorMetres: number,
  semiMinorMetres = semiMajorMetres,
  majorAxisDegrees = 0,
): Position[] {
  return Array.from({ length: OUTLINE_POINTS }, (_, index) => {
    const angle = (2 * Math.PI * index) / OUTLINE_POINTS;
    const along = semiMajorMetres * Math.cos(angle);
    const across = semiMinorMetres * Math.sin(angle);
    return travel(
      centre,
      Math.hypot(along, across),
      majorAxisDegrees + (Math.atan2(across, along) * 180) / Math.PI,
    );
  });
}

/** Keeps each longitude within 180° of the first, so that no shape goes round the world. */
export function unwrapped(points: Position[]): LngLat[] {
  return points.map(({ longitude, latitude }) => [
    longitude - 360 * Math.round((longitude - points[0].longitude) / 360),
    latitude,
  ]);
}

/** South-west and north-east corners. */
export function boundsOf(points: Position[]): [LngLat, LngLat] {
  const corners = unwrapped(points);
  const corner = (pick: (...values: number[]) => number): LngLat => [
    pick(...corners.map(([longitude]) => longitude)),
    // The web's projection stops short of the poles.
    Math.max(-85, Math.min(85, pick(...corners.map(([, latitude]) => latitude)))),
  ];
  return [corner(Math.min), corner(Math.max)];
}
