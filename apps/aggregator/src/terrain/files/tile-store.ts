import type { Position } from '@veille406/beacon';
import {
  boundsAround,
  degreesOf,
  fillVoids,
  Relief,
  type Bounds,
  type DegreeTile,
} from '@veille406/locating';
import { LRUCache } from 'lru-cache';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Catalogue } from './catalogue.ts';
import { cornerOf, readHgt, tileName } from './hgt.ts';
import { TerrariumArchive } from './terrarium.ts';

const KEPT_SIZE = 1201;
/** 2.9 MB each. One station's coverage needs a dozen. */
const KEPT_TILES = 30;
const WARMED_KM = 50;

/** Paths are sampled every 100 m, so a 1″ tile would cost nine times the memory for nothing. */
function thinned(tile: DegreeTile): DegreeTile {
  const stride = (tile.size - 1) / (KEPT_SIZE - 1);
  if (stride === 1) return tile;
  const heightsMetres = new Int16Array(KEPT_SIZE * KEPT_SIZE);
  for (let row = 0; row < KEPT_SIZE; row++) {
    for (let column = 0; column < KEPT_SIZE; column++)
      heightsMetres[row * KEPT_SIZE + column] =
        tile.heightsMetres[stride * (row * tile.size + column)];
  }
  return { ...tile, size: KEPT_SIZE, heightsMetres };
}

/** The ground of one state of the terrain's folder. A file that cannot be read is noted, and passed over. */
export class TileStore {
  readonly unreadable = new Map<string, string>();
  private readonly absent = new Set<string>();
  private readonly thinnedNames = new Set<string>();
  private readonly kept = new LRUCache<string, DegreeTile>({ max: KEPT_TILES });
  /** One at a time, since a 1″ tile takes 26 MB while it is read. */
  private reading: Promise<unknown> = Promise.resolve();

  constructor(readonly catalogue: Catalogue) {}

  async reliefOver(bounds: Bounds): Promise<Relief> {
    const tiles = await Promise.all(degreesOf(bounds).map((corner) => this.tileAt(corner)));
    return new Relief(tiles.flatMap((tile) => tile ?? []));
  }

  /** Reads ahead of the alert that will need an altitude: round these places first, then any other tile. */
  async warm(places: Position[]): Promise<void> {
    const near = places.flatMap((place) => degreesOf(boundsAround(place, WARMED_KM)));
    const corners = new Map(
      [...near, ...this.catalogue.hgts.map(({ corner }) => corner)].map((corner) => [
        tileName(corner),
        corner,
      ]),
    );
    for (const corner of [...corners.values()].slice(0, KEPT_TILES)) await this.tileAt(corner);
  }

  /** Null where there is no data. `isExact` reads a 1″ tile again, for its own samples. */
  async groundAt({ latitude, longitude }: Position, isExact = false): Promise<number | null> {
    const [corner] = degreesOf({
      south: latitude,
      north: latitude,
      west: longitude,
      east: longitude,
    });
    let tile = corner && (await this.tileAt(corner));
    if (tile && isExact && this.thinnedNames.has(tileName(corner)))
      tile = await this.inTurn(() => this.read(corner));
    const metres = tile ? new Relief([tile]).heightAt(latitude, longitude) : NaN;
    return Number.isNaN(metres) ? null : Math.round(metres);
  }

  private async tileAt(corner: Position): Promise<DegreeTile | null> {
    const name = tileName(corner);
    const known = (): DegreeTile | null | undefined =>
      this.absent.has(name) ? null : this.kept.get(name);
    const held = known();
    if (held !== undefined) return held;
    return this.inTurn(async () => {
      if (known() === undefined) this.keep(name, await this.read(corner));
      return known() ?? null;
    });
  }

  private keep(name: string, tile: DegreeTile | null): void {
    if (!tile) return void this.absent.add(name);
    if (tile.size > KEPT_SIZE) this.thinnedNames.add(name);
    this.kept.set(name, thinned(tile));
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.reading.then(work);
    this.reading = result.catch(() => undefined);
    return result;
  }

  private async read(corner: Position): Promise<DegreeTile | null> {
    const { hgts, archives } = this.catalogue;
    const own = hgts.filter((hgt) => tileName(hgt.corner) === tileName(corner));
    for (const path of [...own.map((hgt) => hgt.path), ...archives]) {
      try {
        if (!cornerOf(basename(path))) {
          const tile = await (await TerrariumArchive.open(path)).read(corner);
          if (tile) return tile;
          continue;
        }
        const tile = await readHgt(await readFile(path), corner);
        fillVoids(tile);
        return tile;
      } catch (error) {
        this.unreadable.set(basename(path), (error as Error).message);
      }
    }
    return null;
  }
}
