import fc from 'fast-check';
import { correlate, correlateCombined } from './correlate.ts';
import type { TrackedReception } from './reception.ts';
import { readGaps } from './series.ts';
import { MemoryStore } from './testing/memory-store.ts';
import { flip, frameOf, heard, Scene, START_MS } from './testing/scene.ts';

// Every frame here is synthetic.
const PLB = frameOf();
const MISREAD = flip(PLB, 45, 52, 60, 71, 95);

describe.each([
  ['before', (doubtful: TrackedReception, sure: TrackedReception) => [doubtful, sure]],
  ['after', (doubtful: TrackedReception, sure: TrackedReception) => [sure, doubtful]],
])('a doubtful reception that comes %s a verified one', (_, inOrder) => {
  const play = (frame: string, seconds: number, fields = {}, sure = heard(PLB, 0)) =>
    new Scene().hear(...inOrder(heard(frame, seconds, { stationId: 'b', ...fields }), sure));

  test.each([false, true])('joins its burst and leaves no ghost (faint: %s)', async (faint) => {
    const scene = await play(MISREAD, 0.3, { faint });
    expect(scene.only).toMatchObject({ frame: PLB, burstCount: 1, receptionCount: 2 });
    expect(scene.news().filter((action) => action === 'opened')).toHaveLength(1);
  });

  const SELF_TEST = frameOf({ selfTest: true });

  test.each([
    ['a damaged sync word', flip(PLB, 18, 19, 20, 90), {}],
    ['its sync word in doubt', flip(PLB, 90), { syncInDoubt: true }],
    ['faint bits', MISREAD, { faint: true }],
  ])('does not turn a self-test into a distress with %s', async (_, frame, fields) => {
    const scene = await play(frame, 0, fields, heard(SELF_TEST, 0));
    expect(scene.only).toMatchObject({ classification: 'self-test', receptionCount: 2 });
  });

  test('is not outvoted by a self-test when it heard the distress sync word', async () => {
    const scene = await play(MISREAD, 0, {}, heard(SELF_TEST, 0));
    expect(
      scene.incidents.filter(({ classification }) => classification === 'distress'),
    ).toMatchObject([
      {
        frame: PLB,
        alertedAt: expect.any(String),
        flags: expect.arrayContaining(['sync-in-doubt']),
        heardBy: [{ stationId: 'b' }],
      },
    ]);
  });

  test.each([
    ['another beacon', frameOf({ identity: { serialNumber: 9876 }, withoutBch: true }), 0, {}],
    ['another moment', MISREAD, 2.5, {}],
    ['another band', MISREAD, 0, { frequencyHz: 431_990_000 }],
  ])('stays apart when it is of %s', async (_, frame, seconds, fields) => {
    const scene = await play(frame, seconds, fields, heard(PLB, 0, { frequencyHz: 406_040_000 }));
    expect(scene.incidents.map(({ receptionCount }) => receptionCount)).toEqual([1, 1]);
  });
});

test('two verified beacons stay two, however alike and simultaneous', async () => {
  const next = frameOf({ identity: { serialNumber: 1235 } });
  expect((await new Scene().hear(heard(PLB, 0), heard(next, 0))).incidents).toHaveLength(2);
});

test('a faint reception alone opens nothing', async () => {
  const scene = await new Scene().hear(heard(MISREAD, 0, { faint: true }));
  expect(scene.incidents).toEqual([]);
  expect(scene.store.receptions.size).toBe(1);
});

test('a combined frame brings in the receptions that made it, and is not counted as one', async () => {
  const scene = await new Scene().hear(heard(MISREAD, 0), heard(MISREAD, 50, { faint: true }));
  const summed = [...scene.store.receptions.values()];
  await correlateCombined(scene.store, heard(PLB, 50, { combined: true }), summed, scene.nowMs);
  expect(scene.only).toMatchObject({
    frame: PLB,
    flags: ['combined'],
    burstCount: 2,
    receptionCount: 2,
  });
});

