import type { FrameSpec } from '@veille406/beacon';
import type { Enrolment, WebhookPayload } from '@veille406/contracts';
import { describeNeeding, HttpRecorder, Relay, waitFor } from '@veille406/testing';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { PHONE, seriousViolations } from './testing/browser.ts';
import { hearTests, hexIdOf, incidentOf } from './testing/busy-hub.ts';
import { fillIn, openRoom, PASSWORD, press, sees } from './testing/room.ts';
import { SIREN_SPY, sirensBecome } from './testing/siren.ts';
import { enrolStation, hearBeacon, startStation, type Hearing } from './testing/station.ts';

const distress = (serialNumber: number): FrameSpec => ({
  identity: { serialNumber },
  position: { latitude: 45.5, longitude: 6.25 },
});
const cardOf = (page: Page, beacon: FrameSpec) =>
  page.getByRole('article').filter({ hasText: hexIdOf(beacon) });

describeNeeding(['chromium'], 'the watch, from a new hub to a handled alert', () => {
  let webhook: HttpRecorder;
  const room = openRoom(async () => {
    webhook = await HttpRecorder.start();
    return { VEILLE406_WEBHOOK_URL: webhook.url };
  });
  const hear = async (beacon: FrameSpec, hearing?: Hearing) => {
    room.stations[0] ??= await enrolStation(room.hub, { id: 'spare', letter: 'S' });
    await hearBeacon(room.stations[0], beacon, hearing);
  };
  afterEach(() => room.closeIncidents());
  afterAll(() => webhook.stop());

  test('the printed link makes the first administrator, once', async () => {
    const { running, url } = room.hub;
    const link = await waitFor(
      'the link',
      () => /http\S+\/welcome\/#[\w-]+/.exec(running!.stdout + running!.stderr)?.[0],
    );
    const page = await room.browser.newVisitor();
    await page.goto(url);
    await sees(page, 'This hub has no administrator yet');
    await page.goto(link);
    await fillIn(page, { Name: 'F4ABC', Password: 'short' });
    await press(page, 'Save and sign in');
    await page.locator('[aria-invalid=true]').waitFor();
    expect(await seriousViolations(page)).toEqual([]);
    await fillIn(page, { Password: PASSWORD });
    await page.keyboard.press('Enter');
    await sees(page, 'No open distress, but nobody is listening');

    await press(page, 'Sign out');
    await fillIn(page, { Name: 'F4ABC', Password: 'not the password' });
    await press(page, 'Sign in');
    await sees(page, 'Wrong name or password.');
    await fillIn(page, { Password: PASSWORD });
    await press(page, 'Sign in');
    await sees(page, 'No station is enrolled yet.');

    await page.goto(link);
    await sees(page, 'This link is no longer valid');
  });

  test('enrolment ends with a config that connects', async () => {
    const page = await room.visitor('admin');
    await page.goto('/stations/');
    await press(page, 'Enrol a station');
    await fillIn(page, {
      Identifier: 'chamrousse',
      Name: 'Chamrousse',
      Latitude: '45,126',
      Longitude: '5.903 E',
    });
    await press(page, 'Enrol');
    await page.getByText('Without the package').click();
    await sees(page, 'veille406 listen --config station.json');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download station.json' }).click(),
    ]);
    const config = JSON.parse(readFileSync(await download.path(), 'utf8')) as Enrolment;
    expect(config).toMatchObject({
      id: 'chamrousse',
      letter: 'A',
      position: { latitude: 45.126, longitude: 5.903 },
    });

    room.stations.push(await startStation(config));
    await sees(page, 'The station has connected.');
    await press(page, 'Done');
    await page.getByRole('link', { name: 'Watch' }).click();
    await sees(page, '1 of 1 station listening.');
  });

  test('an alert arrives live and sounds, until one tap in another browser takes it', async () => {
    const desk = await room.visitor('viewer');
    const phone = await room.visitor('operator', { ...PHONE, name: 'F1XYZ' });
    await desk.addInitScript(SIREN_SPY);
    for (const page of [desk, phone]) {
      await page.goto('/');
      await sees(page, /^Live$/);
    }
    await sirensBecome(desk, 0);

    await hear(distress(1));
    await sees(cardOf(desk, distress(1)), 'Nobody has acknowledged it yet');
    await sirensBecome(desk, 1);
    expect(await desk.title()).toBe('(1) DISTRESS · Watch · Veille406');

    const card = cardOf(phone, distress(1));
    expect(await card.innerText()).toMatch(
      /DISTRESS\s+Pre-alert[^]*PLB[^]*France[^]*45\.5000 N 6\.2500 E/,
    );
    const button = card.getByRole('button', { name: 'Acknowledge' });
    const box = (await button.boundingBox())!;
    expect(box.y + box.height).toBeLessThan(PHONE.viewport.height);
    await button.tap();
    await sees(desk, 'Acknowledged by F1XYZ');
    await sirensBecome(desk, 0);
  });

  test('the alarm says when it is mute, follows to other pages, and silence spares no new alert', async () => {
    const page = await room.visitor('viewer');
    await page.addInitScript(SIREN_SPY);
    // To Chromium, every probe by a test counts as a touch: so none is made until the page is up.
    await Promise.all([page.waitForResponse(/\/incidents\?/), page.goto('/exercises/')]);
    await press(page, 'Sound blocked');
    await sees(page, 'Sound on');

    await hear(distress(2));
    await press(page, 'Silence');
    await sirensBecome(page, 0);
    await hear(distress(3));
    await sees(page, '2 distress alerts to acknowledge');
    await sirensBecome(page, 1);
  });

  test("the alert is readable before the map's code has loaded, and with no WebGL", async () => {
    await hear(distress(4));
    const page = await room.visitor('operator', PHONE);
    const held: (() => Promise<void>)[] = [];
    await page.route('**/chunks/*.js', async (route) => {
      const response = await route.fetch();
      const pass = () => route.fulfill({ response });
      if ((await response.text()).includes('maplibregl-canvas')) held.push(pass);
      else await pass();
    });
    await page.goto('/');
    await sees(cardOf(page, distress(4)), '45.5000 N 6.2500 E');
    await waitFor("the map's code to be asked for", () => held.length);
    expect(await page.locator('canvas').count()).toBe(0);

    await Promise.all(held.map((pass) => pass()));
    await sees(page, 'The map cannot be drawn here');
    await press(page, 'Acknowledge');
    await sees(page, 'Acknowledged by');
  });

  test('a link that goes quiet shows within 10 s, and the page then catches up', async () => {
    const relay = await Relay.start(room.hub.port);
    try {
      const page = await room.visitor('viewer');
      await page.goto(`http://127.0.0.1:${relay.port}/`);
      await sees(page, /^Live$/);
      await sees(page, 'No open distress');
      relay.mute();
      await page.getByText('Connection lost.').waitFor({ timeout: 10_000 });
      await sees(page, 'The present state is not known');
      await hear(distress(5));

      relay.restore();
      await cardOf(page, distress(5)).waitFor();
      await sees(page, /^Live$/);
      expect(await page.getByText('Connection lost.').count()).toBe(0);
    } finally {
      relay.stop();
    }
  });

  test("a message's link acknowledges by its button, never by being opened", async () => {
    await hear(distress(6));
    const link = await waitFor(
      'the message',
      () =>
        webhook.json<WebhookPayload>().find(({ hexId }) => hexId === hexIdOf(distress(6)))
          ?.acknowledgeUrl,
    );
    const page = await room.browser.newVisitor({ ...PHONE, locale: 'fr-FR' });
    await page.goto(link);
    await fillIn(page, { 'Votre nom ou indicatif': 'F5KLM' });
    expect(await seriousViolations(page)).toEqual([]);
    expect((await incidentOf(room.hub, distress(6))).acknowledgement).toBeNull();
    await press(page, 'Acquitter');
    await sees(page, /Acquittée par F5KLM/);
  });

  test('an unverified frame is listed without an alarm, and alerts when heard again', async () => {
    const doubtful = { ...distress(7), withoutBch: true };
    await hear(doubtful, { atMs: Date.now() - 50_000 });
    const page = await room.visitor('operator');
    await page.goto('/');
    const listed = page.getByRole('article');
    await sees(listed, 'Unverified frame');
    expect(await listed.getByRole('button').count()).toBe(0);
    expect(await page.title()).toBe('Watch · Veille406');

    await hear(doubtful);
    await sees(page, '1 distress alert to acknowledge');
    await sees(listed, 'identity and position may be wrong');
  });

  test('every open distress is shown, however many pages they take', async () => {
    const beacons = [10, 11, 12, 13, 14].map(distress);
    for (const beacon of beacons) await hear(beacon);
    const page = await room.visitor('viewer');
    await page.route(/limit=500/, (route) =>
      route.continue({ url: route.request().url().replace('limit=500', 'limit=2') }),
    );
    await page.goto('/');
    await sees(page, '5 distress alerts to acknowledge');
    for (const beacon of beacons) expect(await cardOf(page, beacon).count()).toBe(1);
  });

  test('an old distress stays first under a heap of tests; Argos shows only when asked for', async () => {
    await hear(distress(8), { atMs: Date.now() - 72 * 3_600_000 });
    await hearTests(room.stations, 120, 0.01);
    await hear({ protocol: 'argos' }, { kind: 'argos', frequencyHz: 401_650_000 });
    const page = await room.visitor('viewer');
    await page.goto('/');
    await sees(page, 'More in the history');
    await cardOf(page, distress(8)).waitFor();
    expect(await page.getByRole('article').first().innerText()).toContain(hexIdOf(distress(8)));
    expect(await page.getByText('Argos platform').count()).toBe(0);
    await page.getByRole('switch', { name: 'Show system and Argos frames' }).check();
    await sees(page, 'Argos platform');
  });
});
