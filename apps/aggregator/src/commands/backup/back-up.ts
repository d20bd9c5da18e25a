import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { version } from '../../platform/config/installation.ts';
import type { Settings } from '../../platform/config/settings.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import { withConnection } from '../../platform/database/connection.ts';
import { appliedMigrations } from '../../platform/database/migrate.ts';
import { DataFolder } from '../../platform/host/data-folder.ts';
import { openAsItIs } from '../start-up/open-database.ts';
import { Teardown } from '../start-up/teardown.ts';
import { END_OF_TABLE, FORMAT, FORMAT_VERSION, type Header } from './archive.ts';
import { listSequences, listTables, tableWithColumns } from './catalogue.ts';

/** Gives the number of rows. An earlier file of that name is replaced only by a complete one. */
export function backUp(settings: Settings, path: string): Promise<number> {
  return Teardown.after(async (teardown) => {
    if (!settings.DATABASE_URL && !DataFolder.holdsHub(settings.dataFolder))
      throw nothingToSave(settings);
    if (existsSync(path) && !statSync(path).isFile())
      throw new UsageError(`${path} is not a file: give a name such as hub.backup.gz.`);
    const draft = `${path}.${randomUUID()}.draft`;
    const file = await open(draft, 'wx', 0o600).catch(({ code }: NodeJS.ErrnoException) => {
      throw new UsageError(
        `Cannot write ${path}: ${code === 'ENOENT' ? 'its folder does not exist' : code}.`,
      );
    });
    teardown.add(() => rm(draft, { force: true }));
    teardown.add(() => file.close());
    const url = await openAsItIs(settings, teardown);
    const tally = { rows: 0 };
    await withConnection(url, async (client) => {
      await client.query(
        "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL DateStyle = 'ISO'",
      );
      const header = await describe(client);
      if (header.migrations.length === 0) throw nothingToSave(settings);
      await pipeline(
        contents(client, header, tally),
        createGzip(),
        (zipped: AsyncIterable<Buffer>) => writeFile(file, zipped),
      );
    });
    await file.sync();
    await rename(draft, path);
    return tally.rows;
  });
}

/** A mistyped folder must not give an empty backup that looks like a good one. */
function nothingToSave({ DATABASE_URL, dataFolder }: Settings): UsageError {
  return new UsageError(`${DATABASE_URL ? 'This database' : dataFolder} holds no hub to back up.`);
}

async function describe(client: pg.Client): Promise<Header> {
  return {
    format: FORMAT,
    version: FORMAT_VERSION,
    release: version,
    madeAt: new Date().toISOString(),
    migrations: await appliedMigrations(client),
    tables: await listTables(client),
    sequences: await listSequences(client),
  };
}

async function* contents(
  client: pg.Client,
  header: Header,
  tally: { rows: number },
): AsyncGenerator<Buffer | string> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    const copy = client.query(copyTo(`COPY ${tableWithColumns(table)} TO STDOUT`));
    yield* copy;
    tally.rows += copy.rowCount;
    yield END_OF_TABLE;
  }
}
