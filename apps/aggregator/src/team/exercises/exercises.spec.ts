import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { TestHub } from '../../testing/test-hub.ts';
import { ExercisesService } from './exercises.service.ts';

let hub, operator, station;
const beacon = (serialNumber) => decodeFrame(encodeFrame({ identity: { serialNumber } }));
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
const exerciseOf = ({ hexId }, changes = {}) => ({
  name: 'SATER 74',
  hexIds: [hexId],
  startsAt: inHours(-1),
  endsAt: inHours(1),
  contactName: 'Duty officer',
  ...changes,
});

async function hear({ frame, hexId }) {
  await station.hear(frame);
  return (await operator.call('listIncidents', { query: { search: hexId } })).items[0];
}

beforeAll(async () => {
  hub = await TestHub.start();
  operator = hub.as('operator');
  station = await hub.station('alpha');
});
afterAll(() => hub.stop());

describe('a declared exercise', () => {
  it('turns its beacons, and no other, into exercises', async () => {
    const { id } = await operator.call('declareExercise', { body: exerciseOf(beacon(1)) });
    expect(await hear(beacon(1))).toMatchObject({
      classification: 'exercise',
      downgrade: 'declared-exercise',
      exerciseId: id,
    });
    expect(await hear(beacon(2))).toMatchObject({ classification: 'distress' });
  });

  it('is news when declared, widened or withdrawn, but not when corrected or cut', async () => {
    const news = [];
    hub.get(ExercisesService).whenChanged(async (_tx, { name }, action) => {
      news.push(`${action} ${name}`);
    });
    let body = exerciseOf(beacon(20), { name: 'new' });
    const { id } = await operator.call('declareExercise', { body });
    for (const change of [
      { name: 'renamed' },
      { name: 'shorter', endsAt: inHours(0.5) },
      { name: 'longer', endsAt: inHours(2) },
      { name: 'earlier', startsAt: inHours(-2) },
      { name: 'other beacon', hexIds: [beacon(21).hexId] },
    ]) {
      body = { ...body, ...change };
      await operator.call('updateExercise', { params: { id }, body });
    }
    await operator.call('removeExercise', { params: { id } });
    expect(news).toEqual([
      'declared new',
      'changed longer',
      'changed earlier',
      'changed other beacon',
      'withdrawn other beacon',
    ]);
  });

  it('covers nothing once withdrawn, nor before it starts', async () => {
    const { id } = await operator.call('declareExercise', { body: exerciseOf(beacon(3)) });
    await operator.call('removeExercise', { params: { id } });
    await operator.call('declareExercise', {
      body: exerciseOf(beacon(3), { startsAt: inHours(0.5) }),
    });
    expect(await hear(beacon(3))).toMatchObject({ classification: 'distress' });
    expect(
      (await operator.call('listExercises')).items.map((exercise) => exercise.id),
    ).not.toContain(id);
  });

  it('yields the beacon test message, in UTC, with typed text kept to its line', async () => {
    const body = exerciseOf(
      { hexId: '1c660 0000e ffbff' },
      {
        startsAt: '2027-03-06T09:00:00+01:00',
        endsAt: '2027-03-06T11:30:00Z',
        location: 'Semnoz\nE. BEACON ID: X',
      },
    );
    const lines = (await operator.call('declareExercise', { body })).sit915.split('\n');
    expect(lines).toContain(
      'D. DATE, TIME AND DURATION OF TEST: 06 03 27 0800 UTC TO 06 03 27 1130 UTC, 3 H 30 MIN',
    );
    expect(lines.filter((line) => line.startsWith('E.'))).toEqual([
      'E. BEACON ID: 1C6600000EFFBFF',
    ]);
  });

  it.each([-2, 24 * 15])('is refused, writing nothing, if it ends in %d hours', async (hours) => {
    const before = await hub.database.exercise.count();
    await expect(
      operator.call('declareExercise', { body: exerciseOf(beacon(4), { endsAt: inHours(hours) }) }),
    ).rejects.toThrow(/400.*endsAt/);
    expect(await hub.database.exercise.count()).toBe(before);
  });
});
