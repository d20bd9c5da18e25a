const DAY_MS = 86_400_000;
/** A watch that is a little fast must not turn "just now" into yesterday. */
const SLACK_MS = 5 * 60_000;

/** The latest moment, not after `nowMs`, at which UTC was this HH:MM. */
export function lastTimeAt(typed: string, nowMs: number): string {
  const todayMs = Date.parse(`${new Date(nowMs).toISOString().slice(0, 10)}T${typed}Z`);
  const timeMs =
    [todayMs + DAY_MS, todayMs].find((ms) => ms <= nowMs + SLACK_MS) ?? todayMs - DAY_MS;
  return new Date(Math.min(timeMs, nowMs)).toISOString();
}
