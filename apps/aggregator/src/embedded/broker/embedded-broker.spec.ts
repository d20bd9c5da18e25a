import { MAX_PAYLOAD_BYTES, stationTopic, type Enrolment } from '@veille406/contracts';
import { waitFor, TestStation } from '@veille406/testing';
import { once } from 'node:events';
import { connect } from 'node:net';
import { EnrolmentService } from '../../network/enrolment/enrolment.service.ts';
import { HubFactsRepository } from '../../platform/database/hub-facts.repository.ts';
import { Receipts } from '../../platform/mqtt/receipts.ts';
import { Echo } from '../../testing/echo.controller.ts';
import { EchoModule } from '../../testing/echo.module.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { createAuthority } from './certificates.ts';
import { testStationRights } from './testing/station-rights.ts';

let hub: TestHub;
let alice: Enrolment;
let bob: Enrolment;

const enrol = (id: string) => hub.get(EnrolmentService).enrol({ id, letter: 'A' });
const through = (url: string, ca?: string) => ({ ...alice, mqtt: { ...alice.mqtt, url, ca } });

beforeAll(async () => {
  hub = await TestHub.start({ features: [EchoModule] });
  [alice, bob] = [await enrol('alice'), await enrol('bob')];
});
afterAll(() => hub.stop());

testStationRights(() => ({ alice, bob, sendersOf: (text) => hub.get(Echo).sendersOf(text) }));

test('a handler gets the bytes as sent, and its failure stops nothing else', async () => {
  const station = await hub.station('raw');
  const payloads = ['{"pattern":"x","data":1}', 'not json', '', '{"id":"throw"}'].map((text) =>
    Buffer.from(text),
  );
  payloads.push(Buffer.from([0xff, 0, 0xfe]));
  for (const payload of payloads) await station.publish('receptions', payload);
  await station.send('receptions', { id: 'last' });
  const seen = hub.get(Echo).receptions.filter(({ stationId }) => stationId === 'raw');
  expect(seen.slice(0, -1).map(({ payload }) => payload)).toEqual(payloads);
});

test('a heartbeat is not lost among receptions sent with it, whatever their QoS', async () => {
  const { client } = await hub.station('mixed');
  client.stream.cork();
  for (const qos of [1, 0, 2, 1, 0] as const) {
    client.publish(stationTopic('mixed', 'status'), 'together', { qos: 1, retain: true });
    client.publish(stationTopic('mixed', 'receptions'), 'together', { qos });
  }
  client.stream.uncork();
  await waitFor('all ten', () => hub.get(Echo).sendersOf('together').length === 10, 10_000);
});

test('a huge payload arrives cut, still over the limit, and the connection goes on', async () => {
  const station = await hub.station('huge', {}, { reconnectPeriod: 0 });
  await station.publish('receptions', Buffer.alloc(5_000_000, 'x'));
  await station.send('receptions', { id: 'after' });
  const { payload } = hub.get(Echo).receptions.find(({ stationId }) => stationId === 'huge')!;
  expect(payload.length).toBeGreaterThan(MAX_PAYLOAD_BYTES);
  expect(payload.length).toBeLessThan(2 * MAX_PAYLOAD_BYTES);
});

test('a station that does not read its receipts holds up no other', async () => {
  const [stuck, other] = [await hub.station('stuck'), await hub.station('other')];
  stuck.client.stream.unpipe().pause();
  const receipt = { id: null, status: 'refused', reason: 'x'.repeat(100_000) } as const;
  for (let count = 0; count < 200; count++) hub.get(Receipts).send('stuck', receipt);
  expect(await other.send('receptions', { id: 'through' })).toMatchObject({ status: 'stored' });
});

test('something that is not MQTT is cut off', async () => {
  const socket = connect(hub.running.mqttPort!, '127.0.0.1').resume();
  socket.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(4));
  await once(socket, 'close');
});

test('takes WebSocket on the dashboard port', async () => {
  const station = await TestStation.connect(through(`${hub.url.replace('http', 'ws')}/mqtt`));
  expect(await station.send('receptions', { id: 'ws' })).toMatchObject({ status: 'stored' });
  await station.end();
});

test("takes TLS on its one port, under the hub's own authority, which outlasts a restart", async () => {
  const url = `mqtts://127.0.0.1:${hub.running.mqttPort}`;
  await expect(TestStation.connect(through(url, (await createAuthority()).cert))).rejects.toThrow(
    /certificate/,
  );
  const authority = await new HubFactsRepository(hub.database).get('certificate-authority');
  await hub.restart();
  const station = await TestStation.connect(through(url, authority!.cert));
  expect(await station.send('receptions', { id: 'tls' })).toMatchObject({ status: 'stored' });
  await station.end();
});

test('admits 200 stations that connect at once, each at its first try', async () => {
  const enrolments = await Promise.all(
    Array.from({ length: 200 }, (_, index) => enrol(`crowd-${index}`)),
  );
  const stations = await Promise.all(
    enrolments.map((enrolment) => TestStation.connect(enrolment, { reconnectPeriod: 0 })),
  );
  const receipts = await Promise.all(
    stations.map((station) => station.send('receptions', { id: station.id })),
  );
  expect(receipts.map(({ id }) => id)).toEqual(enrolments.map(({ id }) => id));
  await Promise.all(stations.map((station) => station.end()));
});
