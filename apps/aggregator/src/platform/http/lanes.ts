import { Injectable, ServiceUnavailableException } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { routes, type Route, type RouteName } from '@veille406/contracts';
import pLimit from 'p-limit';
import { lastValueFrom, of, type Observable } from 'rxjs';
import { ROUTE, type CheckedRequest } from './endpoint.ts';

/**
 * How many requests of each kind are served at once, and how many may wait. Together they use
 * fewer connections than the database pool has, so a reception never waits for one.
 */
const LANES = {
  /** Finding out who is asking. */
  access: { atOnce: 2, waiting: 5000 },
  /** Taking charge of an alert waits for nothing else. */
  acknowledging: { atOnce: 1, waiting: 200 },
  /** What the Watch page needs to show an alert. */
  watching: { atOnce: 2, waiting: 2000 },
  browsing: { atOnce: 2, waiting: 2000 },
  writing: { atOnce: 2, waiting: 500 },
  /** These wait for another server. */
  testing: { atOnce: 3, waiting: 20 },
  /** A hash fills one of Node's four helper threads, which also look up a channel's address. */
  passwords: { atOnce: 1, waiting: 100 },
  /** These wait for the terrain's thread, which a new station keeps busy for seconds. */
  mapping: { atOnce: 1, waiting: 400 },
  computing: { atOnce: 1, waiting: 20 },
  files: { atOnce: 1, waiting: 8 },
};
export type Lane = keyof typeof LANES;

/** Any other route is `browsing` if it only reads, and `writing` if not. */
const ROUTES_BY_LANE: Partial<Record<Lane, RouteName[]>> = {
  acknowledging: [
    'acknowledgeIncident',
    'acknowledgeByLink',
    'inspectAcknowledgement',
    'answerAlert',
    'answerByLink',
  ],
  watching: [
    'getSession',
    'getInfo',
    'getMapSettings',
    'streamEvents',
    'listIncidents',
    'listStations',
    'getSearchByLink',
    'getChain',
  ],
  testing: ['testChannel'],
  passwords: ['signIn', 'changePassword', 'redeemLink'],
  mapping: ['getTerrainTile', 'getCoverageTile', 'getCoveragePoint', 'getProfiles'],
  computing: ['getCoverage', 'getProbabilityMap'],
  files: ['exportCoverage', 'exportIncidents', 'exportIncident', 'importKnownBeacons'],
};

function laneOf(route: Route, { checked }: CheckedRequest): Lane {
  const { search, stationId, from, to } = Object(checked.query) as Record<string, unknown>;
  const lane = (Object.keys(ROUTES_BY_LANE) as Lane[]).find((each) =>
    ROUTES_BY_LANE[each]?.some((name) => routes[name] === route),
  );
  const isSearch = Boolean(search ?? stationId ?? from ?? to);
  if (lane && !(lane === 'watching' && isSearch)) return lane;
  return route.method === 'GET' ? 'browsing' : 'writing';
}

/** Makes people's requests wait for each other, and never an alert for them. */
@Injectable()
export class Lanes implements NestInterceptor {
  private readonly limits = Object.fromEntries(
    Object.entries(LANES).map(([lane, { atOnce }]) => [lane, pLimit(atOnce)]),
  );

  async run<T>(lane: Lane, work: () => Promise<T>): Promise<T> {
    const limit = this.limits[lane];
    if (limit.pendingCount >= LANES[lane].waiting)
      throw new ServiceUnavailableException(
        'Too many requests of this kind are waiting. Try again soon.',
      );
    return limit(work);
  }

  /** The place is held while the answer is made, not while a slow browser fetches it. */
  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const route = Reflect.getMetadata(ROUTE, context.getHandler()) as Route;
    const request = context.switchToHttp().getRequest<CheckedRequest>();
    const answer = await this.run(laneOf(route, request), async () => {
      const isAbandoned = route.method === 'GET' && request.socket.destroyed;
      return isAbandoned ? undefined : lastValueFrom(next.handle(), { defaultValue: undefined });
    });
    return of(answer);
  }
}
