import type { Integrity } from '@veille406/beacon';
import { distanceMetres } from '@veille406/locating';
import type { Witness } from './bursts.ts';
import { isTrusted, outranks, SAME_BURST_MS, type SentPosition } from './reception.ts';

export interface TimedPosition extends SentPosition {
  timeMs: number;
  integrity: Integrity;
}

/** The latest position of each grade. Which one stands is decided from these alone. */
export interface Positions {
  fine: TimedPosition | null;
  coarse: TimedPosition | null;
  unverified: TimedPosition | null;
  /** The latest trusted frame that gave no position. */
  noneMs: number | null;
}

export const NO_POSITIONS: Positions = { fine: null, coarse: null, unverified: null, noneMs: null };

export function gradeOf(position: TimedPosition): 'fine' | 'coarse' | 'unverified' {
  if (!isTrusted(position)) return 'unverified';
  return position.coarse ? 'coarse' : 'fine';
}

export function addPosition(positions: Positions, timeMs: number, witness: Witness): Positions {
  if (!witness.position) {
    if (!isTrusted(witness)) return positions;
    return { ...positions, noneMs: Math.max(positions.noneMs ?? timeMs, timeMs) };
  }
  const added = { ...witness.position, timeMs, integrity: witness.integrity };
  const keys = (of: TimedPosition): (number | string)[] => [
    of.timeMs,
    of.integrity,
    of.latitude,
    of.longitude,
  ];
  const held = positions[gradeOf(added)];
  return held && !outranks(keys(added), keys(held))
    ? positions
    : { ...positions, [gradeOf(added)]: added };
}

/** Whether two positions cannot both be right, given what each may be off by. */
export function areApart(one: SentPosition, other: SentPosition, marginMetres = 0): boolean {
  return (
    distanceMetres(one, other) > one.uncertaintyMetres + other.uncertaintyMetres + marginMetres
  );
}

/**
 * A fine position stands until a newer fine one, or a newer coarse one that proves the beacon has
 * left. Unverified bits give the position only of a beacon never heard any better.
 */
export function standingPosition({
  fine,
  coarse,
  unverified,
  noneMs,
}: Positions): TimedPosition | null {
  if (fine && coarse) {
    const hasLeft = coarse.timeMs > fine.timeMs + SAME_BURST_MS && areApart(fine, coarse);
    return hasLeft ? coarse : fine;
  }
  return fine ?? coarse ?? (noneMs === null ? unverified : null);
}

/** The position that stands among those sent since `sinceMs`; failing any, an older one. */
export function positionSince(positions: Positions, sinceMs: number): TimedPosition | null {
  const recent = (position: TimedPosition | null): TimedPosition | null =>
    position && position.timeMs >= sinceMs ? position : null;
  const { fine, coarse, unverified, noneMs } = positions;
  const present = {
    fine: recent(fine),
    coarse: recent(coarse),
    unverified: recent(unverified),
    noneMs: noneMs !== null && noneMs >= sinceMs ? noneMs : null,
  };
  return standingPosition(present) ?? standingPosition(positions);
}

/** What the latest burst after the standing position gave instead, if there was one. */
export function newerIgnored(
  positions: Positions,
  standing: TimedPosition,
): 'coarse' | 'unverified' | 'none' | null {
  const candidates = [
    ['coarse', positions.coarse?.timeMs ?? -Infinity],
    ['none', positions.noneMs ?? -Infinity],
    ['unverified', positions.unverified?.timeMs ?? -Infinity],
  ] as const;
  const latestMs = Math.max(...candidates.map(([, timeMs]) => timeMs));
  if (latestMs <= standing.timeMs + SAME_BURST_MS) return null;
  return candidates.find(([, timeMs]) => timeMs >= latestMs - SAME_BURST_MS)?.[0] ?? null;
}

/** Each position that stood in turn, from bursts oldest first; a stay is given by its two ends. */
export function trackOf(bursts: Iterable<{ firstMs: number; best: Witness }>): TimedPosition[] {
  const track: TimedPosition[] = [];
  let positions = NO_POSITIONS;
  for (const { firstMs, best } of bursts) {
    positions = addPosition(positions, firstMs, best);
    const standing = standingPosition(positions);
    if (standing?.timeMs !== firstMs) continue;
    const isSamePlace = (point?: TimedPosition): boolean =>
      point?.latitude === standing.latitude && point.longitude === standing.longitude;
    if (isSamePlace(track.at(-1)) && isSamePlace(track.at(-2))) track.pop();
    track.push(standing);
  }
  const everTrusted = positions.noneMs !== null || track.some(isTrusted);
  return everTrusted ? track.filter(isTrusted) : track;
}
