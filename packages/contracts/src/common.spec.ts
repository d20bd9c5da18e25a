import { hexId } from './common.ts';

test.each([
  '1c6e3d809affbff',
  ' 1C6E3 D809A FFBFF ',
  '1C6E3-D809A-FFBFF',
  '1C6E3D809AFFBFF 17635610',
])('the hex ID in %j is read alone', (typed) => expect(hexId.parse(typed)).toBe('1C6E3D809AFFBFF'));

test('two hex IDs are not one', () => {
  expect(hexId.safeParse('1C6E3D809AFFBFF 1C04273BC0FFBFF').success).toBe(false);
});
