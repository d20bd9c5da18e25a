import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import type { TerrainStatus } from '@veille406/contracts';
import { wrap, type Remote } from 'comlink';
import { LRUCache } from 'lru-cache';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { HubConfig } from '../platform/config/hub-config.ts';
import { installationRoot } from '../platform/config/installation.ts';
import { logger } from '../platform/observability/logger.ts';
import { within } from '../platform/readiness/readiness.ts';
import { listTerrain } from './files/catalogue.ts';
import { endpointOf } from './worker/endpoint.ts';
import type { Jobs, WorkerSettings } from './worker/jobs.ts';

const PROGRAM = join(installationRoot, 'apps/aggregator/dist/terrain-worker.js');
const NO_TERRAIN: TerrainStatus = {
  version: null,
  generated: false,
  unreadable: [],
  download: null,
};
const log = logger('terrain');

interface Thread {
  worker: Worker;
  jobs: Remote<Jobs>;
  /** Those who wait for it, to be told if it ends. */
  waiting: Set<(error: Error) => void>;
}

/** The way to the thread that does all the work on elevation data. With no data, there is no thread. */
@Injectable()
export class Terrain implements OnApplicationShutdown {
  private thread?: Thread;
  private isClosed = false;
  private lastVersion: string | null = null;
  private readonly grounds = new LRUCache<string, { metres: number | null }>({ max: 5000 });

  constructor(private readonly config: HubConfig) {}

  /** As of the last `status`. */
  get version(): string | null {
    return this.lastVersion;
  }

  async status(): Promise<TerrainStatus> {
    if (!this.thread && !(await listTerrain(this.config.settings.terrainPath)).version)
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

  /** A thread that has died is started again by the next job. */
  run<T>(job: (jobs: Remote<Jobs>) => Promise<T>): Promise<T> {
    if (this.isClosed) return Promise.reject(new Error('The hub is stopping'));
    const { jobs, waiting } = (this.thread ??= this.start());
    return new Promise((resolve, reject) => {
      waiting.add(reject);
      job(jobs)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  async onApplicationShutdown(): Promise<void> {
    this.isClosed = true;
    await this.thread?.worker.terminate();
  }

  private start(): Thread {
    const { terrainPath, dataFolder, VEILLE406_TERRAIN_URL: urlPattern } = this.config.settings;
    const workerData: WorkerSettings = {
      terrainPath,
      urlPattern,
      cacheFolder: join(dataFolder, 'coverage'),
    };
    const worker = new Worker(PROGRAM, {
      workerData,
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    }).setMaxListeners(0);
    const thread: Thread = { worker, jobs: wrap<Jobs>(endpointOf(worker)), waiting: new Set() };
    worker.on('error', (err) =>
      log.error({ err }, "The terrain's thread failed; alerts go on without it"),
    );
    worker.once('exit', () => {
      [this.thread, this.lastVersion] = [undefined, null];
      for (const reject of thread.waiting) reject(new Error("The terrain's thread has stopped"));
    });
    return thread;
  }
}
