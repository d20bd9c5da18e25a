import { encodeFrame } from '@veille406/beacon';
import { HttpRecorder, waitFor, type TestStation } from '@veille406/testing';
import { withConnection } from '../../platform/database/connection.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { ChainKeeper } from './chain-keeper.ts';

let hub: TestHub, webhook: HttpRecorder, deadMan: HttpRecorder, station: TestStation;
const chain = () => hub.as('viewer').call('getChain');
const health = async () => {
  const response = await fetch(`${hub.url}/healthz`);
  return { status: response.status, ...(await response.json()) };
};
const chainBecomes = (link: string, holds: boolean) =>
  waitFor(`${link} to be ${holds}`, async () => (await health()).chain[link] === holds, 45_000);
const report = (state: string) =>
  station.publish('status', {
    online: true,
    heartbeatSeconds: 3600,
    sources: [{ name: 'radio', type: 'rtl-sdr', state }],
  });
const gauges = async () => {
  const text = await (await hub.as('viewer').request('getMetrics')).text();
  return text.match(/(?<=^veille406_chain_)\w+ \d/gm);
};

/** Has the keeper look as if the last ping were long past, and says whether it pinged. */
async function pings(): Promise<boolean> {
  const fetched = jest.spyOn(globalThis, 'fetch');
  const keeper = Object.assign(hub.get(ChainKeeper), { pingedAtMs: -Infinity });
  await keeper.look();
  const pinged = fetched.mock.calls.some(([url]) => String(url).startsWith(deadMan.url));
  fetched.mockRestore();
  return pinged;
}

function setReadOnly(value: 'on' | 'off') {
  return withConnection(hub.database.url, async (client) => {
    await client.query('SET default_transaction_read_only = off');
    await client.query(`ALTER DATABASE postgres SET default_transaction_read_only = ${value}`);
    if (value === 'on') hub.database.abandonConnections();
  });
}

beforeAll(async () => {
  [webhook, deadMan] = [await HttpRecorder.start(), await HttpRecorder.start()];
  hub = await TestHub.start({ env: { VEILLE406_DEAD_MAN_URL: deadMan.url } });
});
afterAll(async () => {
  await hub.stop();
  await Promise.all([webhook.stop(), deadMan.stop()]);
});

test('a new hub is healthy, says that its chain is not whole, and does not ping', async () => {
  expect(await health()).toMatchObject({
    status: 200,
    ready: true,
    chain: { whole: false, listening: false, storing: true, delivering: false },
  });
  expect(await gauges()).toEqual(['whole 0', 'listening 0', 'storing 1', 'delivering 0']);
  expect(await pings()).toBe(false);
});

test('a station and a channel make it whole only once the channel has delivered', async () => {
  station = await hub.station('alpha');
  await report('running');
  await chainBecomes('listening', true);
  const body = { name: 'Duty', settings: { type: 'webhook', url: webhook.url } };
  const params = await hub.as('admin').call('addChannel', { body });
  await waitFor('the channel', async () => (await chain()).channels.untested === 1);
  expect(await pings()).toBe(false);

  await hub.as('admin').call('testChannel', { params });
  await chainBecomes('whole', true);
  expect(await gauges()).toEqual(['whole 1', 'listening 1', 'storing 1', 'delivering 1']);
  expect(await pings()).toBe(true);
  await waitFor('the ping', () => deadMan.requests.length);
});

describe("a channel's filters", () => {
  const filter = async (rule: object) => {
    const [{ id, name, settings }] = (await hub.as('admin').call('listChannels')).items;
    await hub.as('admin').call('updateChannel', { params: { id }, body: { name, settings, rule } });
  };
  const unheededBecome = (names: string[]) =>
    waitFor(`${names}`, async () => `${(await chain()).unheededStations}` === `${names}`);
  afterAll(async () => {
    await filter({});
    await chainBecomes('whole', true);
  });

  test('break the chain when they leave out the only station that listens', async () => {
    await hub.station('mute');
    await filter({ stationIds: ['mute'] });
    await unheededBecome(['alpha']);
    expect(await chain()).toMatchObject({ whole: false, listening: true, delivering: false });
    expect(await pings()).toBe(false);
  });

  test('leave it whole when they leave out one of two, which is named', async () => {
    const position = { latitude: 48.4, longitude: -4.5 };
    const brest = await hub.station('brest', { name: 'Brest', position });
    const sources = [{ name: 'radio', type: 'rtl-sdr', state: 'running' }];
    await brest.publish('status', { online: true, heartbeatSeconds: 3600, sources });
    await filter({ area: { latitude: 45.2, longitude: 5.7, radiusKm: 100 } });
    await unheededBecome(['Brest']);
    expect(await chain()).toMatchObject({ whole: true, stations: { hearing: 2 } });
    await brest.publish('status', { online: false });
    await unheededBecome([]);
  });
});

test('an acknowledged practice is remembered', async () => {
  const params = await hub.as('operator').call('startPractice');
  expect((await chain()).practisedAt).toBeNull();
  const { acknowledgement } = await hub.as('operator').call('acknowledgeIncident', { params });
  expect(await waitFor('it', async () => (await chain()).practisedAt)).toBe(acknowledgement.at);
});

test('a deaf station stops the ping, but leaves the hub healthy', async () => {
  await report('failed');
  await chainBecomes('listening', false);
  expect((await health()).status).toBe(200);
  expect(await pings()).toBe(false);
  await report('running');
  await chainBecomes('whole', true);
});

test('a read-only database is not ready, can still be read, and stores again once mended', async () => {
  await hub.database.token.updateMany({ data: { lastUsedAt: null } });
  await setReadOnly('on');
  await chainBecomes('storing', false);
  expect(await health()).toMatchObject({ status: 503, ready: false, database: false });
  await waitFor('a reading', async () => (await chain()).stations);
  expect(await pings()).toBe(false);
  const frame = encodeFrame({ identity: { serialNumber: 1 } });
  expect(await station.hear(frame)).toMatchObject({ status: 'deferred' });

  await setReadOnly('off');
  await chainBecomes('whole', true);
  await waitFor('it to be stored', async () => (await station.hear(frame)).status === 'stored');
});

test('a table that another program keeps locked is not ready either', async () => {
  await withConnection(hub.database.url, async (client) => {
    await client.query('BEGIN; LOCK TABLE receptions IN SHARE MODE');
    await waitFor('503', async () => (await health()).status === 503);
  });
  await chainBecomes('whole', true);
});

test('a channel that refuses a distress breaks the chain', async () => {
  webhook.answer = (response) => response.writeHead(403).end();
  await station.hear(encodeFrame({ identity: { serialNumber: 2 } }));
  await chainBecomes('delivering', false);
  expect((await chain()).channels).toEqual({ working: 0, untested: 0, failing: 1 });
  expect(await pings()).toBe(false);
});
