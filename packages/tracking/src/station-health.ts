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
export type StationWarning = 'station-offline' | 'station-deaf' | 'station-recovered';

const MISSED_HEARTBEATS = 2.5;
/** Long enough for a restart or a dropped link to mend itself. */
export const WARN_AFTER_MS = 120_000;
export const RECOVERED_AFTER_MS = 300_000;

/** `seenByHub` are the faults that the station cannot know of. */
export function readinessOf(status: StatusMessage, seenByHub: StationFault[] = []): Readiness {
  const faults = [...faultsOf(status), ...seenByHub];
  const isDeafened = (name: string | undefined): boolean =>
    (status.faults ?? []).some((fault) => fault.source === name && effectOf(fault) === 'deaf');
  const isDown = ({ name, state }: SourceStatus): boolean =>
    state !== 'running' || isDeafened(name);
  if (isDeafened(undefined) || status.sources?.every(isDown)) return 'deaf';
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

/** One warning for each spell of trouble, however the station comes and goes within it. */
export function watchStation(
  before: Watch,
  health: Watch['health'],
  nowMs: number,
): { watch: Watch; warning: StationWarning | null } {
  const sinceMs = cannotHear(health) === cannotHear(before.health) ? before.sinceMs : nowMs;
  const watch = { health, sinceMs, warned: before.warned };
  if (cannotHear(health) && !before.warned && nowMs - sinceMs >= WARN_AFTER_MS) {
    const warning = health === 'deaf' ? 'station-deaf' : 'station-offline';
    return { watch: { ...watch, warned: warning }, warning };
  }
  if (!cannotHear(health) && before.warned && nowMs - sinceMs >= RECOVERED_AFTER_MS)
    return { watch: { ...watch, warned: null }, warning: 'station-recovered' };
  return { watch, warning: null };
}
