import type { MapSettings } from '@veille406/contracts';
import type { LayerSpecification, RasterLayerSpecification, StyleSpecification } from 'maplibre-gl';
import { PALETTES, type Scheme } from './palette.ts';

/** One of the maps that are laid over one another. */
export type Sheet = Pick<StyleSpecification, 'sources' | 'layers'>;

export const TILES_SOURCE = 'tiles';

const OUTLINE_URL = new URL('../../generated/outline.geojson', import.meta.url);
const TOWNS_URL = new URL('../../generated/towns.geojson', import.meta.url);

/** Each size of town appears from its zoom level on. */
const TOWN_SIZES = [
  { population: 0, minzoom: 7.5, textSize: 11 },
  { population: 25_000, minzoom: 6, textSize: 12 },
  { population: 120_000, minzoom: 4.5, textSize: 13 },
  { population: 1_500_000, minzoom: 2.5, textSize: 13 },
];

export function rasterLayer(source: string, scheme: Scheme): RasterLayerSpecification {
  // Muted, so that a marker stands out from contours and roads.
  const paint = {
    'raster-saturation': -0.45,
    // When frames are slow, WebKit leaves a fading tile half drawn.
    'raster-fade-duration': 0,
    'raster-brightness-max': scheme === 'dark' ? 0.5 : 1,
  };
  return { id: source, type: 'raster', source, paint };
}

export function tilesSheet(tiles: NonNullable<MapSettings['tiles']>, scheme: Scheme): Sheet {
  const { url, attribution, maxZoom } = tiles;
  const urls = url.includes('{s}') ? [...'abc'].map((host) => url.replace('{s}', host)) : [url];
  return {
    sources: {
      [TILES_SOURCE]: { type: 'raster', tiles: urls, tileSize: 256, maxzoom: maxZoom, attribution },
    },
    layers: [rasterLayer(TILES_SOURCE, scheme)],
  };
}

function townLayers(scheme: Scheme): LayerSpecification[] {
  const { town, land } = PALETTES[scheme];
  return TOWN_SIZES.map(({ population, minzoom, textSize }, index) => ({
    id: `towns-${population}`,
    type: 'symbol',
    source: 'towns',
    minzoom,
    filter: [
      'all',
      ['>=', ['get', 'population'], population],
      ['<', ['get', 'population'], TOWN_SIZES.at(index + 1)?.population ?? 1e9],
    ],
    layout: {
      'text-field': ['get', 'name'],
      // With no glyph server in the style, MapLibre draws text with the page's own font.
      'text-font': ['Inter Variable'],
      'text-size': textSize,
      'text-padding': 14,
      'symbol-sort-key': ['-', ['get', 'population']],
    },
    paint: { 'text-color': town, 'text-halo-color': land, 'text-halo-width': 1 },
  }));
}

/** Coasts, borders and towns, which come with the dashboard. */
export function outlineSheet(scheme: Scheme): Sheet {
  const { sea, land, coast, border } = PALETTES[scheme];
  return {
    sources: {
      outline: { type: 'geojson', data: OUTLINE_URL.href, attribution: 'Natural Earth' },
      towns: { type: 'geojson', data: TOWNS_URL.href, attribution: 'GeoNames (CC BY 4.0)' },
    },
    layers: [
      {
        id: 'outline-sea',
        type: 'fill',
        source: 'outline',
        filter: ['==', ['get', 'kind'], 'sea'],
        paint: { 'fill-color': sea },
      },
      {
        id: 'outline-land',
        type: 'fill',
        source: 'outline',
        filter: ['==', ['get', 'kind'], 'land'],
        paint: { 'fill-color': land, 'fill-outline-color': coast },
      },
      {
        id: 'outline-borders',
        type: 'line',
        source: 'outline',
        filter: ['==', ['get', 'kind'], 'border'],
        paint: { 'line-color': border, 'line-width': 1 },
      },
      ...townLayers(scheme),
    ],
  };
}

/** Bottom first. Where a sheet has no tile, the one below shows through. */
export function stack(sheets: Sheet[], scheme: Scheme): StyleSpecification {
  return {
    version: 8,
    sources: Object.assign({}, ...sheets.map(({ sources }) => sources)) as Sheet['sources'],
    layers: [
      // Not the sea's colour: a map that is still loading must not put a beacon in the water.
      { id: 'blank', type: 'background', paint: { 'background-color': PALETTES[scheme].blank } },
      ...sheets.flatMap(({ layers }) => layers),
    ],
  };
}
