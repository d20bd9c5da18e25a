import type { Incident, IncidentState } from '@veille406/contracts';

/** What an incident asks of whoever is on watch, most pressing first. */
const STANDINGS = ['alert', 'taken', 'doubtful', 'cancelled', 'quiet', 'closed'] as const;
export type Standing = (typeof STANDINGS)[number];

export function standingOf(incident: Incident): Standing {
  if (incident.state === 'closed') return 'closed';
  if (incident.state === 'cancelled' || incident.classification === 'cancellation') {
    return 'cancelled';
  }
  if (incident.classification !== 'distress') return 'quiet';
  if (!incident.alertedAt) return 'doubtful';
  return incident.acknowledgement ? 'taken' : 'alert';
}

/** Someone may be in danger now. */
export function isLiveDistress(incident: Incident): boolean {
  return ['alert', 'taken'].includes(standingOf(incident));
}

export function isOnAir({ state }: Incident): boolean {
  return state === 'pre-alert' || state === 'confirmed';
}

const SUREST_FIRST: IncidentState[] = ['confirmed', 'pre-alert', 'silent'];

/** Ties go by first hearing and not last: a button must not move under a thumb at every burst. */
export function byUrgency(one: Incident, other: Incident): number {
  return (
    STANDINGS.indexOf(standingOf(one)) - STANDINGS.indexOf(standingOf(other)) ||
    SUREST_FIRST.indexOf(one.state) - SUREST_FIRST.indexOf(other.state) ||
    Date.parse(other.firstHeardAt) - Date.parse(one.firstHeardAt)
  );
}

export function incidentPath({ id }: { id: string }): string {
  return `/incident/?id=${id}`;
}
