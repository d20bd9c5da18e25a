import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { Prisma, PrismaClient } from '../../generated/prisma/client.ts';
import { logger } from '../observability/logger.ts';
import { connectionOptions } from './connection.ts';

export { Prisma };

/** What a repository writes through. `Database` is one too, for a lone statement. */
export type Transaction = Prisma.TransactionClient;

/** People's requests take at most about 25 (see http/lanes.ts), and leave the rest to alerts. */
const POOL_SIZE = 32;
const TRANSACTION_LIMIT_MS = 30_000;
/** PostgreSQL's codes for a full disk and a failing one. */
const DISK_ERRORS = ['53100', '58030'];
const READ_ONLY = '25006';
const log = logger('database');

export class Database extends PrismaClient {
  private readonly connections: Set<pg.Client>;
  private diskErrorAtMs = -Infinity;

  constructor(readonly url: string) {
    const pool = new pg.Pool({
      ...connectionOptions(url),
      max: POOL_SIZE,
      // An aggregator that vanishes in mid-transaction must not keep its locks from the others.
      idle_in_transaction_session_timeout: TRANSACTION_LIMIT_MS,
      idleTimeoutMillis: 300_000,
    });
    // Without listeners, a connection that dies between two statements would end the process.
    pool.on('error', (err) => log.debug({ err }, 'An idle connection was lost'));
    const connections = new Set<pg.Client>();
    pool.on('connect', (client) =>
      connections.add(client.on('error', () => undefined) as pg.Client),
    );
    pool.on('remove', (client) => connections.delete(client as pg.Client));
    super({ adapter: new PrismaPg(pool, { disposeExternalPool: true }) });
    this.connections = connections;
    pool.on('connect', (client) => this.watchErrors(client as pg.Client));
  }

  /** Since any statement last failed because of the server's disk. */
  get msSinceDiskError(): number {
    return performance.now() - this.diskErrorAtMs;
  }

  /** Fails what is in progress. TCP takes a quarter of an hour to give up on a vanished server. */
  abandonConnections(): void {
    for (const client of this.connections) client.connection.stream.destroy();
  }

  /** Commits if `work` returns, rolls back if it throws. */
  transaction<T>(
    work: (tx: Transaction) => Promise<T>,
    timeoutMs = TRANSACTION_LIMIT_MS,
  ): Promise<T> {
    return this.$transaction(work, { maxWait: 10_000, timeout: timeoutMs });
  }

  private watchErrors(client: pg.Client): void {
    client.connection.on('errorMessage', ({ code = '' }: pg.DatabaseError) => {
      if (DISK_ERRORS.includes(code)) this.diskErrorAtMs = performance.now();
      // A connection stays read-only for life, even once the server is mended or replaced.
      if (code === READ_ONLY) void client.end();
    });
  }
}
