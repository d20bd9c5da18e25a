import { stationTopic, type WebhookPayload } from '@veille406/contracts';
import { waitFor } from '@veille406/testing';
import { newBeacon, stopwatch, useWatchedHub } from '../../testing/watched-hub.ts';
import { StationHealthService } from './station-health.service.ts';
import { StationWatch } from './station-watch.ts';
import { StatusRecorder } from './status-recorder.ts';

const watched = useWatchedHub();
const RUNNING = { name: 'dongle', type: 'rtl-sdr', state: 'running' };
const HEALTHY = { online: true, timeSource: 'gps', sources: [RUNNING] };

async function stationOf(id: string) {
  const { items } = await watched.hub.as('viewer').call('listStations');
  return items.find((station) => station.id === id)!;
}

function becomes(id: string, health: string) {
  return waitFor(`${id} to be ${health}`, async () => (await stationOf(id)).health === health);
}

test('a station goes from never seen through each health to revoked', async () => {
  const will = { topic: stationTopic('c', 'status'), payload: Buffer.from('{"online":false}') };
  const station = await watched.hub.station('c', {}, { will, reconnectPeriod: 0 });
  expect((await stationOf('c')).health).toBe('never-seen');
  await station.publish('status', '{"online":');
  await station.publish('status', HEALTHY);
  await becomes('c', 'listening');
  await station.publish('status', { ...HEALTHY, timeSource: 'none' });
  await becomes('c', 'degraded');
  await station.publish('status', { ...HEALTHY, sources: [{ ...RUNNING, state: 'stalled' }] });
  await becomes('c', 'deaf');
  station.client.stream.destroy();
  await becomes('c', 'offline');
  await watched.hub.as('admin').call('revokeStation', { params: { id: 'c' } });
  await becomes('c', 'revoked');
});

test('keeps the last spectrum, the position sent and the history of the noise', async () => {
  const station = await watched.hub.station('d', { position: { latitude: 1, longitude: 2 } });
  const spectrum = { startHz: 406e6, stepHz: 1000, levelsDb: [-80, -70] };
  const sources = [{ ...RUNNING, spectrum, noiseFloorDbfsPerHz: -90 }];
  await station.publish('status', { ...HEALTHY, sources, temperatureCelsius: 40 });
  const position = { latitude: 45, longitude: 6 };
  await station.publish('status', { ...HEALTHY, position, version: 7 });
  await waitFor('the second heartbeat', async () => (await stationOf('d')).status?.position);
  expect(await stationOf('d')).toMatchObject({ position, spectrum });

  const history = (id: string) =>
    watched.hub.as('viewer').request('getStationHistory', { params: { id } });
  expect(((await (await history('d')).json()) as { items: object[] }).items[0]).toMatchObject({
    source: 'dongle',
    noiseFloorDbfsPerHz: -90,
    temperatureCelsius: 40,
  });
  expect((await history('nobody')).status).toBe(404);
});

test('a self-check shows on its station and nowhere else', async () => {
  const [beacon, now] = [newBeacon(), stopwatch()(0)];
  await watched.b.hear(beacon.frame, { ...now, selfCheck: true });
  await becomes('b', 'listening');
  expect(await stationOf('b')).toMatchObject({ lastSelfCheckAt: now.time, lastReceptionAt: null });
  expect([await watched.incidentsOf(beacon), await watched.eventsOf(beacon)]).toEqual([[], []]);
});

