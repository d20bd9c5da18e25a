import { API_ROOT, routes, TERRAIN_ZOOMS } from '@veille406/contracts';
import contours from 'maplibre-contour';
import { addProtocol } from 'maplibre-gl';
import type { Sheet } from './base-style.ts';
import { PALETTES, type Scheme } from './palette.ts';

/** Metres between thin lines, and between labelled ones, from each zoom level on. */
const INTERVALS = { 10: [200, 1000], 11: [100, 500], 13: [50, 250] };

/** Hill shading and contours, from the hub's own elevation tiles. */
export function reliefSheet(version: string, attribution: string, scheme: Scheme): Sheet {
  const path = routes.getTerrainTile.path.replace(/:(\w)/g, '{$1}');
  const ground = new contours.DemSource({
    url: `${location.origin}${API_ROOT}${path}?v=${encodeURIComponent(version)}`,
    encoding: 'terrarium',
    maxzoom: TERRAIN_ZOOMS.max,
  });
  ground.setupMaplibre({ addProtocol } as Parameters<typeof ground.setupMaplibre>[0]);
  const { contour, shadow, land } = PALETTES[scheme];
  const lines = { source: 'contours', 'source-layer': 'contours' };
  return {
    sources: {
      ground: {
        type: 'raster-dem',
        encoding: 'terrarium',
        tiles: [ground.sharedDemProtocolUrl],
        tileSize: 256,
        minzoom: TERRAIN_ZOOMS.min,
        maxzoom: TERRAIN_ZOOMS.max,
        attribution,
      },
      contours: {
        type: 'vector',
        tiles: [ground.contourProtocolUrl({ thresholds: INTERVALS })],
        minzoom: 10,
        maxzoom: 14,
      },
    },
    layers: [
      {
        id: 'relief-shading',
        type: 'hillshade',
        source: 'ground',
        paint: {
          'hillshade-exaggeration': 0.35,
          'hillshade-shadow-color': shadow,
          'hillshade-highlight-color': land,
        },
      },
      {
        id: 'relief-contours',
        type: 'line',
        ...lines,
        paint: {
          'line-color': contour,
          'line-opacity': 0.55,
          'line-width': ['match', ['get', 'level'], 1, 1.1, 0.5],
        },
      },
      {
        id: 'relief-heights',
        type: 'symbol',
        ...lines,
        filter: ['>', ['get', 'level'], 0],
        layout: {
          'symbol-placement': 'line',
          'text-field': ['to-string', ['get', 'ele']],
          'text-font': ['Inter Variable'],
          'text-size': 10,
        },
        paint: { 'text-color': contour, 'text-halo-color': land, 'text-halo-width': 1 },
      },
    ],
  };
}
