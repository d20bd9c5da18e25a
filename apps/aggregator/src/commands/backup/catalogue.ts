import pg from 'pg';
import { MIGRATIONS_TABLE, ownNames } from '../../platform/database/migrate.ts';
import type { Header } from './archive.ts';

const HERE = 'current_schema()::regnamespace';
const OWN_TABLES = `(SELECT oid FROM pg_class
  WHERE relnamespace = ${HERE} AND relkind = 'r' AND relname = ANY($1))`;
const quoted = pg.escapeIdentifier;

export function tableWithColumns({ name, columns }: Header['tables'][number]): string {
  return `${quoted(name)} (${columns.map(quoted).join(', ')})`;
}

export async function listTables(client: pg.Client): Promise<Header['tables']> {
  const { rows } = await client.query(
    `SELECT relname::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE attrelid IN ${OWN_TABLES} AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
    [ownNames()],
  );
  return rows;
}

export async function listSequences(client: pg.Client): Promise<Header['sequences']> {
  const { rows } = await client.query(
    `SELECT relname::text AS name, last_value::text AS "lastValue"
     FROM pg_class JOIN pg_depend ON objid = pg_class.oid
       JOIN pg_sequences ON schemaname = current_schema() AND sequencename = relname
     WHERE refobjid IN ${OWN_TABLES} AND last_value IS NOT NULL`,
    [ownNames()],
  );
  return rows;
}

/** Statements that take every foreign key off, and put it back. This needs no superuser. */
export async function foreignKeys(client: pg.Client): Promise<{ drop: string; add: string }[]> {
  const { rows } = await client.query(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s',
         conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND conrelid IN ${OWN_TABLES}`,
    [ownNames()],
  );
  return rows;
}

export async function dropOwn(client: pg.Client): Promise<void> {
  const names = [...ownNames(), MIGRATIONS_TABLE].map(quoted).join(', ');
  await client.query(`DROP TABLE IF EXISTS ${names}; DROP TYPE IF EXISTS ${names}`);
}

/** Whether any table but `ignored` has a row. */
export async function holdsData(client: pg.Client, ignored: string[]): Promise<boolean> {
  for (const { name } of await listTables(client)) {
    if (
      !ignored.includes(name) &&
      (await client.query(`SELECT FROM ${quoted(name)} LIMIT 1`)).rowCount
    )
      return true;
  }
  return false;
}
