import { describeNeeding, HttpRecorder, waitFor } from '@veille406/testing';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';
import { enrolStation, hearBeacon } from './testing/station.ts';

const AIRCRAFT = {
  protocol: 'aviation-user',
  identity: { aircraftRegistration: 'F-CGXY' },
  position: { latitude: 45.4, longitude: 6.1333 },
} as const;

describeNeeding(['chromium'], 'a volunteer with no account', () => {
  const room = openRoom();
  let ntfy: HttpRecorder;
  beforeAll(async () => (ntfy = await HttpRecorder.start()));
  afterAll(() => ntfy.stop());

  test('subscribes, taps the alert, says who is coming, and is stood down', async () => {
    const settings = { type: 'ntfy', url: ntfy.url, topic: 'duty-38' };
    await room.hub.api('/channels', { name: 'Astreinte', settings });
    const admin = await room.visitor('admin');
    await admin.goto('/notifications/');
    await press(admin, 'Set the number');
    await fillIn(admin, { Name: 'ARCC', 'Telephone number': '+33\u00a0(0)1 99 00 12 34' });
    await press(admin, 'Save');
    await sees(admin, 'Change the number');
    await press(admin, 'Subscribe a phone');
    await admin.getByRole('img', { name: 'QR code to subscribe' }).waitFor();
    expect(await admin.getByText('Open on this device').getAttribute('href')).toBe(
      `${ntfy.url.replace('http', 'ntfy')}/duty-38?secure=false`,
    );

    const station = await enrolStation(room.hub, { id: 'summit', letter: 'A', name: 'Le Collet' });
    room.stations.push(station);
    await hearBeacon(station, AIRCRAFT);
    const { title, click } = await waitFor('the alert', () => ntfy.json().at(0));
    expect(title).toMatch(/^DÉTRESSE : avion F-CGXY, .*d’Allevard/);

    const phone = await room.browser.newVisitor({ ...PHONE, locale: 'fr-FR', webgl: true });
    await phone.goto(String(click));
    await sees(phone, 'Avion F-CGXY');
    await press(phone, 'Acquitter');
    await sees(phone, 'Indiquez votre nom');
    await fillIn(phone, { 'Votre nom ou indicatif': 'F5KLM' });
    await press(phone, 'Acquitter');
    await sees(phone, 'Acquittée par F5KLM (Astreinte)');
    await press(phone, 'J’arrive');
    await phone.getByRole('menuitem', { name: /^45/ }).click();
    await sees(phone.getByRole('listitem'), 'arrivée prévue à');
    const target = (name: RegExp) => phone.getByRole('link', { name }).getAttribute('href');
    expect(await target(/Itinéraire/)).toContain('45.40000,6.13333');
    expect(await target(/Appeler ARCC/)).toBe('tel:+33199001234');
    await phone.locator('canvas').waitFor();
    expect([await seriousViolations(phone), await sidewaysOverflow(phone)]).toEqual([[], 0]);

    await room.closeIncidents();
    await sees(phone, 'Fin d’alerte');
  });
});
