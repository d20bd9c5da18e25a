// `npm run check:packages`: installs every package in a temporary folder and uses it there.
// It is not a jest suite because npm has to reach its registry.
import { findProgram, HUB_PROGRAM, projectRoot } from '@veille406/testing';
import assert from 'node:assert/strict';
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkArm64 } from './arm64.ts';
import { brokenLinks } from './broken-links.ts';
import {
  carryToAlert,
  DEB,
  folder,
  install,
  pack,
  program,
  run,
  runChecks,
  skipped,
} from './installing.ts';

const STATION_LIMIT_BYTES = 10_000_000;

function carryBetween(stationPlace: string, hubPlace: string): Promise<void> {
  return carryToAlert([program(stationPlace, 'veille406')], program(hubPlace, 'veille406-hub'));
}

async function checkWholeAndStation(): Promise<string> {
  const whole = await install('whole', await pack('.'));
  await carryBetween(whole, whole);
  assert.deepEqual(brokenLinks(join(whole, 'node_modules/veille406')), []);

  // With no script run, nothing can have been compiled.
  const station = await install('station', '--ignore-scripts', await pack('apps/agent'));
  const files = readdirSync(join(station, 'node_modules'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  assert.ok(bytes < STATION_LIMIT_BYTES, `the station takes ${bytes} bytes`);
  assert.ok(
    files.some((file) => /linux-arm64.*\.node$/.test(file)),
    'no serial driver for a Raspberry Pi',
  );
  assert.ok(
    existsSync(join(station, 'node_modules/@veille406/agent/setup/veille406-station.service')),
  );
  assert.deepEqual(brokenLinks(join(station, 'node_modules/@veille406/agent')), []);
  await run(station, process.execPath, '--eval', 'import("serialport")');
  await carryBetween(station, whole);
  return `the whole package, and the station alone (${(bytes / 1e6).toFixed(1)} MB installed)`;
}

async function checkLibraries(): Promise<string> {
  const place = await install(
    'libraries',
    await pack('packages/beacon'),
    await pack('packages/modem'),
  );
  assert.deepEqual(brokenLinks(join(place, 'node_modules/@veille406')), []);
  writeFileSync(
    join(place, 'use.ts'),
    `import { decodeFrame, encodeFrame, type DecodedFrame } from '@veille406/beacon';
     import { createReceiver, encodeSamples, modulateBurst, type Detection } from '@veille406/modem';
     const receiver = createReceiver({ signal: 'iq', encoding: 'f32', channels: 2, sampleRateHz: 48000 });
     const samples = encodeSamples(modulateBurst(encodeFrame({ testCoded: true }), 48000), 'f32');
     const heard: Detection[] = [...receiver.push(samples), ...receiver.flush()];
     const decoded: DecodedFrame = decodeFrame(heard[0].frame);
     console.log(decoded.classification, decoded.integrity);`,
  );
  await run(
    place,
    join(projectRoot, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'use.ts',
  );
  assert.equal(await run(place, process.execPath, 'use.js'), 'exercise verified');
  return 'the beacon and modem libraries, with their types';
}

async function checkGit(): Promise<string> {
  const place = await install('git', `git+${pathToFileURL(projectRoot).href}`);
  await carryBetween(place, place);
  return 'the last commit, installed from a git URL';
}

async function checkDeb(): Promise<string> {
  if (!findProgram('dpkg-deb')) return skipped('the Debian package', 'dpkg-deb');
  const place = join(folder, 'deb');
  await run(folder, 'dpkg-deb', '--extract', DEB, place);
  assert.deepEqual(brokenLinks(join(place, 'usr/share/doc')), []);
  await run(
    join(place, 'usr/lib/veille406-station'),
    process.execPath,
    '-e',
    'import("serialport")',
  );
  await carryToAlert([join(place, 'usr/bin/veille406')], HUB_PROGRAM);
  return `the station's Debian package, unpacked (${(statSync(DEB).size / 1e6).toFixed(1)} MB packed)`;
}

// It installs the whole workspace a second time, which is too slow for every change.
const onRequest = process.argv.includes('--git') ? [checkGit] : [];
await runChecks([checkWholeAndStation, checkDeb, checkArm64, checkLibraries, ...onRequest]);
