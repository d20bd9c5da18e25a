// Makes dist/veille406-station.deb from the built agent: one package, for any processor.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { stationDocs } from '../scripts/packed-docs.mjs';
import { root } from '../scripts/workspace.mjs';
import { debianPackage } from './deb.mjs';

const HOME = 'usr/lib/veille406-station';
const DOCS = 'usr/share/doc/veille406-station';
/** Of a dependency: its code, its licence, and its drivers for Debian's C library. */
const NEEDED =
  /^(?!node_modules\/)(prebuilds\/linux-.*glibc\.node|.*\.js|package\.json|licen[cs]e.*)$/i;
/** These serve only to compile a driver. */
const BUILD_TOOLS = ['node-addon-api'];

const agent = join(root, 'apps/agent');
const read = (...path) => readFileSync(join(...path));
const manifestOf = (folder) => JSON.parse(read(folder, 'package.json'));

function filesIn(folder, place, isWanted = () => true) {
  return readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll(sep, '/'))
    .filter((name) => isWanted(name) && statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => ({ path: `${place}/${name}`, content: read(folder, name) }));
}

/** The dependencies of the package in `folder`, each under `place` unless it is there already. */
function dependencies(folder, place, above = []) {
  const { resolve } = createRequire(join(folder, 'package.json'));
  const find = (name) =>
    resolve
      .paths(name)
      .map((path) => join(path, name))
      .find(existsSync);
  const own = Object.keys(manifestOf(folder).dependencies ?? {})
    .filter((name) => !BUILD_TOOLS.includes(name))
    .map((name) => ({ name, source: realpathSync(find(name)) }))
    .filter(({ name, source }) => above.findLast((seen) => seen.name === name)?.source !== source);
  return own.flatMap(({ name, source }) => [
    ...filesIn(source, `${place}/node_modules/${name}`, (file) => NEEDED.test(file)),
    ...dependencies(source, `${place}/node_modules/${name}`, [...above, ...own]),
  ]);
}

const { name, version } = manifestOf(agent);
// Whatever else the PATH holds, the service runs this package on the Node that it depends on.
const unit = String(read(root, 'infra/systemd/veille406-station.service')).replace(
  '/usr/bin/env veille406',
  '/usr/bin/node /usr/bin/veille406',
);

const files = [
  ...filesIn(join(agent, 'dist'), `${HOME}/dist`).map((file) => ({
    ...file,
    executable: file.path.endsWith('/veille406.js'),
  })),
  { path: `${HOME}/package.json`, content: JSON.stringify({ name, version, type: 'module' }) },
  ...dependencies(agent, HOME),
  { path: 'usr/bin/veille406', linkTo: '../lib/veille406-station/dist/veille406.js' },
  { path: 'usr/lib/systemd/system/veille406-station.service', content: unit },
  ...filesIn(join(root, 'infra/udev'), 'usr/lib/udev/rules.d'),
  ...filesIn(join(root, 'infra/modprobe'), 'usr/lib/modprobe.d'),
  { path: `${DOCS}/copyright`, content: read(root, 'LICENSE') },
  ...stationDocs().map(({ path, content }) => ({ path: `${DOCS}/${path}`, content })),
];

const deb = await debianPackage({
  control: String(read(import.meta.dirname, 'control')),
  // To dpkg, only ~ sorts a pre-release before its release.
  version: version.replace('-', '~'),
  scripts: filesIn(join(import.meta.dirname, 'maintainer-scripts'), '.').map(
    ({ path, content }) => ({
      path: path.slice(2),
      content,
      executable: true,
    }),
  ),
  files,
  mtime: new Date(Number(process.env.SOURCE_DATE_EPOCH) * 1000 || Date.now()),
});

// Replaced whole, since a running hub serves it.
const output = join(import.meta.dirname, 'dist/veille406-station.deb');
mkdirSync(join(output, '..'), { recursive: true });
writeFileSync(`${output}.${process.pid}`, deb);
renameSync(`${output}.${process.pid}`, output);
