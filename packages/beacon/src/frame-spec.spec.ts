import fc from 'fast-check';
import { decodeFrame } from './decode.ts';
import { encodeFrame } from './encode.ts';
import { SEEDED, withBits } from './testing/frames.ts';
import { frames } from './testing/logs.ts';

const classOf = (spec) => decodeFrame(encodeFrame(spec)).classification;
const fieldsOf = (frame) => ({ ...decodeFrame(frame), frame: undefined });
const POSITION = { latitude: 45.19, longitude: 5.6333 };

describe.each(['standard-location', 'elt-dt', 'second-generation'])('in %s', (protocol) => {
  test.each([
    [{ isTestCoded: true }, 'exercise'],
    [{ isTestCoded: true, testCoded: false }, 'exercise'],
    [{ classification: 'exercise' }, 'exercise'],
    [{ classification: 'self-test' }, 'self-test'],
    [{ selfTest: true }, 'self-test'],
    [{ isSelfTest: true }, 'self-test'],
    [{ selfTestCode: true }, 'self-test'],
    [{ classification: 'distress', label: 'mine' }, 'distress'],
  ])('%j gives the class %s', (spec, classification) => {
    expect(classOf({ protocol, ...spec })).toBe(classification);
  });

  test.each([
    { test: true },
    { selftest: 1 },
    { tsetCoded: true },
    { exercise: 'yes' },
    { mode: 'harmless' },
    { classification: 'test' },
    { classification: 'system' },
  ])('%j is refused, not ignored', (spec) => {
    expect(() => encodeFrame({ protocol, ...spec })).toThrow(
      /no option|classification|real distress/,
    );
  });
});

test('a cancellation is asked for by any of its names', () => {
  for (const spec of [{ isCancellation: true }, { classification: 'cancellation' }]) {
    expect(classOf({ protocol: 'elt-dt', ...spec })).toBe('cancellation');
    expect(() => encodeFrame(spec)).toThrow(/cancellation/);
  }
});

test('a decoded frame is given back, even from its fields alone', () => {
  fc.assert(
    fc.property(frames(), fc.boolean(), (operational, testCoded) => {
      const frame = encodeFrame({ ...decodeFrame(operational), testCoded });
      expect(decodeFrame(frame).isTestCoded).toBe(
        testCoded || decodeFrame(operational).isTestCoded,
      );
      expect(encodeFrame(JSON.parse(JSON.stringify(decodeFrame(frame))))).toBe(frame);
      // Halfway between two coarse positions, either may be the one that was sent.
      expect(fieldsOf(encodeFrame(fieldsOf(frame)))).toEqual(fieldsOf(frame));
    }),
    SEEDED,
  );
});

test.each([
  ['a cancellation', encodeFrame({ protocol: 'elt-dt', cancellation: true })],
  ['an Argos frame', encodeFrame({ protocol: 'argos', identity: { argosId20: '12345' } })],
  ['a system beacon', encodeFrame({ protocol: 'orbitography' })],
  [
    'a coarse position',
    withBits(encodeFrame({ position: POSITION }), { 113: '1000001111'.repeat(2) }),
  ],
])('so is %s', (_, frame) => expect(encodeFrame(fieldsOf(frame))).toBe(frame));

test('bits that fields cannot tell are kept, until a field is changed', () => {
  const frame = 'FFFE2F8E371EC04D2D40B94C73370E46FF45';
  expect(encodeFrame(decodeFrame(frame))).toBe(frame);
  const position = { latitude: 44, longitude: 6.1 };
  expect(decodeFrame(encodeFrame({ ...decodeFrame(frame), position })).position).toEqual(position);
});

test('a hex ID or a frame stands for its fields', () => {
  const { hexId, frame } = decodeFrame(encodeFrame({ testCoded: true, countryCode: 247 }));
  for (const spec of [{ hexId }, { frame }, decodeFrame(hexId)]) {
    expect(decodeFrame(encodeFrame(spec))).toMatchObject({ hexId, classification: 'exercise' });
  }
});
