import { describeNeeding, type TestStation } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';
import { SIREN_SPY, sirensBecome } from './testing/siren.ts';
import { enrolStation, hearBeacon } from './testing/station.ts';

const NEAR = { latitude: 45.3, longitude: 5.9 };
const DAKAR = { latitude: 14.7, longitude: -17.4 };

describeNeeding(['chromium'], 'homing signals and relayed beacons', () => {
  const room = openRoom();
  let station: TestStation;
  beforeAll(async () => {
    const position = { latitude: 45.12, longitude: 5.89 };
    station = await enrolStation(room.hub, {
      id: 'cham',
      letter: 'C',
      name: 'Chamrousse',
      position,
    });
    room.stations.push(station);
  });
  afterEach(() => room.closeIncidents());

  function homingSignal() {
    const sweep = { perSecond: 3.1, lowHz: 420, highHz: 1380, direction: 'down' };
    const same = { signalId: randomUUID(), channelHz: 121_500_000, sweep };
    return (durationSeconds: number) =>
      station.hear('0'.repeat(30), {
        faint: true,
        cn0DbHz: 38,
        homing: { ...same, durationSeconds },
      });
  }

  test('a homing signal is a quiet test, then a distress with its page, in French on a phone', async () => {
    const page = await room.visitor('operator', { ...PHONE, locale: 'fr-FR' });
    await page.addInitScript(SIREN_SPY);
    await page.goto('/');
    const report = homingSignal();
    await report(4);
    await sees(page, 'Signal de ralliement, 121,5 MHz');
    expect(await page.evaluate('sirensEver')).toBe(0);

    await report(60);
    await sirensBecome(page, 1);
    await sees(page, '121,5 MHz, entendu par Chamrousse (C)');
    await sees(page, '3,1 balayages par seconde, de 1380 à 420 Hz');
    await page.getByRole('link', { name: 'Détails' }).click();
    await sees(page, 'Relèvement…');
    expect(await page.getByRole('article').innerText()).not.toMatch(
      /non vérifiée|0 salve|Pas encore/i,
    );
    expect([await sidewaysOverflow(page), ...(await seriousViolations(page))]).toEqual([0]);
  });

  test('a relayed beacon says so, and a distant one is only in the history', async () => {
    const page = await room.visitor('operator');
    await hearBeacon(
      station,
      { identity: { serialNumber: 1 }, position: DAKAR },
      { relayed: true },
    );
    await hearBeacon(station, { identity: { serialNumber: 2 }, position: NEAR }, { relayed: true });
    await page.goto('/');
    await sees(page, '1 distress alert to acknowledge');
    await sees(page, 'By satellite only');

    await page.goto('/history/');
    await page.getByLabel('Class').selectOption('distant');
    await sees(page, 'Distant beacon · Distress');
  });

  test('the lead is handed over, on a page that recalls the beacon’s earlier incident', async () => {
    const beacon = { identity: { serialNumber: 3 }, position: NEAR };
    await hearBeacon(station, beacon);
    await room.closeIncidents();
    await hearBeacon(station, beacon);
    await homingSignal()(5);
    const page = await room.visitor('operator', { name: 'F4AAA' });
    await page.goto('/');
    await press(page, 'Acknowledge');
    await page.getByRole('link', { name: 'Details' }).click();
    await sees(page, 'Earlier incidents');
    await sees(page, 'Homing signal heard');

    await press(page, 'Hand over');
    const dialog = page.getByRole('dialog');
    await fillIn(dialog, { 'Who is in charge from now on?': 'F4BBB' });
    await press(dialog, 'Hand over');
    await sees(page, 'In charge: F4BBB');
  });
});
