import { useQueryClient, type QueryClient } from '@tanstack/react-query';
import { routes, type LiveEvent, type RouteName } from '@veille406/contracts';
import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import { hubNow, setHubTime } from '../time/clock.ts';
import { urlOf } from './client.ts';
import { coalesce } from './coalesce.ts';
import { lastKnownOf } from './last-known.ts';
import { followStream } from './live-stream.ts';

const REFRESH_PAUSE_MS = 700;

const STALE_AFTER: Record<LiveEvent['type'], RouteName[]> = {
  incident: [
    'listIncidents',
    'getIncident',
    'getSearch',
    'getActivity',
    'listReceptions',
    'listStations',
  ],
  station: ['listStations', 'getStationHistory', 'listReceptions'],
  delivery: ['listDeliveries', 'listChannels'],
  exercise: ['listExercises'],
  'known-beacon': ['listKnownBeacons', 'listIncidents', 'getIncident'],
  ping: [],
  reset: Object.keys(routes) as RouteName[],
};

export type Link = { state: 'connecting' | 'live' } | { state: 'lost'; sinceMs: number };

const LinkContext = createContext<Link>({ state: 'connecting' });

export function useLink(): Link {
  return use(LinkContext);
}

function refresherFor(queries: QueryClient): (names: RouteName[]) => void {
  const refresh = async (name: RouteName): Promise<void> => {
    const filter = { queryKey: [name] };
    // A first read under way is joined, not restarted, and may predate the change.
    const wasReading = queries.isFetching(filter) > 0;
    await queries.invalidateQueries(filter);
    if (wasReading) await queries.invalidateQueries(filter);
  };
  const refreshers = new Map(
    STALE_AFTER.reset.map((name) => [name, coalesce(() => refresh(name), REFRESH_PAUSE_MS)]),
  );
  return (names) => names.forEach((name) => refreshers.get(name)?.());
}

/** Keeps what is on screen in step with the hub, and knows when it is not. */
export function LiveProvider({ children }: { children: ReactNode }): ReactNode {
  const queries = useQueryClient();
  const [link, setLink] = useState<Link>(() =>
    lastKnownOf(queries).hasRestored
      ? { state: 'lost', sinceMs: hubNow() }
      : { state: 'connecting' },
  );

  useEffect(() => {
    const refresh = refresherFor(queries);
    let lastHeardMs = hubNow();
    const lastKnown = lastKnownOf(queries);
    const showLost = (): void =>
      setLink((was) => (was.state === 'lost' ? was : { state: 'lost', sinceMs: lastHeardMs }));
    lastKnown.onRestored = showLost;
    const stop = followStream(urlOf('streamEvents', {}), {
      connected: () => {
        lastKnown.liveAtMs = hubNow();
        setLink({ state: 'live' });
        refresh(STALE_AFTER.reset);
      },
      event: ({ type, at }) => {
        if (type === 'ping') setHubTime(at);
        lastHeardMs = hubNow();
        // A newer hub may send types that this page does not know.
        refresh(STALE_AFTER[type] ?? []);
        if (type === 'ping') lastKnown.noteLive();
      },
      lost: () => {
        lastKnown.liveAtMs = null;
        showLost();
        // The stream does not say why it ended; the session may be over.
        refresh(['getSession']);
      },
    });
    return () => {
      lastKnown.liveAtMs = lastKnown.onRestored = null;
      stop();
    };
  }, [queries]);

  return <LinkContext value={link}>{children}</LinkContext>;
}
