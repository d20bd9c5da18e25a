import type { FrameSpec } from '@veille406/beacon';
import { describeNeeding, terrainPath, waitFor } from '@veille406/testing';
import { openRoom, sees } from './testing/room.ts';
import { enrolStation, hearBeacon } from './testing/station.ts';

/** A blank map has a few colours; shaded mountains have many. */
const SHADES = `{
  const probe = new OffscreenCanvas(60, 60).getContext('2d');
  probe.drawImage(document.querySelector('canvas'), -10, -10);
  new Set(new Uint32Array(probe.getImageData(0, 0, 60, 60).data.buffer)).size;
}`;

describeNeeding(['chromium', 'terrain'], 'a hub that knows the relief', () => {
  const room = openRoom(() => ({ VEILLE406_TERRAIN: terrainPath('N42E001.hgt.zip') }));
  beforeAll(async () => {
    const sites = [
      [42.9, 1.45],
      [42.82, 1.76],
      [42.6, 1.45],
    ];
    for (const [index, [latitude, longitude]] of sites.entries()) {
      const station = {
        id: `peak-${index}`,
        letter: 'ABC'[index],
        position: { latitude, longitude },
      };
      room.stations.push(await enrolStation(room.hub, station));
    }
  });
  afterEach(() => room.closeIncidents());

  test("gives the ground's altitude, and shades the map without the Internet", async () => {
    // Tarascon-sur-Ariège lies at about 480 m.
    await hearBeacon(room.stations[0], { position: { latitude: 42.8456, longitude: 1.6044 } });
    const page = await room.visitor('viewer', { webgl: true });
    await page.goto('/');
    await sees(page.getByRole('article'), /ground at 4[6-9]\d m/);
    await waitFor('shading', async () => (await page.evaluate<number>(SHADES)) > 20, 90_000);
  });

  test('shows where a beacon with no position is likely to be', async () => {
    const aircraft: FrameSpec = {
      protocol: 'aviation-user',
      identity: { aircraftRegistration: 'F-CGXY' },
    };
    const atMs = Date.now() - 10_000;
    await Promise.all(
      [58, 47].map((cn0DbHz, index) =>
        hearBeacon(room.stations[index], aircraft, { cn0DbHz, atMs }),
      ),
    );
    const page = await room.visitor('viewer', { webgl: true });
    page.setDefaultTimeout(150_000);
    await page.goto('/');
    await sees(page.getByRole('article'), /Most likely around: .*90% likely within [\d,]+ km²/);
    await sees(page.getByRole('list', { name: 'Legend' }), 'Likely area (50%)');
  });
});
