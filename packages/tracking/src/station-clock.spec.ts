import type { ClockEstimate } from './clock.ts';
import { clockFaultOf, correctTime, hubClockErrorMs, measureClock } from './station-clock.ts';

const NOW = Date.UTC(2026, 0, 15);
const HOUR = 3600;

/** Heartbeats two minutes apart, each seeming so many seconds behind; then a stamp that does. */
function ageSeconds(heartbeats: number[], stampBehind: number): number {
  const clock = heartbeats.reduce<ClockEstimate | undefined>((before, behind, index) => {
    const atMs = NOW - (heartbeats.length - index) * 120_000;
    return measureClock(before, { timeMs: atMs - behind * 1000, timeSource: 'ntp' }, atMs);
  }, undefined);
  const stated = { timeMs: NOW - stampBehind * 1000, timeSource: 'ntp' } as const;
  return (NOW - correctTime(stated, clock, NOW)) / 1000;
}

test.each<[string, number[], number, number]>([
  ['two hours slow, from its first heartbeat', [2 * HOUR], 2 * HOUR, 0],
  ['two hours slow, with a backlog', [2 * HOUR], 3 * HOUR, HOUR],
  ['half an hour fast', [-1800], -1800, 0],
  ['half an hour fast, with a backlog', [-1800], -1200, 600],
  ['20 s slow, once two heartbeats agree', [20, 20], 20, 0],
  ['right, then set back', [0, 0, 2 * HOUR], 2 * HOUR, 0],
  ['right, behind a slow link', [2, 2], 2, 2],
  ['right, whose first heartbeat was held up', [30], 600, 600],
  ['right, whose last heartbeat was held up for an hour', [0, HOUR], 1, 1],
  ['slow, then set right before its next heartbeat', [2 * HOUR, 2 * HOUR], 1, 1],
  ['fast, then set right before its next heartbeat', [-2 * HOUR, -2 * HOUR], 1, 1],
  ['never measured', [], 600, 600],
])('a station that claims NTP and is %s', (_, heartbeats, stampBehind, age) => {
  expect(ageSeconds(heartbeats, stampBehind)).toBe(age);
});

test.each<[number[], (string | null)[]]>([
  [[HOUR], ['clock-wrong']],
  [
    [HOUR, 0],
    ['clock-wrong', null],
  ],
  [
    [HOUR, -HOUR],
    ['clock-wrong', 'clock-wrong'],
  ],
  [
    [HOUR, HOUR, 0, 0],
    ['clock-wrong', 'clock-wrong', null, null],
  ],
  [
    [HOUR, HOUR + 1],
    ['hub-clock-wrong', 'hub-clock-wrong'],
  ],
  [
    [-HOUR, -HOUR, 0],
    ['hub-clock-wrong', 'hub-clock-wrong', 'clock-wrong'],
  ],
])('offsets of %j s are blamed on %j', (offsets, faults) => {
  const offsetsMs = offsets.map((seconds) => seconds * 1000);
  expect(offsetsMs.map((each) => clockFaultOf(each, hubClockErrorMs(offsetsMs)))).toEqual(faults);
});

test('a clock that was far ahead, and has been set, does not make a stray stamp old', () => {
  const [nowMs, hourMs] = [Date.UTC(2026, 0, 15), 3_600_000];
  const clock = { offsetMs: -400 * hourMs, lastSampleMs: 0, sampledAtMs: nowMs };
  const corrected = (aheadMs: number) =>
    correctTime({ timeMs: nowMs + aheadMs, timeSource: 'ntp' }, clock, nowMs);
  expect(corrected(hourMs / 2)).toBeGreaterThanOrEqual(nowMs);
  expect(corrected(399 * hourMs)).toBe(nowMs - hourMs);
});
