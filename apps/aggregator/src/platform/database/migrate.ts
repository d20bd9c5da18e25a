import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { migrationsFolder } from '../config/installation.ts';
import { UsageError } from '../config/usage-error.ts';
import { logger } from '../observability/logger.ts';

export const MIGRATIONS_TABLE = 'pgmigrations';

const log = logger('migrations');

export function knownMigrations(): string[] {
  const files = readdirSync(migrationsFolder).filter((name) => name.endsWith('.sql'));
  return files.map((name) => name.slice(0, -'.sql'.length)).sort();
}

function sqlOf(migration: string): string {
  return readFileSync(join(migrationsFolder, `${migration}.sql`), 'utf8');
}

/** The tables and types that the migrations make. The database may hold another program's too. */
export function ownNames(): string[] {
  const sql = knownMigrations().map(sqlOf).join('\n');
  return [...sql.matchAll(/(?:CREATE TABLE|CREATE TYPE|RENAME TO) "?(\w+)/g)].map(
    ([, name]) => name,
  );
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const table = await client.query('SELECT to_regclass($1) AS name', [MIGRATIONS_TABLE]);
  if (table.rows[0].name === null) return [];
  const { rows } = await client.query(`SELECT name FROM ${MIGRATIONS_TABLE} ORDER BY name`);
  return rows.map(({ name }) => name as string);
}

export function refuseNewer(migrations: string[], what: string): void {
  const known = knownMigrations();
  const unknown = migrations.find((name) => !known.includes(name));
  if (unknown) {
    throw new UsageError(
      `${what} comes from a later release (it has ${unknown}): upgrade this hub.`,
    );
  }
}

/** Applies what is missing, all or nothing. Aggregators that start together take turns. */
export async function migrate(client: pg.Client): Promise<void> {
  const applied = await appliedMigrations(client);
  refuseNewer(applied, 'The database');
  if (applied.length === knownMigrations().length) return;
  const debug = (message: string): void => log.debug(message);
  const { runner } = await import('node-pg-migrate');
  await runner({
    dbClient: client,
    dir: migrationsFolder,
    direction: 'up',
    migrationsTable: MIGRATIONS_TABLE,
    checkOrder: false,
    singleTransaction: true,
    advisoryLockMode: 'wait',
    logger: { info: debug, warn: debug, error: debug },
  });
}

/** Builds an empty database as an earlier release had it, inside the caller's transaction. */
export async function replayMigrations(client: pg.Client, names: string[]): Promise<void> {
  await client.query(
    `CREATE TABLE ${MIGRATIONS_TABLE} (id SERIAL PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL)`,
  );
  for (const name of names) {
    await client.query(sqlOf(name));
    await client.query(`INSERT INTO ${MIGRATIONS_TABLE} (name, run_on) VALUES ($1, now())`, [name]);
  }
}
