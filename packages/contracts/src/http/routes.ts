import type { z } from 'zod';
import { accessRoutes } from './access.ts';
import { bearingRoutes } from './bearings.ts';
import { enrolmentLinkRoutes } from './enrolment-links.ts';
import { exerciseRoutes } from './exercises.ts';
import { hubRoutes } from './hub.ts';
import { incidentRoutes } from './incidents.ts';
import { knownBeaconRoutes } from './known-beacons.ts';
import { notificationRoutes } from './notifications.ts';
import { searchRoutes } from './search.ts';
import { stationRoutes } from './stations.ts';
import { terrainRoutes } from './terrain.ts';
import { timingRoutes } from './timing.ts';

export const routes = {
  ...incidentRoutes,
  ...bearingRoutes,
  ...searchRoutes,
  ...terrainRoutes,
  ...timingRoutes,
  ...stationRoutes,
  ...enrolmentLinkRoutes,
  ...exerciseRoutes,
  ...knownBeaconRoutes,
  ...notificationRoutes,
  ...accessRoutes,
  ...hubRoutes,
};
export type RouteName = keyof typeof routes;

type Part = 'params' | 'query' | 'body' | 'response';

/** One part of a route's request or answer, once checked. */
export type RoutePart<N extends RouteName, P extends Part> =
  (typeof routes)[N] extends Record<P, infer Schema> ? z.output<Schema> : undefined;
