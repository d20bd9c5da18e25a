import type { Point } from './plane.ts';

/** A symmetric 2 × 2 matrix. */
export interface Covariance {
  xx: number;
  xy: number;
  yy: number;
}

export const ZERO: Covariance = { xx: 0, xy: 0, yy: 0 };

export function scale({ xx, xy, yy }: Covariance, factor: number): Covariance {
  return { xx: xx * factor, xy: xy * factor, yy: yy * factor };
}

/** Adds a vector times its transpose, weighted. */
export function addOuter({ xx, xy, yy }: Covariance, { x, y }: Point, weight: number): Covariance {
  return { xx: xx + weight * x * x, xy: xy + weight * x * y, yy: yy + weight * y * y };
}

export function determinant({ xx, xy, yy }: Covariance): number {
  return xx * yy - xy * xy;
}

export function invert(matrix: Covariance): Covariance {
  return scale({ xx: matrix.yy, xy: -matrix.xy, yy: matrix.xx }, 1 / determinant(matrix));
}

export function transform({ xx, xy, yy }: Covariance, { x, y }: Point): Point {
  return { x: xx * x + xy * y, y: xy * x + yy * y };
}

/** The Mahalanobis distance. */
export function deviationsBetween(from: Point, to: Point, covariance: Covariance): number {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const { xx, xy, yy } = covariance;
  return Math.sqrt((yy * x * x - 2 * xy * x * y + xx * y * y) / determinant(covariance));
}

/** The standard deviations along the axes, and the major one's direction clockwise from north. */
export function axesOf({ xx, xy, yy }: Covariance): {
  major: number;
  minor: number;
  radians: number;
} {
  const middle = (xx + yy) / 2;
  const spread = Math.hypot((xx - yy) / 2, xy);
  return {
    major: Math.sqrt(middle + spread),
    minor: Math.sqrt(Math.max(0, middle - spread)),
    radians: Math.atan2(2 * xy, yy - xx) / 2,
  };
}
