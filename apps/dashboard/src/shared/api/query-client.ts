import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { hasStatus, isUnreachable } from './client.ts';
import { lastKnownOf } from './last-known.ts';

export const SESSION_KEY = ['getSession'];

export function createQueryClient(showFailure: (error: Error) => void): QueryClient {
  const checkSession = (error: Error): void => {
    // 403 too: the role may have changed, or another tab may have signed in anew.
    if (hasStatus(error, 401, 403)) void client.invalidateQueries({ queryKey: SESSION_KEY });
  };
  const client: QueryClient = new QueryClient({
    queryCache: new QueryCache({
      onSuccess: (_data, query) => lastKnownOf(client).noteAnswer(query),
      onError: (error) => {
        checkSession(error);
        if (isUnreachable(error)) lastKnownOf(client).restore();
      },
    }),
    mutationCache: new MutationCache({
      onError: (error, _request, _context, mutation) => {
        checkSession(error);
        if (!mutation.meta?.showsOwnError) showFailure(error);
      },
    }),
    defaultOptions: {
      // A hub on the local network is reachable even when the browser thinks it is offline.
      mutations: { networkMode: 'always' },
      queries: {
        networkMode: 'always',
        staleTime: 2000,
        retry: false,
        // Unlike retries, this goes on in a hidden tab, where the alarm must still sound.
        refetchInterval: ({ state }) =>
          state.status === 'error' && !hasStatus(state.error, 400, 401, 403, 404, 410) && 3000,
        refetchIntervalInBackground: true,
      },
    },
  });
  return client;
}
