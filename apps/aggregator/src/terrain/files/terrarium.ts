// A PMTiles archive of Terrarium pictures, in which a height is 256 R + G + B / 256 − 32768.
import decodeWebp, { init } from '@jsquash/webp/decode.js';
import type { Position } from '@veille406/beacon';
import { VOID, type DegreeTile } from '@veille406/locating';
import { convertIndexedToRgb, decode as decodePng } from 'fast-png';
import { openAsBlob } from 'node:fs';
import { PMTiles, TileType, type Header } from 'pmtiles';
import { WEBP_DECODER } from '../../generated/webp-decoder.ts';
import { mercatorX, mercatorY } from './mercator.ts';

interface Picture {
  width: number;
  data: ArrayLike<number>;
}

export const TERRARIUM_ZERO = 32_768;
const SIZE = 1201;
/** Its pixels are finer than the 3″ that is kept. */
const FINEST_ZOOM = 11;
const COARSEST_ZOOM = 7;

let webpReady: Promise<unknown> | undefined;

async function decode(bytes: ArrayBuffer, type: TileType): Promise<Picture> {
  if (type === TileType.Png) {
    const png = decodePng(bytes);
    return png.palette ? { width: png.width, data: convertIndexedToRgb(png) } : png;
  }
  await (webpReady ??= init({
    wasmBinary: Buffer.from(WEBP_DECODER, 'base64'),
    locateFile: (name: string) => name,
  }));
  return decodeWebp(bytes);
}

/** Between the four nearest pixels of this picture. */
function heightIn({ width, data }: Picture, x: number, y: number): number {
  const channels = data.length / (width * width);
  const within = (pixel: number): number => Math.max(0, Math.min(width - 1, pixel));
  const at = (column: number, row: number): number => {
    const first = (within(row) * width + within(column)) * channels;
    return data[first] * 256 + data[first + 1] + data[first + 2] / 256 - TERRARIUM_ZERO;
  };
  const [across, down] = [x * width - 0.5, y * width - 0.5];
  const [column, row] = [Math.floor(across), Math.floor(down)];
  const along = (line: number): number =>
    at(column, line) + (at(column + 1, line) - at(column, line)) * (across - column);
  return along(row) + (along(row + 1) - along(row)) * (down - row);
}

export class TerrariumArchive {
  private constructor(
    private readonly archive: PMTiles,
    private readonly header: Header,
  ) {}

  static async open(path: string): Promise<TerrariumArchive> {
    const file = await openAsBlob(path);
    const archive = new PMTiles({
      getKey: () => path,
      getBytes: async (offset, length) => ({
        data: await file.slice(offset, offset + length).arrayBuffer(),
      }),
    });
    const header = await archive.getHeader();
    if (header.tileType !== TileType.Png && header.tileType !== TileType.Webp)
      throw new Error('its tiles are neither PNG nor WebP, so they are not Terrarium heights');
    return new TerrariumArchive(archive, header);
  }

  /** Each part comes from the finest zoom that has it. Null when none has any. */
  async read(corner: Position): Promise<DegreeTile | null> {
    if (Math.abs(corner.latitude) >= 84) return null;
    const heightsMetres = new Int16Array(SIZE * SIZE).fill(VOID);
    const xs = Float64Array.from({ length: SIZE }, (_, at) =>
      mercatorX(corner.longitude + at / (SIZE - 1)),
    );
    const ys = Float64Array.from({ length: SIZE }, (_, at) =>
      mercatorY(corner.latitude + 1 - at / (SIZE - 1)),
    );
    const { minZoom, maxZoom, tileType } = this.header;
    const finest = Math.max(minZoom, Math.min(maxZoom, FINEST_ZOOM));
    for (
      let zoom = finest;
      zoom >= Math.max(minZoom, COARSEST_ZOOM) && heightsMetres.includes(VOID);
      zoom--
    ) {
      const count = 2 ** zoom;
      const byTile = (places: Float64Array): Map<number, number[]> => {
        const groups = new Map<number, number[]>();
        places.forEach((place, at) => {
          const tile = Math.min(count - 1, Math.floor(place * count));
          if (!groups.get(tile)?.push(at)) groups.set(tile, [at]);
        });
        return groups;
      };
      for (const [y, rows] of byTile(ys)) {
        for (const [x, columns] of byTile(xs)) {
          const bytes = (await this.archive.getZxy(zoom, x, y))?.data;
          if (!bytes) continue;
          const picture = await decode(bytes, tileType);
          for (const row of rows) {
            for (const column of columns) {
              if (heightsMetres[row * SIZE + column] === VOID)
                heightsMetres[row * SIZE + column] = Math.round(
                  heightIn(picture, xs[column] * count - x, ys[row] * count - y),
                );
            }
          }
        }
      }
    }
    return heightsMetres.some((height) => height !== VOID)
      ? { ...corner, size: SIZE, heightsMetres }
      : null;
  }
}
