import type { FrameSpec } from '@veille406/beacon';
import type { Incident, IncidentDetail, Search } from '@veille406/contracts';
import { describeNeeding, waitFor } from '@veille406/testing';
import type { Page } from 'playwright-core';
import { PHONE, seriousViolations } from './testing/browser.ts';
import { enrolAlpineStations, hexIdOf, incidentOf } from './testing/busy-hub.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';
import { hearBeacon } from './testing/station.ts';

const AIRCRAFT: FrameSpec = {
  protocol: 'aviation-user',
  identity: { aircraftRegistration: 'F-CGXY' },
};
const walker = (serialNumber: number): FrameSpec => ({
  identity: { serialNumber },
  position: { latitude: 45.42, longitude: 6.075 },
});

async function tap(page: Page, across: number, down: number) {
  const { x, y, width, height } = (await page.locator('canvas').boundingBox())!;
  await page.mouse.click(x + across * width, y + down * height);
}

describeNeeding(['chromium'], 'a search', () => {
  const room = openRoom();
  beforeAll(async () => (room.stations = await enrolAlpineStations(room.hub)));
  afterEach(() => room.closeIncidents());

  test('opened with only a name gains a position and an ID, and alerts when the beacon is heard', async () => {
    const page = await room.visitor('operator', { ...PHONE, name: 'F4ABC' });
    await page.goto('/');
    await press(page, 'Open an incident');
    await press(page, 'Open');
    await sees(page, 'Give a name, a beacon or a position.');
    await fillIn(page, { Name: 'Glider overdue' });
    await press(page, 'Open');
    await page.waitForURL(/incident/);
    const card = page.getByRole('article');
    expect(await card.innerText()).toMatch(
      /Not heard yet[^]*Glider overdue[^]*No position known[^]*Acknowledged by F4ABC/,
    );

    await press(page, 'Add details…');
    await fillIn(page, {
      'Reported position': 'somewhere',
      'Hex ID or frame': `HEX ID: ${hexIdOf(AIRCRAFT)}`,
    });
    await press(page, 'Save');
    await sees(page, 'This is not a position.');
    await fillIn(page, { 'Reported position': '45 25.2 N 6 04.5 E' });
    await press(page, 'Save');
    await sees(card, /3 km north of Allevard/);
    expect(await card.innerText()).toMatch(/F-CGXY[^]*45\.4200 N 6\.0750 E\s+Reported position/);
    expect(await card.innerText()).not.toMatch(/verified|bursts/i);
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await seriousViolations(page)).toEqual([]);

    await hearBeacon(room.stations[0], AIRCRAFT);
    await sees(page, '1 distress alert to acknowledge');
    await sees(card, '1 burst, 1 station');
  });

  test('on Watch, the chosen beacon stands out by name, and taking one moves no card', async () => {
    await hearBeacon(room.stations[0], walker(1), { atMs: Date.now() - 20_000 });
    await hearBeacon(room.stations[1], AIRCRAFT);
    const { id } = await incidentOf(room.hub, AIRCRAFT);
    for (const [latitude, longitude, bearingDegrees] of [
      [45.3, 5.8, 0],
      [45.45, 6, 270],
    ]) {
      const body = {
        position: { latitude, longitude },
        bearingDegrees,
        reference: 'true',
        band: '406',
      };
      await room.hub.api(`/incidents/${id}/bearings`, body);
    }
    const page = await room.visitor('operator', { webgl: true });
    await page.goto('/');
    const first = page.getByRole('article').first();
    await press(first.filter({ hasText: 'F-CGXY' }), 'Show on the map');
    const estimate = page.getByRole('link', { name: /^Estimate from bearings/ });
    await sees(estimate, 'F-CGXY');
    expect(await estimate.getAttribute('data-tone')).toBe('danger');
    await page.locator('[data-dimmed]').getByTestId('beacon-marker').waitFor({ state: 'attached' });
    expect(await page.locator('[data-dimmed]').count()).toBe(1);

    await press(first, 'Acknowledge');
    await sees(first, 'Acknowledged by');
    expect(await first.innerText()).toContain('F-CGXY');
  });

  test('its map gives distance and heading, shares a position, measures, and takes a bearing by a tap', async () => {
    await hearBeacon(room.stations[0], walker(2));
    const { id }: Incident = await incidentOf(room.hub, walker(2));
    const page = await room.visitor('operator', {
      ...PHONE,
      webgl: true,
      name: 'F1XYZ',
      permissions: ['geolocation'],
      geolocation: { latitude: 45.4, longitude: 6.075 },
    });
    const shared = async () => (await room.hub.api<Search>(`/incidents/${id}/search`)).positions;
    await page.goto(`/incident/?id=${id}`);
    await page.getByRole('link', { name: 'Search map' }).click();
    await press(page, 'My position');
    await sees(page, /^2\.2\skm, heading (000|359|001)° true$/);
    await page.context().setGeolocation({ latitude: 45.41, longitude: 6.075 });
    await sees(page, /^1\.1\skm, heading/);
    expect(await shared()).toEqual([]);

    await press(page, 'Share');
    expect(await waitFor('my position', async () => (await shared()).at(0))).toMatchObject({
      by: 'F1XYZ',
      latitude: 45.41,
    });
    const desk = await room.visitor('viewer', { webgl: true });
    await desk.goto(`/map/?id=${id}`);
    await sees(desk.getByTestId('person-marker'), 'F1XYZ');
    await press(desk, 'Layers');
    await desk.getByLabel('Team').uncheck();
    await desk.getByTestId('person-marker').waitFor({ state: 'detached' });
    await desk.close();

    await press(page, 'Measure');
    await tap(page, 0.2, 0.5);
    await tap(page, 0.5, 0.5);
    await sees(page, /^[\d.]+\sk?m, last leg 090° true$/);

    await press(page, 'Bearing');
    await tap(page, 0.2, 0.5);
    const time = new Date(Date.now() - 60_000).toISOString();
    await fillIn(page, {
      'Bearing, in degrees': '88',
      Observer: 'F5KLM',
      'Time (UTC)': time.slice(11, 16),
    });
    await press(page, 'Save');
    const bearing = await waitFor('the bearing', async () =>
      (await room.hub.api<IncidentDetail>(`/incidents/${id}`)).bearings.at(0),
    );
    expect(bearing).toMatchObject({ by: 'F5KLM', time: `${time.slice(0, 16)}:00.000Z` });
    expect(bearing.position.longitude).toBeLessThan(6.07);

    await page.getByRole('link', { name: 'Back to the incident' }).click();
    await press(page, 'Stop sharing');
    await waitFor('my position to go', async () => (await shared()).length === 0);
  });
});
