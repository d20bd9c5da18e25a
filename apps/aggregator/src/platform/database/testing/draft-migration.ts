// Prints the SQL that prisma/migrations still lacks to match prisma/schema.
import { scratchFolder } from '@veille406/testing';
import { rmSync } from 'node:fs';
import { EmbeddedPostgres } from '../../../testing/scratch-database.ts';
import { withConnection } from '../connection.ts';
import { migrate } from '../migrate.ts';
import { missingSql } from './drift.ts';

const folder = scratchFolder();
const postgres = await EmbeddedPostgres.start(folder, { durable: false });
try {
  await withConnection(postgres.url, migrate);
  process.stdout.write(await missingSql(postgres.url));
} finally {
  await postgres.stop();
  rmSync(folder, { recursive: true, force: true });
}
