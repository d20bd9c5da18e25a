import fc from 'fast-check';
import { flip, leastReception, newBeacon, useWatchedHub } from '../../testing/watched-hub.ts';

const watched = useWatchedHub();

const START_MS = Date.now() - 3_600_000;
const plb = newBeacon();
const BEACONS = [
  { frame: plb.frame, gaps: [50, 48, 100, 3] },
  { frame: plb.frameWith({ selfTest: true }), gaps: [50, 75] },
  { frame: newBeacon({ protocol: 'elt-dt' }).frame, gaps: [5, 10, 28] },
  { frame: newBeacon({ withoutBch: true }).frame, gaps: [6, 12] },
];

const copy = fc.record({
  station: fc.constantFrom('a' as const, 'b' as const),
  skewMs: fc.integer({ min: -1500, max: 1500 }),
  // Misreads have a damaged sync word, since which one disputes a self-test depends on who is first.
  errors: fc.constantFrom([], [], [110, 120, 130], [17, 45, 60, 95]),
});
const receptions = fc
  .tuple(
    ...BEACONS.map(({ frame, gaps }, index) =>
      fc
        .array(fc.tuple(fc.constantFrom(...gaps), fc.array(copy, { minLength: 1, maxLength: 2 })), {
          minLength: index === 0 ? 24 : 3,
          maxLength: index === 0 ? 24 : 6,
        })
        .map((bursts) => {
          let timeMs = START_MS;
          return bursts.flatMap(([gap, copies]) => {
            timeMs += gap * 1000;
            return copies.map(({ station, skewMs, errors }) => ({
              station,
              message: leastReception(flip(frame, ...errors), {
                time: new Date(timeMs + skewMs).toISOString(),
                integrity: 'verified',
              }),
            }));
          });
        }),
    ),
  )
  .map((lists) => lists.flat());

const deliveries = receptions.chain((all) =>
  fc.subarray(all, { maxLength: 15 }).chain((again) =>
    fc.record({
      all: fc.constant(all),
      shuffled: fc.shuffledSubarray([...all, ...again], { minLength: all.length + again.length }),
      batchSize: fc.constantFrom(1, 2, 5),
    }),
  ),
);

type Delivery = { station: 'a' | 'b'; message: { id: string } };

async function deliver(list: Delivery[], batchSize: number) {
  const { hub, a, b } = watched;
  await hub.database.incident.deleteMany();
  for (let at = 0; at < list.length; at += batchSize) {
    const batch = list.slice(at, at + batchSize);
    const expected = a.receipts.length + b.receipts.length + batch.length;
    const answered = new Promise<void>((resolve) => {
      const check = () => {
        if (a.receipts.length + b.receipts.length < expected) return;
        for (const { client } of [a, b]) client.off('message', check);
        resolve();
      };
      for (const { client } of [a, b]) client.on('message', check);
    });
    await Promise.all(
      batch.map(({ station, message }) => watched[station].publish('receptions', message)),
    );
    await answered;
  }

  const { items } = await hub.as('viewer').call('listIncidents');
  const details = await Promise.all(
    items.map(({ id }) => hub.as('viewer').call('getIncident', { params: { id } })),
  );
  return details
    .map(
      ({ hexId, classification, frame, position, heardBy, burstCount, series, bursts, track }) => ({
        name: `${hexId} ${classification}`,
        facts: { frame, position, heardBy, burstCount, track },
        series: [series.periodSeconds, series.missedBursts],
        bursts: bursts.map((burst) => ({
          ...burst,
          receptions: burst.receptions.map(({ id }) => id).sort(),
        })),
      }),
    )
    .sort((one, other) => one.name.localeCompare(other.name));
}

test('any order, delay and duplication gives the same bursts and series in the database', async () => {
  await fc.assert(
    fc.asyncProperty(deliveries, async ({ all, shuffled, batchSize }) => {
      const result = await deliver(shuffled, batchSize);
      expect(result).toEqual(await deliver(all, all.length));
      const filed = result.flatMap(({ bursts }) => bursts.flatMap((burst) => burst.receptions));
      expect(filed.sort()).toEqual(all.map(({ message }) => message.id).sort());
      for (const { facts, bursts } of result) expect(bursts).toHaveLength(facts.burstCount);
    }),
    { seed: 406, numRuns: 6, endOnFailure: true },
  );
}, 120_000);
