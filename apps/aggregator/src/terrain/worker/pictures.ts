import { COVERAGE_COLOURS, type MapTile } from '@veille406/contracts';
import { COLUMNS_A_DEGREE, ROWS_A_DEGREE, type Bounds, type Relief } from '@veille406/locating';
import { encode } from 'fast-png';
import { strToU8, zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { latitudeAt, longitudeAt } from '../files/mercator.ts';
import { TERRARIUM_ZERO } from '../files/terrarium.ts';
import { HEARINGS, type HearingMap } from './hearing-map.ts';

/** The latitude of each row of pixels, from the top, and the longitude of each column. */
interface Frame {
  latitudes: number[];
  longitudes: number[];
}

const TILE_PIXELS = 256;
const MOST_EXPORTED_PIXELS = 3000;
const NO_VALUE = 255;

function middles(count: number, at: (share: number) => number): number[] {
  return Array.from({ length: count }, (_, index) => at((index + 0.5) / count));
}

export function boundsOfTile({ z, x, y }: MapTile): Bounds {
  const count = 2 ** z;
  return {
    south: latitudeAt((y + 1) / count),
    west: longitudeAt(x / count),
    north: latitudeAt(y / count),
    east: longitudeAt((x + 1) / count),
  };
}

function frameOfTile({ z, x, y }: MapTile): Frame {
  return {
    latitudes: middles(TILE_PIXELS, (share) => latitudeAt((y + share) / 2 ** z)),
    longitudes: middles(TILE_PIXELS, (share) => longitudeAt((x + share) / 2 ** z)),
  };
}

function frameOver({ south, west, north, east }: Bounds): Frame {
  const pixels = (cells: number): number => Math.min(MOST_EXPORTED_PIXELS, Math.round(cells));
  return {
    latitudes: middles(
      pixels((north - south) * ROWS_A_DEGREE),
      (share) => north + share * (south - north),
    ),
    longitudes: middles(
      pixels((east - west) * COLUMNS_A_DEGREE),
      (share) => west + share * (east - west),
    ),
  };
}

function* paint(
  { latitudes, longitudes }: Frame,
  channels: number,
  pixelAt: (latitude: number, longitude: number) => ArrayLike<number>,
): Generator<number, { width: number; height: number; channels: number; data: Uint8Array }> {
  const [width, height] = [longitudes.length, latitudes.length];
  const data = new Uint8Array(width * height * channels);
  for (const [row, latitude] of latitudes.entries()) {
    longitudes.forEach((longitude, column) =>
      data.set(pixelAt(latitude, longitude), (row * width + column) * channels),
    );
    yield row / height;
  }
  return { width, height, channels, data };
}

/** Null when the tile has no data at all. Elsewhere, what is missing is drawn as sea. */
export function* terrariumTile(
  relief: Relief,
  tile: MapTile,
): Generator<number, Uint8Array | null> {
  let hasData = false;
  const picture = yield* paint(frameOfTile(tile), 3, (latitude, longitude) => {
    const metres = relief.heightAt(latitude, longitude);
    hasData ||= !Number.isNaN(metres);
    const value = Math.round(metres || 0) + TERRARIUM_ZERO;
    return [value >> 8, value & 255, 0];
  });
  return hasData ? encode(picture) : null;
}

function* colouredPng(map: HearingMap, frame: Frame): Generator<number, Uint8Array> {
  return encode(
    yield* paint(frame, 4, (latitude, longitude) => {
      const hearing = map.at(latitude, longitude);
      return hearing ? COVERAGE_COLOURS[hearing] : [];
    }),
  );
}

export function coverageTile(map: HearingMap, tile: MapTile): Generator<number, Uint8Array> {
  return colouredPng(map, frameOfTile(tile));
}

export function* coverageKmz(map: HearingMap, bounds: Bounds): Generator<number, Uint8Array> {
  const sides = (['north', 'south', 'east', 'west'] as const).map(
    (side) => `<${side}>${bounds[side]}</${side}>`,
  );
  const kml = `<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><GroundOverlay><name>Veille406</name>
<Icon><href>coverage.png</href></Icon><LatLonBox>${sides.join('')}</LatLonBox></GroundOverlay></kml>`;
  return zipSync({
    'doc.kml': strToU8(kml),
    'coverage.png': [yield* colouredPng(map, frameOver(bounds)), { level: 0 }],
  });
}

export function* coverageGeoTiff(map: HearingMap, bounds: Bounds): Generator<number, Uint8Array> {
  const { width, height, data } = yield* paint(frameOver(bounds), 1, (latitude, longitude) => {
    const hearing = map.at(latitude, longitude);
    return [hearing ? HEARINGS.indexOf(hearing) : NO_VALUE];
  });
  const { south, west, north, east } = bounds;
  const tiff = writeArrayBuffer(data, {
    width,
    height,
    GTModelTypeGeoKey: 2,
    GeographicTypeGeoKey: 4326,
    ModelPixelScale: [(east - west) / width, (north - south) / height, 0],
    ModelTiepoint: [0, 0, 0, west, north, 0],
    GDAL_NODATA: `${NO_VALUE}`,
  });
  return new Uint8Array(tiff);
}
