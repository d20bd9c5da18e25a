import {
  keepPreviousData,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { RouteName } from '@veille406/contracts';
import { call, type ApiAnswer, type ApiRequest } from './client.ts';

/** Every query's key starts with its route's name, which is how live events find it. */
export function queryFor<N extends RouteName>(
  name: N,
  request: ApiRequest<N>,
): { queryKey: unknown[]; queryFn: () => Promise<ApiAnswer<N>> } {
  return { queryKey: [name, request], queryFn: () => call(name, request) };
}

export function useApi<N extends RouteName>(
  name: N,
  request: ApiRequest<N>,
  options: { enabled?: boolean; keepPrevious?: boolean; everyMs?: number } = {},
): UseQueryResult<ApiAnswer<N>> {
  const { enabled, keepPrevious, everyMs } = options;
  return useQuery({
    ...queryFor(name, request),
    enabled,
    ...(everyMs && { refetchInterval: everyMs }),
    ...(keepPrevious && { placeholderData: keepPreviousData }),
  });
}

type PagedRoute = {
  [N in RouteName]: ApiAnswer<N> extends { nextCursor: string | null } ? N : never;
}[RouteName];
type ItemOf<N extends PagedRoute> = ApiAnswer<N> extends { items: (infer Item)[] } ? Item : never;
type PageOf<N extends PagedRoute> = { items: ItemOf<N>[]; nextCursor: string | null };

export interface Pages<Item> {
  data: Item[] | undefined;
  error: Error | null;
  refetch: () => unknown;
  hasMore: boolean;
  loadingMore: boolean;
  loadMore: () => void;
}

function callPage<N extends PagedRoute>(
  name: N,
  request: ApiRequest<N>,
  cursor: string | undefined,
): Promise<PageOf<N>> {
  const query = { ...(request as { query?: object }).query, cursor };
  return call(name, { ...request, query }) as Promise<PageOf<N>>;
}

export function usePages<N extends PagedRoute>(name: N, request: ApiRequest<N>): Pages<ItemOf<N>> {
  const query = useInfiniteQuery({
    queryKey: [name, request, 'pages'],
    queryFn: ({ pageParam }) => callPage(name, request, pageParam),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    placeholderData: keepPreviousData,
  });
  return {
    data: query.data?.pages.flatMap((page) => page.items),
    error: query.error,
    refetch: query.refetch,
    hasMore: query.hasNextPage,
    loadingMore: query.isFetchingNextPage,
    loadMore: () => void query.fetchNextPage(),
  };
}

/** Follows the cursors to the end, for a list of which nothing may be left out. */
export function useEveryPage<N extends PagedRoute>(
  name: N,
  request: ApiRequest<N>,
): UseQueryResult<ItemOf<N>[]> {
  return useQuery({
    queryKey: [name, request, 'every-page'],
    queryFn: async () => {
      const items: ItemOf<N>[] = [];
      let cursor: string | undefined;
      do {
        const page = await callPage(name, request, cursor);
        items.push(...page.items);
        cursor = page.nextCursor ?? undefined;
      } while (cursor);
      return items;
    },
  });
}

export type Action<N extends RouteName> = UseMutationResult<ApiAnswer<N>, Error, ApiRequest<N>>;

/** A write, after which all that is on screen is read again. A failure shows as a toast. */
export function useAction<N extends RouteName>(
  name: N,
  options: { onSuccess?: (answer: ApiAnswer<N>) => void; showsOwnError?: boolean } = {},
): Action<N> {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (request: ApiRequest<N>) => call(name, request),
    meta: { showsOwnError: options.showsOwnError },
    onSuccess: (answer) => {
      options.onSuccess?.(answer);
      void queries.invalidateQueries();
    },
  });
}
