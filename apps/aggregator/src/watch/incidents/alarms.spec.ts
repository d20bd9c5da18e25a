import { decodeFrame } from '@veille406/beacon';
import { waitFor } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { flip, GRENOBLE, newBeacon, stopwatch, useWatchedHub } from '../../testing/watched-hub.ts';
import { SilenceTimers } from './silence-timers.ts';

const watched = useWatchedHub();
const { detailOf, incidentsOf } = watched;
const HOUR = 3600;
const FAR = { latitude: 45.7, longitude: 6 };
const operator = () => watched.hub.as('operator');
const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000);

test('a beacon heard anew alarms again, and its old position, hearer and bearings say nothing of it', async () => {
  const [beacon, at] = [newBeacon(), stopwatch()];
  await watched.a.hear(beacon.frame, at(-20 * HOUR));
  const params = { id: (await detailOf(beacon)).id };
  await operator().call('acknowledgeIncident', { params });
  const far = await watched.hub.station('far', {
    letter: 'F',
    position: { latitude: 46.4, longitude: 6 },
  });
  for (const [longitude, bearingDegrees] of [
    [5.6, 45],
    [5.9, 315],
  ]) {
    const body = {
      position: { latitude: 45.1, longitude },
      bearingDegrees,
      reference: 'true',
      band: '406',
      ...at(-19 * HOUR),
    };
    await operator().call('addBearing', { params, body });
  }
  await far.hear(beacon.frameWith({ position: null }));

  expect(await detailOf(beacon)).toMatchObject({
    acknowledgement: null,
    positionDetail: { old: true },
    heardBy: [{ old: true }, { stationId: 'far', old: false }],
    bearings: [{ old: true }, { old: true }],
    fix: null,
    roughArea: expect.anything(),
  });
  expect((await watched.toldOf(beacon)).at(-1)).toMatchObject({
    event: 'opened',
    flags: ['heard-anew'],
    late: false,
  });
});

describe('a wrong clock', () => {
  test('two hours slow does not file a new activation in a closed incident', async () => {
    const [beacon, slow] = [newBeacon(), await watched.hub.station('slow', { letter: 'S' })];
    await watched.a.hear(beacon.frame, stopwatch()(-2 * HOUR - 100));
    const params = { id: (await detailOf(beacon)).id };
    await operator().call('closeIncident', { params, body: { outcome: 'rescue' } });
    const stamp = () => ({ ...stopwatch()(-2 * HOUR), timeSource: 'ntp' });
    await slow.publish('status', { online: true, ...stamp() });
    await slow.hear(beacon.frame, stamp());
    expect(await incidentsOf(beacon)).toMatchObject([
      { state: 'pre-alert', flags: [] },
      { state: 'closed' },
    ]);
  });

  test.each([20, 1800])('%d s ahead freezes neither position nor state', async (seconds) => {
    const beacon = newBeacon();
    await watched.b.hear(beacon.frameWith({ position: FAR }), stopwatch()(seconds));
    await watched.a.hear(beacon.frame, stopwatch()(1));
    const { position, lastHeardAt } = await detailOf(beacon);
    expect(position!.latitude).toBeCloseTo(GRENOBLE.latitude, 2);
    expect(Date.parse(lastHeardAt)).toBeLessThan(inSeconds(2).getTime());
  });
});

test('stations that disagree on the sync word raise the distress, with its doubt', async () => {
  const [beacon, now] = [newBeacon(), stopwatch()(0)];
  await watched.a.hear(beacon.frameWith({ selfTest: true }), { ...now, integrity: 'verified' });
  await watched.b.hear(flip(beacon.frame, 45, 52, 60, 71, 95), { ...now, integrity: 'unverified' });
  expect((await watched.toldOf(beacon))[0]).toMatchObject({
    event: 'opened',
    classification: 'distress',
    frame: beacon.frame,
    flags: expect.arrayContaining(['sync-in-doubt']),
  });
});

test('a burst whose sync word is in doubt is a distress, with its fine position', async () => {
  const beacon = newBeacon();
  await watched.a.hear(beacon.frame, { integrity: 'partial', syncInDoubt: true });
  const [told] = await watched.toldOf(beacon);
  expect(told).toMatchObject({ event: 'opened', alarm: true, flags: ['sync-in-doubt'] });
  expect(told.positionDetail!.uncertaintyMetres).toBeLessThan(200);
});

