import type { BearingFix } from '@veille406/contracts';
import { axesOf } from './covariance.ts';
import type { Crossing } from './crossing.ts';
import { RADIANS_PER_DEGREE, type Plane } from './plane.ts';

export type Fix = Extract<BearingFix, { status: 'fix' }>;
export type NoFixReason = Extract<BearingFix, { status: 'no-fix' }>['reason'];

export const CONFIDENCE = 0.95;
/** The size of the 95% ellipse of a normal distribution. */
export const NORMAL_DEVIATIONS = Math.sqrt(-2 * Math.log(1 - CONFIDENCE));

/** A place on the plane and its covariance, as a position and its 95% ellipse. */
export function placeOnEarth(
  { point, covariance }: Crossing,
  plane: Plane,
): Pick<Fix, 'position' | 'ellipse'> {
  const { major, minor, radians } = axesOf(covariance);
  const position = plane.unproject(point);
  const degrees = (radians - plane.project(position).northRadians) / RADIANS_PER_DEGREE;
  return {
    position,
    ellipse: {
      semiMajorMetres: Math.ceil(NORMAL_DEVIATIONS * major),
      semiMinorMetres: Math.ceil(NORMAL_DEVIATIONS * minor),
      majorAxisDegrees: (Math.round((degrees + 720) * 10) % 1800) / 10,
    },
  };
}
