import type { BearingFix } from '@veille406/contracts';
import { reviewEstimate } from './estimates.ts';
import { frameOf, GRENOBLE, Scene } from './testing/scene.ts';

const NO_GPS = frameOf({ position: null });
const FIX: BearingFix = {
  status: 'fix',
  position: GRENOBLE,
  ellipse: { semiMajorMetres: 800, semiMinorMetres: 300, majorAxisDegrees: 0 },
  madeFrom: ['arrival-times', 'terrain'],
};

function conclude(scene: Scene, fix: BearingFix, seconds: number) {
  scene.waitUntil(seconds);
  const [slice] = scene.store.incidents.values();
  const { incident, events } = reviewEstimate(slice.incident, fix, scene.nowMs);
  slice.incident = incident;
  return events.map(({ action }) => action);
}

test('a second solution is told, and so is its going', async () => {
  const scene = await new Scene().hearAt(NO_GPS, 0);
  const otherPosition = { latitude: 45.6, longitude: 6.2 };
  expect(conclude(scene, { ...FIX, otherPosition }, 3)).toEqual(['estimate']);
  expect(scene.only.estimate).toMatchObject({ source: 'arrival-times', otherPosition });
  expect(conclude(scene, FIX, 53)).toEqual([]);
  expect(conclude(scene, FIX, 153)).toEqual(['estimate']);
  expect(scene.only.estimate?.otherPosition).toBeNull();
});

test('an estimate from a backlog does not stand for the live burst that follows it', async () => {
  const scene = await new Scene().hearAt(NO_GPS, 0);
  conclude(scene, FIX, 7201);
  await scene.hearAt(NO_GPS, 7200);
  expect(scene.only).toMatchObject({ flags: ['heard-anew'], estimate: null });
});
