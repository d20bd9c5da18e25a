import fc from 'fast-check';
import { decodeFrame } from '../decode.ts';
import { encodeFrame } from '../encode.ts';
import { SEEDED, withBits } from '../testing/frames.ts';
import { frames } from '../testing/logs.ts';

const MESSAGE_BITS = 2n ** 250n - 1n;
const digits = (value, count = 63) => value.toString(16).toUpperCase().padStart(count, '0');
const bitsOf = (frame) => BigInt(`0x${frame}`) & MESSAGE_BITS;
const spoilt = (value, places) => places.reduce((sum, place) => sum ^ (1n << BigInt(place)), value);

const messages = fc
  .record({
    frame: frames('second-generation'),
    beaconType: fc.constantFrom('plb', 'epirb', 'elt', 'elt-dt'),
    rotatingField: fc.constantFrom(0, 0, 1, 2, 3, 4, 15),
  })
  .map(({ frame, beaconType, rotatingField }) => {
    const { protocol, identity, countryCode, position } = decodeFrame(frame);
    const more = rotatingField === 15 ? { cancellation: true } : { details: { rotatingField } };
    return encodeFrame({ protocol, identity, countryCode, position, beaconType, ...more });
  });
const places = (maxLength) => fc.uniqueArray(fc.noBias(fc.nat(249)), { maxLength });

test.each([
  ['before', 0n],
  ['after', 2n],
])('with its padding %s it, a message with up to six wrong bits is itself', (_, shift) => {
  fc.assert(
    fc.property(messages, places(6), (frame, wrong) => {
      expect(decodeFrame(digits(spoilt(bitsOf(frame), wrong) << shift))).toMatchObject({
        frame,
        integrity: 'verified',
        correctedBits: wrong.length,
        remarks: [],
      });
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test('a wrong padding bit, or too many wrong bits, never verify another beacon', () => {
  const wrongBits = fc.uniqueArray(fc.constantFrom(0, 1, 250, 251, 7, 60, 99, 130, 180, 222));
  fc.assert(
    fc.property(messages, wrongBits, fc.constantFrom(0n, 2n), (frame, wrong, shift) => {
      const { integrity, hexId } = decodeFrame(digits(spoilt(bitsOf(frame) << shift, wrong)));
      expect(integrity === 'unverified' || hexId === decodeFrame(frame).hexId).toBe(true);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test('the form without BCH is aligned too, even with a wrong spare bit', () => {
  fc.assert(
    fc.property(
      messages,
      fc.constantFrom(0n, 2n),
      fc.integer({ min: 48, max: 61 }),
      (frame, shift, place) => {
        const typed = digits(spoilt(bitsOf(frame) >> 48n, [place]) << shift, 51);
        const { hexId, remarks } = decodeFrame(typed);
        expect(hexId === decodeFrame(frame).hexId || remarks.includes('alignment-in-doubt')).toBe(
          true,
        );
      },
    ),
    SEEDED,
  );
});

test('when both alignments fit as well, it says so and verifies neither', () => {
  const verdicts = Array.from({ length: 200 }, (_, serialNumber) => {
    const frame = encodeFrame({ protocol: 'second-generation', identity: { serialNumber } });
    return decodeFrame(withBits(frame, { 141: '0'.repeat(14) }));
  });
  const doubtful = verdicts.filter(({ remarks }) => remarks.includes('alignment-in-doubt'));
  expect(doubtful.length).toBeGreaterThan(0);
  expect(doubtful.every(({ integrity }) => integrity === 'unverified')).toBe(true);
  expect(verdicts.every((one) => doubtful.includes(one) || one.countryCode === 227)).toBe(true);
});

describe('the two leading bits', () => {
  const frame = encodeFrame({ protocol: 'second-generation' });
  const marked = (bits) => digits(bitsOf(frame) | (bits << 250n));

  test('mark a self-test as 10, in both lengths, and the frame keeps the mark', () => {
    for (const typed of [marked(2n), marked(2n).slice(0, 51)]) {
      expect(decodeFrame(typed)).toMatchObject({
        classification: 'self-test',
        hexId: decodeFrame(frame).hexId,
        frame: marked(2n),
      });
    }
    expect(encodeFrame({ protocol: 'second-generation', selfTest: true })).toBe(marked(2n));
  });

  test('leave it a distress as 01 or 11, or before a message that fails its check', () => {
    const ruined = digits(spoilt(BigInt(`0x${marked(2n)}`), [1, 5, 9, 13, 17, 21, 25, 29, 33]));
    for (const typed of [marked(1n), marked(3n), ruined]) {
      expect(decodeFrame(typed).classification).toBe('distress');
    }
  });
});
