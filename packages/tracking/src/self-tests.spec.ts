import { frameOf, heard, Scene } from './testing/scene.ts';

// Every frame here is synthetic.
const SELF_TEST = frameOf({ selfTest: true });
const FLAG = 'self-test-in-distress-rhythm';

test.each([[[0, 51, 99]], [[0, 100, 150]], [[0, 150, 350, 500, 650]]])(
  'self-tests at %j s raise one alarm of their own',
  async (seconds) => {
    const scene = await new Scene().hearAt(SELF_TEST, ...seconds.slice(0, -1));
    scene.acknowledge();
    scene.news();
    await scene.hearAt(SELF_TEST, seconds.at(-1)!, seconds.at(-1)! + 50);
    expect(scene.only.flags).toContain(FLAG);
    expect(scene.only.acknowledgement).toBeNull();
    expect(scene.news()).toEqual(['opened']);
  },
);

test.each([
  ['pressed by hand', SELF_TEST, [0, 50, 85, 300], {}],
  ["at a generator's pace", SELF_TEST, [0, 6, 12, 18, 24], {}],
  ['on an amateur band', SELF_TEST, [0, 50, 100], { frequencyHz: 431_990_000 }],
  ['in a declared exercise', SELF_TEST, [0, 50, 100], { exerciseId: 'e' }],
  ['of a test-coded beacon', frameOf({ selfTest: true, testCoded: true }), [0, 50, 100], {}],
])('self-tests %s raise none', async (_, frame, seconds, fields) => {
  const scene = await new Scene().hear(...seconds.map((at) => heard(frame, at, fields)));
  expect(scene.only.flags).not.toContain(FLAG);
});

test('doubt on the sync word is shown until a burst has none', async () => {
  const scene = await new Scene().hear(heard(frameOf(), 0, { syncInDoubt: true }));
  expect(scene.only).toMatchObject({ classification: 'distress', flags: ['sync-in-doubt'] });
  expect(scene.news()).toEqual(['opened']);
  await scene.hearAt(frameOf(), 50);
  expect(scene.only.flags).toEqual([]);
});
