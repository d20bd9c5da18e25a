import { GRENOBLE, newBeacon, stopwatch, useWatchedHub } from '../../testing/watched-hub.ts';

const watched = useWatchedHub();
const operator = () => watched.hub.as('operator');
const open = (body: object) => operator().call('openIncident', { body });
const get = (id: string) => operator().call('getIncident', { params: { id } });
const ABOVE_ALLEVARD = { latitude: 45.42, longitude: 6.075 };

test('a name alone opens an incident that takes notes and bearings, and wakes nobody', async () => {
  const opened = await open({ name: 'Planeur disparu, Écrins' });
  expect(opened).toMatchObject({
    label: 'Planeur disparu, Écrins',
    hexId: '',
    flags: ['opened-by-hand'],
    alertedAt: null,
    acknowledgement: { by: 'operator' },
  });
  const params = { id: opened.id };
  await operator().call('addNote', { params, body: { text: 'Appel du centre' } });
  await operator().call('addBearing', {
    params,
    body: { position: GRENOBLE, bearingDegrees: 90, reference: 'true', band: '121.5' },
  });
  expect((await get(opened.id)).audit.map(({ action }) => action)).toEqual([
    'reported',
    'note',
    'bearing-added',
  ]);
  expect(
    (await operator().call('listIncidents', { query: { search: 'ecrins' } })).items,
  ).toMatchObject([params]);
  expect(await watched.toldOf(opened)).toEqual([]);
});

test("a reported position has its town, and never passes for the beacon's own", async () => {
  const opened = await open({ beacon: newBeacon({ position: ABOVE_ALLEVARD }).frame });
  expect(opened).toMatchObject({ position: null, place: { town: 'Allevard' } });
  expect(opened.reportedPosition!.latitude).toBeCloseTo(ABOVE_ALLEVARD.latitude, 2);
  expect(Math.round(opened.place!.distanceMetres / 1000)).toBe(3);
  expect(Math.cos((opened.place!.bearingDegrees * Math.PI) / 180)).toBeGreaterThan(0.95);
});

test.each([
  ['its ID among words', newBeacon(), (hexId: string) => `balise ${hexId} 406.0250 MHz`],
  [
    'the first 15 digits of its ID',
    newBeacon({ protocol: 'second-generation' }),
    (hexId: string) => hexId.slice(0, 15),
  ],
])(
  'opened by %s, it is the same incident when heard days later, and alerts',
  async (_, beacon, typed) => {
    const { id } = await open({ beacon: typed(beacon.hexId) });
    const longAgo = new Date(Date.now() - 5 * 86_400_000);
    await watched.hub.database.incident.update({
      where: { id },
      data: { firstHeardAt: longAgo, lastHeardAt: longAgo },
    });
    await watched.a.hear(beacon.frame);
    expect(await watched.incidentsOf(beacon)).toMatchObject([
      { id, burstCount: 1, acknowledgement: null, frame: beacon.frame },
    ]);
    expect(await watched.toldOf(beacon)).toMatchObject([
      { event: 'opened', alarm: true, incidentId: id },
    ]);
  },
);

test('a self-test of that beacon is no answer to the search', async () => {
  const beacon = newBeacon();
  const { id } = await open({ beacon: beacon.hexId });
  await watched.a.hear(beacon.frameWith({ selfTest: true }));
  expect((await get(id)).burstCount).toBe(0);
});

test('a call about a beacon that is already heard adds to its incident', async () => {
  const beacon = newBeacon();
  await watched.a.hear(beacon.frame, stopwatch()(-10));
  const { id } = await watched.detailOf(beacon);
  expect(await open({ beacon: beacon.hexId, name: 'Randonneur' })).toMatchObject({
    id,
    label: 'Randonneur',
    acknowledgement: null,
  });
});

test("given its ID later, it joins that beacon's incident with its log", async () => {
  const [beacon, { id }] = [newBeacon(), await open({ name: 'Avion' })];
  await operator().call('addNote', { params: { id }, body: { text: 'Parti de Gap' } });
  await watched.a.hear(beacon.frame);
  const heard = await watched.detailOf(beacon);
  await operator().call('amendIncident', { params: { id }, body: { beacon: beacon.hexId } });
  expect(await get(id)).toMatchObject({
    id: heard.id,
    label: 'Avion',
    audit: expect.arrayContaining([expect.objectContaining({ text: 'Parti de Gap' })]),
  });
  const body = { beacon: newBeacon().hexId };
  expect((await operator().request('amendIncident', { params: { id }, body })).status).toBe(409);
});

test.each([
  [{}, /name, a beacon or a position/],
  [{ beacon: 'rien du tout' }, /beacon: There is no frame/],
  [{ beacon: `${newBeacon().hexId}\n${newBeacon().hexId}` }, /more than one/],
])('refuses %j', (body, cause) => expect(open(body)).rejects.toThrow(cause));

test('the team that was alerted learns of a new reported position, unless the beacon gives its own', async () => {
  const [lost, placed] = [newBeacon({ position: null }), newBeacon()];
  for (const beacon of [lost, placed]) {
    await watched.a.hear(beacon.frame);
    const params = { id: (await watched.detailOf(beacon)).id };
    for (const body of [
      { position: ABOVE_ALLEVARD },
      { position: ABOVE_ALLEVARD },
      { name: 'ULM' },
    ])
      await operator().call('amendIncident', { params, body });
  }
  expect(await watched.eventsOf(placed)).toEqual(['opened']);
  expect(await watched.toldOf(lost)).toMatchObject([
    { event: 'opened' },
    { event: 'position', position: null, reportedPosition: ABOVE_ALLEVARD },
  ]);
});