describe('any order, delay and grouping of delivery', () => {
  const BEACONS = [
    { frames: [PLB, frameOf({ position: null }), frameOf({ selfTest: true })], gaps: [50, 100, 6] },
    { frames: [frameOf({ identity: { serialNumber: 1235 } })], gaps: [48, 52, 3] },
    { frames: [frameOf({ identity: { serialNumber: 77 }, withoutBch: true })], gaps: [6, 24] },
    {
      frames: [
        frameOf({ protocol: 'elt-dt' }),
        frameOf({ protocol: 'elt-dt', cancellation: true }),
      ],
      gaps: [5, 10, 15, 28, 57],
    },
  ];
  const copy = fc.record({
    stationId: fc.constantFrom('a', 'b', 'c'),
    skewMs: fc.integer({ min: -1600, max: 1600 }),
    // Misreads have a damaged sync word, since which one disputes a self-test depends on who is first.
    errors: fc.constantFrom(
      [],
      [],
      [],
      [110, 120, 130],
      [17, 90],
      [17, 45, 60, 95],
      [17, 50, 64, 88, 99],
    ),
    isFaint: fc.boolean(),
    frequencyHz: fc.constantFrom(null, 406_040_000, 431_990_000),
  });
  const beacons = BEACONS.map(({ frames, gaps }) =>
    fc
      .array(
        fc.record({
          frame: fc.constantFrom(...frames),
          gap: fc.constantFrom(...gaps),
          copies: fc.array(copy, { minLength: 1, maxLength: 3 }),
        }),
        { maxLength: 24, size: 'max' },
      )
      .map((bursts) => {
        let seconds = 0;
        return bursts.flatMap(({ frame, gap, copies }) => {
          seconds += gap;
          return copies.map(({ skewMs, errors, isFaint, ...fields }) => {
            const reception = heard(flip(frame, ...errors), seconds + skewMs / 1000, fields);
            return { ...reception, faint: isFaint && reception.integrity === 'unverified' };
          });
        });
      }),
  );
  const deliveries = fc.tuple(...beacons).chain((lists) => {
    const all = lists.flat();
    return fc.record({
      shuffled: fc.shuffledSubarray(all, { minLength: all.length }),
      batchSize: fc.constantFrom(1, 1, 2, 7, 50),
    });
  });

  async function deliver(receptions: TrackedReception[], batchSize: number) {
    const store = new MemoryStore();
    for (let at = 0; at < receptions.length; at += batchSize)
      await correlate(store, receptions.slice(at, at + batchSize), START_MS + at * 1000);
    return [...store.incidents.values()]
      .map(({ incident: { id, evidence }, bursts }) => ({
        // Once told, a confirmation stands even if two bursts then turn out to be one.
        evidence: { ...evidence, series: { ...evidence.series, confirmed: undefined } },
        bursts,
        members: [...store.receptions.values()]
          .flatMap((reception) => (reception.incidentId === id ? reception.id : []))
          .sort(),
      }))
      .sort((a, b) => a.members[0].localeCompare(b.members[0]));
  }

  test('gives the same incidents, bursts and series', async () => {
    await fc.assert(
      fc.asyncProperty(deliveries, async ({ shuffled, batchSize }) => {
        const inOrder = shuffled.toSorted((a, b) => a.timeMs - b.timeMs);
        const result = await deliver(shuffled, batchSize);
        expect(result).toEqual(await deliver(inOrder, inOrder.length));

        for (const { evidence, bursts } of result) {
          const startsMs = bursts.map(({ firstMs }) => firstMs);
          const gaps = readGaps(evidence.schedule, startsMs);
          expect(evidence.series).toMatchObject({
            burstCount: bursts.length,
            missedBursts: gaps.reduce((sum, { missed }) => sum + missed, 0),
          });
        }
      }),
      { seed: 406, numRuns: 50, endOnFailure: true },
    );
  });
});