test("self-tests in a distress's rhythm wake the distress channels", async () => {
  const [beacon, at] = [newBeacon({ selfTest: true }), stopwatch()];
  for (const seconds of [-100, -51]) await watched.a.hear(beacon.frame, at(seconds));
  expect(await watched.toldOf(beacon)).toEqual([]);
  await watched.a.hear(beacon.frame, at(0));
  expect(await watched.toldOf(beacon)).toMatchObject([{ event: 'opened', alarm: true }]);
});

test('many incidents close at once, and those already closed or unknown are left out', async () => {
  const beacons = Array.from({ length: 60 }, () => newBeacon({ withoutBch: true }));
  const at = stopwatch();
  await Promise.all(
    beacons.map(({ frame }, index) => watched.b.hear(frame, at(-9 * HOUR - 10 * index))),
  );
  const query = { from: at(-10 * HOUR).time, to: at(-9 * HOUR).time, stationId: 'b' };
  const ids = (await operator().call('listIncidents', { query })).items.map(({ id }) => id);
  await operator().call('closeIncident', { params: { id: ids[0] }, body: { outcome: 'rescue' } });

  const body = {
    ids: [...ids, ids[1], randomUUID()],
    outcome: 'false-alert',
    text: 'Broken station',
  };
  expect((await operator().call('closeIncidents', { body })).closedIds.sort()).toEqual(
    ids.slice(1).sort(),
  );
  const { items } = await operator().call('listIncidents', { query });
  expect(items.map(({ closure }) => closure?.outcome)).toEqual([
    'rescue',
    ...Array(59).fill('false-alert'),
  ]);
  const { audit } = await operator().call('getIncident', { params: { id: ids[59] } });
  expect(audit.at(-1)).toMatchObject({ action: 'closed', by: 'operator', text: 'Broken station' });
});

test("a silence is not called the beacon's when its only station has died", async () => {
  const [beacon, alone] = [newBeacon(), await watched.hub.station('alone', { letter: 'L' })];
  await alone.hear(beacon.frame);
  await alone.publish('status', { online: false });
  const isOffline = async () =>
    (await operator().call('listStations')).items.some(
      ({ id, health }) => id === 'alone' && health === 'offline',
    );
  await waitFor('the last will', isOffline);
  await watched.hub.get(SilenceTimers).round(inSeconds(220));
  expect((await watched.toldOf(beacon)).at(-1)).toMatchObject({
    event: 'silent',
    silenceCause: 'stations',
  });
});

test('a practice alert is an exercise that no station heard, one at a time, and ends by itself', async () => {
  const practice = await operator().call('startPractice');
  expect(practice).toMatchObject({ classification: 'exercise', flags: ['practice'], heardBy: [] });
  expect(decodeFrame(practice.frame).isTestCoded).toBe(true);
  expect((await operator().request('startPractice')).status).toBe(409);
  await watched.hub.get(SilenceTimers).round(inSeconds(3 * HOUR));
  expect(await operator().call('getIncident', { params: { id: practice.id } })).toMatchObject({
    closure: { outcome: 'test' },
  });
});

test('unreadable bursts in rhythm are an incident, which joins the one that a frame opens', async () => {
  const [beacon, at] = [newBeacon(), stopwatch()];
  const carrier = { frequencyHz: 406_031_000 };
  const unreadable = { ...carrier, faint: true, unreadable: true, integrity: 'unverified' };
  for (const seconds of [-200, -151, -100, -50])
    await watched.a.hear('0'.repeat(36), { ...unreadable, ...at(seconds) });
  const query = { flag: 'unidentified' };
  const { items: listed } = await operator().call('listIncidents', { query });
  expect(listed).toMatchObject([{ hexId: '', burstCount: 4, heardBy: [{ stationId: 'a' }] }]);
  const params = { id: listed[0].id };
  expect((await operator().call('getIncident', { params })).bursts[0].receptions).toHaveLength(1);
  for (const format of ['csv', 'geojson', 'kml', 'gpx']) {
    expect((await operator().request('exportIncident', { params, query: { format } })).status).toBe(
      200,
    );
    expect((await operator().request('exportIncidents', { query: { format } })).status).toBe(200);
  }

  await watched.b.hear(beacon.frame, { ...carrier, ...at(0) });
  expect(await operator().call('getIncident', { params })).toMatchObject({
    hexId: beacon.hexId,
    burstCount: 5,
    state: 'confirmed',
  });
  expect((await detailOf(beacon)).audit.map(({ action }) => action)).toContain('merged');
});
