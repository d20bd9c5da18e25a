import { z } from 'zod';
import { instant } from '../common.ts';
import type { Route } from './route.ts';

/** The stream sends a `ping` this often, so that a page soon notices a dead connection. */
export const PING_SECONDS = 3;

/**
 * The `data` of a server-sent event: what to fetch again. `reset` means everything, and comes
 * when the stream cannot resume from `Last-Event-ID`.
 */
export const liveEvent = z.object({
  type: z.enum(['incident', 'station', 'delivery', 'exercise', 'known-beacon', 'ping', 'reset']),
  id: z.string().optional(),
  at: instant,
});
export type LiveEvent = z.infer<typeof liveEvent>;

export const hubInfo = z.object({
  version: z.string(),
  /** True for the demo, and every page then says so. */
  simulation: z.boolean(),
  needsFirstAdmin: z.boolean(),
  /** When this hub was last restored from a backup. What was over by then is old news. */
  restoredAt: instant.nullable(),
});
export type HubInfo = z.infer<typeof hubInfo>;

export const mapSettings = z.object({
  mapboxToken: z.string().nullable(),
  /** Raster tiles; null keeps the map off the network. */
  tiles: z.object({ url: z.string(), attribution: z.string(), maxZoom: z.int() }).nullable(),
  /** Where the hub serves its local PMTiles file, if it has one. */
  pmtilesUrl: z.string().nullable(),
});
export type MapSettings = z.infer<typeof mapSettings>;

/** The three links between a beacon and a person, and whether each is proven to hold. */
export const chainLinks = z.object({
  /** All three hold: a burst now would be heard, stored and delivered. */
  whole: z.boolean(),
  /** At least one station can hear. */
  listening: z.boolean(),
  /** The hub has its broker, and has just written to its database. */
  storing: z.boolean(),
  /** A channel that is told at once of what a listening station hears has delivered, and is not failing. */
  delivering: z.boolean(),
  /** The hub's disk will soon be full. This alone does not break the chain. */
  diskLow: z.boolean(),
});
export type ChainLinks = z.infer<typeof chainLinks>;

export const chain = chainLinks.extend({
  /** `seen` counts those that have connected at least once. Null if the database cannot be read. */
  stations: z.object({ enrolled: z.int(), seen: z.int(), hearing: z.int() }).nullable(),
  /** Those told of a distress at once. Null if the database cannot be read. */
  channels: z.object({ working: z.int(), untested: z.int(), failing: z.int() }).nullable(),
  /** The names of listening stations that every working channel's area or list leaves out. */
  unheededStations: z.array(z.string()),
  diskFreeBytes: z.number().nullable(),
  /** When a practice alert was last acknowledged. */
  practisedAt: instant.nullable(),
});
export type Chain = z.infer<typeof chain>;

export const hubRoutes = {
  getChain: {
    method: 'GET',
    path: '/chain',
    access: 'viewer',
    summary: 'Whether a burst now would be heard, stored and delivered',
    response: chain,
  },
  getInfo: {
    method: 'GET',
    path: '/info',
    access: 'public',
    summary: 'Version and mode of this hub',
    response: hubInfo,
  },
  getMapSettings: {
    method: 'GET',
    path: '/map',
    access: 'viewer',
    summary: 'Base maps to use',
    response: mapSettings,
  },
  getMapFile: {
    method: 'GET',
    path: '/map/local.pmtiles',
    access: 'viewer',
    summary: "The hub's own map, read by byte ranges",
    produces: ['application/vnd.pmtiles'],
  },
  streamEvents: {
    method: 'GET',
    path: '/events',
    access: 'viewer',
    summary: 'Live changes; resumes from Last-Event-ID or `after`',
    query: z.object({ after: z.string().max(40).optional() }),
    produces: ['text/event-stream'],
  },
  getMetrics: {
    method: 'GET',
    path: '/metrics',
    access: 'viewer',
    summary: 'Prometheus metrics',
    produces: ['text/plain'],
  },
  getOpenApi: {
    method: 'GET',
    path: '/openapi.json',
    access: 'public',
    summary: 'This API as OpenAPI 3.1',
    produces: ['application/json'],
  },
} as const satisfies Record<string, Route>;
