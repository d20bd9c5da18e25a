import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { HIDDEN_SECRET } from '@veille406/contracts';
import { HttpRecorder, waitFor } from '@veille406/testing';
import { setTimeout as sleep } from 'node:timers/promises';
import { TestHub } from '../testing/test-hub.ts';
import { FLOOD_MESSAGES } from './policy/flood-guard.ts';
import { NotificationQueue } from './notification-queue.ts';
import { CHAMONIX } from './testing/sample-incident.ts';

let hub, admin, alpha, bravo, service;
let serialNumber = 0;

/** A synthetic beacon that no other test uses. */
function newBeacon(spec = {}) {
  return decodeFrame(
    encodeFrame({ identity: { serialNumber: ++serialNumber }, position: CHAMONIX, ...spec }),
  );
}
const secondsAgo = (seconds) => ({ time: new Date(Date.now() - seconds * 1000).toISOString() });
const sentTo = (path) =>
  service.requests.filter((request) => request.path === path).map(({ body }) => JSON.parse(body));
const eventsAt = (path) => sentTo(path).map(({ event }) => event);
const count = (path, length) =>
  waitFor(`${length} messages at ${path}`, () => sentTo(path).length >= length && sentTo(path));
const drained = () =>
  waitFor(
    'an empty queue',
    async () => (await hub.database.delivery.count({ where: { status: 'pending' } })) === 0,
  );
const logOf = async ({ id }) =>
  (await admin.call('listDeliveries', { query: { channelId: id } })).items;

function addChannel(path, rule = {}, settings = {}) {
  const body = {
    name: path,
    language: 'en',
    rule,
    settings: { type: 'webhook', url: service.url + path, ...settings },
  };
  return admin.call('addChannel', { body });
}

beforeAll(async () => {
  hub = await TestHub.start();
  admin = hub.as('admin');
  alpha = await hub.station('alpha', { letter: 'A', position: CHAMONIX });
  bravo = await hub.station('bravo', {
    letter: 'B',
    position: { latitude: 48.39, longitude: -4.49 },
  });
});
beforeEach(async () => (service = await HttpRecorder.start()));
afterEach(async () => {
  for (const { id } of (await admin.call('listChannels')).items)
    await admin.call('removeChannel', { params: { id } });
  // The next test's channels would be told of them.
  const ids = (await hub.database.incident.findMany()).map(({ id }) => id);
  await admin.call('closeIncidents', { body: { ids, outcome: 'test' } });
  await service.stop();
});
afterAll(() => hub.stop());

