import { z } from 'zod';
import { instant, position, stationId } from '../common.ts';
import { likelyArea } from './incidents.ts';
import { byId, type Route } from './route.ts';

export const TERRAIN_ZOOMS = { min: 7, max: 11 };

/** Red, green, blue and opacity of a coverage tile. Where there is no elevation data it is clear. */
export const COVERAGE_COLOURS = {
  none: [60, 60, 60, 130],
  one: [240, 170, 40, 120],
  three: [30, 130, 220, 120],
  /** Heard by none today, and by the station that is being tried. */
  added: [200, 40, 200, 170],
} as const;

export const terrainStatus = z.object({
  /** Null when there is no elevation data. It changes with the data: put it in tile addresses as `v`. */
  version: z.string().nullable(),
  /** Made up for the demo. */
  generated: z.boolean(),
  unreadable: z.array(z.object({ file: z.string(), problem: z.string() })),
  /** The last one since the hub started. */
  download: z
    .object({
      running: z.boolean(),
      done: z.int(),
      total: z.int(),
      bytes: z.number(),
      problem: z.string().nullable(),
    })
    .nullable(),
});
export type TerrainStatus = z.infer<typeof terrainStatus>;

export const stationCoverage = z.object({
  stationId,
  state: z.enum(['ready', 'computing', 'no-position', 'no-data']),
  /** A station that is deaf or offline covers nothing. */
  hearing: z.boolean(),
  sensitivityDbHz: z.number(),
  mastMetres: z.number(),
  /** Learnt from `checks`, and added to every level predicted for it. */
  correctionDb: z.number(),
  /** Set when it has become deafer than it was. */
  deaferByDb: z.number().nullable(),
  /** Bursts with a GPS position: one for each beacon, place and day, oldest first. */
  checks: z.array(
    z.object({
      at: instant,
      distanceKm: z.number(),
      measuredDbHz: z.number(),
      predictedDbHz: z.number(),
    }),
  ),
});
export type StationCoverage = z.infer<typeof stationCoverage>;

export const coverage = z.object({
  terrain: terrainStatus,
  stations: z.array(stationCoverage),
  /** Of the ground with elevation data within 100 km of a station. `one` is one or two stations. */
  squareKm: z.object({ none: z.number(), one: z.number(), three: z.number(), added: z.number() }),
  /** Changes whenever the tiles do: put it in their addresses as `v`. */
  version: z.string(),
});
export type CoverageReport = z.infer<typeof coverage>;

const stationPath = z.object({
  stationId,
  /** Null, like the level, when the way leaves the elevation data or is over 300 km. */
  pathLossDb: z.number().nullable(),
  cn0DbHz: z.number().nullable(),
});

/** GeoJSON's coordinates of a MultiPolygon. */
const outline = z.array(z.array(z.array(z.tuple([z.number(), z.number()]))));

export const probabilityMap = likelyArea.omit({ at: true }).extend({
  /** The 50% area, then the 90% one. */
  areas: z.array(z.object({ probability: z.number(), squareKm: z.number(), outline })),
  /** Of the ground in reach, the share with no elevation data, which the map leaves out. */
  shareWithoutData: z.number(),
  heardBy: z.array(stationId),
  /** They were listening, and heard nothing. */
  silent: z.array(stationId),
  bearingCount: z.int(),
});
export type ProbabilityMapView = z.infer<typeof probabilityMap>;

function degrees(limit: number): z.ZodType<number> {
  return z.preprocess(
    (typed) => (typeof typed === 'string' && typed.trim() ? Number(typed) : typed),
    z.number().min(-limit).max(limit),
  );
}

const point = z.object({ latitude: degrees(90), longitude: degrees(180) });
const coverageChoice = z.object({
  /** Signal to keep in hand, for a beacon that lies badly. */
  marginDb: z.coerce.number().min(0).max(40).default(0),
  /** With `longitude`: where a new station is being tried. */
  latitude: degrees(90).optional(),
  longitude: degrees(180).optional(),
});
export type CoverageChoice = z.infer<typeof coverageChoice>;

const index = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 14);
const tile = z.object({ z: z.coerce.number().int().min(0).max(14), x: index, y: index });
export type MapTile = z.infer<typeof tile>;

export const terrainRoutes = {
  getTerrain: {
    method: 'GET',
    path: '/terrain',
    access: 'viewer',
    summary: 'Whether the hub has elevation data, and how its download is going',
    response: terrainStatus,
  },
  fetchTerrain: {
    method: 'POST',
    path: '/terrain/fetch',
    access: 'admin',
    summary: 'Start to download the elevation tiles around the stations',
    response: terrainStatus,
  },
  getTerrainTile: {
    method: 'GET',
    path: '/terrain/tiles/:z/:x/:y',
    access: 'viewer',
    summary:
      'A Terrarium tile of 256 pixels, for hill shading and contours; 404 where there is no data',
    params: tile,
    produces: ['image/png'],
  },
  getCoverage: {
    method: 'GET',
    path: '/coverage',
    access: 'viewer',
    summary: "Each station's coverage and calibration; waits for that of a station being tried",
    query: coverageChoice,
    response: coverage,
  },
  getCoverageTile: {
    method: 'GET',
    path: '/coverage/tiles/:z/:x/:y',
    access: 'viewer',
    summary: 'Where a beacon on the ground would be heard, as a tile of 256 pixels',
    params: tile,
    query: coverageChoice,
    produces: ['image/png'],
  },
  exportCoverage: {
    method: 'GET',
    path: '/coverage/export',
    access: 'viewer',
    summary: 'The coverage for Google Earth (kmz) or QGIS (geotiff)',
    query: coverageChoice.extend({ format: z.enum(['kmz', 'geotiff']) }),
    produces: ['application/vnd.google-earth.kmz', 'image/tiff'],
  },
  getCoveragePoint: {
    method: 'GET',
    path: '/coverage/point',
    access: 'viewer',
    summary: 'How each station would hear a beacon 1 m above the ground there',
    query: point,
    response: z.object({ groundMetres: z.number().nullable(), stations: z.array(stationPath) }),
  },
  getProfiles: {
    method: 'GET',
    path: '/coverage/profiles',
    access: 'viewer',
    summary: 'The same, with the ground along the way: evenly spaced heights, from the station',
    query: point,
    response: z.object({
      groundMetres: z.number().nullable(),
      /** The highest ground within 500 m: where to try a station. */
      summit: position.extend({ groundMetres: z.number() }).nullable(),
      stations: z.array(
        stationPath.extend({
          distanceKm: z.number(),
          mastMetres: z.number(),
          heightsMetres: z.array(z.number()),
        }),
      ),
    }),
  },
  getProbabilityMap: {
    method: 'GET',
    path: '/incidents/:id/probability-map',
    access: 'viewer',
    summary:
      'Where a beacon that gives no position can be; null with a position, or no elevation data',
    params: byId,
    response: z.object({ map: probabilityMap.nullable() }),
  },
} as const satisfies Record<string, Route>;
