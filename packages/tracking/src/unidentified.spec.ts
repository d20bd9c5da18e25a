import fc from 'fast-check';
import { correlate } from './correlate.ts';
import { NO_FRAME, type TrackedReception } from './reception.ts';
import { flip, frameOf, heard, Scene } from './testing/scene.ts';
import { findUnreadSeries } from './unread-series.ts';

// Every frame here is synthetic.
const PLB = frameOf();
const CARRIER = { frequencyHz: 406_040_000 };
const unread = (seconds: number, fields: Partial<TrackedReception> = {}) =>
  heard(PLB, seconds, { ...NO_FRAME, faint: true, ...CARRIER, ...fields });
const play = (...seconds: number[]) => new Scene().hear(...seconds.map((at) => unread(at)));

test.each([[[0, 49, 101, 150]], [[0, 100, 150, 250]], [[0, 28, 57, 86]], [[0, 50, 70, 100, 150]]])(
  'unreadable bursts at %j s open an incident at the last',
  async (seconds) => {
    const scene = await play(...seconds.slice(0, -1));
    expect(scene.incidents).toEqual([]);
    await scene.hear(unread(seconds.at(-1)!));
    expect(scene.only).toMatchObject({
      hexId: '',
      frame: '',
      flags: ['unidentified'],
      state: 'confirmed',
      burstCount: 4,
      ...CARRIER,
    });
    expect(scene.news()).toEqual(['opened']);
  },
);

test.each([
  ['out of rhythm', [0, 40, 110, 185].map((at) => unread(at))],
  ['with many missed', [0, 150, 250, 400].map((at) => unread(at))],
  ['every 10 s', Array.from({ length: 90 }, (_, at) => unread(10 * at))],
  ['every 25 s', Array.from({ length: 40 }, (_, at) => unread(25 * at))],
  [
    'on changing frequencies',
    [0, 1, 2, 3].map((at) => unread(50 * at, { frequencyHz: 406_040_000 + 1000 * at })),
  ],
  ['outside the band', [0, 50, 100, 150].map((at) => unread(at, { frequencyHz: 401_650_000 }))],
])('bursts %s open none', async (_, receptions) => {
  expect((await new Scene().hear(...receptions)).incidents).toEqual([]);
});

test('a backlog opens one, in any order', async () => {
  const scene = new Scene();
  for (const at of [250, 200, 150, 100, 50, 0])
    await correlate(scene.store, [unread(at - 900)], scene.nowMs);
  expect(scene.only.burstCount).toBe(6);
});

test('it gathers its hearers, falls silent and resumes', async () => {
  const scene = await play(0, 50, 100, 150);
  await scene.hear(unread(150.1, { stationId: 'b', frequencyHz: 406_040_900 }), unread(200));
  await scene.hear(...[1000, 1050, 1100, 1150].map((at) => unread(at)));
  expect(scene.only).toMatchObject({
    burstCount: 9,
    heardBy: [{ stationId: 'a' }, { stationId: 'b' }],
  });
  expect(scene.news()).toEqual(expect.arrayContaining(['silent', 'resumed']));
});

test('frames that differ each time count too', async () => {
  const garbled = [0, 1, 2, 3].map((at) =>
    heard(flip(PLB, 45 + at, 52, 60, 71, 95), 50 * at, CARRIER),
  );
  const scene = await new Scene().hear(...garbled);
  expect(scene.incidents.filter(({ alertedAt }) => alertedAt)).toMatchObject([
    { flags: ['unidentified'] },
  ]);
});

test.each([
  ['the next burst', heard(PLB, 200, CARRIER), 5],
  [
    'its last burst, from another station',
    heard(PLB, 150, { stationId: 'b', frequencyHz: 406_040_500 }),
    4,
  ],
])('it merges into the real incident when %s is read', async (_, read, burstCount) => {
  const scene = await play(0, 50, 100, 150);
  scene.acknowledge();
  scene.news();
  await scene.hear(read);
  expect(scene.only).toMatchObject({
    frame: PLB,
    burstCount,
    receptionCount: 5,
    acknowledgement: null,
  });
  expect(scene.news()[0]).toBe('opened');
  expect(
    new Set([...scene.store.receptions.values()].map(({ incidentId }) => incidentId)).size,
  ).toBe(1);
});

test.each([
  ['another channel', heard(PLB, 200, { frequencyHz: 406_025_000 })],
  ['out of rhythm', heard(PLB, 162, CARRIER)],
])('a frame from %s is another beacon', async (_, read) => {
  expect((await (await play(0, 50, 100, 150)).hear(read)).incidents).toHaveLength(2);
});

test('a known beacon that fades, or that one station cannot read, is not a second one', async () => {
  const scene = new Scene();
  for (const at of [0, 50, 100, 150, 200])
    await scene.hear(
      unread(at, { stationId: 'b', frequencyHz: 406_040_800 }),
      heard(PLB, at, CARRIER),
    );
  await scene.hear(...[250, 300, 350, 400, 450, 500, 550, 600].map((at) => unread(at)));
  expect(scene.only).toMatchObject({
    frame: PLB,
    heardBy: [{ stationId: 'a' }, { stationId: 'b' }],
  });
});

test('ten hours of bursts at random on one carrier are not taken for a beacon', () => {
  const gaps = fc.array(fc.noBias(fc.integer({ min: 1, max: 40_000 })), {
    minLength: 1800,
    maxLength: 1800,
  });
  const [gapsMs] = fc.sample(gaps, { seed: 406, numRuns: 1 });
  let timeMs = 0;
  const all = gapsMs.map((gapMs) => ({ stationId: 'a', timeMs: (timeMs += gapMs), ...CARRIER }));
  expect(
    all.filter((one, at) => findUnreadSeries(one, all.slice(Math.max(0, at - 60), at))),
  ).toEqual([]);
});
