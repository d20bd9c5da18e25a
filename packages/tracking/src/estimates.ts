import { estimateFrom, whereabouts, type BearingFix, type LikelyArea } from '@veille406/contracts';
import { distanceMetres } from '@veille406/locating';
import { stateOf, tell, type Step, type TrackedIncident } from './incident.ts';
import { viewIncident } from './view.ts';

/** Stations add a bearing or an arrival time at every burst, and each moves the fix a little. */
const NEWS_INTERVAL_MS = 120_000;

/**
 * Tells of the first fix and of one twice as tight; and, less often, of one that the last ruled out,
 * or that has gained or lost a second solution.
 */
export function reviewEstimate(
  incident: TrackedIncident,
  fix: BearingFix | null,
  nowMs: number,
): Step {
  const unchanged = { incident, events: [] };
  const state = stateOf(incident);
  if (state === 'closed' || state === 'cancelled') return unchanged;
  // A withdrawn bearing can take the fix with it.
  if (fix?.status !== 'fix')
    return incident.estimate
      ? { incident: { ...incident, estimate: null }, events: [] }
      : unchanged;

  const estimate = { ...estimateFrom(fix), timeMs: nowMs };
  const estimated = { ...incident, estimate };
  if (whereabouts(viewIncident(estimated, null))?.source !== 'estimate') return unchanged;
  const told = viewIncident(incident, null).estimate;
  const isNews =
    !told ||
    estimate.uncertaintyMetres <= told.uncertaintyMetres / 2 ||
    (nowMs - Date.parse(told.at) >= NEWS_INTERVAL_MS &&
      (distanceMetres(told.position, estimate.position) > told.uncertaintyMetres ||
        !told.otherPosition !== !estimate.otherPosition));
  return isNews ? tell(estimated, ['estimate']) : unchanged;
}

/** Levels wander from burst to burst, and the towns with them. */
const AREA_NEWS_INTERVAL_MS = 15 * 60_000;

/** Tells of the first likely area, of one half the size, and of one whose best town was not named. */
export function reviewLikelyArea(
  incident: TrackedIncident,
  likelyArea: LikelyArea,
  nowMs: number,
): Step {
  const unchanged = { incident, events: [] };
  const estimated = { ...incident, likelyArea };
  const state = stateOf(incident);
  if (state === 'closed' || state === 'cancelled' || !viewIncident(estimated, null).likelyArea)
    return unchanged;
  const told = viewIncident(incident, null).likelyArea;
  const sinceMs = told ? nowMs - Date.parse(told.at) : Infinity;
  const hasMoved =
    !told?.towns.some(({ name }) => name === likelyArea.towns.at(0)?.name) &&
    likelyArea.towns.length > 0;
  const isNews =
    !told ||
    (sinceMs >= NEWS_INTERVAL_MS && likelyArea.squareKm <= told.squareKm / 2) ||
    (sinceMs >= AREA_NEWS_INTERVAL_MS && hasMoved);
  return isNews ? tell(estimated, ['likely-area']) : unchanged;
}
