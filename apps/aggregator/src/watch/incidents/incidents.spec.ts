import { decodeFrame } from '@veille406/beacon';
import { waitFor } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { flip, GRENOBLE, newBeacon, stopwatch, useWatchedHub } from '../../testing/watched-hub.ts';
import { SilenceTimers } from './silence-timers.ts';

const watched = useWatchedHub();
const { detailOf, eventsOf, incidentsOf } = watched;
const UNVERIFIED = { integrity: 'unverified' };
const viewer = () => watched.hub.as('viewer');
const operator = () => watched.hub.as('operator');

test('gives bursts with their receptions, the series and the track', async () => {
  const [beacon, at] = [newBeacon(), stopwatch()];
  const moved = beacon.frameWith({ position: { ...GRENOBLE, latitude: 45.3 } });
  await watched.a.hear(beacon.frame, { ...at(-150), cn0DbHz: 41 });
  await watched.b.hear(beacon.frame, at(-150.2));
  await watched.b.hear(beacon.frame, at(-100.2));
  await watched.a.hear(moved, at(-0.2));

  const detail = await detailOf(beacon);
  expect(detail).toMatchObject({
    state: 'confirmed',
    receptionCount: 4,
    heardBy: [
      { letter: 'A', receptionCount: 2, cn0DbHz: 41 },
      { letter: 'B', receptionCount: 2 },
    ],
    series: { periodSeconds: 50, missedBursts: 1, nextDueAt: at(49.8).time },
    bursts: [
      { ...at(-150.2), missedBefore: 0, receptions: [{ letter: 'B' }, { letter: 'A' }] },
      { missedBefore: 0 },
      { missedBefore: 1, frame: moved },
    ],
  });
  expect(detail.track.map(({ latitude }) => latitude.toFixed(2))).toEqual([
    '45.19',
    '45.19',
    '45.30',
  ]);
  expect(detail.audit.map(({ action }) => action)).toEqual(['opened', 'confirmed', 'position']);
  expect(await eventsOf(beacon)).toEqual(['opened', 'confirmed', 'position']);

  const params = { id: detail.id };
  const first = await viewer().call('listBursts', { params, query: { limit: 1 } });
  const rest = await viewer().call('listBursts', { params, query: { cursor: first.nextCursor! } });
  expect([...first.items, ...rest.items].reverse()).toEqual(detail.bursts);
  expect(rest.nextCursor).toBeNull();
});

test('a misread that came first joins the verified burst, with its notes and its link', async () => {
  const [beacon, at] = [newBeacon(), stopwatch()];
  const misread = flip(beacon.frame, 45, 52, 60, 71, 95);
  const ghost = decodeFrame(misread, { correct: false });
  await watched.a.hear(misread, { ...at(0), ...UNVERIFIED });
  const params = { id: (await detailOf(ghost)).id };
  await operator().call('addNote', { params, body: { text: 'Odd' } });
  await watched.b.hear(beacon.frame, at(0.1));

  expect([await incidentsOf(ghost), await eventsOf(ghost)]).toEqual([[], []]);
  const detail = await viewer().call('getIncident', { params });
  expect(detail).toMatchObject({ hexId: beacon.hexId, burstCount: 1, receptionCount: 2 });
  expect(detail.audit.map(({ action }) => action)).toEqual(['note', 'opened', 'merged']);
  const closing = await operator().request('closeIncident', { params, body: { outcome: 'other' } });
  expect(closing.status).toBe(409);
});

test('a declared exercise wakes nobody, until the beacon outlasts it', async () => {
  const [beacon, at] = [newBeacon({ protocol: 'second-generation' }), stopwatch()];
  const { id: exerciseId } = await operator().call('declareExercise', {
    body: {
      name: 'SATER',
      contactName: 'F4ABC',
      hexIds: [beacon.hexId.slice(0, 15)],
      startsAt: at(-3600).time,
      endsAt: at(-10).time,
    },
  });
  await watched.a.hear(beacon.frame, at(-30));
  expect(await detailOf(beacon)).toMatchObject({
    classification: 'exercise',
    downgrade: 'declared-exercise',
    exerciseId,
  });
  expect(await eventsOf(beacon)).toEqual([]);
  await watched.a.hear(beacon.frame, at(0));
  expect(await watched.toldOf(beacon)).toMatchObject([
    { event: 'opened', classification: 'distress' },
  ]);
});

test('those who were alerted hear of the cancellation, and of the distress after it', async () => {
  const [beacon, at] = [newBeacon({ protocol: 'elt-dt' }), stopwatch()];
  await watched.a.hear(beacon.frame, at(-20));
  await watched.a.hear(beacon.frameWith({ cancellation: true, position: null }), at(-16));
  expect((await detailOf(beacon)).state).toBe('cancelled');
  await watched.a.hear(beacon.frame, at(0));
  expect(await eventsOf(beacon)).toEqual(['opened', 'cancelled', 'resumed']);
});

