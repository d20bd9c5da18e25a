import { correlate } from './correlate.ts';
import { flip, frameOf, heard, Scene } from './testing/scene.ts';

// Every frame here is synthetic.
const PLB = frameOf();
const SELF_TEST = frameOf({ selfTest: true });
const GENERATOR = frameOf({ withoutBch: true });
const ELT = frameOf({ protocol: 'elt-dt' });
const CANCELLATION = frameOf({ protocol: 'elt-dt', cancellation: true });
const HOUR = 3600;
const ON_70_CM = { frequencyHz: 431_990_000 };

let scene: Scene;
beforeEach(() => {
  scene = new Scene();
});

describe('a distress', () => {
  test('alerts at its first frame, is confirmed by the next, and says nothing at each burst', async () => {
    await scene.hearAt(PLB, 0);
    expect(scene.only).toMatchObject({ state: 'pre-alert', classification: 'distress' });
    expect(scene.news()).toEqual(['opened']);
    await scene.hearAt(PLB, 51, 100, 149, 200);
    expect(scene.only).toMatchObject({ state: 'confirmed', burstCount: 5 });
    expect(scene.news()).toEqual(['confirmed']);
  });

  test('alerts on a partial frame too', async () => {
    await scene.hearAt(flip(PLB, 110, 120, 130), 0);
    expect(scene.only.integrity).toBe('partial');
    expect(scene.news()).toEqual(['opened']);
  });

  test('is not confirmed by other stations hearing the same burst', async () => {
    await scene.hear(heard(PLB, 0), heard(PLB, 2, { stationId: 'b' }));
    expect(scene.only).toMatchObject({ state: 'pre-alert', burstCount: 1, receptionCount: 2 });
    expect(scene.news()).toEqual(['opened']);
  });

  test.each([2.001, 10, 20, 30, 75])('is not confirmed by a burst %d s later', async (gap) => {
    await scene.hearAt(PLB, 0, gap);
    expect(scene.only).toMatchObject({ state: 'pre-alert', burstCount: 2 });
  });

  test('is confirmed in spite of stray bursts from a wrong clock', async () => {
    await scene.hearAt(PLB, 0, 20, 50);
    expect(scene.only.state).toBe('confirmed');
  });

  test('is told as a pre-alert first, even when a backlog confirms it at once', async () => {
    await correlate(scene.store, [heard(PLB, -50), heard(PLB, -100)], scene.nowMs);
    const [opened, confirmed] = scene.store.events;
    expect([opened.action, opened.incident.evidence.series.confirmed]).toEqual(['opened', false]);
    expect(confirmed.action).toBe('confirmed');
  });

  test('alerts however late it comes, and is marked', async () => {
    await scene.hear(heard(PLB, -5 * HOUR, { late: true }));
    expect(scene.only.flags).toEqual(['late']);
    expect(scene.news()).toEqual(['opened']);
  });
});

describe('silence', () => {
  test('comes once, after four missed periods, and ends when the beacon is heard', async () => {
    await scene.hearAt(PLB, 0, 50);
    scene.news();
    scene.waitUntil(50 + 4 * 52.5);
    expect(scene.only.state).toBe('confirmed');
    scene.waitUntil(270);
    scene.waitUntil(900);
    expect(scene.only).toMatchObject({ state: 'silent', series: { nextDueAt: null } });
    await scene.hearAt(PLB, 1000);
    expect(scene.only.state).toBe('confirmed');
    expect(scene.news()).toEqual(['silent', 'resumed']);
  });

  test('is not ended by a late copy of an old burst', async () => {
    await scene.hearAt(PLB, 0);
    scene.waitUntil(600);
    await scene.hear(heard(PLB, 0.1, { stationId: 'b' }));
    expect(scene.only.state).toBe('silent');
  });

  test('does not come when a second-generation beacon slows down', async () => {
    const seconds = [0, 5, 10, 15, 20, 25, 60, 90, 115, 240, 480, 600];
    await scene.hearAt(frameOf({ protocol: 'second-generation' }), ...seconds);
    expect(scene.news()).toEqual(['opened', 'confirmed']);
  });

  test('does not come at each burst from a station whose clock is slow', async () => {
    for (let seconds = 0; seconds < 1000; seconds += 50) {
      scene.waitUntil(seconds);
      await scene.hearAt(PLB, seconds - 600);
    }
    expect(scene.news()).toEqual(['opened', 'silent', 'resumed']);
  });

  test.each([
    [HOUR / 2, 'F4ABC'],
    [HOUR / 2 + 1, undefined],
  ])('of %d s leaves the acknowledgement by %s', async (seconds, by) => {
    await scene.hearAt(PLB, 0);
    scene.acknowledge();
    await scene.hearAt(PLB, seconds);
    expect(scene.only.acknowledgement?.by).toBe(by);
  });

  test('of days makes the next burst a new activation, without the old position', async () => {
    await scene.hear(heard(PLB, 0), heard(frameOf({ position: null }), 72 * HOUR));
    expect(scene.incidents.map(({ position }) => position !== null)).toEqual([true, false]);
    expect(scene.news()).toEqual(['opened', 'silent', 'opened']);
  });
});

describe('an unverified frame', () => {
  test('is listed at once and wakes nobody, even by falling silent', async () => {
    await scene.hear(heard(GENERATOR, 0), heard(GENERATOR, 0.01));
    scene.waitUntil(HOUR);
    expect(scene.only).toMatchObject({ integrity: 'unverified', alertedAt: null });
    expect(scene.news()).toEqual(['listed']);
  });

  test.each([
    ['station', heard(GENERATOR, 0, { stationId: 'b' })],
    ['burst', heard(GENERATOR, 6)],
  ])('alerts when it comes again from another %s', async (_, again) => {
    await scene.hear(heard(GENERATOR, 0), again);
    expect(scene.news()).toEqual(['listed', 'opened']);
  });
});

