import { encodeFrame } from '@veille406/beacon';
import { measureArrivals } from '@veille406/modem';
import { Random } from '../random.ts';
import { LIGHT_METRES_PER_SECOND, straightMetres } from './air.ts';
import {
  simulateMeasurements,
  type SimulatedMeasurement,
  type TimingScene,
} from './measurements.ts';
import { drawTimingScene } from './scenes.ts';

const FIRST = encodeFrame();
const SECOND = encodeFrame({ protocol: 'second-generation' });

function sceneOf(frame = FIRST, cn0DbHz = 65): TimingScene {
  return drawTimingScene(new Random(19), { frame, cn0DbHz, stations: 3 });
}

function measure(frame: string, stations: SimulatedMeasurement[]) {
  const { arrivals, unusable } = measureArrivals({ frame, stations });
  const errors = arrivals.map(
    ({ stationId, seconds }) =>
      seconds - stations.find((each) => each.stationId === stationId)!.trueSeconds,
  );
  const spreadMetres = (Math.max(...errors) - Math.min(...errors)) * LIGHT_METRES_PER_SECOND;
  return { arrivals, unusable, spreadMetres };
}

test('a degree of the equator has the chord that geometry gives', () => {
  const chord = 2 * 6_378_137 * Math.sin(Math.PI / 360);
  const metres = straightMetres({ latitude: 0, longitude: 0 }, { latitude: 0, longitude: 1 });
  expect(metres).toBeCloseTo(chord, 3);
});

test.each([
  ['first', FIRST, 200],
  ['second', SECOND, 80],
])('a %s-generation burst is timed by crystals 20 ppm apart, at any rate', (_, frame, metres) => {
  const scene = sceneOf(frame);
  [-10, 0, 10].forEach((ppm, i) => (scene.sites[i].clockPpm = ppm));
  // The two rates that make the largest excerpts.
  [299_999, 900_001].forEach((hz, i) => (scene.sites[i].rateHz = hz));
  const stations = simulateMeasurements(scene);
  const { arrivals, spreadMetres } = measure(frame, stations);
  expect(arrivals.map(({ clockPpm }) => Math.round(clockPpm) + 0)).toEqual([-10, 0, 10]);
  expect(spreadMetres).toBeLessThan(metres);
  for (const { measurement } of stations)
    expect(JSON.stringify(measurement).length).toBeLessThan(98_000);
});

test('the stated error is near the Cramér-Rao bound', () => {
  const scene = sceneOf(FIRST, 45);
  scene.burst.transmitter = {};
  // About 250 half-cosine steps of 2.2 rad, each 254 µs long.
  const information = (250 * (1.1 * Math.PI) ** 2) / (2 * 254e-6);
  const bound = 1 / Math.sqrt(2 * 10 ** 4.5 * information);
  const { arrivals } = measure(FIRST, simulateMeasurements(scene));
  expect(arrivals).toHaveLength(3);
  for (const { errorSeconds } of arrivals) {
    expect(errorSeconds / bound).toBeGreaterThan(0.7);
    expect(errorSeconds / bound).toBeLessThan(1.6);
  }
});

test.each([
  [0.2, 1, 'lost-samples'],
  [0.3, 256, 'lost-samples'],
  [1, 700, 'lost-samples'],
  [1, 131_072, 'reference-not-shared'],
  [1.8, 1, 'lost-samples'],
])('a station that loses samples after %f s (%i) is left out', (afterSeconds, samples, reason) => {
  const scene = sceneOf();
  scene.sites[0].loss = { afterSeconds, samples };
  const { unusable, spreadMetres } = measure(FIRST, simulateMeasurements(scene));
  expect(unusable).toEqual([{ stationId: 'station-1', reason }]);
  expect(spreadMetres).toBeLessThan(200);
});

test('a silent broadcast, whose pilot matches every 16 km, gives nothing', () => {
  const scene = sceneOf();
  scene.broadcasts[0].programme = 'silence';
  const { unusable } = measure(FIRST, simulateMeasurements(scene));
  expect(unusable.map(({ reason }) => reason)).toEqual(Array(3).fill('reference-ambiguous'));
});

test('the station that hears best does not spoil the others when it hears another programme', () => {
  const scene = sceneOf();
  const [usual] = scene.broadcasts;
  const only = (isFirst: boolean, cn0DbHz: number) => (name: string) =>
    (name === 'station-1') === isFirst ? { cn0DbHz } : null;
  scene.broadcasts = [
    { ...usual, paths: only(false, 66) },
    { ...usual, paths: only(true, 80), seed: 1 },
  ];
  expect(measure(FIRST, simulateMeasurements(scene)).unusable).toEqual([
    { stationId: 'station-1', reason: 'reference-not-shared' },
  ]);
});

describe('a damaged measurement', () => {
  const stations = simulateMeasurements(sceneOf());
  type Measurement = SimulatedMeasurement['measurement'];

  test.each<[string, string, (measurement: Measurement) => unknown]>([
    ['no base64', 'bad-excerpt', ({ burst }) => (burst.excerpt.samples = '%')],
    ['no samples', 'bad-excerpt', ({ reference }) => (reference.excerpts[0].samples = '')],
    ['a wild rate', 'bad-excerpt', (each) => (each.sampleRateHz = 1e7)],
    ['a wild bit rate', 'bad-excerpt', ({ burst }) => (burst.bitsPerSecond = 1)],
    ['a wild place', 'bad-excerpt', ({ burst }) => (burst.startSample = 1e15)],
    [
      'a flat burst',
      'burst-not-found',
      ({ burst }) => (burst.excerpt.samples = 'A'.repeat(16_000)),
    ],
    ['a wild carrier', 'bad-excerpt', ({ burst }) => (burst.excerpt.centreHz = 1e6)],
    ['another frequency', 'other-reference', ({ reference }) => (reference.frequencyHz = 9e7)],
  ])('with %s is named %s, and the others stand', (_, reason, damage) => {
    const copies = structuredClone(stations);
    damage(copies[1].measurement);
    const { unusable, spreadMetres } = measure(FIRST, copies);
    expect(unusable).toEqual([{ stationId: 'station-2', reason }]);
    expect(spreadMetres).toBeLessThan(200);
  });

  test('leaves a single station alone', () => {
    expect(measureArrivals({ frame: FIRST, stations: stations.slice(0, 1) })).toEqual({
      arrivals: [],
      unusable: [{ stationId: 'station-1', reason: 'alone' }],
    });
  });
});
