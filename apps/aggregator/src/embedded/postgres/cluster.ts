import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  lchownSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../platform/config/usage-error.ts';
import { EMBEDDED_DATABASE } from '../../platform/host/data-folder.ts';
import { replaceFile } from '../../platform/host/files.ts';
import { commandLineOf } from '../../platform/host/processes.ts';
import { canEnter, chooseAccount, type Account } from './account.ts';
import { findBinaries } from './binaries.ts';

const USER = 'veille406';
const THROUGH_DESCRIPTOR = '/proc/self/fd/3';
const ORPHAN_WAIT_MS = 30_000;

export type Program = ChildProcess & { stderr: Readable };

/** The embedded database's files, and how to run PostgreSQL's programs on them. */
export class Cluster {
  private readonly folder: string;
  private readonly account?: Account;
  private readonly bin: string;
  /** The folder's name for those programs. */
  private readonly reachedAs: string;
  /** Marks the server's command line as belonging to this folder. */
  private readonly name: string;

  constructor(
    dataFolder: string,
    /** False trades safety from a power cut for speed, in tests. */
    private readonly durable: boolean,
  ) {
    mkdirSync(join(dataFolder, EMBEDDED_DATABASE), { recursive: true, mode: 0o700 });
    this.folder = realpathSync(join(dataFolder, EMBEDDED_DATABASE));
    this.name = `veille406-${createHash('sha256').update(this.folder).digest('hex').slice(0, 12)}`;
    this.account = chooseAccount(this.folder, dataFolder);
    this.bin = findBinaries(this.account);
    if (statSync(this.folder).uid === 0) this.handOver();
    this.reachedAs = this.findWayIn();
  }

  url(port: number): string {
    const password = readFileSync(join(this.folder, 'password'), 'utf8');
    return `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  }

  /** Made under another name and then renamed, so that an interrupted first start leaves no half. */
  async createIfAbsent(): Promise<void> {
    if (existsSync(join(this.folder, 'data'))) return;
    for (const name of readdirSync(this.folder).filter((name) => name.startsWith('draft-'))) {
      rmSync(join(this.folder, name), { recursive: true, force: true, maxRetries: 10 });
    }
    replaceFile(join(this.folder, 'password'), randomBytes(24).toString('hex'));
    this.handOver();
    const draft = `draft-${randomBytes(4).toString('hex')}`;
    const initdb = this.run('initdb', [
      `--pgdata=${this.reachedAs}/${draft}`,
      `--pwfile=${this.reachedAs}/password`,
      `--username=${USER}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      // Sorts by code point on every system, yet knows that É is the capital of é.
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      ...(this.durable ? [] : ['--no-sync']),
    ]);
    const [complaint, [status]] = await Promise.all([text(initdb.stderr), once(initdb, 'exit')]);
    if (status !== 0)
      throw new UsageError(`Cannot create the database in ${this.folder}: ${complaint.trim()}`);
    renameSync(join(this.folder, draft), join(this.folder, 'data'));
  }

  /** One major version of PostgreSQL cannot read another's files, and says so only in its log. */
  refuseOtherVersion(): void {
    const path = join(this.folder, 'data/PG_VERSION');
    if (!existsSync(path)) {
      throw new UsageError(
        `The database in ${this.folder} is damaged: it has no PG_VERSION file. Restore a backup into a new --data folder.`,
      );
    }
    const written = readFileSync(path, 'utf8').trim();
    const { stdout } = spawnSync(join(this.bin, 'postgres'), ['--version'], { encoding: 'utf8' });
    const own = /\d+/.exec(stdout ?? '')?.[0];
    if (own === undefined || own === written) return;
    throw new UsageError(
      `The database in ${this.folder} was made by PostgreSQL ${written}, and this release has PostgreSQL ${own}. Nothing was changed. ` +
        'With the release that last ran here, run `veille406-hub backup hub.backup.gz`. ' +
        'Then move the data folder aside and, with the newer of the two releases, run `veille406-hub restore hub.backup.gz`.',
    );
  }

  serve(port: number): Program {
    const settings = {
      cluster_name: this.name,
      port,
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      timezone: 'UTC',
      jit: 'off',
      log_line_prefix: '',
      log_checkpoints: 'off',
      fsync: this.durable ? 'on' : 'off',
    };
    const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
    return this.run('postgres', ['-D', `${this.reachedAs}/data`, ...flags]);
  }

  /** Ends a server that outlived its hub. The id in its file may by now be another program's. */
  async clearLeftover(): Promise<void> {
    const pidFile = join(this.folder, 'data/postmaster.pid');
    const pid = existsSync(pidFile) ? Number.parseInt(readFileSync(pidFile, 'utf8')) : NaN;
    const deadline = Date.now() + ORPHAN_WAIT_MS;
    while (pid > 0 && commandLineOf(pid).includes(this.name)) {
      try {
        process.kill(pid, Date.now() < deadline ? 'SIGINT' : 'SIGKILL');
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
      }
      await sleep(100);
    }
    rmSync(pidFile, { force: true });
  }

  private run(program: string, args: string[]): Program {
    const descriptor =
      this.reachedAs === THROUGH_DESCRIPTOR ? openSync(this.folder, 'r') : undefined;
    try {
      return spawn(join(this.bin, program), args, {
        ...this.account,
        cwd: '/',
        env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
        stdio: ['ignore', 'ignore', 'pipe', descriptor ?? 'ignore'],
        // Out of reach of Ctrl-C, so that the hub can finish its writes first.
        detached: true,
        windowsHide: true,
      }) as Program;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** Under a private folder such as /root, an open descriptor lets the account into this one alone. */
  private findWayIn(): string {
    if (!this.account || canEnter(this.account, this.folder)) return this.folder;
    const descriptor = openSync(this.folder, 'r');
    const works = canEnter(this.account, THROUGH_DESCRIPTOR, descriptor);
    closeSync(descriptor);
    if (works) return THROUGH_DESCRIPTOR;
    throw new UsageError(
      `PostgreSQL does not run as root, and no other user can reach ${this.folder}. ` +
        'Run the hub as an ordinary user, or choose a folder such as --data /var/lib/veille406-hub.',
    );
  }

  private handOver(): void {
    if (!this.account) return;
    for (const name of [...readdirSync(this.folder, { recursive: true, encoding: 'utf8' }), '']) {
      lchownSync(join(this.folder, name), this.account.uid, this.account.gid);
    }
  }
}