describe('an operator', () => {
  test('acknowledges, notes and closes, each once and on the record', async () => {
    const [beacon, at] = [newBeacon(), stopwatch()];
    await watched.a.hear(beacon.frame, at(-60));
    const params = { id: (await detailOf(beacon)).id };
    await operator().call('acknowledgeIncident', { params });
    expect(await watched.hub.as('admin').call('acknowledgeIncident', { params })).toMatchObject({
      state: 'pre-alert',
      acknowledgement: { by: 'operator' },
    });
    await operator().call('addNote', { params, body: { text: "Équipe <b>1</b>'; --" } });
    const body = { outcome: 'false-alert', text: 'In a garage' };
    await operator().call('closeIncident', { params, body });
    expect((await operator().request('closeIncident', { params, body })).status).toBe(409);

    await watched.b.hear(beacon.frame, at(-10));
    expect(await detailOf(beacon)).toMatchObject({
      state: 'closed',
      burstCount: 2,
      closure: { by: 'operator', outcome: 'false-alert' },
      audit: [
        { action: 'opened', by: null },
        { action: 'acknowledged', by: 'operator' },
        { action: 'note', text: "Équipe <b>1</b>'; --" },
        { action: 'closed', text: 'In a garage' },
      ],
    });
    await watched.a.hear(beacon.frame, at(40));
    expect((await incidentsOf(beacon)).map(({ state }) => state)).toEqual(['pre-alert', 'closed']);
    expect(await eventsOf(beacon)).toEqual(['opened', 'opened']);
  });

  test('is told of an incident that does not exist', async () => {
    const params = { id: randomUUID() };
    expect((await operator().request('acknowledgeIncident', { params })).status).toBe(404);
  });
});

describe('lists', () => {
  const day = (date: number) => `2025-03-0${date}T12:00:00.000Z`;
  const march = { from: day(1), to: day(9) };
  const beacons = [newBeacon(), newBeacon({ testCoded: true }), newBeacon({ selfTest: true })];

  beforeAll(async () => {
    await watched.a.hear(beacons[0].frame, { time: day(1) });
    await watched.a.hear(beacons[1].frame, { time: day(2) });
    await watched.b.hear(beacons[2].frame, { time: day(2) });
    const params = { hexId: beacons[1].hexId };
    await operator().call('saveKnownBeacon', { params, body: { label: 'Balise ÉCOLE 100%' } });
  });

  test.each([
    [{ classification: 'distress,exercise' }, [1, 0]],
    [{ stationId: 'b' }, [2]],
    [{ state: 'closed' }, []],
    [{ to: day(1) }, [0]],
    [{ search: 'école' }, [1]],
    [{ search: '%' }, [1]],
    [{ search: beacons[0].hexId.toLowerCase().replace(/.{5}/g, '$& ') }, [0]],
    [{ from: '0000-01-01T00:00:00Z', to: day(1) }, [0]],
  ])('filter by %j', async (filter, expected) => {
    const { items } = await viewer().call('listIncidents', { query: { ...march, ...filter } });
    expect(items.map(({ hexId }) => hexId)).toEqual(expected.map((index) => beacons[index].hexId));
  });

  test.each(['listIncidents', 'listReceptions'] as const)(
    '%s pages through ties',
    async (route) => {
      const paged = [];
      let cursor: string | undefined;
      do {
        const page = await viewer().call(route, { query: { limit: 1, cursor } });
        paged.push(...page.items.map(({ id }) => id));
        cursor = page.nextCursor ?? undefined;
      } while (cursor);
      expect(paged).toEqual((await viewer().call(route)).items.map(({ id }) => id));
      expect((await viewer().request(route, { query: { cursor: '12_x' } })).status).toBe(400);
    },
  );

  test('count incidents by day', async () => {
    expect((await viewer().call('getActivity', { query: march })).items).toEqual([
      { day: '2025-03-01', classification: 'distress', count: 1 },
      { day: '2025-03-02', classification: 'exercise', count: 1 },
      { day: '2025-03-02', classification: 'self-test', count: 1 },
    ]);
  });
});

test('a silence timer outlives a restart, waits for backlogs, and fires once', async () => {
  const beacon = newBeacon();
  await watched.a.hear(beacon.frame);
  const { id } = await detailOf(beacon);
  await watched.toldOf(beacon);
  const timer = async () =>
    (await watched.hub.database.incident.findUniqueOrThrow({ where: { id } })).silentAt!;
  expect((await timer()).getTime() - Date.now()).toBeGreaterThan(150_000);

  await watched.hub.database.incident.update({
    where: { id },
    data: { silentAt: new Date(Date.now() + 30_000) },
  });
  const due = await timer();
  await watched.hub.restart();
  await waitFor('the timer to be put off', async () => (await timer()) > due);
  expect((await detailOf(beacon)).state).toBe('pre-alert');

  const [timers, later] = [watched.hub.get(SilenceTimers), await timer()];
  await Promise.all([timers.round(later), timers.round(later), timers.round(later)]);
  expect((await detailOf(beacon)).state).toBe('silent');
  expect(await eventsOf(beacon)).toEqual(['opened', 'silent']);
});
