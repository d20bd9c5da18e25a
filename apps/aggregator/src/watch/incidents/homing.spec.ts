import { HOMING_EXERCISE_HZ } from '@veille406/contracts';
import { randomUUID } from 'node:crypto';
import { AlertingRig, BREST } from '../../notifications/testing/alerting-rig.ts';
import { SilenceTimers } from './silence-timers.ts';

const rig = AlertingRig.forFile();
const NO_FRAME = '0'.repeat(30);
const sweep = { perSecond: 3.1, lowHz: 420, highHz: 1380, direction: 'down' };

/** Gives the way to send each report of one signal. */
function signal(by = rig.alpha, fields: object = {}) {
  const same = { signalId: randomUUID(), channelHz: 121_500_000, offsetHz: 900, sweep, ...fields };
  return (durationSeconds: number, { minutesAgo = 0, ...more } = {}) => {
    const homing = { ...same, durationSeconds, ...more };
    return rig.hear(NO_FRAME, { by, minutesAgo, faint: true, cn0DbHz: 35, homing } as object);
  };
}

/** A minute ahead: the hub takes a jump of its clock for an outage, and then waits for backlogs. */
async function fireTimers() {
  await rig.hub.get(SilenceTimers).round(new Date(Date.now() + 60_000));
  await rig.settle();
}

async function openIncidents() {
  const query = { state: ['pre-alert', 'confirmed', 'silent'] };
  return (await rig.admin.call('listIncidents', { query })).items;
}

const titles = (name: string) => rig.got(name, { withSilences: true }).map(({ title }) => title);

test('a homing signal wakes the team after a minute, with the released fields in their types', async () => {
  await rig.channel('phones');
  await rig.channel('program', {}, { type: 'webhook' });
  const report = signal();
  await report(5);
  expect(rig.got('phones')).toEqual([]);
  await rig.wait({ seconds: 55 });
  await report(60);

  expect(rig.rang('phones')).toEqual(['DISTRESS: beacon on 121.5 MHz, heard by alpha']);
  expect(rig.got('phones')[0].message).toContain('Homing signal: 121.5 MHz, heard by alpha (A)');
  expect(rig.got('phones')[0].message).toContain('3.1 sweeps a second, from 1380 to 420 Hz');
  expect(rig.got('program')).toMatchObject([
    { event: 'opened', hexId: '', frame: '', kind: 'first-generation', flags: ['homing-only'] },
  ]);
  const ask = async (flag: string) =>
    (await rig.admin.call('listIncidents', { query: { flag: [flag] } })).items;
  expect(await ask('unidentified')).toEqual([]);
  const [{ id }] = await ask('homing-only');
  expect(await rig.admin.call('getIncident', { params: { id } })).toMatchObject({ bursts: [] });

  await report(61, { ended: true });
  await fireTimers();
  expect(titles('phones').at(-1)).toMatch(/^DISTRESS, beacon gone silent: beacon on 121.5 MHz/);
});

test('the exercise channel wakes only those who ask for exercises', async () => {
  await rig.channel('distress');
  await rig.channel('drills', { classifications: ['exercise'] });
  await signal(rig.alpha, { channelHz: HOMING_EXERCISE_HZ })(60);
  expect(rig.got('distress')).toEqual([]);
  expect(titles('drills')).toEqual(['Exercise: beacon on 121.375 MHz, heard by alpha']);
});

test('the homing signal of a 406 MHz incident rings nobody, and reaches a program only if it asks', async () => {
  await rig.channel('phones');
  await rig.channel('released', {}, { type: 'webhook' });
  await rig.channel('asking', { searchEvents: true }, { type: 'webhook' });
  const [beacon, report] = [rig.beacon(), signal()];
  await report(5);
  await rig.hear(beacon.frame);
  await rig.wait({ seconds: 55 });
  await report(60);
  await report(61, { ended: true });
  await fireTimers();

  expect(rig.rang('phones')).toEqual([`DISTRESS: ${beacon.hexId}`]);
  expect(rig.got('phones').at(-1).message).toContain('121.5 MHz, stopped; was heard by alpha (A)');
  expect(rig.got('released').map(({ event }) => event)).toEqual(['opened']);
  expect(rig.got('asking').map(({ event }) => event)).toEqual([
    'opened',
    'homing',
    'homing-stopped',
  ]);
  const [{ id }, ...others] = await openIncidents();
  expect(others).toEqual([]);
  const { bursts } = await rig.admin.call('getIncident', { params: { id } });
  expect(bursts.map(({ receptions }) => receptions.length)).toEqual([1]);
});

test('a channel woken by the homing signal alone still gets the stand-down once it has joined', async () => {
  await rig.channel('brest', { area: { ...BREST, radiusKm: 50 } });
  const [beacon, report] = [rig.beacon(), signal(rig.bravo)];
  await report(60);
  await rig.hear(beacon.frame, { by: rig.bravo });
  await rig.wait({ seconds: 30 });
  await report(90);
  await rig.close(beacon);
  expect(titles('brest').map((title) => title.split(':')[0])).toEqual([
    'DISTRESS',
    'DISTRESS, homing signal heard',
    'Distress, stand down',
  ]);
});

test('a live homing signal rings, though it joins bursts that came as old news', async () => {
  await rig.channel('phones');
  const beacon = rig.beacon();
  await rig.hear(beacon.frame, { minutesAgo: 40 });
  const report = signal();
  await report(60, { minutesAgo: 39 });
  await report(8 * 60, { minutesAgo: 32 });
  expect(rig.rang('phones')).toEqual([]);
  await report(40 * 60);
  expect(await openIncidents()).toHaveLength(1);
  expect(rig.rang('phones')).toEqual([`DISTRESS: ${beacon.hexId}`]);
});

test('an operator can name the beacon, whose first burst then alerts in the same incident', async () => {
  const beacon = rig.beacon();
  await signal()(60);
  const [{ id }] = await openIncidents();
  await rig.admin.call('amendIncident', { params: { id }, body: { beacon: beacon.hexId } });
  await rig.hear(beacon.frame);
  expect(await openIncidents()).toMatchObject([{ id, burstCount: 1, homing: { state: 'heard' } }]);
});

test('a report that makes no sense is refused by name, and not kept as a faint burst', async () => {
  const homing = { signalId: randomUUID(), channelHz: 121_500_000, durationSeconds: 90 };
  expect(await rig.alpha.hear(NO_FRAME, { faint: true, homing })).toMatchObject({
    status: 'refused',
    reason: expect.stringContaining('homing.sweep'),
  });
});
