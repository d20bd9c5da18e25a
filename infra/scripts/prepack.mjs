// Run by `npm pack` in a package's folder: builds, then brings in the licence and the named
// files of the project, since a package can hold only what is under its own folder.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { stationDocs } from './packed-docs.mjs';
import { install, root, turbo } from './workspace.mjs';

install();
turbo('build', `--filter=${process.env.npm_package_name}`);
cpSync(join(root, 'LICENSE'), 'LICENSE');

const named = process.argv.slice(2);
for (const file of named) cpSync(join(root, file), join('setup', basename(file)));
if (named.includes('docs/station.md')) {
  for (const { path, content } of stationDocs()) {
    mkdirSync(dirname(join('setup', path)), { recursive: true });
    writeFileSync(join('setup', path), content);
  }
}
