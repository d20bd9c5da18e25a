import type { IncidentDetail, Search } from '@veille406/contracts';
import { describeNeeding, HttpRecorder, Relay, waitFor } from '@veille406/testing';
import type { Page } from 'playwright-core';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { enrolAlpineStations, incidentOf } from './testing/busy-hub.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';
import { hearBeacon } from './testing/station.ts';

/** It has no GPS, so only bearings can find it: due north of one site, due east of the other. */
const BEACON = { identity: { serialNumber: 1717 } };
const SOUTH_SITE = '45.35, 6.10';
const WEST_SITE = `45°24'00" N 6°02'00" E`;

const isKept = (path: string) => `caches.match('${path}', { ignoreVary: true }).then(Boolean)`;
const GREEN = `[...document.querySelectorAll('[data-tone=good]')].filter((element) => {
  const style = getComputedStyle(element);
  return style.getPropertyValue('--tone-text') === style.getPropertyValue('--good-text');
}).length`;

async function addBearing(page: Page, degrees: number, from: string) {
  await page.getByRole('button', { name: 'Add a bearing' }).first().click();
  const form = page.getByRole('dialog');
  await fillIn(form, { 'Bearing, in degrees': String(degrees), 'Taken from': from });
  await form.getByText('True north').click();
  await press(form, 'Save');
  await form.waitFor({ state: 'detached' });
}

async function addNote(page: Page, text: string) {
  await page.getByRole('textbox', { name: 'Note' }).fill(text);
  await press(page, 'Add the note');
}

async function comeIn(page: Page, button: string, delay: RegExp) {
  await press(page, button);
  await page.getByRole('menuitem', { name: delay }).click();
}

