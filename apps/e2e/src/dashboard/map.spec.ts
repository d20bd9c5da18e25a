import type { FrameSpec } from '@veille406/beacon';
import type { IncidentDetail, MapSettings } from '@veille406/contracts';
import { describeNeeding, HttpRecorder, scratchFolder, waitFor } from '@veille406/testing';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { plainTile, waterTile, worldArchive, type Colour } from './testing/base-maps.ts';
import { PHONE, seriousViolations } from './testing/browser.ts';
import { enrolAlpineStations, hearWalker, incidentOf } from './testing/busy-hub.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';
import { hearBeacon } from './testing/station.ts';

const SMALL = { ...PHONE, webgl: true };
/** Greys, which the map's muting of colours leaves as they are. */
const ONLINE: Colour = [90, 90, 90];
const REGIONAL: Colour = [160, 160, 160];
const OUTLINE_LAND: Colour = [0xf1, 0xf2, 0xec];
const PROTOMAPS_WATER: Colour = [0x80, 0xde, 0xea];

const CORNER_PIXEL = `{
  const probe = new OffscreenCanvas(4, 4).getContext('2d');
  probe.drawImage(document.querySelector('canvas'), 0, 0);
  [...probe.getImageData(2, 2, 1, 1).data];
}`;

function groundBecomes(page: Page, colour: Colour) {
  const matches = async () => {
    const pixel = await page.evaluate<number[]>(CORNER_PIXEL);
    if (colour.every((value, index) => Math.abs(value - pixel[index]) <= 2)) return true;
    throw new Error(`It is ${pixel}`);
  };
  return waitFor(`the map to be ${colour}`, matches, 90_000);
}

describeNeeding(['chromium'], 'the map', () => {
  const folder = scratchFolder();
  const archive = join(folder, 'region.pmtiles');
  let tiles: HttpRecorder;
  const room = openRoom(async () => {
    tiles = await HttpRecorder.start();
    writeFileSync(archive, worldArchive(waterTile(), 'mvt'));
    return {
      VEILLE406_TILES_URL: `${tiles.url}/{z}/{x}/{y}.png`,
      VEILLE406_TILES_ATTRIBUTION: '© Test survey',
      VEILLE406_PMTILES: archive,
    };
  });
  const serveTiles = (status: number) => {
    tiles.answer = (response) => {
      response.writeHead(status, { 'access-control-allow-origin': '*' }).end(plainTile(ONLINE));
    };
  };
  const withSettings = (page: Page, settings: Partial<MapSettings>) =>
    page.route('**/api/v1/map', (route) =>
      route.fulfill({ json: { mapboxToken: null, tiles: null, pmtilesUrl: null, ...settings } }),
    );

  beforeAll(async () => {
    room.stations = await enrolAlpineStations(room.hub);
    await hearWalker(room.hub, room.stations);
  });
  afterAll(async () => {
    await tiles.stop();
    rmSync(folder, { recursive: true });
  });

  test('draws the beacon, its track and its stations over attributed tiles', async () => {
    serveTiles(200);
    const page = await room.visitor('viewer', SMALL);
    await page.goto('/');
    const marker = page.getByTestId('beacon-marker');
    expect(Number(await marker.getAttribute('data-latitude'))).toBeCloseTo(45.346, 2);
    expect(Number(await marker.getAttribute('data-longitude'))).toBeCloseTo(6.156, 2);
    expect(await marker.getAttribute('aria-label')).toMatch(/^Distress, beacon \w{15}, at 45\.34/);
    await page.getByRole('link', { name: 'Station A, Chamrousse: Listening, 54 dB-Hz' }).waitFor();
    await groundBecomes(page, ONLINE);
    await sees(page, '© Test survey');

    await sees(page, 'Track');
    expect(await seriousViolations(page)).toEqual([]);
  });

  test.each([
    ['vector', worldArchive(waterTile(), 'mvt'), PROTOMAPS_WATER],
    ['raster', worldArchive(plainTile(REGIONAL), 'png'), REGIONAL],
  ])("falls back on the hub's %s PMTiles file when tiles fail", async (_, contents, colour) => {
    serveTiles(503);
    writeFileSync(archive, contents);
    const page = await room.visitor('viewer', SMALL);
    await page.goto('/station/?id=chamrousse');
    await groundBecomes(page, colour);
    await sees(page, 'Regional test map');
  });

  test('draws the same markers with Mapbox GL, and the outline when Mapbox refuses', async () => {
    const page = await room.visitor('viewer', SMALL);
    const claims = Buffer.from('{"u":"test","a":"test"}').toString('base64url');
    await withSettings(page, { mapboxToken: `pk.${claims}.test` });
    // The library's one address is turned to loopback, where this test stands for the service.
    await page.route('**/chunks/*.js', async (route) => {
      const code = await (await route.fetch()).text();
      await route.fulfill({
        contentType: 'text/javascript',
        body: code.replaceAll('https://api.mapbox.com', tiles.url),
      });
    });
    const style = {
      version: 8,
      sources: {},
      layers: [
        { id: 'ground', type: 'background', paint: { 'background-color': `rgb(${ONLINE})` } },
      ],
    };
    tiles.answer = (response) =>
      void response
        .writeHead(200, { 'access-control-allow-origin': '*' })
        .end(JSON.stringify(style));
    await page.goto('/');
    await page.locator('.mapboxgl-marker').getByTestId('beacon-marker').waitFor();
    await groundBecomes(page, ONLINE);

    serveTiles(401);
    await page.reload();
    await page.locator('.maplibregl-marker').getByTestId('beacon-marker').waitFor();
    await groundBecomes(page, OUTLINE_LAND);
  });

  test('goes from a rough area to a fix as bearings are taken on a phone', async () => {
    serveTiles(200);
    const beacon: FrameSpec = {
      protocol: 'aviation-user',
      identity: { aircraftRegistration: 'F-GHZK' },
    };
    await hearBeacon(room.stations[1], beacon, { cn0DbHz: 38 });
    const { id } = await incidentOf(room.hub, beacon);
    const page = await room.visitor('operator', {
      ...SMALL,
      permissions: ['geolocation'],
      geolocation: { latitude: 45.3, longitude: 5.8 },
    });
    await page.goto(`/incident/?id=${id}`);
    await sees(page, /^Rough area$/);
    await page.getByRole('link', { name: /Station B.*38 dB-Hz/ }).waitFor();

    await press(page, 'Add a bearing');
    await fillIn(page, { 'Bearing, in degrees': '000' });
    await page.getByText('True north').click();
    await press(page, 'Use my position');
    await sees(page, 'Good to');
    await press(page, 'Save');
    await sees(page, 'Another bearing is needed.');

    await press(page, 'Add a bearing');
    await fillIn(page, { 'Bearing, in degrees': '267,5', 'Taken from': `45°27'00"N 6°00'00"E` });
    await page.getByRole('dialog').getByText('121.5 MHz').click();
    await press(page, 'Save');
    await page
      .getByRole('link', { name: /^Estimate from bearings.*45\.4\d+ N 5\.(799|800)\d E/ })
      .waitFor();
    await sees(page, 'The beacon did not send this position.');
    expect(await page.getByTestId('beacon-marker').count()).toBe(0);

    const { bearings } = await room.hub.api<IncidentDetail>(`/incidents/${id}`);
    const magnetic = bearings.find(({ band }) => band === '121.5')!;
    expect(magnetic.bearingDegrees).toBeGreaterThan(269);

    await page.getByLabel('Bearing and distance from').selectOption('My position');
    await sees(page, /^000° true, 1[67]\.\d\skm$/);
  });
});
