import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimes,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../config/usage-error.ts';
import { drawOnReserve } from './disk.ts';
import { replaceFile } from './files.ts';
import { runOf, thisBoot, thisContainer } from './processes.ts';

export const EMBEDDED_DATABASE = 'postgres';

const CLAIM_NAME = /^claim-(\w+)-(\w+)-(\d+)-(\w+)-\d+\.json$/;
const EXTERNAL_MARK = 'uses-external-database';
const WAIT_MS = 120_000;
const PULSE_MS = 1000;
const DEAD_AFTER_PULSES = 10;

/** What a process that uses the folder says of itself. */
export interface Claim {
  pid: number;
  by: 'hub' | 'command';
  /** It owns the embedded database, which only one process may. */
  exclusive: boolean;
  /** Once the database is ready for commands. */
  databaseUrl?: string;
}

let claimCount = 0;

/**
 * The hub's data folder, and who is using it. Each process writes a claim of its own and then looks
 * for others, so two can never both win, and a claim left by `kill -9` is seen to be dead.
 */
export class DataFolder {
  private readonly claimName = `claim-${thisBoot}-${thisContainer}-${process.pid}-${runOf(process.pid)}-${claimCount++}.json`;
  private pulse?: NodeJS.Timeout;

  constructor(readonly path: string) {
    try {
      // Under root, PostgreSQL runs as another user, who must be able to pass through.
      mkdirSync(path, { recursive: true, mode: process.getuid?.() === 0 ? 0o711 : 0o700 });
      accessSync(path, constants.R_OK | constants.W_OK);
    } catch (error) {
      throw new UsageError(`Cannot use ${path} as the data folder: ${(error as Error).message}`);
    }
  }

  static holdsHub(path: string): boolean {
    return [EMBEDDED_DATABASE, EXTERNAL_MARK].some((name) => existsSync(join(path, name)));
  }

  /** Takes the embedded database, waiting for a command that has it, or gives the hub that runs. */
  async claimOrFindHub(by: Claim['by']): Promise<Claim | undefined> {
    const deadline = Date.now() + WAIT_MS;
    for (;;) {
      const others = await this.otherClaims();
      const hub = others.find((claim) => claim.by === 'hub' && claim.databaseUrl);
      if (hub) return hub;
      const holder = others.find(({ exclusive }) => exclusive);
      if (!holder) {
        // On a full disk, not even the claim could be written.
        await drawOnReserve(this.path);
        this.declare({ by, exclusive: true });
        if (!(await this.otherClaims()).some(({ exclusive }) => exclusive)) return undefined;
        this.release();
      } else if (Date.now() > deadline) {
        throw new UsageError(`${this.path} is in use by process ${holder.pid}.`);
      }
      await sleep(50 + Math.random() * 100);
    }
  }

  declare(claim: Omit<Claim, 'pid'>): void {
    const path = join(this.path, this.claimName);
    replaceFile(path, JSON.stringify({ ...claim, pid: process.pid }));
    this.pulse ??= setInterval(
      () => utimes(path, new Date(), new Date(), () => undefined),
      PULSE_MS,
    ).unref();
  }

  release(): void {
    clearInterval(this.pulse);
    this.pulse = undefined;
    rmSync(join(this.path, this.claimName), { force: true });
  }

  /** Whether the last hub here ran on DATABASE_URL. */
  get usesExternalDatabase(): boolean {
    return existsSync(join(this.path, EXTERNAL_MARK));
  }

  set usesExternalDatabase(external: boolean) {
    if (external) replaceFile(join(this.path, EXTERNAL_MARK), '');
    else rmSync(join(this.path, EXTERNAL_MARK), { force: true });
  }

  private async otherClaims(): Promise<Claim[]> {
    const claims: Claim[] = [];
    for (const name of readdirSync(this.path)) {
      const [, boot, container, pid, run] = CLAIM_NAME.exec(name) ?? [];
      if (!pid || name === this.claimName) continue;
      const path = join(this.path, name);
      if (boot === thisBoot && container !== thisContainer && (await hasPulse(path))) {
        throw new UsageError(
          `${this.path} is in use in another container. Run this inside that one.`,
        );
      }
      if (boot !== thisBoot || container !== thisContainer || runOf(Number(pid)) !== run) {
        rmSync(path, { force: true });
        continue;
      }
      try {
        claims.push(JSON.parse(readFileSync(path, 'utf8')) as Claim);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
        throw new UsageError(`${this.path} is in use by process ${pid}, of another user.`);
      }
    }
    return claims;
  }
}

/** Another container's processes cannot be seen, and two servers on one database would ruin it. */
async function hasPulse(claimPath: string): Promise<boolean> {
  const touchedAt = (): number | undefined =>
    statSync(claimPath, { throwIfNoEntry: false })?.mtimeMs;
  const first = touchedAt();
  for (let missed = 0; missed < DEAD_AFTER_PULSES; missed++) {
    await sleep(PULSE_MS);
    const latest = touchedAt();
    if (latest !== first) return latest !== undefined;
  }
  return false;
}
