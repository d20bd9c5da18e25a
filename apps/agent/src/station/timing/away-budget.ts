// How long a station may be away from its watch, and how many measurements it may send.
import type { Purpose } from './beacon-diary.ts';

const LONGEST_AWAY_MS = 1000;
/** 2% of any ten minutes. */
const SHARE = { ms: 12_000, ofMs: 600_000 };
const DAY_MS = 86_400_000;
/** What all else may use of each limit, so that a distress never finds it spent. */
const LESSER_SHARE = { time: 0.75, day: 0.5 };

export class AwayBudget {
  private spent: { atMs: number; awayMs: number; isMeasurement: boolean }[] = [];

  constructor(private readonly perDay: number) {}

  /** Books the time, or gives the reason why not. */
  take(purpose: Purpose | 'check', fromMs: number, untilMs: number): string | null {
    const awayMs = untilMs - fromMs;
    if (awayMs > LONGEST_AWAY_MS) return 'it would be away for over a second';
    const share = purpose === 'distress' ? { time: 1, day: 1 } : LESSER_SHARE;
    this.spent = this.spent.filter(({ atMs }) => fromMs - atMs < DAY_MS);
    const lately = this.spent.filter(({ atMs }) => fromMs - atMs < SHARE.ofMs);
    if (lately.reduce((ms, each) => ms + each.awayMs, awayMs) > share.time * SHARE.ms)
      return 'it has been away enough in the last ten minutes';
    const isMeasurement = purpose !== 'check';
    const today = this.spent.filter((each) => each.isMeasurement).length;
    if (isMeasurement && today >= share.day * this.perDay) return 'timingPerDay allows no more';
    this.spent.push({ atMs: untilMs, awayMs, isMeasurement });
    return null;
  }
}
