import { useQueries } from '@tanstack/react-query';
import type { TerrainStatus } from '@veille406/contracts';
import { use } from 'react';
import { SessionContext } from '../access/session.ts';
import { queryFor, useApi } from '../api/hooks.ts';
import { placeOf } from '../incident/whereabouts.tsx';
import { subjectsOf, type Scene } from './scene.ts';

/** A new burst or bearing changes the areas little, and each costs the hub up to seconds. */
const AREAS_EVERY_MS = 15_000;

/** Undefined on a page with no session, which the hub would not answer. */
export function useTerrain(): TerrainStatus | undefined {
  return useApi('getTerrain', {}, { enabled: use(SessionContext) !== null }).data;
}

/** Adds where each beacon that has no position of its own is likely to be. */
export function useLikelyAreas(scene: Scene): Scene {
  const hasTerrain = Boolean(useTerrain()?.version);
  const wanted = subjectsOf(scene).filter((one) => hasTerrain && placeOf(one)?.source !== 'beacon');
  const answers = useQueries({
    queries: wanted.map(({ id, state }) => ({
      ...queryFor('getProbabilityMap', { params: { id } }),
      refetchInterval: state !== 'closed' && AREAS_EVERY_MS,
    })),
  });
  const incidents = scene.incidents.map((one) => ({
    ...one,
    likely: answers[wanted.indexOf(one)]?.data?.map,
  }));
  return { ...scene, incidents };
}
