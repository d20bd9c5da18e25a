import { stationTopic, type Enrolment } from '@veille406/contracts';
import { describeNeeding, Mosquitto, waitFor, TestStation } from '@veille406/testing';
import { Aedes } from 'aedes';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createAuthority, issueCertificate } from '../../embedded/broker/certificates.ts';
import { testStationRights } from '../../embedded/broker/testing/station-rights.ts';
import { EnrolmentService } from '../../network/enrolment/enrolment.service.ts';
import { HubFactsRepository } from '../../platform/database/hub-facts.repository.ts';
import { shared, shareName } from '../../platform/mqtt/shared-subscriptions.ts';
import { Echo } from '../../testing/echo.controller.ts';
import { EchoModule } from '../../testing/echo.module.ts';
import { TestHub } from '../../testing/test-hub.ts';

const features = [EchoModule];
const health = async (hub: TestHub) => (await fetch(`${hub.url}/healthz`)).json();
const allReady = (hubs: TestHub[]) =>
  Promise.all(hubs.map((hub) => waitFor('the broker', async () => (await health(hub)).ready)));

describeNeeding(
  ['mosquitto'],
  'two aggregators on Mosquitto, as infra/mosquitto sets it up',
  () => {
    let mosquitto: Mosquitto;
    let hubs: TestHub[];
    let alice: Enrolment;
    let bob: Enrolment;

    const enrol = (id: string) => hubs[0].get(EnrolmentService).enrol({ id, letter: 'A' });
    const admitted = (enrolment: Enrolment) =>
      waitFor('admission', () => TestStation.connect(enrolment, { reconnectPeriod: 0 }));
    const counts = (text: string) => hubs.map((hub) => hub.get(Echo).sendersOf(text).length);

    beforeAll(async () => {
      mosquitto = await Mosquitto.prepare();
      const authority = await createAuthority();
      mosquitto.addTls(await issueCertificate(authority, ['127.0.0.1']));
      writeFileSync(join(mosquitto.folder, 'ca.pem'), authority.cert + authority.key);
      const env = {
        ...mosquitto.hubEnv,
        VEILLE406_PUBLIC_MQTT_URL: `mqtts://127.0.0.1:${mosquitto.ports.tls}`,
        VEILLE406_MQTT_CA: join(mosquitto.folder, 'ca.pem'),
      };
      const [first] = await Promise.all([TestHub.start({ features, env }), mosquitto.launch()]);
      hubs = [
        first,
        await TestHub.start({ features, env: { ...env, DATABASE_URL: first.database.url } }),
      ];
      [alice, bob] = [await enrol('alice'), await enrol('bob')];
      await (await admitted(bob)).end();
      await allReady(hubs);
    });

    afterAll(async () => {
      for (const hub of hubs.reverse()) await hub.stop();
      await mosquitto.dispose();
    });

    testStationRights(() => ({
      alice,
      bob,
      sendersOf: (text) => hubs.flatMap((hub) => hub.get(Echo).sendersOf(text)),
    }));

    test("a station's config has neither the hub's password nor a private key", () => {
      expect(JSON.stringify(alice)).not.toMatch(/test-password|PRIVATE/);
    });

    test('they share the receptions, and each gets every status', async () => {
      const station = await admitted({
        ...alice,
        mqtt: { ...alice.mqtt, url: `ws://127.0.0.1:${mosquitto.ports.webSocket}/mqtt` },
      });
      await station.publish('status', 'heartbeat');
      await Promise.all(
        [1, 2, 3, 4, 5, 6].map((number) => station.send('receptions', { id: `shared-${number}` })),
      );
      expect(counts('shared-')).toEqual([3, 3]);
      expect(counts('heartbeat')).toEqual([1, 1]);
      await station.end();
    });

    /** How many of six receptions the aggregators answer while a station is in this share. */
    async function answeredDespite(share: string) {
      const [joiner, station] = [await admitted(alice), await admitted(bob)];
      await joiner.client
        .subscribeAsync(shared(share, stationTopic('+', 'receptions')), { qos: 1 })
        .catch(() => 'refused');
      for (const number of [1, 2, 3, 4, 5, 6])
        await station.publish('receptions', { id: `kept-${number}` });
      await waitFor('all six', () => station.receipts.length === 6, 2000).catch(() => undefined);
      await Promise.all([joiner.end(), station.end()]);
      return station.receipts.length;
    }

    test("a station that knew the hub's share would take receptions, and cannot guess it", async () => {
      const hubsShare = await shareName(new HubFactsRepository(hubs[0].database));
      expect(await answeredDespite(hubsShare)).toBeLessThan(6);
      expect(hubsShare).toMatch(/^veille406-[0-9a-f]{48}$/);
      expect(JSON.stringify(alice)).not.toContain(hubsShare);
      expect(await answeredDespite('veille406')).toBe(6);
    });

    test('a revoked station is disconnected and refused', async () => {
      const station = await admitted(bob);
      await hubs[1].get(EnrolmentService).revoke('bob');
      await waitFor('the disconnection', () => !station.client.connected);
      await expect(TestStation.connect(bob)).rejects.toThrow(/Connection refused/);
    });

    test('they ride out a restart of the broker, and say so meanwhile', async () => {
      await mosquitto.running!.stop('SIGKILL');
      await waitFor('the loss to show', async () => !(await health(hubs[0])).ready);
      expect(await health(hubs[0])).toEqual({ ready: false, database: true, broker: false });
      await mosquitto.launch();
      await allReady(hubs);
      const station = await admitted(alice);
      expect(await station.send('receptions', { id: 'again' })).toMatchObject({ status: 'stored' });
      await station.end();
    });
  },
);

test('works on a broker that grants a shared subscription and delivers nothing to it', async () => {
  const aedes = await Aedes.createBroker();
  const server = createServer(aedes.handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const hub = await TestHub.start({
    features,
    env: { MQTT_URL: `mqtt://127.0.0.1:${(server.address() as AddressInfo).port}` },
  });
  try {
    await allReady([hub]);
    const station = await hub.station('plain');
    expect(await station.send('receptions', { id: 'unshared' })).toMatchObject({
      status: 'stored',
    });
  } finally {
    await hub.stop();
    aedes.close();
    server.close();
  }
});
