import type { UseQueryResult } from '@tanstack/react-query';
import type { Search } from '@veille406/contracts';
import { useApi } from '../api/hooks.ts';

export function useSearch({ id }: { id: string }): UseQueryResult<Search> {
  return useApi('getSearch', { params: { id } });
}
