import { API_ROOT, routes, type MapSettings } from '@veille406/contracts';
import type { Settings } from '../../platform/config/settings.ts';

/** From openmaps.fr, with the links that it asks for: opentopomap.org is blank past zoom 13. */
const OPEN_TOPO_MAP = {
  url: 'https://tile.openmaps.fr/opentopomap/{z}/{x}/{y}.png',
  attribution: [
    '<a href="https://github.com/sletuffe/OpenTopoMap">© OpenTopoMap-R</a>',
    '<a href="https://openmaps.fr/donate">❤️ Donation</a>',
    '<a href="https://www.openstreetmap.org/copyright">© OpenStreetMap</a>',
  ].join(' '),
};
const MAPBOX_ORIGINS = [
  'https://api.mapbox.com',
  'https://*.tiles.mapbox.com',
  'https://events.mapbox.com',
];

export function mapSettings(settings: Settings): MapSettings {
  const { VEILLE406_TILES_URL: url, VEILLE406_TILES_ATTRIBUTION: attribution } = settings;
  const source = url ? { url, attribution: attribution ?? '' } : OPEN_TOPO_MAP;
  return {
    mapboxToken: settings.VEILLE406_MAPBOX_TOKEN ?? null,
    tiles: url === 'off' ? null : { ...source, maxZoom: settings.VEILLE406_TILES_MAX_ZOOM },
    pmtilesUrl: settings.VEILLE406_PMTILES ? API_ROOT + routes.getMapFile.path : null,
  };
}

/** The only other sites that the dashboard may call. */
export function mapOrigins(settings: Settings): string[] {
  const { mapboxToken, tiles } = mapSettings(settings);
  return [...(tiles ? [new URL(tiles.url).origin] : []), ...(mapboxToken ? MAPBOX_ORIGINS : [])];
}
