import type { Position } from '@veille406/beacon';
import XmlBuilder from 'fast-xml-builder';
import type { Place } from './places.ts';

type Located = Place & { position: Position };

function isLocated(place: Place): place is Located {
  return place.position !== null;
}

function hasTrack({ track }: Place): boolean {
  return track.length > 1;
}

function lonLat({ longitude, latitude }: Position): number[] {
  return [longitude, latitude];
}

function description({ facts }: Place): string {
  return Object.entries(facts)
    .filter(([name, value]) => value !== null && name !== 'label' && name !== 'acknowledgedBy')
    .map(([name, value]) => `${name}: ${value}`)
    .join('\n');
}

const builder = new XmlBuilder({ format: true, ignoreAttributes: false, attributeNamePrefix: '@' });

/** XML has no way to write most control characters, even escaped. */
function xml(document: object): string {
  const written = builder.build(document).replace(/[^\P{Cc}\n\t]|[\uFFFE\uFFFF]/gu, ' ');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${written}`;
}

export function geoJson(places: Place[]): string {
  const feature = (geometry: object | null, properties: object): object => ({
    type: 'Feature',
    geometry,
    properties,
  });
  const points = places.map(({ name, position, facts }) =>
    feature(position && { type: 'Point', coordinates: lonLat(position) }, { name, ...facts }),
  );
  const lines = places
    .filter(hasTrack)
    .map(({ name, track }) =>
      feature(
        { type: 'LineString', coordinates: track.map(lonLat) },
        { name, times: track.map(({ time }) => time) },
      ),
    );
  return JSON.stringify({ type: 'FeatureCollection', features: [...points, ...lines] });
}

export function kml(places: Place[]): string {
  const points = places.filter(isLocated).map((place) => ({
    name: place.name,
    description: description(place),
    TimeStamp: { when: place.time },
    Point: { coordinates: lonLat(place.position).join() },
  }));
  const lines = places.filter(hasTrack).map(({ name, track }) => ({
    name,
    LineString: {
      tessellate: 1,
      coordinates: track.map((point) => lonLat(point).join()).join(' '),
    },
  }));
  const Document = { name: 'Veille406', Placemark: [...points, ...lines] };
  return xml({ kml: { '@xmlns': 'http://www.opengis.net/kml/2.2', Document } });
}

export function gpx(places: Place[]): string {
  const point = ({ latitude, longitude }: Position, time: string): object => ({
    '@lat': latitude,
    '@lon': longitude,
    time,
  });
  return xml({
    gpx: {
      '@xmlns': 'http://www.topografix.com/GPX/1/1',
      '@version': '1.1',
      '@creator': 'Veille406',
      wpt: places.filter(isLocated).map((place) => ({
        ...point(place.position, place.time),
        name: place.name,
        desc: description(place),
      })),
      trk: places.filter(hasTrack).map(({ name, track }) => ({
        name,
        trkseg: { trkpt: track.map((fix) => point(fix, fix.time)) },
      })),
    },
  });
}