describe('a self-test', () => {
  test('neither hides nor ends a distress of the same beacon', async () => {
    await scene.hear(heard(SELF_TEST, 0), heard(PLB, 1), heard(SELF_TEST, 51));
    expect(scene.incidents).toMatchObject([
      { classification: 'self-test', burstCount: 2 },
      { classification: 'distress', burstCount: 1, state: 'pre-alert' },
    ]);
  });

  test('is flagged when it keeps repeating', async () => {
    await scene.hearAt(SELF_TEST, 0, 50);
    expect(scene.only.flags).toEqual([]);
    await scene.hearAt(SELF_TEST, 100);
    expect(scene.only.flags).toContain('repeating-self-test');
  });

  test('is a new incident each month, and its end is no news', async () => {
    await scene.hearAt(SELF_TEST, 0, 720 * HOUR);
    expect(scene.news()).toEqual(['opened', 'opened']);
  });
});

describe('distress coding', () => {
  test.each([
    ['amateur-band', ON_70_CM],
    ['declared-exercise', { exerciseId: 'e', frequencyHz: 406_040_000 }],
    ['declared-exercise', { exerciseId: 'e', ...ON_70_CM }],
  ])('is an exercise for the reason %s', async (downgrade, fields) => {
    await scene.hear(heard(PLB, 0, fields));
    expect(scene.only).toMatchObject({ classification: 'exercise', downgrade });
  });

  test.each([
    ['off the amateur band', ON_70_CM, { frequencyHz: 406_040_000 }],
    ['on an unknown frequency', ON_70_CM, {}],
    ['after its exercise', { exerciseId: 'e' }, {}],
  ])('alerts as a distress once heard %s, and stays one', async (_, excuse, fields) => {
    await scene.hear(heard(PLB, 0, excuse));
    scene.acknowledge();
    scene.news();
    await scene.hear(heard(PLB, 50, fields), heard(PLB, 100, excuse));
    expect(scene.only).toMatchObject({
      classification: 'distress',
      downgrade: null,
      acknowledgement: null,
    });
    expect(scene.news()).toEqual(['reclassified', 'opened']);
  });
});

describe('a cancellation', () => {
  test('is told once, and no silence follows', async () => {
    await scene.hear(heard(ELT, 0), heard(CANCELLATION, 4), heard(CANCELLATION, 14));
    scene.waitUntil(HOUR);
    expect(scene.only).toMatchObject({
      state: 'cancelled',
      classification: 'distress',
      frame: ELT,
    });
    expect(scene.only.position).not.toBeNull();
    expect(scene.news()).toEqual(['opened', 'cancelled']);
  });

  test('gives way to a distress heard after it, which must be acknowledged anew', async () => {
    await scene.hear(heard(ELT, 0), heard(CANCELLATION, 4));
    scene.acknowledge();
    await scene.hear(heard(ELT, 9), heard(CANCELLATION, 4, { stationId: 'b' }));
    expect(scene.only).toMatchObject({ state: 'confirmed', acknowledgement: null });
    expect(scene.news()).toEqual(['opened', 'cancelled', 'resumed']);
  });

  test('is not undone by a bad copy of itself, but is by unverified bursts that go on', async () => {
    await scene.hear(heard(ELT, 0), heard(CANCELLATION, 4), heard(flip(CANCELLATION, 70), 14));
    expect(scene.only.state).toBe('cancelled');
    await scene.hearAt(flip(ELT, 70), 200);
    expect(scene.only.state).toBe('confirmed');
  });

  test('counts for nothing unverified', async () => {
    await scene.hear(heard(ELT, 0), heard(flip(CANCELLATION, 90), 5));
    expect(scene.only.state).toBe('confirmed');
  });

  test('alone wakes nobody, until the distress before it comes in', async () => {
    await scene.hearAt(CANCELLATION, 0, 10);
    expect(scene.only).toMatchObject({ classification: 'cancellation', state: 'cancelled' });
    expect(scene.news()).toEqual(['listed']);
    await scene.hearAt(ELT, -30);
    expect(scene.only).toMatchObject({ classification: 'distress', state: 'cancelled' });
    expect(scene.news()).toEqual(['reclassified', 'opened', 'cancelled']);
  });

  test('ends the exercise of a test-coded beacon', async () => {
    const spec = { protocol: 'second-generation', testCoded: true } as const;
    await scene.hear(heard(frameOf(spec), 0), heard(frameOf({ ...spec, cancellation: true }), 9));
    expect(scene.only).toMatchObject({ classification: 'exercise', state: 'cancelled' });
  });
});

describe('after closing', () => {
  async function closeAt60(first = heard(PLB, 0)) {
    await scene.hear(first);
    scene.waitUntil(60);
    scene.close();
    scene.news();
  }

  test('the beacon opens a new incident', async () => {
    await closeAt60();
    await scene.hearAt(PLB, 100);
    expect(scene.incidents.map(({ state }) => state)).toEqual(['closed', 'pre-alert']);
    expect(scene.news()).toEqual(['opened']);
  });

  test('a late reception from before joins the closed one in silence', async () => {
    await closeAt60();
    await scene.hearAt(PLB, 50);
    expect(scene.only).toMatchObject({ state: 'closed', burstCount: 2 });
    expect(scene.news()).toEqual([]);
  });

  test.each([
    ['an exercise', heard(PLB, 0, ON_70_CM)],
    ['a lone unverified frame', heard(flip(PLB, 90), 0)],
  ])('%s does not bury a late distress', async (_, first) => {
    await closeAt60(first);
    await scene.hearAt(PLB, 50);
    expect(scene.news()).toEqual(['opened']);
  });
});
