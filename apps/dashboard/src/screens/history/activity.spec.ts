import { activityBars } from './activity.ts';

const END_MS = Date.parse('2026-03-20T10:00:00Z');

test('keeps quiet days, and ends on the last day asked for', () => {
  const { bars } = activityBars(
    [{ day: '2026-03-18', classification: 'distress', count: 2 }],
    END_MS,
  );
  expect(bars).toHaveLength(14);
  expect(bars.slice(-3)).toEqual([
    { startMs: Date.parse('2026-03-18'), distress: 2 },
    { startMs: Date.parse('2026-03-19') },
    { startMs: Date.parse('2026-03-20') },
  ]);
});

test('adds up by weeks over a long span, and loses no count', () => {
  const days = ['2025-01-01', '2026-03-13', '2026-03-14', '2026-03-20'];
  const counts = days.map((day) => ({ day, classification: 'exercise' as const, count: 1 }));
  const { daysPerBar, bars } = activityBars(counts, END_MS);
  expect(daysPerBar).toBe(7);
  expect(bars.flatMap(({ exercise }) => exercise ?? [])).toEqual([1, 1, 2]);
});
