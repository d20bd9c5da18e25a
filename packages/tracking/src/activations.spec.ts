import { frameOf, heard, Scene, START_MS } from './testing/scene.ts';

// Every frame here is synthetic.
const HOUR = 3600;
const PLB = frameOf();
const NO_FIX = frameOf({ position: null });
const FAR = { latitude: 45.7, longitude: 6 };

let scene: Scene;
beforeEach(async () => {
  scene = await new Scene().hearAt(PLB, 0, 50);
  scene.acknowledge();
  scene.waitUntil(HOUR / 4);
  scene.news();
});

test('a beacon heard anew alarms again, with nobody in charge', async () => {
  await scene.hearAt(frameOf({ position: FAR }), 5 * HOUR);
  expect(scene.news()).toEqual(['opened']);
  expect(scene.only).toMatchObject({
    acknowledgement: null,
    flags: ['heard-anew'],
    alertedAt: new Date(START_MS + 5 * HOUR * 1000).toISOString(),
    activeSince: new Date(START_MS + 5 * HOUR * 1000).toISOString(),
    positionDetail: { old: false },
  });
  expect(scene.only.position!.latitude).toBeCloseTo(FAR.latitude, 2);
});

test('with no fix, its position and hearers are shown as old until it sends one', async () => {
  await scene.hear(heard(NO_FIX, 20 * HOUR, { stationId: 'b' }));
  expect(scene.only).toMatchObject({
    positionDetail: { old: true },
    heardBy: [
      { stationId: 'a', old: true },
      { stationId: 'b', old: false },
    ],
  });
  scene.news();
  await scene.hear(heard(PLB, 20 * HOUR + 50, { stationId: 'b' }));
  expect(scene.only.positionDetail!.old).toBe(false);
  expect(scene.news()).toContain('position');
});

test("today's unverified position goes before yesterday's fine one", async () => {
  await scene.hearAt(frameOf({ position: FAR, withoutBch: true }), 20 * HOUR);
  expect(scene.news()).toEqual(['opened']);
  expect(scene.only.positionDetail).toMatchObject({ old: false, integrity: 'unverified' });
});

test('a late copy from the past rings nobody, and one that fills the silence ends it', async () => {
  await scene.hearAt(NO_FIX, 2400);
  scene.acknowledge();
  scene.news();
  await scene.hearAt(NO_FIX, 1200);
  expect(scene.news()).not.toContain('opened');
  expect(scene.only).toMatchObject({ flags: [], positionDetail: { old: false } });
  expect(scene.only.acknowledgement).not.toBeNull();
});

test('a closing does not bury an activation that nobody knew of', async () => {
  scene.waitUntil(3 * HOUR);
  scene.close();
  await scene.hear(heard(PLB, 2 * HOUR, { late: true }));
  expect(scene.news()).toEqual(['opened']);
});

test('a cancellation after a long silence is no alarm, and a distress after it is', async () => {
  const elt = frameOf({ protocol: 'elt-dt' });
  scene = await new Scene().hearAt(elt, 0);
  await scene.hearAt(frameOf({ protocol: 'elt-dt', cancellation: true }), HOUR);
  await scene.hearAt(elt, HOUR + 60);
  expect(scene.news()).toEqual(['opened', 'silent', 'cancelled', 'opened']);
});
