import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { bearingDegrees, judgeFix } from '@veille406/locating';
import { describeNeeding, Mosquitto, TestStation, waitFor } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { EnrolmentService } from '../../network/enrolment/enrolment.service.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { flip, newBeacon, stopwatch } from '../../testing/watched-hub.ts';
import { detailOf, hear, sceneOf, send, timedBy } from '../locating/testing/timed-network.ts';
import { Correlator, PARTS_LIFE_MS } from './correlator.ts';
import { MOST_PARTS_A_MINUTE } from './excerpt-intake.ts';

const { sites, burst } = sceneOf(encodeFrame());
const BEACON = burst.position;

jest.setTimeout(120_000);

describe('a hub with four stations that time bursts', () => {
  let hub: TestHub;
  const stations: TestStation[] = [];
  const report = () => hub.as('viewer').call('getTiming');
  const lastOutcomes = async () => (await report()).stations.map(({ lastOutcome }) => lastOutcome);

  beforeAll(async () => {
    hub = await TestHub.start();
    for (const { name, position } of sites) stations.push(await hub.station(name, { position }));
  });
  afterAll(() => hub.stop());

  test('places a beacon from its first burst, tells the team, and adds a bearing to the fix', async () => {
    const beacon = newBeacon({ position: null });
    await send(await hear(stations, sceneOf(beacon.frame)));
    const { id, fix, roughArea } = await timedBy(hub, beacon, 4);
    expect(fix).toMatchObject({
      madeFrom: ['arrival-times'],
      arrivalTimes: { bursts: 1, hyperbolas: { length: 3 } },
    });
    expect(judgeFix(fix!, BEACON)!.errorMetres).toBeLessThan(300);
    expect(roughArea).toBeNull();
    const told = await waitFor('the estimate', async () => (await detailOf(hub, beacon)).estimate);
    expect(told.source).toBe('arrival-times');

    const position = { latitude: 45.19, longitude: 5.8 };
    const body = {
      position,
      bearingDegrees: bearingDegrees(position, BEACON),
      reference: 'true',
      band: '121.5',
    } as const;
    await hub.as('operator').call('addBearing', { params: { id }, body });
    expect((await detailOf(hub, beacon)).fix).toMatchObject({
      madeFrom: ['arrival-times', 'bearings'],
    });
  });

  test('draws a band from two stations, then takes in late ones, in any order and across a restart', async () => {
    const beacon = newBeacon({ position: null });
    const [first, second, third, fourth] = await hear(stations, sceneOf(beacon.frame));
    await send([first, second, { ...third, parts: third.parts.slice(1).reverse() }]);
    const { fix, estimate } = await timedBy(hub, beacon, 2);
    expect(fix).toMatchObject({
      status: 'no-fix',
      reason: 'too-few',
      arrivalTimes: { band: expect.any(Array) },
    });
    expect(estimate).toBeNull();

    await hub.restart();
    await waitFor('the stations', () => stations.every(({ client }) => client.connected));
    await send([{ ...third, parts: third.parts.slice(0, 2) }, fourth]);
    expect(judgeFix((await timedBy(hub, beacon, 4)).fix!, BEACON)).toMatchObject({ held: true });
  });

  test('says why a station was left out', async () => {
    const beacon = newBeacon({ position: null });
    const sent = await hear(stations, sceneOf(beacon.frame));
    sent[2].parts[0].text = 'not a measurement';
    sent[3].parts.pop();
    await send(sent);
    await timedBy(hub, beacon, 2);
    await waitFor('the third', async () => (await lastOutcomes())[2] === 'bad-excerpt');
    await hub.get(Correlator).round(new Date(Date.now() + PARTS_LIFE_MS + 1000));
    expect(await lastOutcomes()).toEqual(['timed', 'timed', 'bad-excerpt', 'incomplete']);
    expect(await hub.database.timingPart.count()).toBe(0);
  });

  test("uses neither a relayed reception, nor parts sent for another station's", async () => {
    const beacon = newBeacon({ position: null });
    const sent = await hear(stations, sceneOf(beacon.frame), [{ relayed: true }]);
    await send([
      { station: stations[0], parts: sent[1].parts.map((part) => ({ ...part, text: 'x' })) },
    ]);
    await send(sent);
    const { fix } = await timedBy(hub, beacon, 3);
    expect(fix!.arrivalTimes!.stations.map(({ stationId }) => stationId)).toEqual(
      sites.slice(1).map(({ name }) => name),
    );
  });

  test('keeps the arrival times of a misread copy when it is merged', async () => {
    const beacon = newBeacon({ position: null });
    const { time } = stopwatch()(0);
    const misread = {
      frame: flip(beacon.frame, 45, 52, 60, 71, 95),
      integrity: 'unverified',
      time,
    };
    const scene = sceneOf(beacon.frame);
    await send(
      await hear(stations, { ...scene, sites: sites.slice(0, 3) }, [misread, misread, misread]),
    );
    await timedBy(hub, decodeFrame(misread.frame, { correct: false }), 3);
    await send(await hear(stations.slice(3), { ...scene, sites: sites.slice(3) }, [{ time }]));
    const { fix } = await timedBy(hub, beacon, 4);
    expect([fix!.arrivalTimes!.bursts, judgeFix(fix!, BEACON)!.held]).toEqual([1, true]);
  });

  test('forgets where a beacon was once it is heard anew', async () => {
    const beacon = newBeacon({ position: null });
    const anHourAgo = stopwatch()(-3600);
    await send(
      await hear(
        stations,
        sceneOf(beacon.frame),
        sites.map(() => anHourAgo),
      ),
    );
    await waitFor('the estimate', async () => (await detailOf(hub, beacon)).estimate, 60_000);
    await stations[0].hear(beacon.frame);
    expect(await detailOf(hub, beacon)).toMatchObject({
      flags: expect.arrayContaining(['heard-anew']),
      fix: null,
      estimate: null,
    });
  });

  test("learns a station's delay from beacons that give their position, and reports its real error", async () => {
    const delayed = (frame: string, position = BEACON) => {
      const scene = sceneOf(frame, position);
      scene.sites[0].delaySeconds = 4e-6;
      return scene;
    };
    for (const [north, east] of [
      [0.1, 0],
      [-0.1, 0.1],
      [0, -0.15],
      [-0.05, -0.05],
    ]) {
      const position = { latitude: BEACON.latitude + north, longitude: BEACON.longitude + east };
      const known = newBeacon({ position, testCoded: true });
      await send(await hear(stations, delayed(known.frame, position)));
      await timedBy(hub, known, 4);
    }
    const { stations: timing, trials, medianErrorMetres } = await report();
    expect(timing.map(({ delay }) => delay!.places)).toEqual([4, 4, 4, 4]);
    expect(Math.abs(Math.abs(timing[0].delay!.metres) - 1200)).toBeLessThan(150);
    expect(trials).toHaveLength(4);
    expect(medianErrorMetres).toBeLessThan(300);

    const beacon = newBeacon({ position: null });
    await send(await hear(stations, delayed(beacon.frame)));
    const { fix } = await timedBy(hub, beacon, 4);
    expect(judgeFix(fix!, BEACON)!.errorMetres).toBeLessThan(300);
    expect(fix!.arrivalTimes!.stations[0].lateMetres).toBeUndefined();
  });

  test('drops what is malformed, too large or too frequent, and goes on storing receptions', async () => {
    const talker = await hub.station('talker');
    const part = () => ({ receptionId: randomUUID(), part: 0, parts: 2, text: 'x' });
    const bad = ['', '{', { ...part(), parts: 8 }, { ...part(), text: 'x'.repeat(20_000) }];
    for (const message of [...bad, ...Array.from({ length: 200 }, part)])
      await talker.publish('timing', message);
    expect(await talker.hear(newBeacon().frame)).toMatchObject({ status: 'stored' });
    await hub.restart();
    expect(await hub.database.timingPart.count({ where: { stationId: 'talker' } })).toBe(
      MOST_PARTS_A_MINUTE - bad.length,
    );
    expect(talker.receipts).toHaveLength(1);
  });
});

