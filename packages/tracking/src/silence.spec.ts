import { witnessesOf } from './silence.ts';
import { frameOf, heard, Scene } from './testing/scene.ts';

const PLB = frameOf();

test("is the stations' while they are down, and the beacon's once they are back", async () => {
  const scene = await new Scene().hearAt(PLB, 0);
  scene.stationsCanHear = false;
  for (const seconds of [300, 400, 500]) scene.waitUntil(seconds);
  expect(scene.only).toMatchObject({ state: 'silent', silenceCause: 'stations' });
  expect(scene.news()).toEqual(['opened', 'silent']);
  scene.stationsCanHear = true;
  for (const seconds of [600, 700]) scene.waitUntil(seconds);
  expect(scene.only.silenceCause).toBe('beacon');
  expect(scene.news()).toEqual(['silent']);
});

test('is not vouched for by a station that lost the beacon long before', async () => {
  const scene = await new Scene().hear(heard(PLB, 0, { stationId: 'far' }), heard(PLB, 600));
  const [{ incident }] = scene.store.incidents.values();
  expect(witnessesOf(incident, scene.nowMs).stationIds).toEqual(['a']);
});
