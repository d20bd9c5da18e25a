import type { Position } from '@veille406/beacon';
import geographiclib from 'geographiclib-geodesic';

const { WGS84 } = geographiclib.Geodesic;

/** Metres east and north of a plane's origin. */
export interface Point {
  x: number;
  y: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Into -π to π. */
export function wrapRadians(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}

export function distance(from: Point, to: Point): number {
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
}

/** Clockwise from the plane's north. */
export function direction(from: Point, to: Point): number {
  return Math.atan2(to.x - from.x, to.y - from.y);
}

export function advance(from: Point, radians: number, metres: number): Point {
  return { x: from.x + metres * Math.sin(radians), y: from.y + metres * Math.cos(radians) };
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function centroid(points: readonly Point[]): Point {
  return { x: mean(points.map(({ x }) => x)), y: mean(points.map(({ y }) => y)) };
}

/** An azimuthal equidistant map, on which a radio path of some hundred kilometres is straight. */
export class Plane {
  private constructor(private readonly origin: Position) {}

  /** Centred on the most central of some places, so that a mistyped one does not bend the map. */
  static around(places: readonly Position[]): Plane {
    const remoteness = places.map((from) =>
      mean(
        places.map(
          (to) =>
            Math.abs(to.latitude - from.latitude) * RADIANS_PER_DEGREE +
            Math.abs(wrapRadians((to.longitude - from.longitude) * RADIANS_PER_DEGREE)),
        ),
      ),
    );
    return new Plane(places[remoteness.indexOf(Math.min(...remoteness))]);
  }

  /** `northRadians` is where true north points there, clockwise from the plane's north. */
  project({ latitude, longitude }: Position): Point & { northRadians: number } {
    const { origin } = this;
    const path = WGS84.Inverse(origin.latitude, origin.longitude, latitude, longitude);
    const { s12 = 0, azi1 = 0, azi2 = 0 } = path;
    return {
      ...advance({ x: 0, y: 0 }, azi1 * RADIANS_PER_DEGREE, s12),
      northRadians: (azi1 - azi2) * RADIANS_PER_DEGREE,
    };
  }

  unproject({ x, y }: Point): Position {
    const { latitude, longitude } = this.origin;
    const degrees = Math.atan2(x, y) / RADIANS_PER_DEGREE;
    const { lat2 = 0, lon2 = 0 } = WGS84.Direct(latitude, longitude, degrees, Math.hypot(x, y));
    return { latitude: Number(lat2.toFixed(6)), longitude: Number(lon2.toFixed(6)) };
  }
}
