import type { Classification } from '@veille406/beacon';
import type { RoutePart } from '@veille406/contracts';

const DAY_MS = 86_400_000;
const LEAST_DAYS = 14;
const MOST_DAILY_BARS = 120;

export type DayCounts = RoutePart<'getActivity', 'response'>['items'];
export type Bar = { startMs: number } & Partial<Record<Classification, number>>;

/** A bar for each day up to `endMs`, quiet days included; over a long span, for each seven days. */
export function activityBars(
  counts: DayCounts,
  endMs: number,
): { daysPerBar: number; bars: Bar[] } {
  const dayOf = (day: string): number => Date.parse(day) / DAY_MS;
  const days = counts.map(({ day }) => dayOf(day));
  const last = Math.max(Math.floor(endMs / DAY_MS), ...days);
  const span = Math.max(LEAST_DAYS, last - Math.min(...days) + 1);
  const daysPerBar = span > MOST_DAILY_BARS ? 7 : 1;
  const length = Math.ceil(span / daysPerBar);
  const first = last + 1 - length * daysPerBar;
  const bars = Array.from({ length }, (_, index): Bar => ({
    startMs: (first + index * daysPerBar) * DAY_MS,
  }));
  for (const { day, classification, count } of counts) {
    const bar = bars[Math.floor((dayOf(day) - first) / daysPerBar)];
    bar[classification] = (bar[classification] ?? 0) + count;
  }
  return { daysPerBar, bars };
}
