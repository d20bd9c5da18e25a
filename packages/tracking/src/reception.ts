import type { Classification, FrameKind, Integrity, Position } from '@veille406/beacon';
import type { Downgrade, HomingReport } from '@veille406/contracts';
import type { Schedule } from './rhythm.ts';

/** Receptions of one beacon this close, by the stations' own time, are one burst. */
export const SAME_BURST_MS = 2000;

export interface SentPosition extends Position {
  uncertaintyMetres: number;
  /** Only the first protected field's position, of a protocol that can give a finer one. */
  coarse: boolean;
}

/** What a frame says, as far as the tracking rules care. */
export interface FrameReading {
  frame: string;
  kind: FrameKind;
  hexId: string;
  countryCode: number | null;
  classification: Classification;
  integrity: Integrity;
  /** Also true for the cancellation of a test-coded beacon, whose class is `exercise`. */
  cancels: boolean;
  isTestCoded: boolean;
  schedule: Schedule;
  position: SentPosition | null;
}

/** The reading of a burst that had no bits to read. */
export const NO_FRAME: FrameReading = {
  frame: '',
  kind: 'first-generation',
  hexId: '',
  countryCode: null,
  classification: 'distress',
  integrity: 'unverified',
  cancels: false,
  isTestCoded: false,
  // The schedule with every first-generation rhythm.
  schedule: 'elt-dt',
  position: null,
};

/** One station hearing one transmission. Every time in this package is in Unix milliseconds. */
export interface TrackedReception extends FrameReading {
  id: string;
  stationId: string;
  letter: string;
  timeMs: number;
  late: boolean;
  /** Too weak to name a beacon: it can join a burst, but opens nothing. Never trusted. */
  faint: boolean;
  /** Got by adding the soft bits of other receptions, so not itself a hearing. */
  combined: boolean;
  /** It is taken for a distress, but may have been a self-test. */
  syncInDoubt: boolean;
  /** It came through a satellite, so its station and its level say nothing of where the beacon is. */
  relayed: boolean;
  /** Relayed, and nothing in it concerns this hub: see `isDistant`. */
  distant: boolean;
  /** Set on a report of a homing signal, which has `NO_FRAME` and is no burst. */
  homing: HomingReport | null;
  frequencyHz: number | null;
  cn0DbHz: number | null;
  downgrade: Downgrade | null;
  exerciseId: string | null;
}

/** Whether the identity is proven by its parity. */
export function isTrusted({ integrity }: { integrity: Integrity }): boolean {
  return integrity !== 'unverified';
}

/**
 * Whether one list of keys sorts after another. Picking the greatest by a full list of keys makes
 * a choice that does not depend on the order of arrival.
 */
export function outranks(one: (number | string)[], other: (number | string)[]): boolean {
  const at = one.findIndex((key, index) => key !== other[index]);
  return at >= 0 && one[at] > other[at];
}

/** For a 406 MHz burst that a station heard by itself. */
export const HEARD_DIRECTLY = { relayed: false, distant: false, homing: null } as const;
