import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Settings } from '../../platform/config/settings.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import { APPLICATION_NAME, withConnection } from '../../platform/database/connection.ts';
import { migrate, refuseNewer, replayMigrations } from '../../platform/database/migrate.ts';
import { openAsItIs } from '../start-up/open-database.ts';
import { finishRestore, markRestored } from '../start-up/restored.ts';
import { Teardown } from '../start-up/teardown.ts';
import { ArchiveReader, type Header } from './archive.ts';
import { dropOwn, foreignKeys, holdsData, tableWithColumns } from './catalogue.ts';

/** What a hub writes by merely starting. */
const NOT_WORTH_KEEPING = ['hub_facts', 'one_time_links'];

/** The connections of a hub that has just stopped take a moment to go. */
const LINGER_MS = 2000;

/** Rebuilds the tables as they were at the backup, loads them, then migrates them to this release. */
export function restore(
  settings: Settings,
  path: string,
  replace: boolean,
): Promise<{ rows: number; madeAt: string }> {
  return Teardown.after(async (teardown) => {
    const archive = await ArchiveReader.open(path);
    teardown.add(() => archive.close());
    const header = await archive.header();
    refuseNewer(header.migrations, path);
    const url = await openAsItIs(settings, teardown);
    return withConnection(url, async (client) => {
      await refuseUnlessSafe(client, replace);
      await client.query('BEGIN');
      await dropOwn(client);
      await replayMigrations(client, header.migrations);
      const rows = await load(client, header, archive).catch((error: Error) => {
        throw error instanceof pg.DatabaseError
          ? new UsageError(`Cannot load ${path}: ${error.message}. Nothing was changed.`)
          : error;
      });
      await markRestored(client);
      await client.query('COMMIT');
      await migrate(client);
      await finishRestore(client);
      await client.query('ANALYZE');
      return { rows, madeAt: header.madeAt };
    });
  });
}

async function refuseUnlessSafe(client: pg.Client, replace: boolean): Promise<void> {
  const deadline = Date.now() + LINGER_MS;
  while (await hubIsConnected(client)) {
    if (Date.now() > deadline) throw new UsageError('A hub is using this database. Stop it first.');
    await sleep(100);
  }
  if (!replace && (await holdsData(client, NOT_WORTH_KEEPING))) {
    throw new UsageError(
      'This hub already holds data. Add --replace to discard it, or restore into a new --data folder.',
    );
  }
}

async function hubIsConnected(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query(
    `SELECT FROM pg_stat_activity
     WHERE datname = current_database() AND application_name = $1 AND pid <> pg_backend_pid()`,
    [APPLICATION_NAME],
  );
  return rows.length > 0;
}

async function load(
  client: pg.Client,
  { tables, sequences }: Header,
  archive: ArchiveReader,
): Promise<number> {
  const keys = await foreignKeys(client);
  for (const { drop } of keys) await client.query(drop);
  let rows = 0;
  for (const table of tables) {
    // A migration may have put rows here, and the backup has them too.
    await client.query(`TRUNCATE ${pg.escapeIdentifier(table.name)}`);
    const copy = client.query(copyFrom(`COPY ${tableWithColumns(table)} FROM STDIN`));
    await pipeline(archive.rows(), copy);
    rows += copy.rowCount;
  }
  await archive.finish();
  for (const { add } of keys) await client.query(add);
  for (const { name, lastValue } of sequences)
    await client.query('SELECT setval(quote_ident($1), $2)', [name, lastValue]);
  return rows;
}
