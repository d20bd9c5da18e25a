import { callsAmong } from './calls.ts';

const at = (minutes: number) => new Date(Date.UTC(2026, 0, 1, 0, minutes)).toISOString();
const incident = (changes = {}) => ({
  id: 'one',
  classification: 'distress',
  state: 'pre-alert',
  flags: [],
  alertedAt: at(0),
  lastHeardAt: at(0),
  acknowledgement: null,
  ...changes,
});
const practice = incident({ id: 'two', classification: 'exercise', flags: ['practice'] });
const suspect = incident({ classification: 'self-test', flags: ['self-test-in-distress-rhythm'] });

test.each([
  ['a distress', incident(), null, 1],
  ['a distress that came a few minutes late', incident({ alertedAt: at(10) }), null, 1],
  ['a backlog’s old distress', incident({ alertedAt: at(300) }), null, 0],
  ['the same, heard live', incident({ alertedAt: at(300), lastHeardAt: at(301) }), null, 1],
  ['a backup’s old distress', incident(), at(300), 0],
  ['a distress under way at the restore', incident(), at(10), 1],
  ['a suspect self-test', suspect, null, 1],
  ['a practice', practice, null, 1],
])('%s is shown, and sounds only if it is news', (_, one, restoredAt, sirens) => {
  const { count, soundingKeys } = callsAmong([one], restoredAt);
  expect([count, soundingKeys.length]).toEqual([1, sirens]);
});

test('neither an unidentified beacon nor what someone has taken calls', () => {
  const acknowledgement = { at: at(1), by: 'F1XYZ' };
  const open = [
    incident({ flags: ['unidentified'] }),
    ...[incident(), practice, suspect].map((one) => ({ ...one, acknowledgement })),
  ];
  expect(callsAmong(open)).toBeUndefined();
});

test('a beacon heard anew is a new alarm, though the first was silenced', () => {
  const anew = incident({ alertedAt: at(60), lastHeardAt: at(60) });
  expect(callsAmong([anew]).soundingKeys).not.toEqual(callsAmong([incident()]).soundingKeys);
});

test('a practice never hides a distress, nor passes for an old one', () => {
  expect(callsAmong([practice, incident()]).kind).toBe('alert');
  expect(callsAmong([practice, incident({ alertedAt: at(300) })]).kind).toBe('practice');
});
