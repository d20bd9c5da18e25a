import type { ArrivalRequest, ArrivalResult } from './types.ts';

export function measureArrivals({ stations }: ArrivalRequest): ArrivalResult {
  return {
    arrivals: [],
    unusable: stations.map(({ stationId }) => ({ stationId, reason: 'alone' })),
  };
}
