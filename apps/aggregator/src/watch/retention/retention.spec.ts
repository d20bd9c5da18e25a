import { TestHub } from '../../testing/test-hub.ts';
import { newBeacon, stopwatch, useWatchedHub } from '../../testing/watched-hub.ts';
import { RetentionService } from './retention.service.ts';

const watched = useWatchedHub({ VEILLE406_RETENTION_DAYS: '30' });

async function sweepIn(days: number) {
  const now = new Date(Date.now() + days * 86_400_000);
  while ((await watched.hub.get(RetentionService).removeSome(now)) > 0);
  const { database } = watched.hub;
  const incidents = await database.incident.findMany({ orderBy: { classification: 'asc' } });
  return [incidents.map(({ classification }) => classification), await database.reception.count()];
}

test('removes what is old by its arrival, and nothing of a distress', async () => {
  const { a, hub, detailOf } = watched;
  const distress = newBeacon();
  await a.hear(distress.frame, stopwatch()(-100));
  await a.hear(distress.frame, { faint: true, ...stopwatch()(-100) });
  const params = { id: (await detailOf(distress)).id };
  await hub.as('operator').call('closeIncident', { params, body: { outcome: 'test' } });
  const before = await detailOf(distress);

  await a.hear(newBeacon({ selfTest: true }).frame, { time: '2024-01-01T00:00:00Z' });
  await a.hear(newBeacon({ testCoded: true }).frame);
  await a.hear(newBeacon().frame, { selfCheck: true });
  await a.hear(newBeacon().frame, { faint: true, ...stopwatch()(-10) });

  const { database } = hub;
  const receptions = await database.reception.findMany();
  await database.timing.createMany({
    data: receptions.map(({ id, stationId, time }) => ({
      receptionId: id,
      stationId,
      time,
      groupKey: '',
      outcome: 'alone',
    })),
  });

  const all = ['distress', 'exercise', 'self-test'];
  expect(await sweepIn(6)).toEqual([all, 6]);
  expect(await sweepIn(29)).toEqual([all, 5]);
  expect(await sweepIn(31)).toEqual([['distress'], 2]);
  expect(await sweepIn(10_000)).toEqual([['distress'], 2]);
  expect(await detailOf(distress)).toEqual(before);
  expect([await database.burst.count(), await database.timing.count()]).toEqual([1, 2]);
});

test('removes a distant distress that a satellite relayed after a week, and keeps a near one', async () => {
  const { a, hub } = watched;
  const [near, far] = [newBeacon(), newBeacon({ position: { latitude: -20, longitude: 30 } })];
  for (const { frame } of [near, far]) await a.hear(frame, { relayed: true });
  const left = async (days: number) => {
    await sweepIn(days);
    const counts = [near, far].map(({ hexId }) =>
      hub.database.incident.count({ where: { hexId } }),
    );
    return Promise.all(counts);
  };
  expect(await left(6)).toEqual([1, 1]);
  expect(await left(8)).toEqual([1, 0]);
});

test('a setting that is no number of days stops the hub from starting', async () => {
  const env = { DATABASE_URL: watched.hub.database.url, VEILLE406_RETENTION_DAYS: '1 year' };
  await expect(TestHub.start({ env })).rejects.toThrow(/VEILLE406_RETENTION_DAYS/);
});
