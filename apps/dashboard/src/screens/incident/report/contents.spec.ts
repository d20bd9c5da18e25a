import type { AuditEntry } from '@veille406/contracts';
import { mainEntries, reportTimeMs } from './contents.ts';

const at = (minute: number) => `2026-02-01T12:${minute}:30.000Z`;
const entries = (...actions: AuditEntry['action'][]) =>
  actions.map((action, index) => ({
    id: `${index}`,
    at: at(10 + index),
    action,
    by: null,
    text: null,
  }));

test('the log keeps every note, and only the ends of a run of positions', () => {
  const audit = entries(
    'opened',
    'position',
    'note',
    'position',
    'note',
    'position',
    'note',
    'position',
    'closed',
  );
  expect(mainEntries(audit).map(({ id }) => +id)).toEqual([0, 1, 2, 4, 6, 7, 8]);
});

test.each([
  ['the last burst', 15, 12, 15],
  ['the last note', 10, 10, 11],
  ['the present', 15, 40, 40],
])('the date is not before %s', (_, heard, now, dated) => {
  const incident = { lastHeardAt: at(heard), audit: entries('opened', 'note'), bearings: [] };
  expect(reportTimeMs(incident, Date.parse(at(now)))).toBe(Date.parse(at(dated)));
});
