import { scratchFolder } from '@veille406/testing';
import { rmSync } from 'node:fs';
import { EmbeddedPostgres } from '../../testing/scratch-database.ts';
import { withConnection } from './connection.ts';
import { appliedMigrations, knownMigrations, migrate } from './migrate.ts';
import { missingSql } from './testing/drift.ts';

const folder = scratchFolder();
let postgres: EmbeddedPostgres;

beforeAll(async () => {
  postgres = await EmbeddedPostgres.start(folder, { durable: false });
  await Promise.all([1, 2, 3].map(() => withConnection(postgres.url, migrate)));
});

afterAll(async () => {
  await postgres.stop();
  rmSync(folder, { recursive: true });
});

test('aggregators that start together apply each migration once', async () => {
  expect(await withConnection(postgres.url, appliedMigrations)).toEqual(knownMigrations());
});

test('the migrations give exactly the Prisma schema', async () => {
  expect(await missingSql(postgres.url)).toBe('');
});

test('a difference from the schema is noticed', async () => {
  await withConnection(postgres.url, (client) => client.query('ALTER TABLE stations DROP name'));
  expect(await missingSql(postgres.url)).toMatch(/ALTER TABLE "stations" ADD COLUMN +"name" TEXT/);
});

test('a database from a later release is refused', async () => {
  await withConnection(postgres.url, async (client) => {
    await client.query("INSERT INTO pgmigrations (name, run_on) VALUES ('9999_future', now())");
    await expect(migrate(client)).rejects.toThrow('later release (it has 9999_future)');
  });
});
