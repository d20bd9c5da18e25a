/*
 * What a search needs is kept on the device, so that the app opens where there is no coverage. It
 * is shown only once the hub has failed to answer, and always with its age.
 */
import type { Query, QueryClient, QueryKey } from '@tanstack/react-query';
import type { RouteName, Session } from '@veille406/contracts';
import { hubNow, setHubTime } from '../time/clock.ts';
import { isUnreachable } from './client.ts';
import { readStored, store } from './device-store.ts';

/** These change seldom, so their age says nothing of the search. */
const SETTINGS: RouteName[] = ['getSession', 'getInfo', 'getMapSettings', 'getRescueCentre'];
const NEWS: RouteName[] = [
  'listIncidents',
  'listStations',
  'getIncident',
  'getSearch',
  'getSearchByLink',
];
const KEPT_ROUTES = [...SETTINGS, ...NEWS];

const KEY = 'last-known';
/** Browsers allow about 5 million, and the outbox must always find room. */
const MOST_CHARACTERS = 1_500_000;
const MOST_AGE_MS = 7 * 86_400_000;

interface Answer {
  queryKey: QueryKey;
  data: unknown;
  /** By the hub's clock: until when it was known to be true. */
  knownAtMs: number;
}

interface Snapshot {
  hubOffsetMs: number;
  answers: Record<string, Answer>;
}

const isAmong = (names: RouteName[], { queryKey }: Pick<Query, 'queryKey'>): boolean =>
  names.includes(queryKey[0] as RouteName);

/** A page of the history, or of a search in it, would push the open incidents out. */
const isKept = (query: Query): boolean =>
  isAmong(KEPT_ROUTES, query) && query.queryKey[2] !== 'pages' && query.state.data != null;

export class LastKnown {
  /** When the event stream was last heard; null while it is down. */
  liveAtMs: number | null = null;
  /** Something on screen may come from the device, and not from the hub. */
  hasRestored = false;
  onRestored: (() => void) | null = null;
  private readonly restored = new Set<string>();
  private readonly knownAtMs = new Map<string, number>();

  constructor(private readonly queries: QueryClient) {}

  /** The hub has just answered this. */
  noteAnswer({ queryHash }: Pick<Query, 'queryHash'>): void {
    this.knownAtMs.set(queryHash, hubNow());
    this.restored.delete(queryHash);
  }

  /** While the stream is heard, all that is on screen and not being read again is still true. */
  noteLive(): void {
    this.liveAtMs = hubNow();
    this.hasRestored = false;
    for (const query of this.queries.getQueryCache().findAll({ type: 'active' })) {
      const { status, isInvalidated, fetchStatus } = query.state;
      if (status === 'success' && !isInvalidated && fetchStatus === 'idle') this.noteAnswer(query);
    }
  }

  /** The time of the oldest news on screen. */
  oldestShownMs(): number | undefined {
    const times = this.newsShown().flatMap(({ queryHash }) => this.knownAtMs.get(queryHash) ?? []);
    return times.length > 0 ? Math.min(...times) : undefined;
  }

  /** For a page that has no event stream to tell it. */
  isShowingOldNews(): boolean {
    return this.newsShown().some(
      ({ queryHash, state }) => this.restored.has(queryHash) || isUnreachable(state.error),
    );
  }

  save(): void {
    const isSignedOut = this.queries.getQueryData(['getSession']) === null;
    const answers = this.stored()?.answers ?? {};
    for (const query of this.queries.getQueryCache().getAll().filter(isKept)) {
      const { queryKey, queryHash, state } = query;
      const knownAtMs = this.knownAtMs.get(queryHash) ?? 0;
      if (knownAtMs <= (answers[queryHash]?.knownAtMs ?? 0)) continue;
      if (isSignedOut && queryKey[0] !== 'getSearchByLink') continue;
      const isSession = queryKey[0] === 'getSession';
      const data = isSession ? { ...(state.data as Session), csrfToken: null } : state.data;
      answers[queryHash] = { queryKey, data, knownAtMs };
    }
    let room = MOST_CHARACTERS;
    const order = (answer: Answer): number =>
      isAmong(SETTINGS, answer) ? Number.MAX_SAFE_INTEGER : answer.knownAtMs;
    const kept = Object.entries(answers)
      .sort(([, one], [, other]) => order(other) - order(one))
      .filter((entry) => {
        const size = JSON.stringify(entry).length;
        return size <= room && (room -= size) >= 0;
      });
    const snapshot = { hubOffsetMs: hubNow() - Date.now(), answers: Object.fromEntries(kept) };
    store(KEY, kept.length > 0 ? snapshot : null);
  }

  /** Fills in whatever has not been read since the page opened. Does nothing while the link is up. */
  restore(): void {
    const snapshot = this.liveAtMs === null ? this.stored() : null;
    if (!snapshot) return;
    if (this.knownAtMs.size === 0) {
      setHubTime(new Date(Date.now() + snapshot.hubOffsetMs).toISOString());
    }
    for (const [hash, { queryKey, data, knownAtMs }] of Object.entries(snapshot.answers)) {
      if (this.queries.getQueryData(queryKey) !== undefined) continue;
      this.knownAtMs.set(hash, knownAtMs);
      this.restored.add(hash);
      this.hasRestored = true;
      this.onRestored?.();
      this.queries.setQueryData(queryKey, data, { updatedAt: knownAtMs - snapshot.hubOffsetMs });
      void this.queries.invalidateQueries({ queryKey, exact: true }, { cancelRefetch: false });
    }
  }

  /** What one person read is not left for the next. */
  forget(): void {
    this.knownAtMs.clear();
    store(KEY, null);
    // The tiles tell where the search was.
    if ('caches' in globalThis) void caches.delete('tiles').catch(() => undefined);
  }

  /** Someone who was never signed in, and follows a message's link, has nothing to forget. */
  forgetEndedSession(): void {
    const answers = Object.values(this.stored()?.answers ?? {});
    if (answers.some(({ queryKey }) => queryKey[0] === 'getSession')) this.forget();
  }

  private newsShown(): Query[] {
    const active = this.queries.getQueryCache().findAll({ type: 'active' });
    return active.filter((query) => isAmong(NEWS, query) && query.state.data !== undefined);
  }

  private stored(): Snapshot | null {
    const snapshot = readStored<Snapshot>(KEY);
    if (!snapshot?.answers) return null;
    const oldestMs = Date.now() + snapshot.hubOffsetMs - MOST_AGE_MS;
    const fresh = Object.entries(snapshot.answers).filter(([, one]) => one.knownAtMs > oldestMs);
    return { ...snapshot, answers: Object.fromEntries(fresh) };
  }
}

const byClient = new WeakMap<QueryClient, LastKnown>();

export function lastKnownOf(queries: QueryClient): LastKnown {
  const lastKnown = byClient.get(queries) ?? new LastKnown(queries);
  byClient.set(queries, lastKnown);
  return lastKnown;
}
