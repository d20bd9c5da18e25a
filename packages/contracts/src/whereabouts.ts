import type { Position } from '@veille406/beacon';
import type { BearingFix } from './http/bearings.ts';
import type { Estimate, Incident } from './http/incidents.ts';

export interface Whereabouts {
  position: Position;
  /** Only `beacon` is its own present position. `old` is its own, from before it was heard anew. */
  source: 'beacon' | 'estimate' | 'reported' | 'old';
  /** Null when nobody has said. */
  uncertaintyMetres: number | null;
}

const COARSE_METRES = 1000;

/** A fix as people are told of it. */
export function estimateFrom(fix: Extract<BearingFix, { status: 'fix' }>): Omit<Estimate, 'at'> {
  const { position, ellipse, madeFrom, otherPosition = null } = fix;
  const timed = madeFrom.includes('bearings') ? 'bearings-and-arrival-times' : 'arrival-times';
  const source = madeFrom.includes('arrival-times') ? timed : 'bearings';
  return { position, uncertaintyMetres: ellipse.semiMajorMetres, source, otherPosition };
}

/** The one position to lead with, in a message, on a card and for navigation. */
export function whereabouts({
  position,
  positionDetail,
  estimate,
  reportedPosition,
}: Pick<
  Incident,
  'position' | 'positionDetail' | 'estimate' | 'reportedPosition'
>): Whereabouts | null {
  const uncertaintyMetres = positionDetail?.uncertaintyMetres ?? null;
  const own = positionDetail?.old ? null : position;
  // An estimate goes before a coarse position, but never before a GPS fix.
  const isCoarse = (uncertaintyMetres ?? 0) > COARSE_METRES;
  if (estimate && (!own || (isCoarse && estimate.uncertaintyMetres < (uncertaintyMetres ?? 0))))
    return {
      position: estimate.position,
      source: 'estimate',
      uncertaintyMetres: estimate.uncertaintyMetres,
    };
  if (own) return { position: own, source: 'beacon', uncertaintyMetres };
  if (reportedPosition)
    return { position: reportedPosition, source: 'reported', uncertaintyMetres: null };
  return position && { position, source: 'old', uncertaintyMetres };
}