describe('a station whose clock is an hour slow', () => {
  const slow = (at: ReturnType<typeof stopwatch>, clockId: string) => ({
    ...at(-3600),
    timeSource: 'none',
    clockId,
  });
  const ageOf = async (beacon: { hexId: string }) =>
    Date.now() - Date.parse((await watched.detailOf(beacon)).lastHeardAt);

  test('is corrected by the heartbeat just before, for that run of the clock only', async () => {
    const [beacon, earlier, at] = [newBeacon(), newBeacon(), stopwatch()];
    await watched.a.publish('status', { online: true, ...slow(at, 'boot-2') });
    await watched.a.hear(beacon.frame, slow(at, 'boot-2'));
    await watched.a.hear(earlier.frame, slow(at, 'boot-1'));
    expect(await ageOf(beacon)).toBeLessThan(30_000);
    expect(await ageOf(earlier)).toBeGreaterThan(3_600_000 - 1);
    // The heartbeat corrects receptions at once, and is stored a moment later.
    const errorMs = await waitFor('the error', async () => (await stationOf('a')).clockErrorMs);
    expect(errorMs / 3_600_000).toBeCloseTo(1, 1);
  });

  test('is not corrected by a retained heartbeat', async () => {
    const [beacon, at] = [newBeacon(), stopwatch()];
    const retained = Buffer.from(JSON.stringify({ online: true, ...slow(at, 'boot-3') }));
    watched.hub.get(StatusRecorder).receive('a', retained, true);
    await watched.a.hear(beacon.frame, slow(at, 'boot-3'));
    expect(await ageOf(beacon)).toBeGreaterThan(3_600_000 - 1);
  });
});

describe('a station that claims NTP', () => {
  const HOUR_MS = 3_600_000;
  const stamp = (aheadMs: number, clockId?: string) =>
    ({ time: new Date(Date.now() + aheadMs).toISOString(), timeSource: 'ntp', clockId }) as const;
  const codesOf = async (id: string) => (await stationOf(id)).faults!.map(({ code }) => code);
  async function ageOf(stationId: string, message: ReturnType<typeof stamp>) {
    const timeOf = await watched.hub
      .get(StatusRecorder)
      .timesOf(watched.hub.database, [{ stationId, message }]);
    return Date.now() - timeOf({ stationId, message }, Date.now());
  }

  test.each([
    ['g', -2 * HOUR_MS, 'run-1', 'run-1'],
    ['h', -3 * HOUR_MS, undefined, undefined],
    ['i', -4 * HOUR_MS, 'run-2', 'run-1'],
    ['j', HOUR_MS / 2, undefined, undefined],
  ])(
    '%s, %d ms out, is corrected and degraded until it is right',
    async (id, aheadMs, beatClock, clockId) => {
      const station = await watched.hub.station(id);
      await station.publish('status', { ...HEALTHY, ...stamp(aheadMs, beatClock) });
      await becomes(id, 'degraded');
      expect(await codesOf(id)).toEqual(['clock-wrong']);
      expect(Math.abs(await ageOf(id, stamp(aheadMs, clockId)))).toBeLessThan(30_000);
      await station.publish('status', { ...HEALTHY, ...stamp(0, 'run-3') });
      await becomes(id, 'listening');
      await station.publish('status', { online: false });
    },
  );

  test('is degraded by a stamp from the future, though no heartbeat tells its time', async () => {
    await (await watched.hub.station('k')).publish('status', HEALTHY);
    await becomes('k', 'listening');
    await ageOf('k', stamp(HOUR_MS / 2));
    await becomes('k', 'degraded');
    await ageOf('k', stamp(0));
    await becomes('k', 'listening');
  });

  test('is not blamed when the others agree with it against the hub', async () => {
    const stations = await Promise.all(['l', 'm', 'n'].map((id) => watched.hub.station(id)));
    for (const station of stations)
      await station.publish('status', { ...HEALTHY, ...stamp(HOUR_MS) });
    await waitFor('the verdict', async () => (await codesOf('l'))[0] === 'hub-clock-wrong');
    await becomes('l', 'listening');
    for (const station of stations) await station.publish('status', { online: false });
    await becomes('n', 'offline');
  });
});