describe('notifications', () => {
  it('go out on opening and on confirmation, not for each burst or station', async () => {
    await addChannel('/all');
    const { frame } = newBeacon();
    for (const age of [150, 100, 50, 0]) {
      const time = secondsAgo(age);
      await alpha.hear(frame, time);
      await bravo.hear(frame, time);
    }
    await drained();
    expect(eventsAt('/all')).toEqual(['opened', 'confirmed']);
  });

  it('tell of an exercise only those who ask, and of a self-test nobody else', async () => {
    await addChannel('/distress');
    await addChannel('/keen', { classifications: ['distress', 'exercise'] });
    await alpha.hear(newBeacon({ testCoded: true }).frame);
    await alpha.hear(newBeacon({ selfTest: true }).frame);
    await drained();
    expect(sentTo('/distress')).toEqual([]);
    expect(sentTo('/keen').map(({ classification }) => classification)).toEqual(['exercise']);
  });

  it('reach an area as soon as one of its stations hears a beacon with no position', async () => {
    await addChannel('/alps', { area: { ...CHAMONIX, radiusKm: 80 } });
    const { frame } = newBeacon({ position: null });
    const time = secondsAgo(0);
    await bravo.hear(frame, time);
    await drained();
    expect(sentTo('/alps')).toEqual([]);
    await alpha.hear(frame, time);
    expect(await count('/alps', 1)).toMatchObject([{ event: 'opened', position: null }]);
  });

  it('remind, then escalate, until the link in a message is used', async () => {
    await addChannel('/duty', { remindEveryMinutes: 0.01 });
    await addChannel('/chief', { escalateAfterMinutes: 0.03, remindEveryMinutes: 0 });
    await alpha.hear(newBeacon().frame);
    const [{ event, acknowledgeUrl, incidentId }] = await count('/chief', 1);
    expect(event).toBe('escalation');
    expect(eventsAt('/duty').slice(0, 2)).toEqual(['opened', 'reminder']);

    const token = new URL(acknowledgeUrl).hash.slice(1);
    await fetch(acknowledgeUrl);
    await fetch(`${hub.url}/api/v1/acknowledgements?token=${token}`);
    const stranger = hub.as('anonymous');
    expect(await stranger.call('inspectAcknowledgement', { body: { token } })).toMatchObject({
      id: incidentId,
      acknowledgement: null,
    });
    expect(JSON.stringify(await hub.contents())).not.toContain(token);

    const taken = await stranger.call('acknowledgeByLink', {
      body: { token, name: 'Duty officer' },
    });
    expect(taken.acknowledgement.by).toBe('Duty officer (/chief)');
    await waitFor(
      'the timers to stop',
      async () => (await hub.database.followUp.count({ where: { dueAt: { not: null } } })) === 0,
    );
    await drained();
    const sent = service.requests.length;
    await sleep(1200);
    expect(service.requests).toHaveLength(sent);
  });

  it('refuse a made-up link, writing nothing', async () => {
    const before = (await hub.contents()).audit_entries;
    const response = await hub
      .as('anonymous')
      .request('acknowledgeByLink', { body: { token: '0'.repeat(32) } });
    expect(response.status).toBe(404);
    expect((await hub.contents()).audit_entries).toEqual(before);
  });

  it('are not held up by a channel that never answers', async () => {
    service.answer = (response, { path }) => path === '/alive' && response.end();
    const dead = await addChannel('/dead');
    await addChannel('/alive');
    for (let n = 0; n < 20; n++) await alpha.hear(newBeacon().frame);
    await count('/alive', 20);
    expect(
      (await logOf(dead)).every(({ status, lastError }) => status === 'pending' && !lastError),
    ).toBe(true);
  });

  it('wait as long as Retry-After asks, then leave in order under the same id', async () => {
    service.answer = (response) =>
      (service.requests.length === 1
        ? response.writeHead(429, { 'retry-after': '3' })
        : response
      ).end();
    const channel = await addChannel('/busy');
    const { frame } = newBeacon();
    await alpha.hear(frame, secondsAgo(50));
    await alpha.hear(frame, secondsAgo(0));
    const [first, second] = await count('/busy', 3);
    expect(eventsAt('/busy')).toEqual(['opened', 'opened', 'confirmed']);
    expect(second.deliveryId).toBe(first.deliveryId);
    expect(service.requests[1].atMs - service.requests[0].atMs).toBeGreaterThan(2900);
    await drained();
    expect((await logOf(channel)).map(({ status, attempts }) => [status, attempts])).toEqual([
      ['sent', 1],
      ['sent', 2],
    ]);
  });

  it('outlive a restart while their channel is down', async () => {
    service.answer = (response) => response.writeHead(503).end();
    const channel = await addChannel('/down');
    await alpha.hear(newBeacon().frame);
    await waitFor(
      'a failure in the log',
      async () => (await logOf(channel))[0].lastError === 'HTTP 503 Service Unavailable',
    );
    await hub.restart(() => (service.answer = (response) => response.end()));
    await waitFor('the delivery', async () => (await logOf(channel))[0].status === 'sent');
    expect(new Set(sentTo('/down').map(({ deliveryId }) => deliveryId)).size).toBe(1);
    await waitFor('the stations', () => alpha.client.connected && bravo.client.connected);
  });

  it('from a broken station stop at its allowance, and hide no other station’s distress', async () => {
    await addChannel('/phones', {}, { type: 'ntfy', topic: 'duty' });
    for (let n = 0; n < FLOOD_MESSAGES + 8; n++) await alpha.hear(newBeacon().frame);
    const real = newBeacon();
    await bravo.hear(real.frame);
    await drained();
    const titles = sentTo('/phones').map(({ title }) => title);
    expect(titles).toHaveLength(FLOOD_MESSAGES + 2);
    expect(titles).toContain('Many 406 DISTRESSES from station A (alpha)');
    expect(sentTo('/phones').some(({ message }) => message.includes(real.hexId))).toBe(true);
    expect(
      await hub.database.followUp.count({ where: { toldAs: null, dueAt: { not: null } } }),
    ).toBe(8);
  });

  it('warn of a deaf station those who asked', async () => {
    await addChannel('/technician', { classifications: [], stationWarnings: true });
    await addChannel('/duty');
    await hub
      .get(NotificationQueue)
      .stationNews(hub.database, { id: 'alpha', letter: 'A', name: null }, 'station-deaf');
    await drained();
    expect(service.json()).toMatchObject([
      { title: 'Station A (alpha) is deaf', stationId: 'alpha' },
    ]);
  });
});

describe('a channel', () => {
  it('never shows its secret, and keeps it through an edit', async () => {
    const added = await addChannel('/', {}, { type: 'ntfy', topic: 'duty', secret: 'tk_private' });
    expect(added.settings.secret).toBe(HIDDEN_SECRET);
    const params = { id: added.id };
    await admin.call('updateChannel', { params, body: { ...added, name: 'Renamed' } });
    service.answer = (response) =>
      response.writeHead(403).end('{"error":"tk_private is not allowed"}');
    expect(await admin.call('testChannel', { params })).toMatchObject({
      channelName: 'Renamed',
      status: 'failed',
      lastError: 'HTTP 403 … is not allowed',
    });
    expect(service.requests.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer tk_private',
    ]);
  });
});

describe('a hub configured by its environment', () => {
  const startWith = (env) =>
    TestHub.start({
      env: {
        DATABASE_URL: hub.database.url,
        VEILLE406_WEBHOOK_URL: `${service.url}/env`,
        ...env,
      },
    });

  it('shares its webhook with the other aggregators', async () => {
    const second = await startWith({});
    try {
      await alpha.hear(newBeacon().frame);
      await drained();
      expect(eventsAt('/env')).toEqual(['opened']);
      const [{ id }] = (await admin.call('listChannels')).items;
      expect((await admin.request('removeChannel', { params: { id } })).status).toBe(409);
    } finally {
      await second.stop();
      await hub.database.channel.deleteMany();
    }
  });

  it('as a simulation, sends nothing at all', async () => {
    const simulation = await startWith({ VEILLE406_SIMULATION: '1' });
    try {
      const { id } = await addChannel('/real');
      expect(await simulation.as('admin').call('testChannel', { params: { id } })).toMatchObject({
        status: 'dropped',
      });
      expect((await admin.call('listChannels')).items).toHaveLength(1);
      expect(service.requests).toEqual([]);
    } finally {
      await simulation.stop();
    }
  });
});
