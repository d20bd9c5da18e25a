import { liveEvent, type LiveEvent } from '@veille406/contracts';
import { waitFor, TestStation } from '@veille406/testing';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { LiveEvents } from '../../platform/database/live-events.ts';
import type { Input } from '../../testing/api-client.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { EventStreamService } from './event-stream.service.ts';

let hub: TestHub;
let other: TestHub;

beforeAll(async () => {
  hub = await TestHub.start({ features: [] });
  other = await TestHub.start({ features: [], env: { DATABASE_URL: hub.database.url } });
});
afterAll(async () => {
  await other.stop();
  await hub.stop();
});

/** Published by the other aggregator, as it would be behind a shared broker. */
const publish = (id: string | string[]) =>
  other.get(LiveEvents).publish(other.database, 'incident', id);

async function watch(input: Input = {}) {
  const response = await hub.as('viewer').request('streamEvents', input);
  expect(response.headers.get('content-type')).toBe('text/event-stream');
  const body = Readable.fromWeb(response.body!);
  const events: LiveEvent[] = [];
  const stream = {
    cursor: '',
    ended: false,
    seen: () => events.filter(({ type }) => type !== 'ping').map(({ type, id }) => id ?? type),
    until: (id: string) => waitFor(id, () => stream.seen().includes(id)),
    close: () => body.destroy(),
  };
  createInterface(body)
    .on('line', (line) => {
      if (line.startsWith('id: ')) stream.cursor = line.slice(4);
      if (line.startsWith('data: ')) events.push(liveEvent.parse(JSON.parse(line.slice(6))));
    })
    .on('error', () => undefined)
    .on('close', () => (stream.ended = true));
  await waitFor('the first ping', () => events.some(({ type }) => type === 'ping'));
  return stream;
}

test('tells of what commits, in the order of commits, and not of what rolls back', async () => {
  const stream = await watch();
  const events = other.get(LiveEvents);
  await other.database.transaction(async (tx) => {
    await events.publish(tx, 'incident', 'slow');
    await publish('quick');
    await stream.until('quick');
  });
  const abandoned = other.database.transaction((tx) =>
    events.publish(tx, 'incident', 'undone').then(() => Promise.reject(new Error('no'))),
  );
  await expect(abandoned).rejects.toThrow('no');
  await publish('last');
  await stream.until('last');
  expect(stream.seen()).toEqual(['quick', 'slow', 'last']);
  stream.close();
});

test('resumes from a cursor, and says to start over when it cannot', async () => {
  const first = await watch();
  const { cursor } = first;
  await publish('missed');
  await first.until('missed');
  const streams = [
    await watch({ query: { after: cursor } }),
    await watch({ query: { after: 'stale-1' }, headers: { 'last-event-id': cursor } }),
    await watch({ query: { after: 'stale-1' } }),
  ];
  expect(streams.map((stream) => stream.seen())).toEqual([['missed'], ['missed'], ['reset']]);
  for (const stream of [first, ...streams]) stream.close();
});

test('gathers a flood of changes, and loses none of many', async () => {
  const stream = await watch();
  for (let count = 0; count < 100; count++) await publish('busy');
  const many = Array.from({ length: 500 }, (_, index) => `${index}`.padStart(40, 'x'));
  await publish(many);
  await stream.until(many[499]);
  expect(stream.seen().filter((id) => id !== 'busy')).toEqual(many);
  expect(stream.seen().length).toBeLessThan(600);
  stream.close();
});

test('a slow reader gets the latest once it reads again, not all that it missed', async () => {
  const opened = jest.spyOn(hub.get(EventStreamService), 'open');
  const [slow, prompt] = [await watch(), await watch()];
  // A full connection, without the megabytes that it takes to fill one on loopback.
  let full = true;
  Object.defineProperty(opened.mock.calls[0][0], 'writableNeedDrain', { get: () => full });
  for (const id of ['one', 'two']) {
    await publish(['again', id]);
    await prompt.until(id);
  }
  expect(slow.seen()).toEqual([]);
  full = false;
  await publish('three');
  await slow.until('three');
  expect(slow.seen()).toEqual(['one', 'again', 'two', 'three']);
  for (const stream of [slow, prompt]) stream.close();
});

test('ends when its token is revoked', async () => {
  const { id, secret } = await other
    .as('admin')
    .call('addToken', { body: { name: 'brief', role: 'viewer' } });
  const stream = await watch({ headers: { authorization: `Bearer ${secret}` } });
  await other.as('admin').call('revokeToken', { params: { id } });
  await waitFor('the end', () => stream.ended);
});

test('the hub is honest while its database is down, and goes on when it is back', async () => {
  const { enrolment } = await hub.station('patient');
  const before = await watch();
  const health = async () => (await fetch(`${hub.url}/healthz`)).status;
  await hub.postgres!.stop();
  expect(await health()).toBe(503);
  await expect(hub.as('viewer').call('getSession')).rejects.toThrow(/503.*database is unavailable/);
  await expect(TestStation.connect(enrolment)).rejects.toThrow(/Server unavailable/);
  await waitFor('the stream to end', () => before.ended);

  await hub.postgres!.resume();
  await waitFor('health', async () => (await health()) === 200);
  const after = await watch({ query: { after: before.cursor } });
  await publish('since');
  await after.until('since');
  expect(after.seen()).toEqual(['reset', 'since']);
  after.close();
});
