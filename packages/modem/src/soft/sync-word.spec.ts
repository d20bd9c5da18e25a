import { isSplitSelfTest } from './sync-word.ts';

/** Bits 17 to 24 after a clean start. A self-test is 1101 0000. */
const word = (...nats) => Float64Array.of(...Array(15).fill(9), -9, ...nats);

test.each([
  ['a clean self-test', false, word(9, 9, -9, 9, -9, -9, -9, -9)],
  ['one with a crackle on a bit', false, word(-9, 9, -9, 9, -9, -9, -9, -9)],
  ['one whose first half has faded', false, word(0.3, -0.4, 0.2, 0.5, -9, -9, -9, -9)],
  ['a distress that slips after two bits', true, word(-4, -2, -2, 4, -9, -5, -9, -9)],
  ['a distress that slips back for its last two', true, word(9, 9, -9, 9, -9, -3, 2, 9)],
  ['a distress with two wrong bits', false, word(9, 9, 9, -9, 9, 9, 9, 9)],
])('%s is a split self-test: %s', (_, isSplit, llrs) => {
  expect(isSplitSelfTest(llrs)).toBe(isSplit);
});
