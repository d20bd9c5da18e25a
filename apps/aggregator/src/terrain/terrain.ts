import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import type { TerrainStatus } from '@veille406/contracts';
import type { Remote } from 'comlink';
import { LRUCache } from 'lru-cache';
import { join } from 'node:path';
import { HubConfig } from '../platform/config/hub-config.ts';
import { within } from '../platform/readiness/readiness.ts';
import { listTerrain } from './files/catalogue.ts';
import { JobThread } from './job-thread.ts';
import type { Jobs, WorkerSettings } from './worker/jobs.ts';

const NO_TERRAIN: TerrainStatus = {
  version: null,
  generated: false,
  unreadable: [],
  download: null,
};

/** The way to the thread that does all the work on elevation data. With no data and no arrival times, there is none. */
@Injectable()
export class Terrain implements OnApplicationShutdown {
  private readonly thread: JobThread<Jobs>;
  private lastVersion: string | null = null;
  private readonly grounds = new LRUCache<string, { metres: number | null }>({ max: 5000 });

  constructor(private readonly config: HubConfig) {
    const { terrainPath, dataFolder, VEILLE406_TERRAIN_URL: urlPattern } = config.settings;
    const settings: WorkerSettings = {
      terrainPath,
      urlPattern,
      cacheFolder: join(dataFolder, 'coverage'),
    };
    this.thread = new JobThread('terrain', settings, () => (this.lastVersion = null));
  }

  /** As of the last `status`. */
  get version(): string | null {
    return this.lastVersion;
  }

  async status(): Promise<TerrainStatus> {
    if (!this.thread.isRunning && !(await listTerrain(this.config.settings.terrainPath)).version)
      return NO_TERRAIN;
    const status = await this.run((jobs) => jobs.status());
    this.lastVersion = status.version;
    return status;
  }

  /** Null for each that has no data, or that is not found within `patienceMs`. */
  async groundsAt(places: (Position | null)[], patienceMs: number): Promise<(number | null)[]> {
    const keyOf = ({ latitude, longitude }: Position): string =>
      `${this.version} ${latitude} ${longitude}`;
    const missing = places.flatMap((place) =>
      place && this.version && !this.grounds.has(keyOf(place)) ? place : [],
    );
    if (missing.length > 0) {
      const asked = this.run((jobs) => jobs.grounds(missing)).then((found) =>
        found.forEach((metres, at) => this.grounds.set(keyOf(missing[at]), { metres })),
      );
      await within(patienceMs, asked, undefined);
    }
    return places.map((place) => (place && this.grounds.get(keyOf(place))?.metres) ?? null);
  }

  run<T>(job: (jobs: Remote<Jobs>) => Promise<T>): Promise<T> {
    return this.thread.run(job);
  }

  warm(): void {
    this.thread.warm();
  }

  onApplicationShutdown(): Promise<void> {
    return this.thread.close();
  }
}
