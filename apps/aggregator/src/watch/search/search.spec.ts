import { waitFor } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { GRENOBLE, newBeacon, stopwatch, useWatchedHub } from '../../testing/watched-hub.ts';

const watched = useWatchedHub();
const as = (role: 'viewer' | 'operator' | 'admin' | 'anonymous') => watched.hub.as(role);

async function distress(seconds = 0, beacon = newBeacon({ position: null })) {
  await watched.a.hear(beacon.frame, stopwatch()(seconds));
  const [{ id }] = await watched.incidentsOf(beacon);
  return { beacon, params: { id } };
}

test("each person's latest answer stands, even when an earlier one arrives after it", async () => {
  const [{ params }, at] = [await distress(), stopwatch()];
  await as('operator').call('answerAlert', {
    params,
    body: { answer: 'coming', arrivesAt: at(1800).time },
  });
  await as('viewer').call('answerAlert', { params, body: { answer: 'unavailable' } });
  const { answers } = await as('viewer').call('answerAlert', {
    params,
    body: { answer: 'coming', ...at(-600) },
  });
  expect(answers).toMatchObject([
    { by: 'operator', answer: 'coming', arrivesAt: at(1800).time },
    { by: 'viewer', answer: 'unavailable' },
  ]);
});

test('what a phone sends twice is kept once, at the time when it was written', async () => {
  const [{ params }, { time }] = [await distress(), stopwatch()(-300)];
  const bearing = {
    position: GRENOBLE,
    bearingDegrees: 10,
    reference: 'true',
    band: '406',
    observer: 'F4XYZ',
  };
  const sent = [
    ['addNote', { text: 'Au col' }],
    ['addBearing', bearing],
    ['answerAlert', { answer: 'coming' }],
    ['logCentreInformed', {}],
  ] as const;
  for (const [route, fields] of sent) {
    const body = { ...fields, id: randomUUID(), time };
    await Promise.all([1, 2].map(() => as('operator').call(route, { params, body })));
  }
  const { audit, bearings } = await as('viewer').call('getIncident', { params });
  expect(audit.filter(({ by }) => by)).toMatchObject([
    { action: 'note', at: time },
    { action: 'bearing-added', by: 'operator' },
    { action: 'coming' },
    { action: 'centre-informed' },
  ]);
  expect(bearings).toMatchObject([{ by: 'F4XYZ', time }]);
});

test("yesterday's answers and call do not stand for a beacon heard anew", async () => {
  const [{ beacon, params }, then] = [await distress(-20 * 3600), stopwatch()(-19 * 3600)];
  await as('operator').call('answerAlert', { params, body: { answer: 'coming', ...then } });
  await as('operator').call('logCentreInformed', { params, body: then });
  await watched.a.hear(beacon.frame);
  expect(await as('viewer').call('getSearch', { params })).toMatchObject({
    answers: [],
    centreInformed: null,
  });
});

test('the lead is handed over, on the record', async () => {
  const { params } = await distress();
  await as('operator').call('acknowledgeIncident', { params });
  const led = await as('operator').call('handOverLead', { params, body: { to: 'F4XYZ' } });
  expect(led.acknowledgement!.by).toBe('F4XYZ');
  expect((await as('viewer').call('getIncident', { params })).audit.at(-1)).toMatchObject({
    action: 'lead-handed',
    by: 'operator',
    text: 'F4XYZ',
  });
});

test('a shared position lasts until its owner stops, or the incident is closed', async () => {
  const { params } = await distress();
  const sharers = async () =>
    (await as('viewer').call('getSearch', { params })).positions.map(({ by }) => by);
  for (const role of ['viewer', 'viewer', 'operator'] as const)
    await as(role).call('sharePosition', { params, body: GRENOBLE });
  expect(await sharers()).toEqual(['operator', 'viewer']);
  await as('operator').call('stopSharingPosition', { params });
  expect(await sharers()).toEqual(['viewer']);
  await as('operator').call('closeIncident', { params, body: { outcome: 'rescue' } });
  expect((await as('viewer').request('sharePosition', { params, body: GRENOBLE })).status).toBe(
    409,
  );
  expect(await sharers()).toEqual([]);
});

test("a link shows the incident and the team, but the beacon's notes and past only to those signed in", async () => {
  const earlier = await distress(-100);
  await as('operator').call('closeIncident', {
    params: earlier.params,
    body: { outcome: 'false-alert' },
  });
  await as('operator').call('saveKnownBeacon', {
    params: { hexId: earlier.beacon.hexId },
    body: { label: 'Club', notes: 'Code du hangar 1234' },
  });
  const centre = { name: 'ARCC', phone: '+33 1 99 00 12 34' };
  await as('admin').call('setRescueCentre', { body: centre });
  const { beacon, params } = await distress(1, earlier.beacon);
  const token = (await watched.toldOf(beacon)).at(-1)!.acknowledgeUrl!.split('#')[1];

  const linked = await as('anonymous').request('answerByLink', {
    body: { token, name: 'F4XYZ', answer: 'coming' },
  });
  const text = await linked.text();
  expect(JSON.parse(text)).toMatchObject({
    incident: { ...params, label: 'Club' },
    rescueCentre: centre,
    answers: [{ by: expect.stringMatching(/^F4XYZ \(/) }],
  });
  expect(text).not.toMatch(/hangar|false-alert/);
  expect(await as('viewer').call('getSearch', { params })).toMatchObject({
    knownBeaconNotes: 'Code du hangar 1234',
    earlierIncidents: [{ closure: { outcome: 'false-alert' } }],
  });
  expect(
    (await as('anonymous').request('getSearchByLink', { body: { token: 'unknown' } })).status,
  ).toBe(404);
});

test('the first fix from bearings is news, then only a much better one', async () => {
  const { params } = await distress();
  const take = (
    latitude: number,
    longitude: number,
    bearingDegrees: number,
    errorDegrees: number,
  ) =>
    as('operator').call('addBearing', {
      params,
      body: {
        position: { latitude, longitude },
        bearingDegrees,
        errorDegrees,
        reference: 'true',
        band: '406',
      },
    });
  const detail = () => as('viewer').call('getIncident', { params });
  await take(45.2, 6, 0, 5);
  await take(45.4, 5.7, 90, 5);
  const first = await waitFor('an estimate', async () => (await detail()).estimate);
  expect(first.position.latitude).toBeCloseTo(45.4, 1);

  await take(45.6, 6, 180, 20);
  await take(45.39, 6, 0, 2);
  await take(45.4, 6.02, 270, 2);
  await waitFor('a better one', async () => (await detail()).estimate!.uncertaintyMetres < 500);
  const { audit, position, place } = await detail();
  expect(audit.filter(({ action }) => action === 'estimate').length).toBeLessThanOrEqual(3);
  expect([position, place?.town]).toEqual([null, expect.any(String)]);
});