test('a station was able to hear only if it was neither deaf nor late meanwhile', async () => {
  const station = await watched.hub.station('o');
  const able = (sinceMs: number, nowMs = Date.now()) =>
    watched.hub
      .get(StationHealthService)
      .ableToHear(watched.hub.database, ['o'], sinceMs, new Date(nowMs));
  await station.publish('status', HEALTHY);
  await becomes('o', 'listening');
  const startMs = Date.now();
  expect([...(await able(startMs)), ...(await able(startMs, startMs + 200_000))]).toEqual(['o']);
  const faults = [{ code: 'self-check-failed', source: 'dongle' }];
  await station.publish('status', { ...HEALTHY, faults });
  await becomes('o', 'deaf');
  expect((await stationOf('o')).faults).toEqual(faults);
  await station.publish('status', HEALTHY);
  await becomes('o', 'listening');
  expect([(await able(startMs)).size, (await able(Date.now())).size]).toEqual([0, 1]);
});

describe('warnings', () => {
  beforeAll(async () => {
    const settings = { type: 'webhook', url: watched.webhook.url };
    const rule = { classifications: [], stationWarnings: true };
    await watched.hub.as('admin').call('addChannel', { body: { name: 'Upkeep', settings, rule } });
  });

  /** Stops the hub's own rounds, and gives one to run at any time. */
  function takeOverRounds() {
    const watch = watched.hub.get(StationWatch);
    const round = StationWatch.prototype.round.bind(watch);
    jest.spyOn(watch, 'round').mockResolvedValue();
    return (minutes: number) => round(new Date(Date.now() + minutes * 60_000));
  }

  async function warningsOf(id: string) {
    await watched.toldOf({ hexId: '' });
    const told = watched.webhook.json<WebhookPayload>();
    return told.filter(({ stationId }) => stationId === id).map(({ event }) => event);
  }

  test('come once for a deaf station, whoever looks, and once when it is back', async () => {
    const roundIn = takeOverRounds();
    const station = await watched.hub.station('e');
    await station.publish('status', { ...HEALTHY, heartbeatSeconds: 3600, sources: [] });
    await becomes('e', 'deaf');
    await roundIn(0);
    await roundIn(1);
    expect(await warningsOf('e')).toEqual([]);
    await Promise.all([roundIn(3), roundIn(3)]);
    await station.publish('status', { ...HEALTHY, heartbeatSeconds: 3600 });
    await becomes('e', 'listening');
    for (const minutes of [4, 10, 11]) await roundIn(minutes);
    expect(await warningsOf('e')).toEqual(['station-deaf', 'station-recovered']);
  });

  test('do not blame stations for the time that the hub was down', async () => {
    const station = await watched.hub.station('f');
    await station.publish('status', HEALTHY);
    await becomes('f', 'listening');
    const anHourAgo = new Date(Date.now() - 3_600_000);
    await watched.hub.database.stationState.update({
      where: { stationId: 'f' },
      data: { overdueAt: anHourAgo, since: anHourAgo },
    });
    await watched.hub.restart();
    await becomes('f', 'listening');

    const roundIn = takeOverRounds();
    for (const minutes of [0, 4]) await roundIn(minutes);
    expect(await warningsOf('f')).toEqual([]);
    for (const minutes of [6, 9]) await roundIn(minutes);
    expect(await warningsOf('f')).toEqual(['station-offline']);
  });

  test('come for an antenna that stays off, and again if the station then goes deaf', async () => {
    const roundIn = takeOverRounds();
    const station = await watched.hub.station('p');
    const faults = [{ code: 'noise-fell', source: 'dongle' }];
    await station.publish('status', { ...HEALTHY, heartbeatSeconds: 3600, faults });
    await becomes('p', 'degraded');
    await roundIn(20);
    expect(await warningsOf('p')).toEqual([]);
    for (const minutes of [31, 40]) await roundIn(minutes);
    await station.publish('status', { ...HEALTHY, heartbeatSeconds: 3600, sources: [] });
    await becomes('p', 'deaf');
    for (const minutes of [41, 44]) await roundIn(minutes);
    expect(await warningsOf('p')).toEqual(['station-degraded', 'station-deaf']);
    expect(JSON.stringify(watched.webhook.json())).toMatch(/antenn[ae]/);
  });
});