describeNeeding(['mosquitto'], 'two aggregators on Mosquitto', () => {
  test('join the parts that the broker shares out between them', async () => {
    const mosquitto = await Mosquitto.prepare();
    const env = {
      ...mosquitto.hubEnv,
      VEILLE406_PUBLIC_MQTT_URL: `ws://127.0.0.1:${mosquitto.ports.webSocket}`,
    };
    const [hub] = await Promise.all([TestHub.start({ env }), mosquitto.launch()]);
    const other = await TestHub.start({ env: { ...env, DATABASE_URL: hub.database.url } });
    const stations: TestStation[] = [];
    try {
      const enrolments = [];
      for (const { name: id, position } of sites)
        enrolments.push(await hub.get(EnrolmentService).enrol({ id, letter: 'A', position }));
      for (const enrolment of enrolments)
        stations.push(
          await waitFor('admission', () => TestStation.connect(enrolment, { reconnectPeriod: 0 })),
        );
      for (const { url } of [hub, other])
        await waitFor('the broker', async () => (await fetch(`${url}/healthz`)).ok);

      const beacon = newBeacon({ position: null });
      await send(await hear(stations, sceneOf(beacon.frame)));
      expect(judgeFix((await timedBy(other, beacon, 4)).fix!, BEACON)!.errorMetres).toBeLessThan(
        300,
      );
    } finally {
      await Promise.all(stations.map((station) => station.end()));
      await other.stop();
      await hub.stop();
      await mosquitto.dispose();
    }
  });
});
