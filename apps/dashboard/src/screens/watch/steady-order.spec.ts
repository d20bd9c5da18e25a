import { inSteadyOrder, keysOf } from './steady-order.ts';

const at = (minute: number) => new Date(minute * 60_000).toISOString();
const distress = (id: string, minute: number, changes = {}) => ({
  id,
  classification: 'distress',
  state: 'pre-alert',
  flags: [],
  alertedAt: at(minute),
  activeSince: at(minute),
  acknowledgement: null,
  ...changes,
});
const taken = { acknowledgement: { by: 'F1XYZ' } };
const shown = keysOf(inSteadyOrder([distress('a', 1), distress('b', 2)], []));

test.each([
  ['nothing changes', [distress('a', 1), distress('b', 2)], 'ba'],
  ['the first is taken', [distress('a', 1), distress('b', 2, taken)], 'ba'],
  ['the second is confirmed', [distress('a', 1, { state: 'confirmed' }), distress('b', 2)], 'ba'],
  ['the first falls silent', [distress('a', 1), distress('b', 2, { state: 'silent' })], 'ba'],
  ['a third comes', [distress('a', 1), distress('b', 2, taken), distress('c', 3)], 'cba'],
  ['the second is heard anew', [distress('a', 60), distress('b', 2, taken)], 'ab'],
  ['the first is cancelled', [distress('a', 1), distress('b', 2, { state: 'cancelled' })], 'ab'],
])('when %s', (_, incidents, order) => {
  expect(
    inSteadyOrder(incidents, shown)
      .map(({ id }) => id)
      .join(''),
  ).toBe(order);
});
