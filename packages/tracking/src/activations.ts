/** After this much silence a beacon may have been moved, or switched on by someone else. */
export const HEARD_ANEW_AFTER_MS = 30 * 60_000;

/** The times of the receptions either side of a silence longer than `HEARD_ANEW_AFTER_MS`. */
export type Break = [fromMs: number, toMs: number];

export interface HeardSpan {
  firstHeardMs: number;
  lastHeardMs: number;
  /** Oldest first. */
  breaks: Break[];
}

/** The breaks once a reception is counted: a late one can shorten a break, split it or close it. */
export function breaksWith(
  { firstHeardMs, lastHeardMs, breaks }: HeardSpan,
  timeMs: number,
): Break[] {
  const split = breaks.flatMap(([fromMs, toMs]): Break[] =>
    fromMs < timeMs && timeMs < toMs
      ? [
          [fromMs, timeMs],
          [timeMs, toMs],
        ]
      : [[fromMs, toMs]],
  );
  const gaps: Break[] = [[timeMs, firstHeardMs], ...split, [lastHeardMs, timeMs]];
  return gaps.filter(([fromMs, toMs]) => toMs - fromMs > HEARD_ANEW_AFTER_MS);
}

/** What was heard before this is the past, and does not speak for the beacon now. */
export function activeSinceMs({ firstHeardMs, breaks }: HeardSpan): number {
  return breaks.at(-1)?.[1] ?? firstHeardMs;
}
