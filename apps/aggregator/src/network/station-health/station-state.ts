import { faultsOf, HEARTBEAT_SECONDS, worstFirst } from '@veille406/contracts';
import type { Spectrum, Station, StationFault, StatusMessage } from '@veille406/contracts';
import {
  believedOffsetMs,
  claimsGoodTime,
  CLOCK_TOLERANCE_MS,
  clockFaultOf,
  healthOf,
  hearsPoorly,
  hubClockErrorMs,
  patienceMs,
  readinessOf,
} from '@veille406/tracking';
import type { ClockEstimate, ClockFault, Readiness, Watch } from '@veille406/tracking';

const HEARTBEAT_GRACE_MS = 15_000;

/** A row of `station_states`. */
export interface StationState {
  stationId: string;
  /** Without its spectra, which are large and come only now and then. */
  status: StatusMessage | null;
  statusAt: Date | null;
  spectrum: (Spectrum & { at: string }) | null;
  clockErrorMs: number | null;
  clockOffsetMs: number | null;
  clockFault: ClockFault | null;
  lastSeenAt: Date | null;
  overdueAt: Date | null;
  readiness: Readiness;
  /** When it last came back from being offline or deaf; null if it has not been. */
  hearingSince: Date | null;
  hearsPoorly: boolean;
  hearingChangedAt: Date | null;
  health: Watch['health'];
  since: Date;
  warned: Watch['warned'];
}

/** Something that came from a station. Without `status` it shows only that the station is there. */
export interface Sign {
  at: Date;
  status?: StatusMessage;
  retained?: boolean;
  /** How long before its arrival a reception was stamped. Below 0, the clock is surely fast. */
  stampAgeMs?: number;
}

export function firstState(stationId: string, at: Date): StationState {
  return {
    stationId,
    status: null,
    statusAt: null,
    spectrum: null,
    clockErrorMs: null,
    clockOffsetMs: null,
    clockFault: null,
    lastSeenAt: null,
    overdueAt: null,
    readiness: 'listening',
    hearingSince: null,
    hearsPoorly: false,
    hearingChangedAt: null,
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
  const isPoor = hearsPoorly(status);
  return {
    ...state,
    status: { ...status, sources: status.sources?.map(({ spectrum, ...source }) => source) },
    statusAt: at,
    spectrum: spectrum ? { ...spectrum, at: at.toISOString() } : state.spectrum,
    readiness: readinessOf(status),
    hearsPoorly: isPoor,
    hearingChangedAt: isPoor === state.hearsPoorly ? state.hearingChangedAt : at,
    overdueAt: overdueAfter(at, status),
  };
}

/** `clock` is what is known of the station's clock with this sign. `judge` gives the verdict. */
export function applySign(state: StationState, sign: Sign, clock?: ClockEstimate): StationState {
  const after = withSign(state, sign, clock);
  const wasDown = state.lastSeenAt !== null && !isHearing(healthAt(state, sign.at));
  return wasDown && after !== state ? { ...after, hearingSince: sign.at } : after;
}

function withSign(state: StationState, sign: Sign, clock?: ClockEstimate): StationState {
  const { at, status, retained, stampAgeMs } = sign;
  // Every aggregator gets each status, and a slow one must not put back an older.
  if (state.statusAt && at < state.statusAt) return state;
  if (stampAgeMs !== undefined) return withStampAge(state, stampAgeMs);
  if (!status) return { ...state, lastSeenAt: at, overdueAt: overdueAfter(at, state.status) };
  if (!status.online)
    return { ...state, status: { ...state.status, online: false }, statusAt: at, overdueAt: null };

  if (retained) {
    const isKnown = state.status?.online && state.status.time === status.time;
    return isKnown ? state : withHeartbeat(state, status, at);
  }
  const clockErrorMs = status.time ? at.getTime() - Date.parse(status.time) : null;
  const clockOffsetMs = clock ? believedOffsetMs(clock) : null;
  return { ...withHeartbeat(state, status, at), lastSeenAt: at, clockErrorMs, clockOffsetMs };
}

/** Where no heartbeat tells the time, receptions both accuse the clock and clear it. */
function withStampAge(state: StationState, ageMs: number): StationState {
  if (ageMs < -CLOCK_TOLERANCE_MS) return { ...state, clockOffsetMs: ageMs };
  return state.status?.time ? state : { ...state, clockOffsetMs: null };
}

export function hasClockInDoubt({ clockOffsetMs, clockFault }: StationState): boolean {
  return clockFault !== null || Math.abs(clockOffsetMs ?? 0) > CLOCK_TOLERANCE_MS;
}

/** Gives each station its readiness. Whose clock is wrong can be told only from all of them. */
export function judge(states: StationState[], now: Date): StationState[] {
  const witnesses = states.filter(
    (state) => claimsGoodTime(state.status?.timeSource) && healthAt(state, now) !== 'offline',
  );
  const hubErrorMs = hubClockErrorMs(witnesses.flatMap(({ clockOffsetMs }) => clockOffsetMs ?? []));
  return states.map((state) => {
    const clockFault = clockFaultOf(state.clockOffsetMs, hubErrorMs);
    const seenByHub = clockFault ? [{ code: clockFault }] : [];
    const readiness = readinessOf(state.status ?? { online: true }, seenByHub);
    return { ...state, clockFault, readiness };
  });
}

export function faultsOfState({ status, clockFault, clockOffsetMs }: StationState): StationFault[] {
  const own = status ? faultsOf(status) : [];
  if (!clockFault) return own;
  const aheadSeconds = Math.round(-(clockOffsetMs ?? 0) / 1000);
  const detail = `${aheadSeconds > 0 ? '+' : ''}${aheadSeconds} s`;
  return worstFirst([{ code: clockFault, detail }, ...own]);
}

export function wasAbleToHear(
  state: StationState | undefined,
  sinceMs: number,
  now: Date,
): boolean {
  if (!state || !isHearing(healthAt(state, now))) return false;
  const { status, lastSeenAt, hearingSince } = state;
  if (hearingSince && hearingSince.getTime() > sinceMs) return false;
  if (!status?.online || !lastSeenAt) return true;
  const periodMs = (status.heartbeatSeconds ?? HEARTBEAT_SECONDS) * 1000;
  return now.getTime() - lastSeenAt.getTime() <= periodMs + HEARTBEAT_GRACE_MS;
}

function isHearing(health: Watch['health']): boolean {
  return health === 'listening' || health === 'degraded';
}
