import type { FrameSpec } from '@veille406/beacon';
import { describeNeeding, type TestStation } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { seriousViolations } from './testing/browser.ts';
import { incidentOf } from './testing/busy-hub.ts';
import { openRoom, press, sees } from './testing/room.ts';
import { SIREN_SPY, sirensBecome } from './testing/siren.ts';
import { enrolStation, hearBeacon } from './testing/station.ts';

const HOUR_MS = 3_600_000;
const beacon = (serialNumber: number, more: FrameSpec = {}): FrameSpec => ({
  identity: { serialNumber },
  ...more,
});

describeNeeding(['chromium'], 'what is old or in doubt', () => {
  const room = openRoom();
  let west: TestStation, east: TestStation;
  beforeAll(async () => {
    west = await enrolStation(room.hub, {
      id: 'west',
      letter: 'W',
      position: { latitude: 45, longitude: 5 },
    });
    east = await enrolStation(room.hub, {
      id: 'east',
      letter: 'E',
      position: { latitude: 45, longitude: 7 },
    });
    room.stations.push(west, east);
  });
  afterEach(() => room.closeIncidents());

  async function watch(options = {}) {
    const page = await room.visitor('operator', options);
    await page.addInitScript(SIREN_SPY);
    await page.goto('/');
    await sees(page, /^Live$/);
    return page;
  }

  test('old news is shown in silence; heard anew, it rings, and its position is old everywhere', async () => {
    const page = await watch({ webgl: true });
    const position = { latitude: 45.25, longitude: 5.25 };
    await hearBeacon(west, beacon(1, { position }), { atMs: Date.now() - 5 * HOUR_MS });
    await sees(page, '1 distress alert to acknowledge');
    await press(page, 'Acknowledge');
    await sees(page, 'Acknowledged by');
    expect(await page.evaluate('sirensEver')).toBe(0);

    await hearBeacon(east, beacon(1, { position: null }));
    await sirensBecome(page, 1);
    const card = page.getByRole('article');
    await sees(card, 'No new position');
    expect(await card.innerText()).toMatch(
      /Heard best at east\s+Old position\s+45\.2500 N[^]*Earlier: W/,
    );
    await page.getByRole('link', { name: /old position, 45\.2500 N/ }).waitFor();

    const { id } = await incidentOf(room.hub, beacon(1));
    await page.goto(`/incident/?id=${id}`);
    await sees(page, 'It may now be somewhere else');
    await page.goto(`/report/?id=${id}`);
    await sees(page, 'Sent before a long silence');
    await page.getByLabel('Add the technical annex').check();
    await sees(page.getByRole('row', { name: /west/ }), 'Before the silence');
  });

  test('a silence is laid on the stations when they are down', async () => {
    await hearBeacon(west, beacon(2));
    const page = await room.visitor('viewer');
    // The hub's own tests wait for that silence; here it is only to be worded.
    await page.route(/incidents\?.*distress/, async (route) => {
      const json = await (await route.fetch()).json();
      for (const one of json.items)
        Object.assign(one, { state: 'silent', silenceCause: 'stations' });
      await route.fulfill({ json });
    });
    await page.goto('/');
    await sees(page, 'The beacon may well be transmitting still');
    expect(await page.getByRole('article').innerText()).not.toContain('Silent');
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  });

  test('an unidentified beacon has every page but no siren; a doubtful sync word and a suspect self-test ring', async () => {
    const page = await watch();
    const earlier = (bursts: number) => Date.now() - bursts * 50_000;
    for (const bursts of [3, 2, 1, 0]) {
      const time = new Date(earlier(bursts)).toISOString();
      const unread = {
        id: randomUUID(),
        letter: 'W',
        time,
        timeSource: 'gps',
        frame: '0'.repeat(36),
        faint: true,
        integrity: 'unverified',
        unreadable: true,
      };
      await west.send('receptions', { ...unread, frequencyHz: 406_037_000, cn0DbHz: 24 });
    }
    await sees(page.getByRole('article'), 'none could be read');
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole('link', { name: 'Details' }).click();
    await page.getByRole('link', { name: 'Report' }).click();
    await sees(page, 'The incident is still open');
    await sees(page, 'none could be read');
    await page.getByRole('link', { name: 'History' }).click();
    await page.getByRole('link', { name: 'Unidentified beacon' }).waitFor();
    expect(await page.evaluate('sirensEver')).toBe(0);

    for (const bursts of [5, 4, 3, 2, 1, 0])
      await hearBeacon(east, beacon(3, { selfTest: true }), { atMs: earlier(bursts) - 20_000 });
    await sees(page, '1 suspect self-test to acknowledge');
    await sirensBecome(page, 1);
    await page.getByRole('link', { name: 'See', exact: true }).click();
    await press(page.getByRole('article').filter({ hasText: 'Suspect self-test' }), 'Acknowledge');
    await sirensBecome(page, 0);

    await hearBeacon(east, beacon(4), { syncInDoubt: true, atMs: Date.now() - 10_000 });
    await sees(page, 'Treat it as a distress');
    await sirensBecome(page, 1);
  });

  test("a broken station's incidents close at once, but not one that comes meanwhile", async () => {
    for (const serial of [10, 11, 12])
      await hearBeacon(west, beacon(serial), { atMs: Date.now() - serial * HOUR_MS });
    await hearBeacon(east, beacon(13), { atMs: Date.now() - HOUR_MS });
    const page = await room.visitor('operator');
    await page.goto('/history/?station=west');
    await press(page, 'Close several…');
    await page.getByLabel('All 3').check();
    await hearBeacon(west, beacon(14));
    await page.getByLabel('False alert').check();
    expect(await seriousViolations(page)).toEqual([]);
    await press(page, 'Close 3 incidents');
    await sees(page, '2 distress alerts to acknowledge');
    for (const serial of [10, 11, 12])
      expect((await incidentOf(room.hub, beacon(serial))).closure).toMatchObject({
        outcome: 'false-alert',
      });
  });
});
