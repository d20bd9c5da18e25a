/** One degree of ground, as SRTM lays it out: rows from the north, with both edges included. */
export interface DegreeTile {
  /** Its south-west corner. */
  latitude: number;
  longitude: number;
  /** Samples along a side: 1201 at 3″, 3601 at 1″. */
  size: number;
  heightsMetres: Int16Array;
}

export const VOID = -32_768;

export interface Bounds {
  south: number;
  west: number;
  north: number;
  east: number;
}

export function wrapLongitude(longitude: number): number {
  return longitude - 360 * Math.floor((longitude + 180) / 360);
}

/** The south-west corner of each degree that `bounds` touches. */
export function degreesOf({
  south,
  west,
  north,
  east,
}: Bounds): { latitude: number; longitude: number }[] {
  const corners = [];
  for (
    let latitude = Math.max(-90, Math.floor(south));
    latitude <= Math.min(89, north);
    latitude++
  ) {
    for (let longitude = Math.floor(west); longitude <= east; longitude++)
      corners.push({ latitude, longitude: wrapLongitude(longitude) });
  }
  return corners;
}

/** The ground's height above the sea, from the tiles in hand. */
export class Relief {
  private readonly tiles = new Map<number, DegreeTile>();
  private lastKey = NaN;
  private last?: DegreeTile;

  constructor(tiles: Iterable<DegreeTile>) {
    for (const tile of tiles) this.tiles.set(tile.latitude * 360 + tile.longitude, tile);
  }

  /** NaN where there is no data. Some sources give the sea's floor, so nothing is below 0. */
  heightAt(latitude: number, longitude: number): number {
    const east = wrapLongitude(longitude);
    const key = Math.floor(latitude) * 360 + Math.floor(east);
    if (key !== this.lastKey) [this.lastKey, this.last] = [key, this.tiles.get(key)];
    const tile = this.last;
    if (!tile) return NaN;

    const { size, heightsMetres } = tile;
    const y = (tile.latitude + 1 - latitude) * (size - 1);
    const x = (east - tile.longitude) * (size - 1);
    const row = Math.min(size - 2, Math.floor(y));
    const column = Math.min(size - 2, Math.floor(x));
    const at = row * size + column;
    const northWest = heightsMetres[at];
    const northEast = heightsMetres[at + 1];
    const southWest = heightsMetres[at + size];
    const southEast = heightsMetres[at + size + 1];
    if (Math.min(northWest, northEast, southWest, southEast) === VOID) return NaN;
    const upper = northWest + (northEast - northWest) * (x - column);
    const lower = southWest + (southEast - southWest) * (x - column);
    return Math.max(0, upper + (lower - upper) * (y - row));
  }
}
