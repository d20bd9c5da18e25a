import { wrap, type Remote } from 'comlink';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { installationRoot } from '../platform/config/installation.ts';
import { logger } from '../platform/observability/logger.ts';
import { endpointOf } from './worker/endpoint.ts';

interface Running<Jobs> {
  worker: Worker;
  jobs: Remote<Jobs>;
  /** Those who wait for it, to be told if it ends. */
  waiting: Set<(error: Error) => void>;
}

/** A thread for heavy work, from the bundle `NAME-worker.js`. The first job starts it. */
export class JobThread<Jobs> {
  private running?: Running<Jobs>;
  private isClosed = false;

  constructor(
    private readonly name: string,
    private readonly workerData?: unknown,
    private readonly onExit?: () => void,
  ) {}

  get isRunning(): boolean {
    return this.running !== undefined;
  }

  /** A thread that has died is started again by the next job. */
  run<T>(job: (jobs: Remote<Jobs>) => Promise<T>): Promise<T> {
    if (this.isClosed) return Promise.reject(new Error('The hub is stopping'));
    const { jobs, waiting } = (this.running ??= this.start());
    return new Promise((resolve, reject) => {
      waiting.add(reject);
      job(jobs)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  /** Ahead of a job that should not wait for the bundle to load. */
  warm(): void {
    if (!this.isClosed) this.running ??= this.start();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.running?.worker.terminate();
  }

  private start(): Running<Jobs> {
    const { name, workerData } = this;
    const worker = new Worker(join(installationRoot, `apps/aggregator/dist/${name}-worker.js`), {
      workerData,
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    }).setMaxListeners(0);
    const running: Running<Jobs> = {
      worker,
      jobs: wrap<Jobs>(endpointOf(worker)),
      waiting: new Set(),
    };
    worker.on('error', (err) =>
      logger(name).error({ err }, `The ${name}'s thread failed; alerts go on without it`),
    );
    worker.once('exit', () => {
      this.running = undefined;
      this.onExit?.();
      for (const reject of running.waiting) reject(new Error(`The ${name}'s thread has stopped`));
    });
    return running;
  }
}
