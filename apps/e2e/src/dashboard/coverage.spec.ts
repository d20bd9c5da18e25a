import { describeNeeding, HttpRecorder, waitFor } from '@veille406/testing';
import { gzipSync } from 'node:zlib';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';
import { enrolStation, report } from './testing/station.ts';

const SIZE = 1201;

/** A made-up plain at 300 m, cut from north to south at 6.5 E by a ridge of 3,300 m. */
function ridgeTile(): Buffer {
  const heights = Int16Array.from({ length: SIZE ** 2 }, (_, at) =>
    Math.max(300, 3300 - 100 * Math.abs((at % SIZE) - 600)),
  );
  return gzipSync(Buffer.from(heights.buffer).swap16());
}

describeNeeding(['chromium'], 'the coverage page', () => {
  let source: HttpRecorder;
  const room = openRoom(async () => {
    source = await HttpRecorder.start();
    source.answer = (response, { path }) =>
      void (path === '/N45E006' ? response.end(ridgeTile()) : response.writeHead(404).end());
    return { VEILLE406_TERRAIN_URL: `${source.url}/{tile}` };
  });
  afterAll(() => source.stop());

  test('fetches the relief, shows what a ridge hides, and what a station on it would add', async () => {
    const position = { latitude: 45.5, longitude: 6.3 };
    const station = await enrolStation(room.hub, { id: 'plain', letter: 'A', position });
    room.stations.push(station);
    const page = await room.visitor('admin', { webgl: true });
    page.setDefaultTimeout(120_000);
    await page.goto('/coverage/');
    await sees(page, 'The hub has no elevation data');
    const tile = page.waitForResponse((one) => one.url().includes('/coverage/tiles/') && one.ok());
    await press(page, 'Download the relief around the stations');
    await sees(page, 'On the map');
    await tile;

    await page.locator('canvas').click({ position: { x: 150, y: 150 } });
    await sees(page, /^45\.\d+ N \d\.\d+ E$/);
    const show = async (typed: string): Promise<void> => {
      await fillIn(page, { 'Or type a position': typed });
      await press(page, 'Show');
    };
    await show('45.5 6.35');
    await sees(page, 'Would hear it');
    await page.getByText('20 dB', { exact: true }).click();
    await show('45.5 6.9');
    await sees(page, 'Would not hear it');
    await show('45.5 6.498');
    await sees(page, 'within 500 m (3,300 m)');
    await press(page, 'Try a station here');
    await sees(
      page.getByText('Added by the station being tried').locator('..'),
      /^[1-9][\d,]+ km²$/,
    );
    expect(await seriousViolations(page)).toEqual([]);
    // A typed position takes the map there, and the station being tried keeps its marker.
    const tried = page.getByRole('img', { name: 'Station being tried' });
    const before = (await tried.boundingBox())!;
    await show('45.5 6.4');
    await waitFor('the map to move', async () => (await tried.boundingBox())!.x > before.x + 20);

    await press(page, 'Export');
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: 'KMZ, for Google Earth' }).click();
    expect((await download).suggestedFilename()).toBe('veille406-coverage.kmz');

    await report(station, { sources: [] });
    const phone = await room.visitor('viewer', { ...PHONE, locale: 'fr-FR' });
    await phone.goto('/coverage/');
    await sees(phone, 'Hors écoute, donc sans couverture : plain.');
    expect(await sidewaysOverflow(phone)).toBe(0);
  });
});
