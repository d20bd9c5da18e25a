import type { Bearing } from '@veille406/contracts';
import { courseTo } from '../position/geodesy.ts';

/** The hub counts bearings taken this close together as one witness. */
const SAME_SITE_METRES = 50;

/** The latest sound bearing of each site: a direction finder gives one at every burst. */
export function oneForEachSite(bearings: Bearing[]): Bearing[] {
  const bestFirst = [...bearings].sort(
    (one, other) =>
      Number(one.outlier) - Number(other.outlier) || Date.parse(other.time) - Date.parse(one.time),
  );
  const kept: Bearing[] = [];
  for (const bearing of bestFirst) {
    const isNear = ({ position }: Bearing): boolean =>
      courseTo(position, bearing.position).metres < SAME_SITE_METRES;
    if (!kept.some(isNear)) kept.push(bearing);
  }
  return kept;
}
