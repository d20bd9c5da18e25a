import { hexIdsIn } from './typed-ids.ts';

test('tells a list of IDs from one ID written in groups', () => {
  const typed = '1C6E008002FFBFF 1c6e008004ffbff\r\n\n1C6E0 08006 FFBFF;1C6E008008FFBFF,';
  expect(hexIdsIn(typed)).toEqual([
    '1C6E008002FFBFF',
    '1c6e008004ffbff',
    '1C6E0 08006 FFBFF',
    '1C6E008008FFBFF',
  ]);
});
