/** So many reminders come at each gap, before it doubles. */
export const REMINDERS_A_GAP = 3;
const LONGEST_GAP_MINUTES = 120;
/** Keeps a rule with a tiny gap from holding the timers for ever. */
const SHORTEST_GAP_MS = 100;

/** The wait after `sent` reminders. From 5 minutes, that makes 25 reminders on the first day. */
export function reminderGapMs(firstGapMinutes: number, sent: number): number {
  const doubled = firstGapMinutes * 2 ** Math.floor(sent / REMINDERS_A_GAP);
  const minutes = Math.max(firstGapMinutes, Math.min(doubled, LONGEST_GAP_MINUTES));
  return Math.max(SHORTEST_GAP_MS, Math.round(minutes * 60_000));
}
