import { RecordedLog, rmcAt, sentence } from '../../testing/fakes.ts';
import { configWith } from '../config/testing/config-with.ts';
import { steadyMs } from '../../base/steady.ts';
import { homingHeard } from '../homing/testing/heard.ts';
import { Timekeeper } from '../time/timekeeper.ts';
import { AgreloSplitter } from './agrelo.ts';
import { DirectionFinder } from './direction-finder.ts';

const HERE = { latitude: 45.25, longitude: 5.75 };
const driving = (course: number) => rmcAt(Date.UTC(2026, 1, 1), 30, course);
const stopped = rmcAt(Date.UTC(2026, 1, 1), 0.2, 333);

/** Lines are given by their milliseconds from bit 1 of a burst that is already over. */
function setUp(settings: object, lines: [number, string][]) {
  const config = configWith({ directionFinder: { device: 'unused', ...settings } });
  const log = new RecordedLog();
  const time = new Timekeeper(config, log);
  const finder = new DirectionFinder(config.directionFinder!, time, log);
  const burst = { atMs: steadyMs() - 5000, durationSeconds: 0.36 };
  for (const [afterMs, line] of lines) finder.takeLine(line, burst.atMs + afterMs);
  return { bearing: (more = {}) => finder.bearingOf({ ...burst, ...more }), log, time };
}

describe('Agrelo lines', () => {
  const rmc = driving(90);
  const split = (...lines: string[]) => {
    const splitter = new AgreloSplitter();
    const parts = lines.map((line) => splitter.split(line));
    return [parts.flatMap((part) => part.readings), parts.flatMap((part) => part.sentence ?? [])];
  };

  it.each([
    ['between sentences', ['%045/7', rmc]],
    ['before one, with no line end', [`%045/7${rmc}`]],
    ['inside one', [`${rmc.slice(0, 20)}%045/7${rmc.slice(20)}`]],
    ['inside one, with their own line end', [`${rmc.slice(0, 20)}%045/7`, rmc.slice(20)]],
  ])('are read %s', (_, lines) => {
    expect(split(...lines)).toEqual([[{ degrees: 45, quality: 7 }], [rmc]]);
  });

  it('may have no quality', () => {
    expect(split('%359')).toEqual([[{ degrees: 359 }], []]);
  });

  it.each(['%999/0', '%45/7', '%1234/5', '%12x/3', '%'])('give nothing for %s', (line) => {
    expect(split(line)).toEqual([[], []]);
  });
});

describe('a direction finder', () => {
  it.each([
    [undefined, 10, null],
    [121_500_000, null, 50],
    [121_375_000, null, null],
  ])('on %s Hz points only at what it is tuned to', async (frequencyHz, burst, homing) => {
    const lines: [number, string][] = [
      [-2500, '%050/7'],
      [-1500, '%050/7'],
      [-900, '%050/7'],
      [0, '%010/7'],
    ];
    const degreesOf = async (heard: object) =>
      (await setUp({ heading: 0, frequencyHz }, lines).bearing(heard))?.bearingDegrees ?? null;
    expect([await degreesOf({}), await degreesOf(homingHeard(20))]).toEqual([burst, homing]);
  });

  it('keeps only what coincides with the burst, and adds heading and calibration', async () => {
    const { bearing } = setUp({ heading: 30, offsetDegrees: -5 }, [
      [-900, '%200/9'],
      [-300, '%200/9'],
      [0, '%100/6'],
      [300, '%104/6'],
      [1000, '%200/9'],
      [1100, '%200/9'],
    ]);
    expect(await bearing()).toEqual({ bearingDegrees: 127, quality: 6 });
  });

  it('averages across north, without a reflection or a reading of no quality', async () => {
    const lines = ['%356/5', '%140/5', '%002/5', '%010/0'].map((line) => [100, line]);
    expect((await setUp({ heading: 0 }, lines as never).bearing())!.bearingDegrees).toBe(359);
  });

  it('gives nothing when the readings disagree', async () => {
    const lines = ['%010/5', '%100/5', '%200/5'].map((line) => [100, line]);
    const { bearing, log } = setUp({ heading: 0 }, lines as never);
    expect(await bearing()).toBeNull();
    expect(log.warnings).toEqual([expect.stringContaining('disagree')]);
  });

  it('gives one bearing for a burst that two sources heard', async () => {
    const { bearing } = setUp({ heading: 0 }, [[100, '%010/5']]);
    expect((await Promise.all([bearing(), bearing()])).filter(Boolean)).toHaveLength(1);
  });
});

describe('a direction finder on a vehicle', () => {
  const onVehicle = (...before: [number, string][]) =>
    setUp({ heading: 'vehicle' }, [...before, [100, '%100/8']]);

  it('takes course and position from the NMEA on its line', async () => {
    const { bearing, time } = onVehicle([-500, driving(300)]);
    expect(await bearing()).toEqual({ bearingDegrees: 40, quality: 8, position: HERE });
    expect(time.gpsStatus.state).toBe('fix');
  });

  it('prefers a compass', async () => {
    const { bearing } = onVehicle([-500, driving(300)], [-400, sentence('HEHDT,10.0,T')]);
    expect((await bearing())!.bearingDegrees).toBe(110);
  });

  it('keeps its last course while it stands still', async () => {
    const { bearing } = onVehicle([-60_000, driving(300)], [-500, stopped]);
    expect((await bearing())!.bearingDegrees).toBe(40);
  });

  const crept = sentence('GPRMC,120000,A,4515.030,N,00545.000,E,1.0,10,010226,,,A');
  it.each<[string, [number, string][]]>([
    ['has never moved', [[-500, stopped]]],
    [
      'has crept on since its last course',
      [
        [-60_000, driving(300)],
        [-500, crept],
      ],
    ],
    ['has lost its GPS', [[-60_000, driving(300)]]],
  ])('gives no bearing when it %s', async (_, lines) => {
    const { bearing, log } = onVehicle(...lines);
    expect(await bearing()).toBeNull();
    expect(log.warnings).toEqual([expect.stringContaining('heading')]);
  });
});
