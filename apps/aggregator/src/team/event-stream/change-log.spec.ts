import { ChangeLog } from './change-log.ts';

const at = '2026-01-01T00:00:00.000Z';
const idsSince = (log: ChangeLog, cursor: string) =>
  log.since(cursor)?.map(({ event }) => event.id);

test('gives each changed thing once, in the order of its last change', () => {
  const log = new ChangeLog();
  const start = log.cursor;
  for (const id of ['a', 'b', 'a', 'c', 'b']) log.add('incident', id, at);
  expect(idsSince(log, start)).toEqual(['a', 'c', 'b']);
  expect(idsSince(log, log.since(start)![0].cursor)).toEqual(['c', 'b']);
  expect(idsSince(log, log.cursor)).toEqual([]);
});

test('cannot resume from before what it has forgotten', () => {
  const log = new ChangeLog(2);
  const cursors = ['a', 'b', 'c'].map((id) => {
    const before = log.cursor;
    log.add('station', id, at);
    return before;
  });
  expect(cursors.map((cursor) => idsSince(log, cursor))).toEqual([undefined, ['b', 'c'], ['c']]);
});

test("cannot resume from another aggregator's cursor, a made-up one, or across a gap", () => {
  const log = new ChangeLog();
  const beforeGap = log.cursor;
  log.restart();
  for (const cursor of [beforeGap, new ChangeLog().cursor, `${log.cursor}9`, '', '12'])
    expect(log.since(cursor)).toBeUndefined();
});
