/*
 * Bearings, notes and answers wait here until the hub has them. Each is stored before it is sent,
 * and has its own id, so the hub keeps one however often it is sent, from however many tabs.
 */
import { hubNow } from '../time/clock.ts';
import {
  call,
  hasStatus,
  HubError,
  isUnreachable,
  setCsrfToken,
  type ApiRequest,
} from './client.ts';
import { readStored, store, storedKeys } from './device-store.ts';

export type QueuedRoute =
  'addBearing' | 'addNote' | 'answerAlert' | 'answerByLink' | 'logCentreInformed';

export type Entry = {
  [N in QueuedRoute]: { name: N; request: ApiRequest<N> };
}[QueuedRoute] & {
  id: string;
  /** Only this user's session may send it. Null for an answer by a message's link. */
  author: string | null;
  madeAtMs: number;
  /** Why the hub will not take it. It stays, for its author to read and discard. */
  refusal?: string;
};

const GROUP = 'outbox.';
/** Sooner than this, the hub's own clock is better than the device's. */
const SENT_LATE_MS = 5000;
const SEND_TIMEOUT_MS = 15_000;

/** `crypto.randomUUID` is withheld on plain HTTP. */
function newUuid(): string {
  const digits = crypto.getRandomValues(new Uint8Array(32)).map((byte) => byte % 16);
  let next = 0;
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => digits[next++].toString(16));
}

export class Outbox {
  /** Those that the browser would not store: they last as long as the page. */
  private readonly unstored = new Map<string, Entry>();
  private readonly listeners = new Set<() => void>();
  private user: string | null = null;
  private listed: Entry[] = [];
  private sending: Promise<void> | null = null;

  constructor(private readonly onSent: () => void) {}

  /** This user's, oldest first. The same array until something changes. */
  readonly entries = (): Entry[] => this.listed;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** False if closing the page would lose something. */
  get isSafe(): boolean {
    return this.unstored.size === 0;
  }

  setUser(name: string | null): void {
    this.user = name;
    this.reread();
  }

  add<N extends QueuedRoute>(name: N, request: ApiRequest<N>): Entry {
    const author = name === 'answerByLink' ? null : this.user;
    const madeAtMs = Math.max(hubNow(), (this.listed.at(-1)?.madeAtMs ?? 0) + 1);
    const entry = { name, request, id: newUuid(), author, madeAtMs } as unknown as Entry;
    this.keep(entry);
    return entry;
  }

  discard(id: string): void {
    store(GROUP + id, null);
    this.unstored.delete(id);
    this.reread();
  }

  /** Another tab may have added or sent some. */
  reread(): void {
    const stored = storedKeys(GROUP).flatMap((key) => readStored<Entry>(key) ?? []);
    const all = new Map([...stored, ...this.unstored.values()].map((entry) => [entry.id, entry]));
    const mine = [...all.values()]
      .filter(({ author }) => author === null || author === this.user)
      .sort((one, other) => one.madeAtMs - other.madeAtMs);
    if (JSON.stringify(mine) === JSON.stringify(this.listed)) return;
    this.listed = mine;
    for (const listener of this.listeners) listener();
  }

  /** Sends in order, and stops at the first that the hub cannot be asked about. Never fails. */
  send(): Promise<void> {
    return (this.sending ??= this.sendAll().finally(() => (this.sending = null)));
  }

  private keep(entry: Entry): void {
    if (!store(GROUP + entry.id, entry)) this.unstored.set(entry.id, entry);
    this.reread();
  }

  private async sendAll(): Promise<void> {
    const tried = new Set<string>();
    for (;;) {
      this.reread();
      const entry = this.listed.find(({ id, refusal }) => refusal === undefined && !tried.has(id));
      if (!entry) return;
      tried.add(entry.id);
      try {
        await this.deliver(entry);
        this.discard(entry.id);
        this.onSent();
      } catch (error) {
        // A hotspot's own page is an answer too, but not the hub's.
        if (!(error instanceof HubError)) return;
        if (isUnreachable(error) || hasStatus(error, 401, 408, 429)) return;
        // A fault of the hub may pass, and must not hold back the others meanwhile.
        if (!hasStatus(error, 500)) this.keep({ ...entry, refusal: error.message });
      }
    }
  }

  private async deliver({ name, request, id, author, madeAtMs }: Entry): Promise<void> {
    const isLate = hubNow() - madeAtMs > SENT_LATE_MS;
    const time = request.body.time ?? (isLate ? new Date(madeAtMs).toISOString() : undefined);
    const post = (): Promise<unknown> =>
      call(name, { ...request, body: { ...request.body, id, time } } as never, SEND_TIMEOUT_MS);
    try {
      await post();
    } catch (error) {
      if (!hasStatus(error, 403) || author === null) throw error;
      // A page that was opened offline has no token yet, and signing in again changes it.
      const session = await call('getSession', {});
      if (session.name !== author) throw new HubError(401, '');
      setCsrfToken(session.csrfToken);
      await post();
    }
  }
}
