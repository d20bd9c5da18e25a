import type { Classification } from '@veille406/beacon';
import { lastSignMs, type Incident } from '@veille406/contracts';

/** A beacon heard less long ago may still be sending. After this, to hear it is a new alarm. */
export const OLD_AFTER_MS = 30 * 60_000;

export type Kind = Exclude<Classification, 'cancellation'> | 'practice' | 'unidentified';

/** What an incident is to those who are told of it. Doubt makes it a distress. */
export function kindOf({ classification, flags }: Incident): Kind {
  if (flags.includes('practice')) return 'practice';
  if (flags.includes('unidentified')) return 'unidentified';
  if (flags.includes('self-test-in-distress-rhythm')) return 'distress';
  return classification === 'cancellation' ? 'distress' : classification;
}

export function isDistress(incident: Incident): boolean {
  return kindOf(incident) === 'distress';
}

export function isOver({ state }: Incident): boolean {
  return state === 'closed' || state === 'cancelled';
}

/** Somebody still has to take it. A beacon that fell silent may be under water: it counts. */
export function awaitsAcknowledgement(incident: Incident): boolean {
  const wakesPeople = isDistress(incident) || kindOf(incident) === 'practice';
  return wakesPeople && incident.acknowledgement === null && !isOver(incident);
}

export function ageMs(incident: Incident, nowMs: number): number {
  return nowMs - lastSignMs(incident);
}

/** A position sent since the beacon was last switched on, and proved by its parity. */
export function hasTrustedPosition({ position, positionDetail }: Incident): boolean {
  return position !== null && positionDetail?.integrity !== 'unverified' && !positionDetail?.old;
}

/** The stations that have heard the beacon since it was last switched on. */
export function presentHearers({ heardBy }: Incident): Incident['heardBy'] {
  return heardBy.filter(({ old }) => !old);
}

/** False for one that was only opened by hand. A combined frame alerts before its hearers are counted. */
export function wasHeard({ burstCount, homing }: Incident): boolean {
  return burstCount > 0 || Boolean(homing);
}
