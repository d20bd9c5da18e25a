import type { Classification, FrameKind } from '@veille406/beacon';
import { HEARD_ANEW_AFTER_MS } from './activations.ts';
import { SAME_CHANNEL_HZ } from './carrier.ts';
import { effectiveClass, laneOf } from './evidence.ts';
import { isUnheard, type TrackedIncident } from './incident.ts';
import { isTrusted, outranks, SAME_BURST_MS, type TrackedReception } from './reception.ts';

const HOUR_MS = 3_600_000;

/** A beacon heard again after longer than this has been switched on anew. */
const ACTIVATION_GAP_MS: Record<Classification, number> = {
  distress: 48 * HOUR_MS,
  cancellation: 48 * HOUR_MS,
  exercise: 6 * HOUR_MS,
  system: 6 * HOUR_MS,
  argos: 6 * HOUR_MS,
  'self-test': HOUR_MS / 2,
};
export const LONGEST_ACTIVATION_GAP_MS = Math.max(...Object.values(ACTIVATION_GAP_MS));

function gapMs({ evidence }: TrackedIncident, timeMs: number): number {
  return Math.max(0, evidence.firstHeardMs - timeMs, timeMs - evidence.lastHeardMs);
}

function accepts(incident: TrackedIncident, reception: TrackedReception): boolean {
  if (incident.isPractice) return false;
  const held = incident.evidence.verdict.classification;
  const heard = effectiveClass(reception);
  if (incident.report && isUnheard(incident)) {
    // A person may give a second-generation beacon by the first 15 digits of its ID.
    const { hexId } = incident.evidence;
    const isNamed = hexId !== '' && reception.hexId.startsWith(hexId);
    return isNamed && !incident.closure && laneOf(heard) === 'alert';
  }
  if (incident.evidence.hexId !== reception.hexId || laneOf(held) !== laneOf(heard)) return false;
  const longestGapMs = Math.min(ACTIVATION_GAP_MS[held], ACTIVATION_GAP_MS[heard]);
  if (gapMs(incident, reception.timeMs) > longestGapMs) return false;
  if (!incident.closure) return true;

  // A closed incident tells nobody, so it must not take what would have raised an alert.
  const wouldAlert =
    heard !== 'cancellation' &&
    (incident.alertedMs === null ||
      (heard === 'distress' && held !== 'distress') ||
      reception.timeMs - incident.evidence.lastHeardMs > HEARD_ANEW_AFTER_MS);
  return reception.timeMs <= incident.closure.atMs && !wouldAlert;
}

/** The incident that a reception belongs to by its identity and time, if it exists. */
export function findIncident(
  incidents: Iterable<TrackedIncident>,
  reception: TrackedReception,
): TrackedIncident | undefined {
  const keys = (incident: TrackedIncident): (number | string)[] => [
    gapMs(incident, reception.timeMs),
    incident.closure?.atMs ?? Infinity,
    incident.id,
  ];
  let nearest: TrackedIncident | undefined;
  for (const incident of incidents) {
    if (accepts(incident, reception) && (!nearest || outranks(keys(nearest), keys(incident))))
      nearest = incident;
  }
  return nearest;
}

/**
 * The hex digits of a frame to compare, and the most bits in which a bad copy may differ. Two
 * beacons differ in about half of their parity bits besides their identity and position.
 */
const LIKENESS: Record<FrameKind, { from: number; to: number; maxBits: number }> = {
  'first-generation': { from: 6, to: 26, maxBits: 12 },
  'second-generation': { from: 0, to: 63, maxBits: 20 },
  argos: { from: 6, to: 12, maxBits: 0 },
};

/** A faint reception has more errors, and has no incident of its own to be robbed of. */
const FAINT_LENIENCE = 1.5;

/** Two uncalibrated dongles can disagree by this much about one carrier. */
const FREQUENCY_DISAGREEMENT_HZ = 50_000;

const ONES_IN_DIGIT = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];

/** What is needed to tell whether two receptions are of one transmission. */
export type Coincident = Pick<
  TrackedReception,
  'kind' | 'frame' | 'hexId' | 'integrity' | 'timeMs' | 'frequencyHz'
> & { faint?: boolean; relayed?: boolean };

export function mayBeOneTransmission(one: Coincident, other: Coincident): boolean {
  if (one.kind !== other.kind || Math.abs(one.timeMs - other.timeMs) > SAME_BURST_MS) return false;
  if (one.frequencyHz === null || other.frequencyHz === null) return true;
  return Math.abs(one.frequencyHz - other.frequencyHz) <= FREQUENCY_DISAGREEMENT_HZ;
}

export function isSameChannel(
  one: Pick<Coincident, 'frequencyHz'>,
  other: Pick<Coincident, 'frequencyHz'>,
): boolean {
  return Math.abs((one.frequencyHz ?? NaN) - (other.frequencyHz ?? NaN)) <= SAME_CHANNEL_HZ;
}

/** In how many bits `doubtful` is a bad copy of `trusted`; Infinity when it is not one. */
function copyErrors(doubtful: Coincident, trusted: Coincident): number {
  if (!isTrusted(trusted) || !mayBeOneTransmission(doubtful, trusted)) return Infinity;
  if (doubtful.hexId === trusted.hexId) return 0;
  const { from, to } = LIKENESS[trusted.kind];
  const maxBits = LIKENESS[trusted.kind].maxBits * (doubtful.faint ? FAINT_LENIENCE : 1);
  // With no bits to compare, it is the worst of copies, and only on the same channel.
  // A satellite relays so many beacons that one of them would coincide by chance.
  if (doubtful.frame === '')
    return isSameChannel(doubtful, trusted) && !trusted.relayed && !doubtful.relayed
      ? maxBits
      : Infinity;
  if (Math.min(doubtful.frame.length, trusted.frame.length) < to) return Infinity;
  let errors = 0;
  for (let at = from; at < to && errors <= maxBits; at++) {
    errors += ONES_IN_DIGIT[parseInt(doubtful.frame[at], 16) ^ parseInt(trusted.frame[at], 16)];
  }
  return errors <= maxBits ? errors : Infinity;
}

/** The trusted reception, if any, of the very transmission that `doubtful` misread. */
export function findOriginal<T extends Coincident>(
  doubtful: Coincident,
  candidates: Iterable<T>,
): T | undefined {
  let original: T | undefined;
  let originalKeys: (number | string)[] = [];
  for (const candidate of candidates) {
    const errors = copyErrors(doubtful, candidate);
    if (errors === Infinity) continue;
    // Among equals, the normal sync word sorts before the self-test one.
    const keys = [errors, candidate.frame, Math.abs(candidate.timeMs - doubtful.timeMs)];
    if (!original || outranks(originalKeys, keys)) [original, originalKeys] = [candidate, keys];
  }
  return original;
}
