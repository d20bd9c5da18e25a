import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { createContext, use, useEffect, useState, useSyncExternalStore } from 'react';
import { HubError, type ApiRequest } from './client.ts';
import { Outbox, type Entry, type QueuedRoute } from './outbox.ts';

const RETRY_MS = 3000;
/** On a link that is dead but does not say so, a form waits this long and no more. */
export const FORM_PATIENCE_MS = 2500;

export const OutboxContext = createContext<Outbox | null>(null);

/** One for the whole page. It sends whenever something waits, on any page. */
export function useRunningOutbox(): Outbox {
  const queries = useQueryClient();
  const [outbox] = useState(() => new Outbox(() => void queries.invalidateQueries()));
  useEffect(() => {
    const stop = new AbortController();
    const send = (): void => void outbox.send();
    const timer = setInterval(send, RETRY_MS);
    addEventListener('online', send, stop);
    addEventListener('storage', () => outbox.reread(), stop);
    addEventListener('beforeunload', (event) => outbox.isSafe || event.preventDefault(), stop);
    return () => {
      clearInterval(timer);
      stop.abort();
    };
  }, [outbox]);
  return outbox;
}

export function useOutbox(): Outbox {
  const outbox = use(OutboxContext);
  if (!outbox) throw new Error('This component belongs inside the providers.');
  return outbox;
}

/** What this user has entered that the hub does not have yet, oldest first. */
export function useWaiting(): Entry[] {
  const { subscribe, entries } = useOutbox();
  return useSyncExternalStore(subscribe, entries);
}

/**
 * As `useAction`, for what may be entered with no link. It succeeds once the hub has the entry, or
 * once the entry is kept for later. It fails only if the hub refuses at once.
 */
export function useQueuedAction<N extends QueuedRoute>(
  name: N,
  options: { onSuccess?: () => void; showsOwnError?: boolean } = {},
): UseMutationResult<void, Error, ApiRequest<N>> {
  const outbox = useOutbox();
  return useMutation({
    mutationFn: async (request: ApiRequest<N>) => {
      const { id } = outbox.add(name, request);
      const patience = new Promise((resolve) => setTimeout(resolve, FORM_PATIENCE_MS));
      await Promise.race([outbox.send(), patience]);
      const refusal = outbox.entries().find((entry) => entry.id === id)?.refusal;
      if (refusal === undefined) return;
      // The form still holds it.
      outbox.discard(id);
      throw new HubError(400, refusal);
    },
    meta: { showsOwnError: options.showsOwnError },
    onSuccess: () => options.onSuccess?.(),
  });
}
