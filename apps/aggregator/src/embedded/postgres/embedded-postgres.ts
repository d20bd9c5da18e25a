import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../platform/config/usage-error.ts';
import { freeLoopbackPort } from '../../platform/host/ports.ts';
import { logger } from '../../platform/observability/logger.ts';
import { Cluster, type Program } from './cluster.ts';

const START_ATTEMPTS = 5;
const RETRY_MS = 500;
const STOP_WITHIN_MS = 15_000;
const log = logger('postgres');

/** Runs PostgreSQL for as long as this process lives, and no longer. */
export class EmbeddedPostgres {
  url = '';
  private port = 0;
  private server?: Program;
  private ended: Promise<void> = Promise.resolve();
  private stopping = false;

  private constructor(private readonly cluster: Cluster) {}

  /** The caller must hold the data folder's exclusive claim. */
  static async start(dataFolder: string, { durable = true } = {}): Promise<EmbeddedPostgres> {
    const postgres = new EmbeddedPostgres(new Cluster(dataFolder, durable));
    await postgres.cluster.createIfAbsent();
    postgres.cluster.refuseOtherVersion();
    for (let attempt = 1; ; attempt++) {
      postgres.port = await freeLoopbackPort();
      postgres.url = postgres.cluster.url(postgres.port);
      try {
        await postgres.resume();
        return postgres;
      } catch (error) {
        // A killed server's helpers hold its memory for a moment, and a free port can be taken.
        if (attempt === START_ATTEMPTS) throw error;
        await sleep(RETRY_MS);
      }
    }
  }

  /** Runs it at the same address as before `stop`. */
  async resume(): Promise<void> {
    this.stopping = false;
    await this.launch();
    void this.supervise();
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.server?.kill('SIGINT');
    const impatience = setTimeout(() => this.server?.kill('SIGQUIT'), STOP_WITHIN_MS);
    await this.ended;
    clearTimeout(impatience);
  }

  private async supervise(): Promise<void> {
    for (;;) {
      await this.ended;
      if (this.stopping) return;
      log.error('PostgreSQL has stopped; starting it again');
      await this.launch().catch((err) => {
        if (!this.stopping) log.error({ err }, 'PostgreSQL is still down');
        return sleep(2 * RETRY_MS);
      });
    }
  }

  private async launch(): Promise<void> {
    await this.cluster.clearLeftover();
    if (this.stopping) return;
    const server = this.cluster.serve(this.port);
    this.server = server;
    const lastLines: string[] = [];
    const watchdogEnded = stopWithThisProcess(server);
    this.ended = Promise.all([endOf(server), watchdogEnded]).then(() => undefined);
    await new Promise<void>((resolve, reject) => {
      createInterface(server.stderr).on('line', (line) => {
        log[line.startsWith('PANIC') ? 'error' : 'debug'](line);
        if (lastLines.push(line) > 4) lastLines.shift();
        if (line.includes('ready to accept connections')) resolve();
      });
      server.once('error', reject);
      server.once('close', () =>
        reject(new UsageError(`PostgreSQL did not start: ${lastLines.join(' ')}`)),
      );
    });
  }
}

function endOf(child: ReturnType<typeof spawn>): Promise<unknown> {
  return new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
}

/** After `kill -9` nothing of ours runs, but this shell sees its input close and stops the server. */
async function stopWithThisProcess(server: Program): Promise<void> {
  if (process.platform === 'win32' || !server.pid) return;
  const watchdog = spawn('/bin/sh', ['-c', `read -r _ || kill -INT ${server.pid}`], {
    cwd: '/',
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watchdog.stdin.on('error', () => undefined);
  server.once('exit', () => watchdog.stdin.end('\n'));
  await endOf(watchdog);
}
