import { lastTimeAt } from './time-of-day.ts';

test.each([
  ['14:05', '03-02T14:30', '03-02T14:05'],
  ['23:55', '03-02T00:10', '03-01T23:55'],
  ['14:32', '03-02T14:30', '03-02T14:30'],
  ['00:01', '03-01T23:59', '03-01T23:59'],
])('%s, typed at %s, is %s', (typed, now, meant) => {
  expect(lastTimeAt(typed, Date.parse(`2026-${now}Z`))).toBe(`2026-${meant}:00.000Z`);
});
