// `npm run check:browsers [-- FOLDER]`: from signing in to a note, in Debian's Firefox and WebKit.
// The browser tests run in Chromium only. Screenshots are saved in FOLDER, if it is given.
import type { IncidentDetail, RoutePart } from '@veille406/contracts';
import { findProgram, HttpRecorder, HubProcess, scratchFolder, waitFor } from '@veille406/testing';
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { plainTile } from '../dashboard/testing/base-maps.ts';
import { enrolStation, hearBeacon } from '../dashboard/testing/station.ts';
import { virtualScreen, type DrivenBrowser } from './driven-browser.ts';
import { launchFirefox } from './firefox.ts';
import { launchWebKit } from './webkit.ts';

const NEEDS = ['firefox-esr', 'WebKitWebDriver', 'Xvfb'];
const PATIENCE_MS = 120_000;
const USER = { name: 'F4ABC', password: 'correct horse battery' };
const NOTE = 'Équipe partie à pied';
/** A grey, which the map's muting of colours leaves as it is. */
const GROUND = 90;

const CORNER_PIXEL = `(() => {
  const probe = document.createElement('canvas').getContext('2d');
  probe.drawImage(document.querySelector('canvas'), 0, 0);
  return probe.getImageData(2, 2, 1, 1).data[0];
})()`;
const KEEP_FAULTS = `(window.faults = [], ['error', 'unhandledrejection', 'securitypolicyviolation'].forEach(
  (type) => addEventListener(type, (event) => faults.push(type + ' ' + (event.message ?? event.reason ?? event.blockedURI)))))`;

const button = (words: string): string => `//button[normalize-space()="${words}"]`;
const until = (what: string, probe: () => Promise<unknown>): Promise<unknown> =>
  waitFor(what, probe, PATIENCE_MS);
const eventually = (what: string, act: () => Promise<unknown>): Promise<unknown> =>
  until(what, () => act().then(() => true));

async function walk(
  browser: DrivenBrowser,
  hub: HubProcess,
  shoot: (step: string) => Promise<void>,
): Promise<void> {
  const sees = (words: string): Promise<unknown> =>
    until(`"${words}"`, () =>
      browser.evaluate(`document.body.innerText.includes(${JSON.stringify(words)})`),
    );
  const mapIsDrawn = (): Promise<unknown> =>
    until(
      'the map',
      async () => Math.abs(Number(await browser.evaluate(CORNER_PIXEL)) - GROUND) < 3,
    );
  const station = await enrolStation(hub, {
    id: 'col',
    letter: 'A',
    position: { latitude: 45.3, longitude: 5.8 },
  });
  try {
    await browser.open(hub.url);
    await browser.evaluate(KEEP_FAULTS);
    await eventually('the form', () =>
      browser.type('//input[@autocomplete="username"]', USER.name),
    );
    await browser.type('//input[@autocomplete="current-password"]', USER.password);
    await browser.click(button('Sign in'));
    await sees('Live');

    // The page is not loaded again, so the alert comes by the event stream.
    await hearBeacon(station, { position: { latitude: 45.5, longitude: 6.25 } });
    await sees('Acknowledge');
    await mapIsDrawn();
    await shoot('alert');
    await eventually('the alert', () => browser.click(button('Acknowledge')));
    await eventually('the details', () =>
      browser.click('//main//a[contains(@href, "/incident/")]'),
    );
    await eventually('the note', () => browser.type('//textarea[@aria-label="Note"]', NOTE));
    await browser.click(button('Add the note'));
    await sees(NOTE);
    await mapIsDrawn();

    const [{ id }] = (await hub.api<RoutePart<'listIncidents', 'response'>>('/incidents')).items;
    await until('the audit trail', async () => {
      const { audit } = await hub.api<IncidentDetail>(`/incidents/${id}`);
      const own = audit.filter(({ by }) => by === USER.name);
      return (
        own.some(({ action }) => action === 'acknowledged') && own.some(({ text }) => text === NOTE)
      );
    });
    assert.deepEqual(await browser.evaluate('window.faults'), []);
  } finally {
    await shoot('end');
    await station.end();
  }
}

async function addUser(hub: HubProcess): Promise<void> {
  const { link } = await hub.api<RoutePart<'inviteUser', 'response'>>('/users', {
    name: USER.name,
    role: 'admin',
  });
  await hub.api('/links/redeem', {
    token: new URL(link.url).hash.slice(1),
    password: USER.password,
  });
}

const missing = NEEDS.filter((name) => !findProgram(name));
assert.ok(missing.length === 0, `This check needs ${missing.join(', ')}: see docs/development.md.`);

const pictures = process.argv[2];
const home = scratchFolder();
const screen = await virtualScreen();
const tiles = await HttpRecorder.start();
tiles.answer = (response) => {
  response
    .writeHead(200, { 'access-control-allow-origin': '*' })
    .end(plainTile([GROUND, GROUND, GROUND]));
};

try {
  for (const [name, launch] of Object.entries({ firefox: launchFirefox, webkit: launchWebKit })) {
    const hub = await HubProcess.start({
      env: { VEILLE406_TILES_URL: `${tiles.url}/{z}/{x}/{y}.png` },
    });
    let browser: DrivenBrowser | undefined;
    try {
      await addUser(hub);
      browser = await launch({
        DISPLAY: screen.display,
        HOME: home,
        LC_ALL: 'C.UTF-8',
        LANGUAGE: 'en_GB',
      });
      const { screenshot } = browser;
      await walk(browser, hub, async (step) => {
        if (!pictures) return;
        mkdirSync(pictures, { recursive: true });
        writeFileSync(join(pictures, `${name}-${step}.png`), await screenshot());
      });
      console.log(`ok: sign in, alert, map, acknowledge and note in ${browser.version}`);
    } catch (error) {
      console.error(`FAILED in ${name}:`, error);
      process.exitCode = 1;
    } finally {
      await browser?.close();
      await hub.dispose();
    }
  }
} finally {
  await tiles.stop();
  await screen.server.stop();
  rmSync(home, { recursive: true, force: true });
}
