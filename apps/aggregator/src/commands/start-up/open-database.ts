import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { EmbeddedPostgres } from '../../embedded/postgres/embedded-postgres.ts';
import type { Settings } from '../../platform/config/settings.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import { connect } from '../../platform/database/connection.ts';
import { migrate } from '../../platform/database/migrate.ts';
import { DataFolder } from '../../platform/host/data-folder.ts';
import { finishRestore } from './restored.ts';
import type { Teardown } from './teardown.ts';

const WAIT_FOR_SERVER_MS = 8000;

/** Refuses at once if another hub has this folder's embedded database. */
export async function claimForHub(settings: Settings, teardown: Teardown): Promise<DataFolder> {
  const folder = new DataFolder(settings.dataFolder);
  teardown.add(() => folder.release());
  const other = settings.DATABASE_URL ? undefined : await folder.claimOrFindHub('hub');
  if (other) {
    throw new UsageError(
      `A hub is already running on ${folder.path} (process ${other.pid}). Stop it, or choose another --data.`,
    );
  }
  return folder;
}

/** Each of these gives the URL of a database that is up until the teardown. */
export async function openForHub(
  settings: Settings,
  folder: DataFolder,
  teardown: Teardown,
): Promise<string> {
  const url = settings.DATABASE_URL ?? (await startEmbedded(folder, teardown));
  await bringUpToDate(url);
  folder.usesExternalDatabase = settings.DATABASE_URL !== undefined;
  return url;
}

export async function openForCommand(settings: Settings, teardown: Teardown): Promise<string> {
  const url = await openAsItIs(settings, teardown);
  await bringUpToDate(url);
  return url;
}

/** DATABASE_URL, else the database of the hub running on this folder, else its own for a moment. */
export async function openAsItIs(settings: Settings, teardown: Teardown): Promise<string> {
  if (settings.DATABASE_URL) {
    await (await connectPatiently(settings.DATABASE_URL)).end();
    return settings.DATABASE_URL;
  }
  const folder = new DataFolder(settings.dataFolder);
  teardown.add(() => folder.release());
  const hub = await folder.claimOrFindHub('command');
  if (hub?.databaseUrl) return hub.databaseUrl;
  if (folder.usesExternalDatabase) {
    throw new UsageError(
      `The hub of ${folder.path} keeps its data in an external database: set DATABASE_URL.`,
    );
  }
  return startEmbedded(folder, teardown);
}

async function startEmbedded(folder: DataFolder, teardown: Teardown): Promise<string> {
  const postgres = await EmbeddedPostgres.start(folder.path);
  teardown.add(() => postgres.stop());
  return postgres.url;
}

async function bringUpToDate(url: string): Promise<void> {
  const client = await connectPatiently(url);
  try {
    await migrate(client);
    await finishRestore(client);
  } finally {
    await client.end();
  }
}

/** A server that starts with the hub needs a moment; a wrong password will not get better. */
async function connectPatiently(url: string): Promise<pg.Client> {
  const deadline = Date.now() + WAIT_FOR_SERVER_MS;
  for (;;) {
    try {
      return await connect(url);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      const mayPass = ['ECONNREFUSED', 'ECONNRESET', 'EAI_AGAIN', '57P03', ''].includes(code);
      if (!mayPass || Date.now() > deadline) {
        const place = URL.canParse(url) ? `at ${new URL(url).host}` : 'of DATABASE_URL';
        throw new UsageError(`Cannot use the database ${place}: ${message || code}`);
      }
      await sleep(250);
    }
  }
}
