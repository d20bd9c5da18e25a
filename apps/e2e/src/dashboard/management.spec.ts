import type { FrameSpec } from '@veille406/beacon';
import type { NotificationChannel } from '@veille406/contracts';
import { describeNeeding, HttpRecorder } from '@veille406/testing';
import type { Page } from 'playwright-core';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { hexIdOf, incidentOf } from './testing/busy-hub.ts';
import { fillIn, openRoom, PASSWORD, press, sees } from './testing/room.ts';
import { enrolStation, hearBeacon } from './testing/station.ts';

const HOSTILE = `<img src=x onerror=alert(1)>{name}"'&amp;${'W'.repeat(18)}`;

const beacon = (serialNumber: number): FrameSpec => ({
  identity: { serialNumber },
  position: { latitude: 45.5, longitude: 6.25 },
});

async function choose(page: Page, row: string, action: string) {
  await press(page, `Actions for ${row}`);
  await page.getByRole('menuitem', { name: action }).click();
}

describeNeeding(['chromium'], 'managing a hub from the dashboard', () => {
  const room = openRoom();
  beforeAll(async () => {
    const position = { latitude: 45.126, longitude: 5.903 };
    room.stations.push(
      await enrolStation(room.hub, { id: 'a', letter: 'A', name: HOSTILE, position }),
    );
  });
  afterEach(() => room.closeIncidents());

  async function pathOfNew(spec: FrameSpec) {
    await hearBeacon(room.stations[0], spec);
    return `/incident/?id=${(await incidentOf(room.hub, spec)).id}`;
  }

  test.each([
    ['viewer', ['On my way', 'Unavailable']],
    [
      'operator',
      [
        'Acknowledge',
        'On my way',
        'Unavailable',
        'Add the note',
        'Add a bearing',
        'Add details…',
        'Close…',
        'Centre informed',
        'Declare an exercise',
        'Start a practice alert',
      ],
    ],
  ] as const)('the %s is offered only what the hub allows', async (role, allowed) => {
    const page = await room.visitor(role);
    const offered: string[] = [];
    for (const [path, landmark] of [
      [await pathOfNew(beacon(role.length)), 'Notes and audit trail'],
      ['/exercises/', 'No exercise is declared'],
      ['/stations/', 'Listening'],
      ['/notifications/', 'Delivery log'],
      ['/users/', 'For administrators only'],
    ]) {
      await page.goto(path);
      await sees(page, landmark);
      offered.push(...(await page.getByRole('main').getByRole('button').allInnerTexts()));
    }
    expect(offered.filter((name) => !['', 'Export', 'Open in navigation'].includes(name))).toEqual(
      allowed,
    );
    expect(await page.getByRole('link', { name: 'Users' }).count()).toBe(0);
  });

  test('an invited user chooses a password, changes it, and is put out once disabled', async () => {
    const admin = await room.visitor('admin');
    await admin.goto('/users/');
    await press(admin, 'Invite a user');
    await fillIn(admin, { Name: 'F4NEW' });
    await press(admin, 'Make the link');
    const link = await admin.getByText('/welcome/#').innerText();
    await press(admin, 'Done');

    const guest = await room.browser.newVisitor();
    await guest.goto(link);
    await fillIn(guest, { Password: PASSWORD });
    await press(guest, 'Save and sign in');
    await guest.getByRole('link', { name: 'F4NEW' }).click();
    await sees(guest, 'Operator');
    await fillIn(guest, { 'Current password': PASSWORD, 'New password': 'a better one, at last' });
    await press(guest, 'Change my password');
    await sees(guest, 'Your password is changed');

    await choose(admin, 'F4NEW', 'Disable');
    await press(admin, 'Disable');
    await guest.getByRole('heading', { name: 'Sign in' }).waitFor();
  });

  test('a token works until it is revoked', async () => {
    const page = await room.visitor('admin');
    await page.goto('/users/');
    await press(page, 'Add a token');
    await fillIn(page, { Name: 'grafana' });
    await press(page, 'Add');
    const headers = {
      authorization: `Bearer ${await page.getByRole('dialog').locator('pre').innerText()}`,
    };
    const status = async () =>
      (await fetch(`${room.hub.url}/api/v1/incidents`, { headers })).status;
    expect(await status()).toBe(200);
    await press(page, 'Done');
    await choose(page, 'grafana', 'Revoke the token');
    await press(page, 'Revoke the token');
    await page.getByRole('cell', { name: 'grafana', exact: true }).waitFor({ state: 'detached' });
    expect(await status()).toBe(401);
  });

  test('a channel is added, tested, and edited without retyping its secret', async () => {
    const ntfy = await HttpRecorder.start();
    try {
      const page = await room.visitor('admin');
      await page.goto('/notifications/');
      await sees(page, 'No channel is told of a distress at once');
      await press(page, 'Add a channel');
      await fillIn(page, {
        Name: 'Duty',
        Topic: 'duty-38',
        Server: ntfy.url,
        'Access token': 'tk_secret',
      });
      expect(await seriousViolations(page)).toEqual([]);
      await press(page, 'Save');

      await choose(page, 'Duty', 'Edit');
      await page.getByLabel('Only within an area').check();
      await fillIn(page, { 'Wait, in minutes': '10', Latitude: '45.2', Longitude: '5.7' });
      await press(page, 'Save');
      await sees(page, 'Told after 10 min without acknowledgement');
      const { items } = await room.hub.api<{ items: NotificationChannel[] }>('/channels');
      expect(items[0].rule.area).toEqual({ latitude: 45.2, longitude: 5.7, radiusKm: 100 });

      await press(page, 'Send a test');
      await sees(page, 'The test was sent');
      expect(ntfy.requests[0].headers.authorization).toBe('Bearer tk_secret');
      ntfy.answer = (response) => void response.writeHead(403).end();
      await press(page, 'Send a test');
      await sees(page, /The test did not get through.*403/);
      await sees(page.getByRole('table'), 'Failed');
      await choose(page, 'Duty', 'Remove');
      await press(page, 'Remove the channel');
      await page.getByRole('heading', { name: 'Duty' }).waitFor({ state: 'detached' });
    } finally {
      await ntfy.stop();
    }
  });

  test('a declared exercise gives its SIT 915 message, and says why its beacon does not alert', async () => {
    const page = await room.visitor('operator');
    await page.goto('/exercises/');
    await press(page, 'Declare an exercise');
    await fillIn(page, { Name: 'SATER 38', 'Hex IDs': '1C6E' });
    await press(page, 'Save');
    await sees(page, 'Wrong length: 4 hex digits');
    await fillIn(page, { 'Hex IDs': hexIdOf(beacon(20)).toLowerCase() });
    await press(page, 'Save');
    await press(page, 'SIT 915 message');
    await sees(page.getByRole('dialog'), hexIdOf(beacon(20)));

    await page.goto(await pathOfNew(beacon(20)));
    await sees(page, 'its hex ID is in a declared exercise');
    expect(await page.getByRole('button', { name: 'Acknowledge' }).count()).toBe(0);
  });

  test('labels are imported as French Excel saves them, and found in the history', async () => {
    await pathOfNew(beacon(30));
    await pathOfNew(beacon(31));
    const page = await room.visitor('operator');
    await page.goto('/beacons/');
    const upload = (rows: string) =>
      page.locator('input[type=file]').setInputFiles({
        name: 'balises.csv',
        mimeType: 'application/vnd.ms-excel',
        buffer: Buffer.from(rows, 'latin1'),
      });
    await upload('Identifiant;Libellé\r\n1C6E;Trop court\r\n');
    await sees(page, /The hub refused this.*2/);
    await upload(`Identifiant;Libellé\r\n${hexIdOf(beacon(30))};Hélico Sécurité civile\r\n`);
    await sees(page, '1 beacon imported.');

    await page.getByRole('link', { name: 'History' }).click();
    await sees(page, hexIdOf(beacon(31)));
    await fillIn(page, { Search: 'Hélico' });
    await page.getByText(hexIdOf(beacon(31))).waitFor({ state: 'detached' });
    await page.reload();
    await sees(page, 'Hélico Sécurité civile');
    await press(page, 'Export');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: 'GPX' }).click(),
    ]);
    expect(download.suggestedFilename()).toMatch(/\.gpx$/);
  });

  test('hostile text in names and notes stays text, and inside a phone’s screen', async () => {
    const path = await pathOfNew(beacon(40));
    await room.hub.api(
      `/known-beacons/${hexIdOf(beacon(40))}`,
      { label: HOSTILE, notes: HOSTILE },
      'PUT',
    );
    const page = await room.visitor('admin', { ...PHONE, name: HOSTILE });
    const note = `<script>alert(2)</script>\n${'x'.repeat(300)}`;
    await page.goto(path);
    await press(page, 'Acknowledge');
    await fillIn(page, { Note: note });
    await press(page, 'Add the note');
    await sees(page, `Acknowledged by ${HOSTILE}`);
    await sees(page.getByRole('paragraph'), note);

    for (const other of [
      path,
      path.replace('incident', 'report'),
      '/',
      '/history/',
      '/stations/',
      '/station/?id=a',
      '/beacons/',
      '/users/',
    ]) {
      await page.goto(other);
      await sees(page.getByRole('main'), HOSTILE);
      expect([
        other,
        await page.locator('main img, main script').count(),
        await sidewaysOverflow(page),
      ]).toEqual([other, 0, 0]);
    }
  });

  test('an incident is closed with its outcome', async () => {
    const page = await room.visitor('operator', { name: 'F4END' });
    await page.goto(await pathOfNew(beacon(50)));
    await press(page, 'Close…');
    await sees(page, 'This beacon is still transmitting');
    await page.getByLabel('False alert').check();
    await press(page, 'Close the incident');
    await sees(page, 'Closed by F4END: False alert');
    expect((await incidentOf(room.hub, beacon(50))).state).toBe('closed');
  });
});
