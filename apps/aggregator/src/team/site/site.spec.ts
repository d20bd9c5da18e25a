import { routes } from '@veille406/contracts';
import { scratchFolder } from '@veille406/testing';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readSettings } from '../../platform/config/settings.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { mapOrigins, mapSettings } from './map-settings.ts';

const folder = scratchFolder();
// Under a hidden folder, as in an installation by nvm.
const siteFolder = join(folder, '.hidden/out');
const files = {
  '.hidden/out/index.html': '<script src="/a.js"></script><script>alert(1)</script>',
  '.hidden/out/welcome/index.html': 'Welcome',
  '.hidden/out/404.html': 'Not here',
  '.hidden/out/_next/static/a.js': 'x'.repeat(5000),
  '.hidden/map.pmtiles': 'PMTiles\x030123456789',
};
let hub: TestHub;

beforeAll(async () => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const env = {
    VEILLE406_PMTILES: join(folder, '.hidden/map.pmtiles'),
    VEILLE406_TILES_URL: 'http://127.0.0.1:9/{z}/{x}/{y}.png',
  };
  hub = await TestHub.start({ features: [], siteFolder, env });
});
afterAll(async () => {
  await hub.stop();
  rmSync(folder, { recursive: true });
});

const get = (path: string) => fetch(hub.url + path);

test('a page may run its own inline script and no other, and reach only the tile server', async () => {
  const policy = (await get('/')).headers.get('content-security-policy')!.split('; ');
  expect(policy).toContain(
    "script-src 'self' 'wasm-unsafe-eval' 'sha256-bhHHL3z2vDgxUt0W3dWQOrprscmda2Y5pLsLg4GF+pI='",
  );
  expect(policy).toContain("connect-src 'self' data: blob: http://127.0.0.1:9");
  expect(policy).toContain("frame-ancestors 'none'");
});

test('pages are checked at each visit, and scripts are compressed and kept', async () => {
  const [page, script] = [await get('/welcome'), await get('/_next/static/a.js')];
  expect([await page.text(), page.headers.get('cache-control')]).toEqual(['Welcome', 'no-cache']);
  expect(script.headers.get('cache-control')).toContain('immutable');
  expect(script.headers.get('content-encoding')).toMatch(/gzip|br/);
});

test.each(['/nowhere', '/..%2fmap.pmtiles', '/%00'])('%s is not found', async (path) => {
  const response = await get(path);
  expect([response.status, await response.text()]).toEqual([404, 'Not here']);
});

test('the map file is served by ranges', async () => {
  expect(await hub.as('viewer').call('getMapSettings')).toMatchObject({
    pmtilesUrl: '/api/v1/map/local.pmtiles',
  });
  const part = (range: string) => hub.as('viewer').request('getMapFile', { headers: { range } });
  const response = await part('bytes=10-12');
  expect([response.status, await response.text()]).toEqual([206, '234']);
  expect((await part('bytes=500-600')).status).toBe(416);
});

test('a map file of another kind stops the start', async () => {
  const env = { DATABASE_URL: hub.database.url, VEILLE406_PMTILES: join(siteFolder, '404.html') };
  await expect(TestHub.start({ features: [], env })).rejects.toThrow('404.html is not a PMTiles');
});

test('tiles are attributed by default, and "off" keeps the map off the network', () => {
  expect(mapSettings(readSettings({})).tiles?.attribution).toContain('OpenStreetMap');
  expect(mapOrigins(readSettings({ VEILLE406_TILES_URL: 'off' }))).toEqual([]);
  expect(mapOrigins(readSettings({ VEILLE406_MAPBOX_TOKEN: 'pk.x' }))).toContain(
    'https://api.mapbox.com',
  );
});

test('metrics name a route by its pattern, not by what was asked', async () => {
  await hub.as('admin').request('renewStation', { params: { id: 'nowhere' } });
  const metrics = await (await hub.as('viewer').request('getMetrics')).text();
  expect(metrics).toContain(
    'veille406_http_request_seconds_count{route="POST /api/v1/stations/:id/credentials",status="404"} 1',
  );
  expect(metrics).toContain('veille406_broker_connected 1');
});

test('the OpenAPI document describes every route', async () => {
  const { openapi, paths } = await (await hub.as('anonymous').request('getOpenApi')).json();
  const operations = Object.values<object>(paths).flatMap(Object.values);
  expect(openapi).toBe('3.1.0');
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(
    Object.keys(routes).sort(),
  );
  expect(paths['/api/v1/incidents'].get.parameters).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'state', in: 'query', required: false, explode: false }),
      expect.objectContaining({
        name: 'limit',
        required: false,
        schema: expect.objectContaining({ default: 100 }),
      }),
    ]),
  );
  expect(paths['/api/v1/stations/{id}'].patch).toMatchObject({
    security: [{ token: ['admin'] }, { session: ['admin'], csrf: [] }],
    parameters: [{ name: 'id', in: 'path', required: true }],
    responses: { 204: {} },
  });
});
