import { scratchFolder } from '@veille406/testing';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EmbeddedPostgres } from './embedded-postgres.ts';

test("another major version's files are refused with the way out, and left as they are", async () => {
  const folder = scratchFolder();
  const start = () => EmbeddedPostgres.start(folder, { durable: false });
  try {
    await (await start()).stop();
    const file = join(folder, 'postgres/data/PG_VERSION');
    const own = readFileSync(file, 'utf8');
    // Release 0.1.0 wrote version 18. Changing it needs a way to open those folders first.
    expect(own).toBe('18\n');
    for (const other of ['17', '19']) {
      writeFileSync(file, `${other}\n`);
      await expect(start()).rejects.toThrow(
        new RegExp(`made by PostgreSQL ${other}.*has PostgreSQL 18.*backup.*restore`),
      );
    }
    writeFileSync(file, own);
    await (await start()).stop();
  } finally {
    rmSync(folder, { recursive: true });
  }
});
