import { API_ROOT, routes } from '@veille406/contracts';
import { HttpRecorder, HubProcess, projectRoot, scratchFolder, waitFor } from '@veille406/testing';
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const DEB = join(projectRoot, 'infra/debian/dist/veille406-station.deb');
/** Holds all that the checks install. */
export const folder = scratchFolder();
const recording = join(folder, 'distress.wav');

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?!config_)|^npm_config_local_prefix$/.test(name),
    ),
  ),
  // The install from git builds in a fresh clone, and may reuse what this checkout has built.
  TURBO_CACHE_DIR: join(projectRoot, '.turbo/cache'),
};

export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout.trim();
}

export async function pack(path: string, ...flags: string[]): Promise<string> {
  const printed = await run(
    join(projectRoot, path),
    'npm',
    'pack',
    '--pack-destination',
    folder,
    ...flags,
  );
  return join(folder, printed.split('\n').at(-1) ?? '');
}

export async function install(name: string, ...packages: string[]): Promise<string> {
  const place = join(folder, name);
  mkdirSync(place);
  writeFileSync(join(place, 'package.json'), '{ "private": true, "type": "module" }');
  await run(place, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
  return place;
}

export function program(place: string, name: string): string {
  return join(place, 'node_modules/.bin', name);
}

/** A recording goes from the agent that the words of `station` start to an alert at that hub. */
export async function carryToAlert(station: string[], hubProgram: string): Promise<void> {
  const agent = (...args: string[]): Promise<string> =>
    run(folder, station[0], ...station.slice(1), ...args);
  await agent(
    'generate',
    '--operational',
    '--position',
    '45.5, 6.5',
    '--cn0',
    '55',
    '--force',
    '-o',
    recording,
  );
  const { hexId } = JSON.parse(await agent('decode', recording, '--json')) as { hexId: string };

  const webhook = await HttpRecorder.start();
  const hub = await HubProcess.prepare({
    program: hubProgram,
    env: { VEILLE406_WEBHOOK_URL: webhook.url },
  });
  try {
    await hub.launch();
    const { path } = await hub.addStation('summit', 'A');
    await agent('listen', '--config', path, '--input', recording);
    const alert = await waitFor('the alert', () => webhook.json()[0]);
    assert.deepEqual(
      [alert.hexId, alert.state, alert.position],
      [hexId, 'pre-alert', { latitude: 45.5, longitude: 6.5 }],
    );
    const script = /src="(\/_next\/[^"]+\.js)"/.exec(await (await fetch(hub.url)).text())?.[1];
    assert.ok(script && (await fetch(hub.url + script)).ok, 'the dashboard is not served');
    const served = await fetch(hub.url + API_ROOT + routes.downloadStationPackage.path);
    assert.match(
      await served.text(),
      /^!<arch>\ndebian-binary/,
      "the station's package is not served",
    );
  } finally {
    await hub.dispose();
    await webhook.stop();
  }
}

/** CI installs every program, so there a missing one is a failure. */
export function skipped(what: string, needs: string): string {
  assert.ok(!process.env.CI, `${what} needs ${needs}`);
  return `SKIPPED: ${what} needs ${needs}`;
}

/** Each check throws, or says what it has shown. */
export async function runChecks(checks: (() => Promise<string>)[]): Promise<void> {
  try {
    for (const check of checks) console.log((await check()).replace(/^(?!SKIPPED)/, 'ok: '));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
