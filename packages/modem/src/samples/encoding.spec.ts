import { encodeSamples, SampleDecoder } from './encoding.ts';

test.each([
  ['u8', [0x00, 0xff], [-127.5 / 128, 127.5 / 128]],
  ['s8', [0x80, 0x40], [-1, 0.5]],
  ['u16', [0x00, 0x00, 0x00, 0xc0], [-1, 0.5]],
  ['s16', [0x00, 0x80, 0x00, 0x40], [-1, 0.5]],
  ['s24', [0x00, 0x00, 0x80, 0x00, 0x00, 0x40], [-1, 0.5]],
  ['s32', [0, 0, 0, 0x80, 0, 0, 0, 0x40], [-1, 0.5]],
  ['f32', [0, 0, 0x80, 0xbf, 0, 0, 0, 0x3f], [-1, 0.5]],
  ['f64', [0, 0, 0, 0, 0, 0, 0xf0, 0xbf, 0, 0, 0, 0, 0, 0, 0xe0, 0x3f], [-1, 0.5]],
] as const)(
  '%s is read a byte at a time or off alignment, and written',
  (encoding, bytes, values) => {
    const decoder = new SampleDecoder(encoding, 2);
    expect(bytes.flatMap((byte) => [...decoder.decode(Uint8Array.of(byte))])).toEqual(values);
    expect([...decoder.decode(Uint8Array.of(9, ...bytes).subarray(1))]).toEqual(values);
    expect([...encodeSamples(values, encoding)]).toEqual(bytes);
  },
);

test('what is not a number is read as silence', () => {
  const bytes = encodeSamples([NaN, Infinity, -1e300, 0.25], 'f64');
  expect([...new SampleDecoder('f64', 1).decode(bytes)]).toEqual([0, 0, 0, 0.25]);
});

test('integers clip instead of wrapping', () => {
  expect([...encodeSamples([3, -3], 'u8')]).toEqual([255, 0]);
  expect([...new Int16Array(encodeSamples([3, -3, NaN], 's16').buffer)]).toEqual([
    32767, -32768, 0,
  ]);
});
