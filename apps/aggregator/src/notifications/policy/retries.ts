import { RANKS, rankOf, type Notice } from './notice.ts';

const GIVE_UP_AFTER_MS = 24 * 3_600_000;

/** The longest gap, in seconds, for about ten minutes (an alert) or half an hour, and afterwards. */
const GAPS = { alert: { early: 15, later: 60 }, other: { early: 60, later: 300 } };
const EARLY_ATTEMPTS = 36;

/** Doubles from 1 s. An alert does not wait long even when the service asks it to. */
export function retrySeconds(notice: Notice, attempts: number, askedSeconds?: number): number {
  const isAlert = rankOf(notice) <= RANKS.alert;
  const { early, later } = isAlert ? GAPS.alert : GAPS.other;
  if (askedSeconds) return isAlert ? Math.min(askedSeconds, later) : askedSeconds;
  return attempts > EARLY_ATTEMPTS ? later : Math.min(2 ** (attempts - 1), early);
}

/** What has yet to tell anybody on this channel of a distress is tried until the incident ends. */
export function isGivenUp(notice: Notice, waitedMs: number, hasReachedSome: boolean): boolean {
  if (notice.event === 'test') return true;
  const isFirstWord = notice.event === 'summary' || rankOf(notice) <= RANKS.alert;
  return waitedMs > GIVE_UP_AFTER_MS && (hasReachedSome || !isFirstWord);
}
