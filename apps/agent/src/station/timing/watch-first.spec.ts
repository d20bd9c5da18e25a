import { decodeFrame, encodeFrame, type FrameSpec } from '@veille406/beacon';
import type { Heard } from '../sources/source.ts';
import { AwayBudget } from './away-budget.ts';
import { BeaconDiary } from './beacon-diary.ts';

const position = { latitude: 45.25, longitude: 5.75 };

/** The steady clock and UTC are the same here. */
function hear(diary: BeaconDiary, seconds: number, spec: FrameSpec | null = {}) {
  const frame = encodeFrame(spec ?? {});
  const decoded = spec && decodeFrame(frame);
  const atMs = 1000 * seconds;
  const heard: Heard = {
    source: 'd',
    frame,
    atMs,
    uncertaintyMs: 50,
    durationSeconds: 0.36,
    frequencyHz: 406_031_000,
  };
  diary.note(heard, decoded);
  return decoded && diary.choose(decoded, atMs);
}

function chosenOf(spec: FrameSpec, times: number[]): number[] {
  const diary = new BeaconDiary();
  return times.filter((seconds) => hear(diary, seconds, spec));
}

const HOUR = Array.from({ length: 72 }, (_, i) => 70 + 50 * i);

describe('who is timed', () => {
  test.each<[FrameSpec, string | null]>([
    [{}, 'distress'],
    [{ protocol: 'second-generation' }, 'distress'],
    [{ protocol: 'serial-user', position }, 'distress'],
    [{ position }, null],
    [{ protocol: 'second-generation', position }, null],
    [{ testCoded: true, position }, 'exercise'],
    [{ selfTest: true }, null],
    [{ protocol: 'argos' }, null],
  ])('the first burst of %j: %s', (spec, purpose) => {
    expect(hear(new BeaconDiary(), 100, spec)).toBe(purpose);
  });

  test('ten bursts in a row, then one in five minutes', () => {
    expect(chosenOf({}, HOUR).slice(8, 13)).toEqual([470, 520, 620, 920, 1220]);
  });

  test('stations that began at other times, and missed other bursts, calibrate on the same ones', () => {
    expect(chosenOf({ position }, HOUR)).toEqual([920, 1820, 2720, 3620]);
    const patchy = HOUR.filter((_, i) => i > 20 && i % 4 !== 0);
    expect(chosenOf({ position }, patchy)).toEqual([1820, 2720, 3620]);
  });
});

describe('when a beacon is due', () => {
  const dueSeconds = (diary: BeaconDiary, candidates: number[]): number[] =>
    candidates.filter((seconds) => diary.isAnyDue(1000 * seconds, 1000 * seconds + 700));

  test.each<[FrameSpec | null, number[]]>([
    [{ position }, [47, 53, 100]],
    [null, [47, 53, 100]],
    [{ protocol: 'second-generation' }, [4, 9, 28, 53, 60, 120]],
    [{ protocol: 'elt-dt' }, [4, 9, 28, 53, 60, 120]],
    [{ selfTest: true }, []],
  ])('after %j', (spec, due) => {
    const diary = new BeaconDiary();
    hear(diary, 0, spec);
    expect(dueSeconds(diary, [2, 4, 9, 20, 28, 45, 47, 53, 60, 100, 120])).toEqual(due);
  });

  test('a beacon for exercises is expected at its own pace', () => {
    const diary = new BeaconDiary();
    for (const seconds of [0, 20]) hear(diary, seconds, { testCoded: true });
    expect(dueSeconds(diary, [22, 30, 40])).toEqual([40]);
  });

  test('a faint burst of the same beacon does not hold the station back', () => {
    const diary = new BeaconDiary();
    hear(diary, 0, null);
    hear(diary, 49);
    expect(dueSeconds(diary, [50.5])).toEqual([]);
  });
});

describe('the budget', () => {
  const granted = (budget: AwayBudget, purpose: 'distress' | 'exercise', times: number[]) =>
    times.filter((ms) => !budget.take(purpose, ms, ms + 720));
  const every = (ms: number, count: number) => Array.from({ length: count }, (_, i) => i * ms);

  test('never gives over a second, nor over 2% of any ten minutes', () => {
    const budget = new AwayBudget(2000);
    expect(budget.take('distress', 0, 1001)).toMatch('second');
    const times = granted(budget, 'distress', every(5000, 720));
    const busiest = Math.max(
      ...times.map((from) => times.filter((ms) => ms >= from && ms < from + 600_000).length),
    );
    expect(busiest).toBe(16);
  });

  test('keeps time, and half of the day’s measurements, for a distress', () => {
    const hurried = new AwayBudget(300);
    granted(hurried, 'exercise', every(5000, 100));
    expect(hurried.take('distress', 500_000, 500_720)).toBeNull();

    const budget = new AwayBudget(10);
    expect(granted(budget, 'exercise', every(600_000, 20))).toHaveLength(5);
    const later = every(600_000, 20).map((ms) => ms + 12e6);
    expect(granted(budget, 'distress', later)).toHaveLength(5);
    expect(budget.take('distress', 87e6, 87e6 + 720)).toBeNull();
  });
});
