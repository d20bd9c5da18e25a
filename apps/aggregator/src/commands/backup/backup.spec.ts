import { scratchFolder, TestStation } from '@veille406/testing';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { readSettings, type Settings } from '../../platform/config/settings.ts';
import { withConnection } from '../../platform/database/connection.ts';
import {
  appliedMigrations,
  knownMigrations,
  replayMigrations,
} from '../../platform/database/migrate.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { backUp } from './back-up.ts';
import { restore } from './restore.ts';

/** Synthetic: a standard location distress frame. */
const FRAME = 'FFFE2F8E3301E240298056CF99F61503780B';
const AWKWARD_NAME = 'Épine\n\\.\n\t"\\N';

const folder = scratchFolder();
const saved = join(folder, 'hub.backup.gz');
let hub: TestHub;
let settings: Settings;
let databaseCount = 0;

async function emptyDatabase() {
  const url = new URL(hub.database.url);
  url.pathname = `scratch${++databaseCount}`;
  await hub.database.$executeRawUnsafe(
    `CREATE DATABASE scratch${databaseCount} TEMPLATE template0`,
  );
  return { url: url.href, settings: readSettings({ DATABASE_URL: url.href }) };
}
const rowsOf = (url: string, sql: string) =>
  withConnection(url, async (client) => (await client.query(sql)).rows);

beforeAll(async () => {
  hub = await TestHub.start();
  settings = readSettings({ VEILLE406_DATA: hub.folder });
  await (await hub.station('first', { name: AWKWARD_NAME })).hear(FRAME);
  await rowsOf(hub.database.url, 'CREATE TABLE neighbour (id serial)');
  await backUp(settings, saved);
});
afterAll(async () => {
  await hub.stop();
  rmSync(folder, { recursive: true });
});

test('a backup is private, and leaves nothing else behind', () => {
  expect(readdirSync(folder)).toEqual(['hub.backup.gz']);
  expect(statSync(saved).mode & 0o777).toBe(0o600);
});

test("a backup has every table of the hub, and none of another program's", async () => {
  const { tables } = JSON.parse(gunzipSync(readFileSync(saved)).toString().split('\n')[0]);
  const { pgmigrations, neighbour, ...own } = await hub.contents();
  expect(tables.map(({ name }) => name).sort()).toEqual(Object.keys(own).sort());
});

test('a backup taken under load restores to a hub that its stations go on with', async () => {
  const station = await hub.station('second');
  const file = join(folder, 'busy.gz');
  await station.hear(FRAME);
  let done = false;
  const saving = backUp(settings, file).finally(() => (done = true));
  while (!done) await station.hear(FRAME);
  await saving;

  const target = await emptyDatabase();
  await restore(target.settings, file, false);
  const restored = await TestHub.start({ env: { DATABASE_URL: target.url } });
  try {
    const [{ id, receptionCount }] = (await restored.as('operator').call('listIncidents')).items;
    expect(await restored.database.reception.count()).toBe(receptionCount);
    expect(await restored.database.station.findUnique({ where: { id: 'first' } })).toMatchObject({
      name: AWKWARD_NAME,
    });
    const mqtt = { ...station.enrolment.mqtt, url: restored.running.addresses.brokerUrl };
    const moved = await TestStation.connect({ ...station.enrolment, mqtt });
    expect(await moved.hear(FRAME)).toMatchObject({ status: 'stored' });
    await moved.end();
    // The audit trail takes its ids from a sequence, which must go on from where it was.
    await restored.as('operator').call('acknowledgeIncident', { params: { id } });
  } finally {
    await restored.stop();
  }
});

test('a backup of an earlier release is brought up to date, even unzipped', async () => {
  const [old, target] = [await emptyDatabase(), await emptyDatabase()];
  await withConnection(old.url, (client) =>
    replayMigrations(client, knownMigrations().slice(0, 2)),
  );
  await rowsOf(old.url, "INSERT INTO stations (id, letter, password_hash) VALUES ('old', 'O', '')");
  const file = join(folder, 'old');
  await backUp(old.settings, file);
  writeFileSync(file, gunzipSync(readFileSync(file)));
  expect(await restore(target.settings, file, false)).toMatchObject({ rows: 1 });
  expect(await withConnection(target.url, appliedMigrations)).toEqual(knownMigrations());
});

test('does not restore under a running hub', async () => {
  await expect(restore(settings, saved, true)).rejects.toThrow('Stop it first');
});

test('does not save a folder that holds no hub', async () => {
  await expect(backUp(readSettings({ VEILLE406_DATA: folder }), saved)).rejects.toThrow(
    'holds no hub',
  );
});

describe('over existing data', () => {
  let target: Awaited<ReturnType<typeof emptyDatabase>>;
  const letters = async () =>
    (await rowsOf(target.url, 'SELECT letter FROM stations')).map(({ letter }) => letter);
  const edited = (from: string | RegExp, to: string) => (zipped: Buffer) =>
    gzipSync(gunzipSync(zipped).toString().replace(from, to));

  beforeAll(async () => {
    target = await emptyDatabase();
    await restore(target.settings, saved, false);
    await rowsOf(target.url, "UPDATE stations SET letter = 'Z'");
    await rowsOf(target.url, 'CREATE TABLE neighbour AS SELECT 1 AS id');
  });

  test.each([
    ['is empty', () => Buffer.alloc(0), 'not a Veille406 backup'],
    ['is something else', () => gzipSync('id,letter\n'), 'not a Veille406 backup'],
    ['is cut short', (zipped: Buffer) => zipped.subarray(0, -200), 'damaged'],
    [
      'has a wrong checksum',
      (zipped: Buffer) => Buffer.concat([zipped.subarray(0, -8), Buffer.alloc(8)]),
      'damaged',
    ],
    ['lacks its last table', edited(/\\\.\n$/, ''), 'cut short'],
    ['has a wrong row', edited('first\tA\t', 'first\t'), 'Cannot load'],
    ['has a later format', edited('"version":1', '"version":2'), 'later release'],
    [
      'has a later migration',
      edited('"migrations":[', '"migrations":["9999_future",'),
      'later release',
    ],
  ])('a file that %s is refused and changes nothing', async (_, spoil, message) => {
    const file = join(folder, 'spoilt');
    writeFileSync(file, spoil(readFileSync(saved)));
    await expect(restore(target.settings, file, true)).rejects.toThrow(message);
    expect(await letters()).toEqual(['Z']);
  });

  test('a good one replaces it only when told to', async () => {
    await expect(restore(target.settings, saved, false)).rejects.toThrow('--replace');
    await restore(target.settings, saved, true);
    expect(await letters()).toEqual(['A']);
    expect(await rowsOf(target.url, 'SELECT id FROM neighbour')).toEqual([{ id: 1 }]);
  });
});
