import type { AuditEntry, IncidentDetail } from '@veille406/contracts';

/** These can come by the dozen in one search. */
const ROUTINE: AuditEntry['action'][] = [
  'position',
  'estimate',
  'silent',
  'resumed',
  'bearing-added',
  'bearing-removed',
];

/** All that people wrote or decided, and the first and last of each routine kind. */
export function mainEntries(audit: AuditEntry[]): AuditEntry[] {
  const ends = new Set(
    ROUTINE.flatMap((action) => {
      const ofKind = audit.filter((entry) => entry.action === action);
      return [ofKind.at(0), ofKind.at(-1)];
    }),
  );
  return audit.filter((entry) => !ROUTINE.includes(entry.action) || ends.has(entry));
}

/** Never before anything that the report tells of, whatever the reader's clock says. */
export function reportTimeMs(
  { lastHeardAt, audit, bearings }: Pick<IncidentDetail, 'lastHeardAt' | 'audit' | 'bearings'>,
  nowMs: number,
): number {
  const times = [lastHeardAt, ...audit.map(({ at }) => at), ...bearings.map(({ time }) => time)];
  return times.reduce((latestMs, at) => Math.max(latestMs, Date.parse(at)), nowMs);
}
