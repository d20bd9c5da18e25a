import { scratchFolder } from '@veille406/testing';
import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataFolder } from './data-folder.ts';
import { runOf, thisBoot, thisContainer } from './processes.ts';

let path: string;
beforeEach(() => (path = scratchFolder()));
afterEach(() => rmSync(path, { recursive: true }));

function leaveClaim({ boot = thisBoot, container = thisContainer, run = runOf(process.pid) }) {
  const file = join(path, `claim-${boot}-${container}-${process.pid}-${run}-999.json`);
  writeFileSync(
    file,
    JSON.stringify({ by: 'hub', exclusive: true, databaseUrl: 'postgresql://old' }),
  );
  return file;
}

test('of many that want the database at once, one has it at a time', async () => {
  let holders = 0;
  const seen = await Promise.all(
    Array.from({ length: 6 }, async () => {
      const folder = new DataFolder(path);
      await folder.claimOrFindHub('command');
      holders++;
      await sleep(20);
      folder.release();
      return holders--;
    }),
  );
  expect(seen).toEqual([1, 1, 1, 1, 1, 1]);
});

test('a running hub is found', async () => {
  leaveClaim({});
  expect(await new DataFolder(path).claimOrFindHub('command')).toMatchObject({
    databaseUrl: 'postgresql://old',
  });
});

test.each([
  ['before a reboot', { boot: 'earlier' }],
  ['by an earlier process with the same id', { run: '0' }],
])('a claim left %s is cleared', async (_, origin) => {
  leaveClaim(origin);
  const folder = new DataFolder(path);
  expect(await folder.claimOrFindHub('hub')).toBeUndefined();
  folder.release();
  expect(readdirSync(path)).toEqual([]);
});

test('a hub in another container is respected, though its process cannot be seen', async () => {
  const file = leaveClaim({ container: 'other', run: '0' });
  const claiming = new DataFolder(path).claimOrFindHub('hub');
  utimesSync(file, 1, 1);
  await expect(claiming).rejects.toThrow('another container');
});
