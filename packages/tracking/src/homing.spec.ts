import type { HomingReport, Sweep } from '@veille406/contracts';
import fc from 'fast-check';
import { correlate } from './correlate.ts';
import { NO_FRAME, type TrackedReception } from './reception.ts';
import { frameOf, heard, Scene, START_MS } from './testing/scene.ts';

const SWEEP: Sweep = { perSecond: 3, lowHz: 400, highHz: 1400, direction: 'down' };
const BEACON = frameOf();

type Fields = Partial<HomingReport> & { stationId?: string; pausesAt?: number[] };

/** A report at `seconds` of a signal heard since `since`. */
function homing(since: number, seconds: number, fields: Fields = {}): TrackedReception {
  const { stationId = 'a', pausesAt = [], ...rest } = fields;
  return heard(BEACON, seconds, {
    ...NO_FRAME,
    stationId,
    faint: true,
    cn0DbHz: 40,
    homing: {
      signalId: `${stationId}-${since}-${rest.offsetHz}-${rest.channelHz}`,
      channelHz: 121_500_000,
      offsetHz: 800,
      durationSeconds: seconds - since,
      heardSeconds: seconds - since,
      sweep: SWEEP,
      pauses: pausesAt.map((at) => ({ secondsAgo: seconds - at + 0.5, seconds: 1.5 })),
      ...rest,
    },
  });
}

const summaries = (scene: Scene) =>
  scene.incidents.map(({ classification, flags }) => [classification, ...flags].join(' '));

describe('a homing signal alone', () => {
  it('is a test while it is short, and a distress with no identity once it has lasted a minute', async () => {
    const scene = await new Scene().hear(homing(0, 4), homing(0, 49));
    expect(scene.news()).toEqual(['listed']);
    expect(scene.only).toMatchObject({ classification: 'self-test', alertedAt: null });

    await scene.hear(homing(0, 60));
    expect(scene.news()).toEqual(['opened']);
    expect(scene.only).toMatchObject({
      classification: 'distress',
      state: 'confirmed',
      hexId: '',
      frame: '',
      burstCount: 0,
      flags: ['homing-only'],
      firstHeardAt: new Date(START_MS).toISOString(),
      heardBy: [{ stationId: 'a', cn0DbHz: 40 }],
      homing: { state: 'heard', joinedBy: null, sweep: SWEEP, heardBy: [{ hearsNow: true }] },
    });
  });

  it('stays a test however often a few sweeps are repeated', async () => {
    const scene = new Scene();
    for (let at = 0; at < 3000; at += 100)
      await scene.hear(homing(at, at + 40, { heardSeconds: 4, ended: true }));
    scene.waitUntil(4000);
    expect(scene.news()).toEqual(['listed']);
  });

  it('adds up the fragments of a weak signal, but not two stations hearing one test', async () => {
    const scene = await new Scene().hear(homing(0, 35), homing(1, 35, { stationId: 'b' }));
    expect(scene.only.alertedAt).toBeNull();
    await scene.hear(homing(200, 230));
    expect(scene.only.classification).toBe('distress');
  });

  it('is an exercise on 121.375 MHz, apart from the same sweep on 121.5', async () => {
    const scene = await new Scene().hear(homing(0, 60, { channelHz: 121_375_000 }), homing(0, 61));
    expect(summaries(scene)).toEqual(['exercise homing-only', 'distress homing-only']);
  });

  it.each<[string, number, Fields, number]>([
    ['another station', 100, { stationId: 'b', offsetHz: 1500 }, 1],
    ['its second harmonic', 100, { channelHz: 243e6, offsetHz: 1700 }, 1],
    ['an AM receiver', 100, { stationId: 'b', offsetHz: undefined }, 1],
    ['an uncorrected dongle, from the same start', 3, { stationId: 'b', offsetHz: 7000 }, 1],
    ['another carrier at the same station', 3, { offsetHz: 1500 }, 2],
    ['a far carrier that starts later', 100, { stationId: 'b', offsetHz: -3000 }, 2],
    ['an upward sweep', 3, { stationId: 'b', sweep: { ...SWEEP, direction: 'up' } }, 2],
    ['a slower sweep', 3, { stationId: 'b', sweep: { ...SWEEP, perSecond: 2.5 } }, 2],
  ])('counts the beacons when there is also %s', async (_, since, fields, count) => {
    const scene = await new Scene().hear(homing(0, 60), homing(0, 170), homing(since, 171, fields));
    expect(scene.news()).toEqual(Array(count).fill('opened'));
  });

  it('falls silent when its stations say so, and blames them when they say nothing', async () => {
    const scene = await new Scene().hear(homing(0, 60));
    scene.waitUntil(300);
    expect(scene.only).toMatchObject({ silenceCause: 'stations', homing: { state: 'unknown' } });
    await scene.hear(homing(0, 100, { ended: true }));
    scene.waitUntil(320);
    expect(scene.only).toMatchObject({ silenceCause: 'beacon', homing: { state: 'stopped' } });
    await scene.hear(homing(400, 405));
    expect(scene.news()).toEqual(['opened', 'silent', 'silent', 'resumed']);
  });

  it('is not silent while one station still hears it', async () => {
    const scene = new Scene();
    await scene.hear(homing(0, 60), homing(0, 70, { stationId: 'b', ended: true }));
    for (let at = 90; at < 600; at += 30) await scene.hear(homing(0, at));
    expect(scene.news()).toEqual(['opened']);
    expect(scene.only.homing?.heardBy.map(({ hearsNow }) => hearsNow)).toEqual([true, false]);
  });

  it('raises a new alarm after it was closed, or after half an hour, whoever had taken it', async () => {
    const scene = await new Scene().hear(homing(0, 60));
    scene.acknowledge();
    await scene.hear(homing(2000, 2060));
    scene.close();
    await scene.hear(homing(2000, 2050, { ended: true }));
    expect(scene.incidents).toHaveLength(2);
    await scene.hear(homing(2000, 2090));
    expect(scene.incidents[2]).toMatchObject({ classification: 'distress', acknowledgement: null });
  });

  it('gives one distress whatever the order of its reports', async () => {
    const reports = ['a', 'b'].flatMap((stationId) =>
      [5, 20, 60, 90].map((at) => homing(0, at, { stationId })),
    );
    const orders = fc.shuffledSubarray(reports, { minLength: reports.length });
    await fc.assert(
      fc.asyncProperty(orders, fc.integer({ min: 1, max: 8 }), async (order, batch) => {
        const scene = new Scene();
        for (let from = 0; from < order.length; from += batch)
          await correlate(scene.store, order.slice(from, from + batch), START_MS + 95_000);
        expect(scene.news().filter((news) => news === 'opened')).toHaveLength(1);
        expect(scene.only).toMatchObject({ classification: 'distress', receptionCount: 8 });
      }),
      { seed: 1215, numRuns: 40 },
    );
  });
});

