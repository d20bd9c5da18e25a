import type { Spectrum, Station, StatusMessage } from '@veille406/contracts';
import { healthOf, patienceMs, readinessOf } from '@veille406/tracking';
import type { Readiness, Watch } from '@veille406/tracking';

/** A row of `station_states`. */
export interface StationState {
  stationId: string;
  /** Without its spectra, which are large and come only now and then. */
  status: StatusMessage | null;
  statusAt: Date | null;
  spectrum: (Spectrum & { at: string }) | null;
  clockErrorMs: number | null;
  lastSeenAt: Date | null;
  overdueAt: Date | null;
  readiness: Readiness;
  health: Watch['health'];
  since: Date;
  warned: Watch['warned'];
}

/** Something that came from a station. Without `status` it shows only that the station is there. */
export interface Sign {
  at: Date;
  status?: StatusMessage;
  retained?: boolean;
}

export function firstState(stationId: string, at: Date): StationState {
  return {
    stationId,
    status: null,
    statusAt: null,
    spectrum: null,
    clockErrorMs: null,
    lastSeenAt: null,
    overdueAt: null,
    readiness: 'listening',
    health: 'listening',
    since: at,
    warned: null,
  };
}

export function healthAt(
  { readiness, overdueAt }: Pick<StationState, 'readiness' | 'overdueAt'>,
  now: Date,
): Extract<Station['health'], Watch['health']> {
  return healthOf({ readiness, overdueMs: overdueAt?.getTime() ?? null }, now.getTime());
}

export function overdueAfter(at: Date, status: StatusMessage | null): Date {
  return new Date(at.getTime() + patienceMs(status?.heartbeatSeconds));
}

function withHeartbeat(state: StationState, status: StatusMessage, at: Date): StationState {
  const spectrum = status.sources?.find((source) => source.spectrum)?.spectrum;
  return {
    ...state,
    status: { ...status, sources: status.sources?.map(({ spectrum, ...source }) => source) },
    statusAt: at,
    spectrum: spectrum ? { ...spectrum, at: at.toISOString() } : state.spectrum,
    readiness: readinessOf(status),
    overdueAt: overdueAfter(at, status),
  };
}

export function applySign(state: StationState, { at, status, retained }: Sign): StationState {
  // Every aggregator gets each status, and a slow one must not put back an older.
  if (state.statusAt && at < state.statusAt) return state;
  if (!status) return { ...state, lastSeenAt: at, overdueAt: overdueAfter(at, state.status) };
  if (!status.online)
    return { ...state, status: { ...state.status, online: false }, statusAt: at, overdueAt: null };

  if (retained) {
    const isKnown = state.status?.online && state.status.time === status.time;
    return isKnown ? state : withHeartbeat(state, status, at);
  }
  const clockErrorMs = status.time ? at.getTime() - Date.parse(status.time) : null;
  return { ...withHeartbeat(state, status, at), lastSeenAt: at, clockErrorMs };
}
