import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { MODULES } from './hub.module.ts';

test('the list shows every module of the wings', async () => {
  const files = readdirSync(__dirname, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /^(watch|network|notifications|team|terrain|platform)\/.*\.module\.ts$/.test(file),
  );
  const declared = await Promise.all(files.map((file) => import(join(__dirname, file))));
  const listed = [...MODULES.map(({ name }) => name), 'SharedModule'];
  expect(declared.flatMap(Object.keys).sort()).toEqual(listed.sort());
});
