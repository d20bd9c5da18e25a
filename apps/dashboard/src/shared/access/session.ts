import {
  hashKey,
  useQuery,
  useQueryClient,
  type QueryFunctionContext,
  type UseQueryResult,
} from '@tanstack/react-query';
import { roleAllows, routes, type RouteName, type Session } from '@veille406/contracts';
import { createContext, use } from 'react';
import { call, hasStatus, setCsrfToken } from '../api/client.ts';
import { lastKnownOf } from '../api/last-known.ts';
import { SESSION_KEY } from '../api/query-client.ts';

export const SessionContext = createContext<Session | null>(null);

async function readSession({ client }: QueryFunctionContext): Promise<Session | null> {
  try {
    const session = await call('getSession', {});
    setCsrfToken(session.csrfToken);
    return session;
  } catch (error) {
    if (!hasStatus(error, 401)) throw error;
    lastKnownOf(client).forgetEndedSession();
    return null;
  }
}

/** Null when nobody is signed in. */
export function useSessionQuery(): UseQueryResult<Session | null> {
  return useQuery({ queryKey: SESSION_KEY, queryFn: readSession });
}

export function useSetSession(): (session: Session | null) => void {
  const queries = useQueryClient();
  return (session) => {
    setCsrfToken(session?.csrfToken ?? null);
    queries.setQueryData(SESSION_KEY, session);
    // What one person read is not left for the next.
    lastKnownOf(queries).forget();
    lastKnownOf(queries).noteAnswer({ queryHash: hashKey(SESSION_KEY) });
    const kept: unknown[] = ['getSession', 'getInfo', 'inspectLink'];
    queries.removeQueries({ predicate: ({ queryKey }) => !kept.includes(queryKey[0]) });
  };
}

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This component belongs inside the room.');
  return session;
}

/** Whether the hub would let this user call a route: a control that it would refuse is not shown. */
export function useMay(name: RouteName): boolean {
  const { role } = useSession();
  const { access } = routes[name];
  return access === 'public' || roleAllows(role, access);
}
