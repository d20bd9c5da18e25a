import { lastSignMs, type Incident, type IncidentState } from '@veille406/contracts';

/** What an incident asks of whoever is on watch, most pressing first. */
const STANDINGS = [
  'alert',
  'taken',
  'suspect',
  'practice',
  'unidentified',
  'doubtful',
  'cancelled',
  'quiet',
  'closed',
] as const;
export type Standing = (typeof STANDINGS)[number];

/** A beacon that has been quiet this long is no longer news. */
const OLD_AFTER_MS = 30 * 60_000;

/** It says that it is a self-test, but repeats as a distress does. */
export function isSuspect({
  classification,
  flags,
}: Pick<Incident, 'classification' | 'flags'>): boolean {
  return classification === 'self-test' && flags.includes('self-test-in-distress-rhythm');
}

export function standingOf(incident: Incident): Standing {
  if (incident.state === 'closed') return 'closed';
  if (incident.flags.includes('distant')) return 'quiet';
  if (incident.state === 'cancelled' || incident.classification === 'cancellation') {
    return 'cancelled';
  }
  if (incident.flags.includes('practice')) return 'practice';
  if (incident.flags.includes('unidentified')) return 'unidentified';
  if (isSuspect(incident)) return 'suspect';
  if (incident.classification !== 'distress') return 'quiet';
  if (!incident.alertedAt && !incident.flags.includes('opened-by-hand')) return 'doubtful';
  return incident.acknowledgement ? 'taken' : 'alert';
}

/** Someone may be in danger now. */
export function isLiveDistress(incident: Incident): boolean {
  return ['alert', 'taken'].includes(standingOf(incident));
}

export function awaitsAcknowledgement(incident: Incident): boolean {
  const asking: Standing[] = ['alert', 'suspect', 'practice', 'unidentified'];
  return asking.includes(standingOf(incident)) && !incident.acknowledgement;
}

/** It had long been quiet when the hub learnt of it, from a station's backlog or from a backup. */
export function isOldNews(incident: Incident, restoredAt?: string | null): boolean {
  return [incident.alertedAt, restoredAt].some(
    (learntAt) => learntAt && Date.parse(learntAt) - lastSignMs(incident) > OLD_AFTER_MS,
  );
}

/** Opened by hand or for practice, and no station has heard it. */
export function isUnheard({
  burstCount,
  flags,
}: Partial<Pick<Incident, 'burstCount' | 'flags'>>): boolean {
  return burstCount === 0 && !flags?.includes('homing-only');
}

export function hasBursts({ burstCount }: Pick<Incident, 'burstCount'>): boolean {
  return burstCount > 0;
}

export function isOnAir(incident: Incident): boolean {
  return ['pre-alert', 'confirmed'].includes(incident.state) && !isUnheard(incident);
}

const SUREST_FIRST: IncidentState[] = ['confirmed', 'pre-alert', 'silent'];

/** Ties go by first hearing and not last: a button must not move under a thumb at every burst. */
export function byUrgency(one: Incident, other: Incident): number {
  return (
    STANDINGS.indexOf(standingOf(one)) - STANDINGS.indexOf(standingOf(other)) ||
    SUREST_FIRST.indexOf(one.state) - SUREST_FIRST.indexOf(other.state) ||
    Date.parse(other.activeSince) - Date.parse(one.activeSince)
  );
}

export function incidentPath({ id }: { id: string }): string {
  return `/incident/?id=${id}`;
}

export function searchMapPath({ id }: { id: string }): string {
  return `/map/?id=${id}`;
}

/** A homing signal that has not lasted, or not yet. */
export function isHomingTest({
  classification,
  flags,
}: Partial<Pick<Incident, 'classification' | 'flags'>>): boolean {
  return classification === 'self-test' && flags?.includes('homing-only') === true;
}
