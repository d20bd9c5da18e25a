import { AlertingRig, BREST } from '../../notifications/testing/alerting-rig.ts';
import { readSettings } from '../../platform/config/settings.ts';

const rig = AlertingRig.forFile();
const DAKAR = { latitude: 14.7, longitude: -17.4 };
const relay = (frame: string) => rig.hear(frame, { by: rig.bravo, relayed: true } as object);

test('a distress on another continent wakes nobody, and is listed only for those who ask', async () => {
  await rig.channel('phones');
  await rig.channel('program', {}, { type: 'webhook' });
  const beacon = rig.beacon({ position: DAKAR });
  await relay(beacon.frame);
  await relay(rig.beacon({ position: null }).frame);

  expect([...rig.got('phones'), ...rig.got('program')]).toEqual([]);
  expect(await rig.incident(beacon)).toBeUndefined();
  const { items } = await rig.admin.call('listIncidents', { query: { flag: ['distant'] } });
  expect(items.map(({ flags }) => flags)).toEqual(Array(2).fill(['relayed', 'distant']));
  const query = { incidentId: items[0].id };
  expect((await rig.admin.call('listReceptions', { query })).items).toMatchObject([
    { relayed: true },
  ]);
});

test('one near a station wakes the team and says how it came, but not the area of the dish', async () => {
  await rig.channel('phones');
  await rig.channel('brest', { area: { ...BREST, radiusKm: 50 } });
  const beacon = rig.beacon();
  await relay(beacon.frame);
  expect(rig.rang('phones')).toEqual([`DISTRESS: ${beacon.hexId}`]);
  expect(rig.got('phones')[0].message).toContain('Stations: bravo (B, by satellite)');
  expect(rig.got('brest')).toEqual([]);
});

test('a channel’s area is enough, unless that channel is off', async () => {
  const channel = await rig.channel('dakar', { area: { ...DAKAR, radiusKm: 100 } });
  await relay(rig.beacon({ position: DAKAR }).frame);
  expect(rig.rang('dakar')).toHaveLength(1);

  await rig.edit(channel, { enabled: false });
  const later = rig.beacon({ position: DAKAR });
  await relay(later.frame);
  expect(await rig.incident(later)).toBeUndefined();
});

test('a beacon that an operator has listed, or asks after, alerts with no position', async () => {
  await rig.channel('phones');
  const [known, sought] = [rig.beacon({ position: null }), rig.beacon({ position: null })];
  await rig.hub.database.knownBeacon.create({
    data: { hexId: known.hexId, label: 'Club glider', notes: '' },
  });
  await relay(known.frame);
  expect(rig.got('phones')[0].title).toContain('heard by satellite, position unknown');

  await relay(sought.frame);
  await rig.admin.call('openIncident', { body: { beacon: sought.hexId } });
  await rig.wait({ seconds: 50 });
  await relay(sought.frame);
  expect(rig.rang('phones')).toEqual([known, sought].map(({ hexId }) => `DISTRESS: ${hexId}`));
});

test('the region is read as people type it', () => {
  const env = { VEILLE406_REGION_CENTRE: '45°12′N 5°42′E', VEILLE406_REGION_KM: '80,5 km' };
  expect(readSettings(env)).toMatchObject({
    VEILLE406_REGION_CENTRE: { latitude: expect.closeTo(45.2), longitude: expect.closeTo(5.7) },
    VEILLE406_REGION_KM: 80.5,
  });
  expect(() => readSettings({ VEILLE406_REGION_CENTRE: 'Isère' })).toThrow(
    /REGION_CENTRE.*position/,
  );
  expect(() => readSettings({ VEILLE406_REGION_KM: 'far' })).toThrow(/REGION_KM.*kilometres/);
});
