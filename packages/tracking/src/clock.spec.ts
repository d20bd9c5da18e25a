import { observeClock, settleTime, type ClockEstimate } from './clock.ts';
import { observePace, offsetByPace, type Pace } from './pace.ts';

const NOW = Date.UTC(2026, 0, 15);
const MINUTE = 60_000;

test('a slow clock shows in the pace of receptions, and a backlog does not', () => {
  const offsetAfter = (...arrivals: [statedSeconds: number, receivedSeconds: number][]) => {
    const pace = arrivals.reduce<Pace | undefined>(
      (before, [stated, received]) => observePace(before, stated * 1000, received * 1000),
      undefined,
    );
    return offsetByPace(pace, arrivals.at(-1)![1] * 1000);
  };
  expect(offsetAfter([0, 7200], [50, 7250.3])).toBe(7_200_000);
  expect(offsetAfter([0, 7200], [50, 7201], [100, 7230])).toBe(0);
  expect(offsetAfter([0, 7200], [0, 7230])).toBe(0);
  // Two outages of the same length, a day apart, prove nothing. What was proved still holds then.
  expect(offsetAfter([0, 2460], [86_400, 88_860])).toBe(0);
  expect(offsetAfter([0, 7200], [50, 7250], [86_400, 93_600])).toBe(7_200_000);
});

test.each([
  ['1970', 5000],
  ['half a minute', NOW + MINUTE / 2],
  ['half an hour', NOW + 30 * MINUTE],
  ['the next time zone', NOW + 60 * MINUTE],
  ['the year 9999', Date.UTC(9999, 0, 1)],
])('a time in %s gives way to the time of arrival', (_, timeMs) => {
  expect(settleTime(timeMs, NOW).timeMs).toBe(NOW);
});

test('a time long past is believed, and marked late', () => {
  expect(settleTime(NOW - 2 * MINUTE, NOW)).toEqual({ timeMs: NOW - 2 * MINUTE, late: true });
});

describe('the offset', () => {
  /** Heartbeats every two minutes, each seeming this far behind. */
  function after(...behindMs: number[]) {
    return behindMs.reduce<ClockEstimate | undefined>(
      (clock, ms, index) =>
        observeClock(clock, NOW + index * 2 * MINUTE, NOW + index * 2 * MINUTE + ms),
      undefined,
    )!.offsetMs;
  }

  test('is not misled by a heartbeat that was held up', () => {
    expect(after(500, 30_500)).toBeLessThan(600);
    expect(after(30_500, 500)).toBe(500);
  });

  test('follows a step that two heartbeats agree on', () => {
    expect(after(500, 30_500, 30_520)).toBe(30_520);
  });

  test('takes one heartbeat seen by two aggregators as one', () => {
    const held = observeClock(observeClock(undefined, NOW, NOW), NOW + MINUTE, NOW + 2 * MINUTE);
    expect(observeClock(held, NOW + MINUTE, NOW + 2 * MINUTE + 5)).toEqual(held);
  });
});
