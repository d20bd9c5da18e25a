import { numberFrom } from './typed-number.ts';

test.each([
  ['12,5', 12.5],
  ['045°', 45],
  ['240 000', 240_000],
  ['0', 0],
  [' ', undefined],
  ['0x10', NaN],
  ['1,200,000', NaN],
])('reads %j as %s', (typed, value) => {
  expect(numberFrom(typed)).toBe(value);
});
