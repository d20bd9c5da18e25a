import type { Position } from '@veille406/beacon';
import XmlBuilder from 'fast-xml-builder';
import { batchesOf } from '../../platform/host/pace.ts';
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

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const PLACES_A_PIECE = 25;

/** XML has no way to write most control characters, even escaped. */
function* elements<Item>(
  name: string,
  items: Item[],
  content: (item: Item) => object,
): Generator<string> {
  for (const batch of batchesOf(items, PLACES_A_PIECE)) {
    yield builder
      .build({ [name]: batch.map(content) })
      .replace(/[^\P{Cc}\n\t]|[\uFFFE\uFFFF]/gu, ' ');
  }
}

// Each format comes in small pieces, so that a long file can be written between other work.

export function* geoJson(places: Place[]): Generator<string> {
  const feature = (geometry: object | null, properties: object): string =>
    JSON.stringify({ type: 'Feature', geometry, properties });
  yield '{"type":"FeatureCollection","features":[';
  for (const [index, { name, position, facts }] of places.entries()) {
    const point = position && { type: 'Point', coordinates: lonLat(position) };
    yield (index > 0 ? ',' : '') + feature(point, { name, ...facts });
  }
  for (const { name, track } of places.filter(hasTrack)) {
    const line = { type: 'LineString', coordinates: track.map(lonLat) };
    yield `,${feature(line, { name, times: track.map(({ time }) => time) })}`;
  }
  yield ']}';
}

export function* kml(places: Place[]): Generator<string> {
  yield `${XML_DECLARATION}<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document>\n<name>Veille406</name>\n`;
  yield* elements('Placemark', places.filter(isLocated), (place) => ({
    name: place.name,
    description: description(place),
    TimeStamp: { when: place.time },
    Point: { coordinates: lonLat(place.position).join() },
  }));
  yield* elements('Placemark', places.filter(hasTrack), ({ name, track }) => ({
    name,
    LineString: {
      tessellate: 1,
      coordinates: track.map((point) => lonLat(point).join()).join(' '),
    },
  }));
  yield '</Document>\n</kml>\n';
}

export function* gpx(places: Place[]): Generator<string> {
  const point = ({ latitude, longitude }: Position, time: string): object => ({
    '@lat': latitude,
    '@lon': longitude,
    time,
  });
  yield `${XML_DECLARATION}<gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1" creator="Veille406">\n`;
  yield* elements('wpt', places.filter(isLocated), (place) => ({
    ...point(place.position, place.time),
    name: place.name,
    desc: description(place),
  }));
  for (const { name, track } of places.filter(hasTrack)) {
    yield '<trk>\n';
    yield* elements('name', [name], (text) => ({ '#text': text }));
    yield '<trkseg>\n';
    yield* elements('trkpt', track, (fix) => point(fix, fix.time));
    yield '</trkseg>\n</trk>\n';
  }
  yield '</gpx>\n';
}