describeNeeding(['chromium'], 'a search', () => {
  const room = openRoom(() => ({ VEILLE406_TILES_URL: 'off' }));
  let ntfy: HttpRecorder;
  let valley: Relay;
  beforeAll(async () => {
    ntfy = await HttpRecorder.start();
    valley = await Relay.start(Number(new URL(room.hub.url).port));
    room.stations = await enrolAlpineStations(room.hub);
    const settings = { type: 'ntfy', url: ntfy.url, topic: 'team' };
    await room.hub.api('/channels', { name: 'Team', language: 'fr', settings });
  });
  afterEach(() => valley.restore());
  afterAll(async () => {
    valley.stop();
    await ntfy.stop();
  });

  const phoneInTheValley = (name: string, serviceWorkers: 'allow' | 'block') =>
    room.visitor('operator', {
      ...PHONE,
      name,
      serviceWorkers,
      baseURL: `http://127.0.0.1:${valley.port}`,
    });
  const message = (pattern: RegExp) =>
    waitFor(
      `a message like ${pattern}`,
      () => ntfy.json().find((sent) => pattern.test(JSON.stringify(sent))),
      60_000,
    );

  test('goes from the notification to the stand-down, though one phone loses its link', async () => {
    const laptop = await room.visitor('operator', { name: 'F4LEAD' });
    const walker = await phoneInTheValley('F4WALK', 'allow');
    const driver = await room.browser.newVisitor({ ...PHONE, locale: 'fr-FR' });
    await laptop.goto('/');
    await sees(laptop, 'Live');

    // The alert. The driver has no account, and taps the notification.
    await hearBeacon(room.stations[0], BEACON);
    const alert = await message(/DÉTRESSE/);
    const { id } = await incidentOf(room.hub, BEACON);
    await driver.goto(String(alert.click));
    await fillIn(driver, { 'Votre nom ou indicatif': 'F4CAR' });
    await comeIn(driver, 'J’arrive', /^30/);

    // The laptop takes charge, and sees who is coming.
    await laptop.getByRole('button', { name: 'Acknowledge' }).first().click();
    await laptop.goto(`/incident/?id=${id}`);
    await sees(laptop.getByRole('region', { name: 'Team' }), 'F4CAR');
    await sees(driver, 'F4LEAD');
    await press(laptop, 'Centre informed');
    await addNote(laptop, 'Meet at the car park');
    await addBearing(laptop, 0, SOUTH_SITE);

    // The walker opens the incident, then goes down into the valley.
    await walker.goto(`/incident/?id=${id}`);
    await sees(walker, 'Meet at the car park');
    await waitFor('the app to be kept', () => walker.evaluate(isKept('/map/')), 90_000);
    valley.cut();
    await sees(walker, 'Connection lost.');
    await comeIn(walker, 'On my way', /^15/);
    await addNote(walker, 'Homing signal heard');
    await addBearing(walker, 90, WEST_SITE);
    const enteredAtMs = Date.now();

    // The phone closes the app. It opens again with no link, and nothing is lost.
    await walker.reload();
    await sees(walker, /Nothing new since \d\d:\d\d/);
    await sees(walker, 'Meet at the car park');
    await sees(walker, '3 entries are waiting');
    expect(await walker.evaluate(GREEN)).toBe(0);
    expect(await sidewaysOverflow(walker)).toBe(0);
    expect(await seriousViolations(walker)).toEqual([]);

    // An entry that waited under 5 s takes the hub's time, and not its own.
    await walker.waitForTimeout(Math.max(0, enteredAtMs + 7000 - Date.now()));

    // The link returns, but drops again just after the hub has stored the first entry.
    let wasDropped = false;
    valley.onBytes = (direction, bytes) => {
      if (wasDropped || direction !== 'down' || !/"by":"F4WALK"/.test(String(bytes))) return;
      wasDropped = true;
      valley.cut();
      valley.restore();
    };
    valley.restore();
    await walker.getByText(/waiting for the link/).waitFor({ state: 'detached' });
    await sees(walker, 'Live');
    const { bearings, audit } = await room.hub.api<IncidentDetail>(`/incidents/${id}`);
    const his = audit.filter(({ by }) => by === 'F4WALK').map(({ action }) => action);
    expect([wasDropped, his.sort()]).toEqual([true, ['bearing-added', 'coming', 'note']]);
    expect(bearings.map(({ by }) => by)).toEqual(['F4LEAD', 'F4WALK']);
    expect(Date.parse(bearings[1].time)).toBeLessThan(enteredAtMs + 2000);
    expect((await room.hub.api<Search>(`/incidents/${id}/search`)).answers).toHaveLength(2);

    // Two bearings make an estimate, and everyone learns it.
    await message(/estimation/i);
    await sees(laptop, 'Homing signal heard');
    await sees(laptop, /45\.40\d\d N 6\.10\d\d E/);
    await driver.getByRole('link', { name: 'Itinéraire vers l’estimation' }).waitFor();

    // The stand-down.
    await laptop
      .getByRole('button', { name: /^Close/ })
      .first()
      .click();
    await laptop.getByRole('dialog').getByRole('radio').first().check();
    await press(laptop.getByRole('dialog'), 'Close the incident');
    await message(/fin d’alerte/i);
    await sees(driver, 'Fin d’alerte.');
    await sees(walker, /Closed by F4LEAD/);

    // Signing out leaves nothing of it on the phone.
    await press(walker, 'Menu');
    await press(walker, 'Sign out');
    await walker.getByRole('button', { name: 'Sign in' }).waitFor();
    valley.cut();
    await walker.reload();
    await sees(walker, 'The hub is not answering.');
    expect(await walker.evaluate('JSON.stringify(localStorage)')).not.toMatch(/F4|1C6E/);
  });

  test('a link that hangs gives the last known state and its age, and a new release wins over it', async () => {
    const phone = await phoneInTheValley('F4HANG', 'allow');
    await phone.goto('/');
    await sees(phone, 'Chamrousse');
    await waitFor('the app to be kept', () => phone.evaluate(isKept('/')), 90_000);
    const manifest = await (await phone.request.get('/manifest.webmanifest')).json();
    expect(manifest).toMatchObject({ display: 'standalone', start_url: '/' });
    expect((await phone.request.get(manifest.icons[0].src)).ok()).toBe(true);

    valley.mute();
    await phone.clock.setSystemTime(Date.now() + 2 * 3_600_000);
    await phone.reload();
    await sees(phone, /What you see is 2\sh.*old/);
    await sees(phone, 'Chamrousse');
    expect(await phone.evaluate(GREEN)).toBe(0);

    await phone.evaluate(
      `caches.open('pages').then((pages) => pages.put('/', new Response('An old release')))`,
    );
    valley.restore();
    await phone.reload();
    await sees(phone, 'Live');
  });

  test('with no service worker, as on plain HTTP, a note still waits for the link', async () => {
    const { id } = await room.hub.api<IncidentDetail>('/incidents', { name: 'Glider' });
    const phone = await phoneInTheValley('F4HTTP', 'block');
    await phone.goto(`/incident/?id=${id}`);
    await sees(phone, 'Live');
    await sees(phone, 'Add the note');
    valley.cut();
    await addNote(phone, 'Nothing at the pass');
    await press(phone, 'See');
    await sees(phone.getByRole('dialog'), 'Note: Nothing at the pass');
    await phone.goto('about:blank');
    valley.restore();
    await phone.goto(`/incident/?id=${id}`);
    await sees(phone.getByRole('main'), 'Nothing at the pass');
  });
});
