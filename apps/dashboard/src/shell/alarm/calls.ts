import type { Incident } from '@veille406/contracts';
import { awaitsAcknowledgement, isOldNews, standingOf } from '../../shared/incident/standing.ts';

/** Most pressing first. An unidentified beacon is not among them: it sounds no siren. */
const KINDS = ['alert', 'suspect', 'practice'] as const;

export interface Calls {
  /** The most pressing kind that waits to be acknowledged, and how many of it do. */
  kind: (typeof KINDS)[number];
  count: number;
  /** One for each alarm that should sound. A beacon that is heard anew gets a new one. */
  soundingKeys: string[];
}

export function callsAmong(open: Incident[], restoredAt?: string | null): Calls | undefined {
  const byKind = KINDS.map((kind) =>
    open.filter((one) => standingOf(one) === kind && awaitsAcknowledgement(one)),
  );
  const sounds = (incident: Incident): boolean => !isOldNews(incident, restoredAt);
  // The banner names what is sounding: a practice must not pass for an old distress.
  const sounding = byKind.findIndex((some) => some.some(sounds));
  const first = sounding >= 0 ? sounding : byKind.findIndex((some) => some.length > 0);
  if (first < 0) return undefined;
  return {
    kind: KINDS[first],
    count: byKind[first].length,
    soundingKeys: byKind
      .flat()
      .filter(sounds)
      .map(({ id, alertedAt }) => `${id} ${alertedAt}`),
  };
}