describe('a homing signal beside a 406 MHz incident', () => {
  it('joins it by its hearers and start, raises no second alarm, and tells when it stops', async () => {
    const scene = await new Scene().hear(homing(0, 5), heard(BEACON, 50), homing(0, 60));
    expect(scene.news()).toEqual(['listed', 'opened', 'homing']);
    expect(scene.only).toMatchObject({ burstCount: 1, flags: [], homing: { joinedBy: 'hearers' } });
    expect(new Set([...scene.store.receptions.values()].map((one) => one.incidentId)).size).toBe(1);

    await scene.hear(homing(0, 90, { ended: true }));
    scene.waitUntil(110);
    expect(scene.news()).toEqual(['homing-stopped']);
    expect(scene.only.state).toBe('pre-alert');
  });

  it('joins it by its pauses, though another station hears it an hour later', async () => {
    const scene = new Scene();
    for (let at = 0; at <= 3650; at += 50) await scene.hearAt(BEACON, at);
    await scene.hear(homing(3595, 3655, { stationId: 'b', pausesAt: [3600, 3650] }));
    expect(scene.only.homing).toMatchObject({ joinedBy: 'pauses', heardBy: [{ stationId: 'b' }] });
  });

  it('never holds back the alarm of the beacon that it turns out to be', async () => {
    const scene = await new Scene().hear(homing(0, 60), heard(BEACON, 70), homing(0, 90));
    expect(scene.news()).toEqual(['opened', 'opened', 'homing']);
    expect(scene.only.hexId).not.toBe('');
  });

  it.each<[string, string, TrackedReception[]]>([
    ['another station hears it', BEACON, [homing(100, 160, { stationId: 'b' })]],
    ['it starts much later', BEACON, [homing(400, 460)]],
    ['it pauses for other bursts', BEACON, [homing(0, 160, { pausesAt: [70, 120] })]],
    [
      'the beacon has its own already',
      BEACON,
      [homing(0, 150), homing(5, 160, { offsetHz: -2000 })],
    ],
    ['the beacon says that it has none', frameOf({ homing: 'not-121.5' }), [homing(100, 160)]],
    ['the incident is an exercise', frameOf({ testCoded: true }), [homing(100, 160)]],
  ])('is a distress of its own when %s', async (_, frame, reports) => {
    const scene = await (await new Scene().hearAt(frame, 0, 50, 100, 150)).hear(...reports);
    expect(summaries(scene).slice(1)).toEqual(['distress homing-only']);
  });

  it('leaves an incident whose bursts its pauses come to contradict', async () => {
    const scene = await new Scene().hear(heard(BEACON, 0), homing(0, 10));
    await (await scene.hearAt(BEACON, 50, 100)).hear(homing(0, 110, { pausesAt: [25, 75] }));
    expect(summaries(scene)).toEqual(['distress', 'distress homing-only']);
  });

  it('stays with its beacon when the bursts stop, and when they come back after an hour', async () => {
    const scene = await new Scene().hearAt(BEACON, 0);
    for (let at = 10; at <= 3600; at += 30) await scene.hear(homing(0, at));
    await scene.hear(heard(BEACON, 3600), homing(0, 3610));
    expect(scene.only).toMatchObject({ flags: ['heard-anew'], homing: { state: 'heard' } });
  });

  it('joins an exercise on the exercise channel', async () => {
    const scene = await new Scene().hearAt(frameOf({ testCoded: true }), 0);
    await scene.hear(homing(0, 60, { channelHz: 121_375_000 }));
    expect(scene.only).toMatchObject({ classification: 'exercise', homing: { state: 'heard' } });
  });

  it('raises its own alarm when it goes on after the incident was closed', async () => {
    const scene = await new Scene().hear(heard(BEACON, 0), homing(0, 60));
    scene.close();
    await scene.hear(homing(0, 90));
    expect(summaries(scene)).toEqual(['distress', 'distress homing-only']);
  });

  it('tells of a new hearer, but not twice in two minutes', async () => {
    const scene = await new Scene().hear(heard(BEACON, 0), homing(0, 5));
    await scene.hear(homing(10, 20, { stationId: 'b' }), homing(10, 110, { stationId: 'b' }));
    expect(scene.news()).toEqual(['opened', 'homing']);
    await scene.hear(homing(10, 140, { stationId: 'b' }), homing(10, 170, { stationId: 'b' }));
    expect(scene.news()).toEqual(['homing']);
  });
});
