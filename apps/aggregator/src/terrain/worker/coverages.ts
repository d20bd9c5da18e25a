import { boundsAround, computeCoverage, COVERAGE_KM, gridOver } from '@veille406/locating';
import type { Antenna, Coverage } from '@veille406/locating';
import { LRUCache } from 'lru-cache';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TileStore } from '../files/tile-store.ts';

interface Entry {
  coverage?: Coverage | null;
  done: Promise<Coverage | null>;
}

/** Raise it when the method changes, so that saved coverages are made again. */
const METHOD = 1;
/** 0.7 MB each. */
const KEPT = 80;
const SLICE_MS = 3;

/** Runs a long computation in slices, so that an alert's altitude never waits for it. */
export async function inSlices<T>(work: Generator<number, T>): Promise<T> {
  for (let untilMs = 0; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < untilMs) continue;
    await nextTurn();
    untilMs = performance.now() + SLICE_MS;
  }
}

/** Each antenna's coverage: in memory, else from the disk, else computed, one at a time. */
export class Coverages {
  private readonly kept = new LRUCache<string, Entry>({ max: KEPT });
  private computing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly tiles: TileStore,
    private readonly folder: string,
  ) {}

  /** Null when the antenna has no elevation data under it. */
  of(antenna: Antenna): Promise<Coverage | null> {
    const name = this.nameOf(antenna);
    const known = this.kept.get(name);
    if (known) return known.done;
    const entry: Entry = { done: this.make(antenna, join(this.folder, name)) };
    entry.done.then(
      (coverage) => (entry.coverage = coverage),
      () => this.kept.delete(name),
    );
    this.kept.set(name, entry);
    return entry.done;
  }

  /** Undefined until `of` has given it. */
  made(antenna: Antenna): Coverage | null | undefined {
    return this.kept.get(this.nameOf(antenna))?.coverage;
  }

  private nameOf({ latitude, longitude, mastMetres, frequencyGHz }: Antenna): string {
    const band = frequencyGHz === undefined ? [] : [frequencyGHz];
    return [METHOD, this.tiles.catalogue.version, latitude, longitude, mastMetres, ...band].join(
      '_',
    );
  }

  private async make(antenna: Antenna, path: string): Promise<Coverage | null> {
    if ((await this.tiles.groundAt(antenna)) === null) return null;
    const bounds = boundsAround(antenna, COVERAGE_KM);
    const grid = gridOver(bounds);
    const saved = await readFile(path).catch(() => null);
    if (saved?.length === grid.rows * grid.columns) return { ...grid, lossesDb: saved };

    const computed = this.computing.then(async () =>
      inSlices(computeCoverage(await this.tiles.reliefOver(bounds), antenna)),
    );
    this.computing = computed.catch(() => undefined);
    const coverage = await computed;
    // With a full or read-only disk it is only computed again at the next start.
    await this.save(path, coverage.lossesDb).catch(() => undefined);
    return coverage;
  }

  private async save(path: string, lossesDb: Uint8Array): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    const files = await Promise.all(
      (await readdir(this.folder)).map(async (name) => ({
        name,
        ...(await stat(join(this.folder, name))),
      })),
    );
    for (const { name } of files.sort((a, b) => b.mtimeMs - a.mtimeMs).slice(KEPT))
      await rm(join(this.folder, name));
    await writeFile(`${path}.${process.pid}`, lossesDb);
    await rename(`${path}.${process.pid}`, path);
  }
}
