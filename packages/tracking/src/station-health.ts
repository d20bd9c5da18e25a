import { effectOf, faultsOf, HEARTBEAT_SECONDS } from '@veille406/contracts';
import type {
  SourceStatus,
  StationFault,
  StationHealth,
  StatusMessage,
} from '@veille406/contracts';

export * from './station-clock.ts';

/** What a connected station can hear, by its own account. */
export type Readiness = Extract<StationHealth, 'listening' | 'degraded' | 'deaf'>;
export type StationWarning =
  'station-offline' | 'station-deaf' | 'station-degraded' | 'station-recovered';

const MISSED_HEARTBEATS = 2.5;
/** Long enough for a restart or a dropped link to mend itself. */
export const WARN_AFTER_MS = 120_000;
/** It still hears, so only a fault that has settled in is worth a message. */
const WARN_OF_POOR_HEARING_AFTER_MS = 1_800_000;
export const RECOVERED_AFTER_MS = 300_000;

/** False for a station that is set up only for homing signals or satellites. */
export function watchesBand(status: StatusMessage | null): boolean {
  return !status?.sources?.length || status.sources.some(({ role }) => !role);
}

/** `seenByHub` are the faults that the station cannot know of. */
export function readinessOf(status: StatusMessage, seenByHub: StationFault[] = []): Readiness {
  const faults = [...faultsOf(status), ...seenByHub];
  const isDeafened = (name: string | undefined): boolean =>
    (status.faults ?? []).some((fault) => fault.source === name && effectOf(fault) === 'deaf');
  const isDown = ({ name, state }: SourceStatus): boolean =>
    state !== 'running' || isDeafened(name);
  // A second dongle on 121.5 MHz, or a dish, does not make up for a dead 406 MHz receiver.
  const needed = watchesBand(status) ? status.sources?.filter(({ role }) => !role) : status.sources;
  if (isDeafened(undefined) || needed?.every(isDown)) return 'deaf';
  return faults.some((fault) => effectOf(fault) !== 'none') ? 'degraded' : 'listening';
}

/** How long a station may say nothing before it counts as offline. */
export function patienceMs(heartbeatSeconds = HEARTBEAT_SECONDS): number {
  return Math.max(15_000, heartbeatSeconds * MISSED_HEARTBEATS * 1000);
}

export interface Presence {
  readiness: Readiness;
  /** When it counts as offline unless it speaks again; null once its last will has come. */
  overdueMs: number | null;
}

export function healthOf({ readiness, overdueMs }: Presence, nowMs: number): Readiness | 'offline' {
  return overdueMs === null || overdueMs <= nowMs ? 'offline' : readiness;
}

export interface Watch {
  health: Readiness | 'offline';
  /** Since when it has been unable to hear, or able to, whichever it now is. */
  sinceMs: number;
  /** The warning that stands. */
  warned: Exclude<StationWarning, 'station-recovered'> | null;
}

function cannotHear(health: Watch['health']): boolean {
  return health === 'offline' || health === 'deaf';
}

/** Whether one of its radios has a fault, and since when that has been so or not. */
export interface Hearing {
  isPoor: boolean;
  sinceMs: number;
}

/** A fault of the clock is left out: the hub mends that itself. */
export function hearsPoorly(status: StatusMessage): boolean {
  return faultsOf(status).some((fault) => fault.source !== undefined && effectOf(fault) !== 'none');
}

/** One warning for each spell of trouble, however the station comes and goes within it. */
export function watchStation(
  before: Watch,
  health: Watch['health'],
  nowMs: number,
  hearing: Hearing = { isPoor: false, sinceMs: -Infinity },
): { watch: Watch; warning: StationWarning | null } {
  const sinceMs = cannotHear(health) === cannotHear(before.health) ? before.sinceMs : nowMs;
  const watch = { health, sinceMs, warned: before.warned };
  const warning = warningOf(watch, hearing, nowMs);
  if (warning) watch.warned = warning === 'station-recovered' ? null : warning;
  return { watch, warning };
}

function warningOf(
  { health, sinceMs, warned }: Watch,
  hearing: Hearing,
  nowMs: number,
): StationWarning | null {
  const wasToldDown = warned !== null && warned !== 'station-degraded';
  if (cannotHear(health)) {
    if (wasToldDown || nowMs - sinceMs < WARN_AFTER_MS) return null;
    return health === 'deaf' ? 'station-deaf' : 'station-offline';
  }
  if (wasToldDown) {
    if (nowMs - sinceMs < RECOVERED_AFTER_MS) return null;
    return hearing.isPoor ? 'station-degraded' : 'station-recovered';
  }
  const lastedMs = nowMs - hearing.sinceMs;
  if (warned) return !hearing.isPoor && lastedMs >= RECOVERED_AFTER_MS ? 'station-recovered' : null;
  return hearing.isPoor && lastedMs >= WARN_OF_POOR_HEARING_AFTER_MS ? 'station-degraded' : null;
}
