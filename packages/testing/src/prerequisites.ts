/// <reference types="jest" />
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = resolve(fileURLToPath(import.meta.url), '../../../..');

/** Other people's recordings and vectors, which a clone does not bring. */
const sharedFolder = resolve(projectRoot, '../shared');
const corpusFolder = resolve(
  projectRoot,
  process.env.VEILLE406_CORPUS ?? join(sharedFolder, 'corpus'),
);
const casesFolder = resolve(
  projectRoot,
  process.env.VEILLE406_CASES ?? join(sharedFolder, 'cases'),
);

const terrainFolder = resolve(
  projectRoot,
  process.env.VEILLE406_TEST_TERRAIN ?? join(sharedFolder, 'terrain'),
);

/** Real elevation data, and the ITU's profiles. A suite that reads them needs `terrain`. */
export function terrainPath(...parts: string[]): string {
  return join(terrainFolder, ...parts);
}

export function corpusPath(...parts: string[]): string {
  return join(corpusFolder, ...parts);
}

/** Inputs that once failed. A suite that reads them needs `cases`. */
export function casesPath(...parts: string[]): string {
  return join(casesFolder, ...parts);
}

export function findProgram(...names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function findChromium(): string | undefined {
  return (
    process.env.VEILLE406_CHROMIUM ??
    findProgram('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome')
  );
}

/** Tried in a namespace of its own, so that nothing stays mounted. It takes root. */
function canMountTmpfs(): boolean {
  return spawnSync('unshare', ['-m', 'mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]).status === 0;
}

/** `corpus`, `cases`, `terrain`, `chromium`, `tmpfs`, or the name of a program on the PATH. */
function isPresent(need: string): boolean {
  if (need === 'corpus') return existsSync(corpusPath('recordings.json'));
  if (need === 'tmpfs') return canMountTmpfs();
  if (need === 'terrain') return existsSync(terrainFolder);
  if (need === 'cases') return existsSync(casesFolder);
  return (need === 'chromium' ? findChromium() : findProgram(need)) !== undefined;
}

/** CI installs every program, but cannot make itself root, or fetch files that it was never given. */
function isExpectedInCi(need: string): boolean {
  if (need === 'tmpfs') return false;
  if (need === 'terrain') return existsSync(sharedFolder);
  if (need !== 'corpus' && need !== 'cases') return true;
  return existsSync(sharedFolder) || process.env[`VEILLE406_${need.toUpperCase()}`] !== undefined;
}

/** A suite that says plainly when it cannot run, and fails instead where CI should have run it. */
export function describeNeeding(needs: string[], title: string, suite: () => void): void {
  const missing = needs.filter((need) => !isPresent(need));
  if (missing.length === 0) {
    describe(title, suite);
    return;
  }
  const reason = `"${title}" needs ${missing.join(' and ')} (see docs/development.md)`;
  if (process.env.CI && missing.some(isExpectedInCi)) {
    test(title, () => {
      throw new Error(reason);
    });
    return;
  }
  process.stderr.write(`SKIPPED: ${reason}\n`);
  const list = process.env.VEILLE406_SKIPPED_LIST;
  if (list) appendFileSync(list, `${reason}\n`);
  test.skip(title, suite);
}
