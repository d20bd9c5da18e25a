import { HttpRecorder, projectRoot, Running, scratchFolder, waitFor } from '@veille406/testing';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

describe('the demo', () => {
  let webhook, demo, folder;

  beforeAll(async () => {
    webhook = await HttpRecorder.start();
    folder = scratchFolder();
    demo = new Running(process.execPath, [join(projectRoot, 'apps/demo/dist/demo.js')], {
      TMPDIR: folder,
      VEILLE406_TILES_URL: 'off',
      VEILLE406_WEBHOOK_URL: webhook.url,
      DATABASE_URL: 'postgresql://127.0.0.1:1/real',
    });
  });

  afterAll(async () => {
    await demo.stop();
    await webhook.stop();
    rmSync(folder, { recursive: true, force: true });
  });

  it('signs in by its link, shows its beacons, reaches nothing real and leaves nothing behind', async () => {
    const { origin, hash } = new URL(await waitFor('the link', () => demo.stdout.trim(), 90_000));
    const signedIn = await fetch(`${origin}/api/v1/links/redeem`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ token: hash.slice(1) }),
    });
    const cookie = signedIn.headers.getSetCookie()[0].split(';')[0];
    const get = async (path) =>
      (await fetch(`${origin}/api/v1${path}`, { headers: { cookie } })).json();

    expect(await get('/info')).toMatchObject({ simulation: true });
    const incidents = await waitFor('three beacons', async () => {
      const { items } = await get('/incidents');
      return items.length >= 3 && items;
    });
    expect(incidents.map(({ classification }) => classification)).toEqual(
      expect.arrayContaining(['distress', 'self-test', 'exercise']),
    );
    expect(incidents.at(-1).heardBy).toHaveLength(3);
    await waitFor('the generated relief', async () => (await get('/terrain')).generated, 60_000);
    const moucherotte = await get('/coverage/point?latitude=45.148&longitude=5.639');
    expect(Math.abs(moucherotte.groundMetres - 1900)).toBeLessThan(100);

    await waitFor(
      'a homing signal',
      async () => (await get('/incidents?flag=homing-only')).items[0],
      60_000,
    );
    await waitFor('the dish', async () =>
      (await get('/stations')).items.some(({ status }) => status?.sources?.[1]?.role === 'relay'),
    );

    expect((await demo.stop('SIGINT')).status).toBe(0);
    expect(webhook.requests).toEqual([]);
    expect(readdirSync(folder)).toEqual([]);
    await expect(fetch(`${origin}/healthz`)).rejects.toThrow();
  }, 150_000);
});
