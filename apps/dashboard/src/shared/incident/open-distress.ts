import type { UseQueryResult } from '@tanstack/react-query';
import type { Incident, IncidentState } from '@veille406/contracts';
import { useEveryPage } from '../api/hooks.ts';

export const OPEN_STATES: IncidentState[] = ['pre-alert', 'confirmed', 'silent', 'cancelled'];

/** Asked for apart from tests, and to the last page, so that nothing can push one out of sight. */
export function useOpenDistress(): UseQueryResult<Incident[]> {
  return useEveryPage('listIncidents', {
    query: { classification: ['distress', 'cancellation'], state: OPEN_STATES, limit: 500 },
  });
}

/** Practice alerts and suspect self-tests: not distresses by their class, yet they call for someone. */
export function useOtherAlarms(): UseQueryResult<Incident[]> {
  return useEveryPage('listIncidents', {
    query: {
      classification: ['exercise', 'self-test'],
      flag: ['practice', 'self-test-in-distress-rhythm'],
      state: OPEN_STATES,
      limit: 500,
    },
  });
}
