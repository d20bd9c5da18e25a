import type { Position } from '@veille406/beacon';
import { judgeFix } from '@veille406/locating';
import {
  describeNeeding,
  HttpRecorder,
  scratchFolder,
  terrainPath,
  waitFor,
  type TestStation,
} from '@veille406/testing';
import { unzipSync } from 'fflate';
import { randomUUID } from 'node:crypto';
import { copyFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { TestHub } from '../../testing/test-hub.ts';
import { newBeacon, stopwatch } from '../../testing/watched-hub.ts';
import { hear, sceneOf, send, timedBy } from '../locating/testing/timed-network.ts';

const LISTENING = {
  online: true,
  heartbeatSeconds: 3600,
  sources: [{ name: 'dongle', type: 'rtl-sdr', state: 'running' }],
};

/** A made-up tile that rises 1 m a sample eastwards. */
function slopeHgt(size: number) {
  const heights = Int16Array.from({ length: size * size }, (_, at) => 100 + (at % size));
  return Buffer.from(heights.buffer).swap16();
}

describe('a hub that starts with no elevation data', () => {
  let hub: TestHub;
  let source: HttpRecorder;
  const point = (latitude: number, longitude: number) =>
    hub.as('viewer').call('getCoveragePoint', { query: { latitude, longitude } });
  async function download() {
    await hub.as('admin').call('fetchTerrain');
    return waitFor(
      'the download',
      async () => {
        const status = await hub.as('viewer').call('getTerrain');
        return !status.download!.running && status;
      },
      120_000,
    );
  }

  beforeAll(async () => {
    source = await HttpRecorder.start();
    hub = await TestHub.start({
      env: { VEILLE406_TERRAIN_URL: `${source.url}/{row}/{tile}.hgt.gz` },
    });
    await hub.station('plain', { position: { latitude: 45.5, longitude: 6.5 } });
  });
  afterAll(() => Promise.all([hub.stop(), source.stop()]));

  test('says so, and gives no figure', async () => {
    expect(await point(45.4, 6.4)).toEqual({
      groundMetres: null,
      stations: [{ stationId: 'plain', pathLossDb: null, cn0DbHz: null }],
    });
    expect(await hub.as('viewer').call('getCoverage')).toMatchObject({
      terrain: { version: null },
      stations: [{ state: 'no-data' }],
    });
    expect(
      (
        await hub
          .as('viewer')
          .request('getCoveragePoint', { query: { latitude: '', longitude: 6 } })
      ).status,
    ).toBe(400);
  });

  test("keeps no portal's page as a tile, and names the cause", async () => {
    source.answer = (response) => response.end('<html>Please sign in</html>');
    expect(await download()).toMatchObject({
      version: null,
      download: { problem: expect.stringMatching(/^N44E005: 27 bytes/) },
    });
    expect(readdirSync(join(hub.folder, 'terrain'))).toEqual([]);
  });

  test('fetches the tiles around its stations, and reads a 1″ one at its own resolution', async () => {
    const hgt = slopeHgt(3601);
    hgt.writeInt16BE(4000, 2 * (1801 * 3601 + 1801));
    const tile = gzipSync(hgt, { level: 1 });
    source.answer = (response, { path }) =>
      path === '/N45/N45E006.hgt.gz' ? response.end(tile) : response.writeHead(404).end();
    expect(await download()).toMatchObject({
      version: expect.any(String),
      download: { done: 9, total: 9, bytes: tile.length, problem: null },
    });
    expect((await point(45.25, 6.25)).groundMetres).toBe(1000);
    expect((await point(46 - 1801 / 3600, 6 + 1801 / 3600)).groundMetres).toBe(4000);
  }, 150_000);

  test('names a file that is cut short, and goes on with the others', async () => {
    writeFileSync(join(hub.folder, 'terrain/n44e006.HGT'), slopeHgt(1201).subarray(0, 1000));
    expect((await point(44.5, 6.5)).groundMetres).toBeNull();
    expect((await hub.as('viewer').call('getTerrain')).unreadable).toMatchObject([
      { file: 'n44e006.HGT' },
    ]);
    expect((await point(45.25, 6.25)).groundMetres).toBe(1000);
  });
});

describeNeeding(['terrain'], 'a hub with real elevation data', () => {
  const folder = scratchFolder();
  const SUMMITS = {
    north: { latitude: 42.8617, longitude: 1.7717 },
    south: { latitude: 42.5917, longitude: 1.4442 },
  };
  const TARASCON = { latitude: 42.845, longitude: 1.605 };
  let hub: TestHub;
  let stations: TestStation[];
  const viewer = () => hub.as('viewer');
  const incidentOf = async ({ hexId }: { hexId: string }) =>
    (await viewer().call('listIncidents', { query: { search: hexId } })).items[0];
  const bytesOf = async (answer: Promise<Response>) =>
    Buffer.from(await (await answer).arrayBuffer());

  beforeAll(async () => {
    for (const name of ['N42E001.hgt.zip', 'terrarium-webp.pmtiles'])
      copyFileSync(terrainPath(name), join(folder, name));
    hub = await TestHub.start({ env: { VEILLE406_TERRAIN: folder } });
    stations = [];
    for (const [id, position] of Object.entries(SUMMITS))
      stations.push(await hub.station(id, { position }));
    for (const station of stations) await station.publish('status', LISTENING);
    const isReady = async () =>
      (await viewer().call('getCoverage')).stations.every(
        ({ state, hearing }) => state === 'ready' && hearing,
      );
    await waitFor('the coverage', isReady, 240_000);
  }, 300_000);
  afterAll(async () => {
    await hub.stop();
    rmSync(folder, { recursive: true });
  });

  test('reads Terrarium tiles in WebP', async () => {
    const { groundMetres } = await viewer().call('getCoveragePoint', {
      query: { latitude: 50.905488, longitude: 14.204129 },
    });
    expect(Math.abs(groundMetres! - 118)).toBeLessThan(5);
  });

  test('gives an alert its altitude, and learns from its level', async () => {
    const [predicted] = (await viewer().call('getCoveragePoint', { query: TARASCON })).stations;
    const beacon = newBeacon({ position: TARASCON, selfTest: true });
    await stations[0].hear(beacon.frame, { cn0DbHz: predicted.cn0DbHz! - 20 });
    expect(Math.abs((await incidentOf(beacon)).groundMetres! - 480)).toBeLessThan(40);
    const [north, south] = (await viewer().call('getCoverage')).stations;
    expect([north.checks.length, south.checks.length]).toEqual([1, 0]);
    expect(north.correctionDb).toBeLessThan(-2);
  });

  test('tells where a beacon with no position can be, after its alert', async () => {
    const beacon = newBeacon({ position: null });
    await stations[0].hear(beacon.frame, { cn0DbHz: 70, ...stopwatch()(0) });
    const { towns, squareKm } = await waitFor(
      'an area',
      async () => (await incidentOf(beacon)).likelyArea,
      60_000,
    );
    expect(towns.map(({ name }) => name).join()).toMatch(/Lavelanet|Foix|Tarascon/);
    const params = { id: (await incidentOf(beacon)).id };
    const { map } = await viewer().call('getProbabilityMap', { params });
    expect(map).toMatchObject({
      heardBy: ['north'],
      silent: ['south'],
      squareKm,
      areas: [{ probability: 0.5 }, { probability: 0.9 }],
    });
    expect(squareKm).toBeLessThan(9000);
    expect(
      (await viewer().call('getIncident', { params })).audit.map(({ action }) => action),
    ).toEqual(['opened', 'likely-area']);

    await stations[0].hear(beacon.frameWith({ position: TARASCON }));
    expect([
      (await incidentOf(beacon)).likelyArea,
      await viewer().call('getProbabilityMap', { params }),
    ]).toEqual([null, { map: null }]);
  });

  test('learns nothing from a relayed reception, and places nothing by it', async () => {
    const known = newBeacon({ position: TARASCON });
    await stations[1].hear(known.frame, { cn0DbHz: 40, relayed: true });
    expect((await viewer().call('getCoverage')).stations[1].checks).toEqual([]);

    const beacon = newBeacon({ position: null });
    await stations[0].hear(beacon.frame, { cn0DbHz: 70 });
    const relayed = stations[1].reception(beacon.frame, { cn0DbHz: 40, relayed: true });
    await stations[1].send('receptions', relayed);
    const bearing = {
      id: randomUUID(),
      receptionId: relayed.id,
      bearingDegrees: 10,
      timeSource: 'gps',
      ...stopwatch()(0),
    };
    expect(await stations[1].send('bearings', bearing)).toMatchObject({ status: 'stored' });
    const params = { id: (await incidentOf(beacon)).id };
    expect((await viewer().call('getProbabilityMap', { params })).map).toMatchObject({
      heardBy: ['north'],
      silent: ['south'],
      bearingCount: 0,
    });
  });

  test('places a homing signal by the stations that watch its channel', async () => {
    const source = {
      name: 'vhf',
      type: 'rtl-sdr',
      state: 'running',
      role: 'homing',
      channelsHz: [121_500_000],
    };
    const vhf = await hub.station('vhf', { position: SUMMITS.north });
    await vhf.publish('status', { ...LISTENING, sources: [source] });
    const sweep = { perSecond: 3, lowHz: 400, highHz: 1400, direction: 'down' };
    const homing = { signalId: randomUUID(), channelHz: 121_500_000, durationSeconds: 70, sweep };
    const report = vhf.reception('0'.repeat(30), { faint: true, cn0DbHz: 65, homing });
    await vhf.send('receptions', report);
    await vhf.send('bearings', {
      id: randomUUID(),
      receptionId: report.id,
      bearingDegrees: 260,
      timeSource: 'gps',
      ...stopwatch()(0),
    });

    const [{ id }] = (await viewer().call('listIncidents', { query: { flag: ['homing-only'] } }))
      .items;
    const detailOf = () => viewer().call('getIncident', { params: { id } });
    const area = await waitFor('an area', async () => (await detailOf()).likelyArea, 120_000);
    expect(area.shareWithoutData).toBeGreaterThan(0.5);
    expect(await detailOf()).toMatchObject({
      bearings: [{ band: '121.5' }],
      roughArea: expect.any(Object),
    });
    // The two others listen on 406 MHz alone, so their silence says nothing.
    expect((await viewer().call('getProbabilityMap', { params: { id } })).map).toMatchObject({
      heardBy: ['vhf'],
      silent: [],
      bearingCount: 1,
    });
    expect((await viewer().call('getCoverage')).stations.map(({ stationId }) => stationId)).toEqual(
      ['north', 'south'],
    );
  }, 150_000);

  test('sets a fix from arrival times on the ground', async () => {
    const beacon = newBeacon({ position: null });
    const scene = sceneOf(beacon.frame);
    const onGround = async (place: Position, metres: number) => {
      const { groundMetres } = await viewer().call('getCoveragePoint', { query: place });
      return { ...place, altitudeMetres: groundMetres! + metres };
    };
    const places = [SUMMITS.north, SUMMITS.south, { latitude: 42.92, longitude: 1.42 }];
    const sites = [];
    for (const [at, place] of places.entries())
      sites.push({ ...scene.sites[at], position: await onGround(place, 10) });
    const third = await hub.station('third', { position: places[2] });
    const broadcasts = [
      { ...scene.broadcasts[0], position: await onGround({ latitude: 42.7, longitude: 1.7 }, 50) },
    ];
    const burst = { ...scene.burst, position: await onGround(TARASCON, 1) };
    await send(await hear([...stations, third], { sites, burst, broadcasts }));
    const { fix } = await timedBy(hub, beacon, 3);
    await hub.as('admin').call('revokeStation', { params: { id: 'third' } });
    expect(fix).toMatchObject({ madeFrom: ['arrival-times', 'terrain'] });
    expect(judgeFix(fix!, TARASCON)!.errorMetres).toBeLessThan(250);
  }, 90_000);

  test('serves tiles, and files for Google Earth and QGIS', async () => {
    const params = { z: '9', x: '258', y: '188' };
    for (const route of ['getTerrainTile', 'getCoverageTile'] as const)
      expect((await bytesOf(viewer().request(route, { params }))).toString('latin1', 1, 4)).toBe(
        'PNG',
      );
    expect(
      (await viewer().request('getTerrainTile', { params: { ...params, x: '100' } })).status,
    ).toBe(404);
    const kmz = unzipSync(
      await bytesOf(viewer().request('exportCoverage', { query: { format: 'kmz' } })),
    );
    expect(Buffer.from(kmz['doc.kml']).toString()).toMatch(/<north>43\.7\d*<\/north>/);
    const tiff = await bytesOf(
      viewer().request('exportCoverage', { query: { format: 'geotiff' } }),
    );
    expect(tiff.toString('latin1', 0, 2)).toMatch(/II|MM/);
  });

  test('shows a station that is down as a hole, and what a new one would add', async () => {
    const before = (await viewer().call('getCoverage')).squareKm;
    await stations[1].publish('status', { online: false });
    const down = await waitFor('the hole', async () => {
      const { stations, squareKm } = await viewer().call('getCoverage');
      return !stations[1].hearing && squareKm;
    });
    expect(down.none).toBeGreaterThan(before.none + 500);
    const tried = (await viewer().call('getCoverage', { query: SUMMITS.south })).squareKm;
    expect(Math.abs(tried.added - (down.none - before.none))).toBeLessThan(5);
  });
});
