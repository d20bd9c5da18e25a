import { encodeFrame, hexToBits } from '@veille406/beacon';
import { judgeSoftBits } from '../soft/judge.ts';
import { SHORT, sureLlrs, WITHOUT_BCH } from '../soft/testing/frames.ts';
import { hasRival, judgeUnlessShifted } from './shift-guard.ts';

const SURE_OF_BIT_1 = { alignmentDoubt: 0 };

/** A fade leaves the first 30 bits a fraction of a nat each. */
const faded = (llrs) => llrs.map((llr, bit) => (bit < 30 ? 0.06 * llr : llr));

/** A long frame whose first field ends in `count` zeros, which a reading that starts early drops. */
function endingInZeros(count) {
  for (let serialNumber = 1; ; serialNumber++) {
    const frame = encodeFrame({ identity: { serialNumber } });
    if (
      !hexToBits(frame)
        .subarray(106 - count, 106)
        .includes(1)
    )
      return frame;
  }
}

test.each([1, 2, 3, 4])('a long frame read %d bits early in a fade is no other beacon', (by) => {
  const sent = faded(sureLlrs(endingInZeros(by), 12));
  const early = Float64Array.from(sent, (_, bit) => sent[bit - by] ?? 0);
  expect(judgeSoftBits(early, SURE_OF_BIT_1)).toMatchObject({ faint: false });
  expect(judgeUnlessShifted(early, SURE_OF_BIT_1)?.faint).not.toBe(false);
});

test('a self-test read three bits early has a rival, though only the bits that differ are weak', () => {
  const sent = sureLlrs(`FFFED0${endingInZeros(3).slice(6)}`, 12);
  const early = Float64Array.from(sent, (_, bit) => sent[bit - 3] ?? 0);
  const weakened = early.map((llr, bit) => ([15, 20, 22, 27].includes(bit) ? llr / 12 : llr));
  const verdict = judgeSoftBits(weakened)!;
  expect(verdict).toMatchObject({ integrity: 'verified', frame: expect.stringMatching(/^.{28}$/) });
  expect(hasRival(verdict, weakened)).toBe(true);
});

test('a short frame with a clear sync word is verified, whatever its shifts give', () => {
  expect(judgeUnlessShifted(sureLlrs(SHORT, 12), SURE_OF_BIT_1)).toMatchObject({
    frame: SHORT,
    integrity: 'verified',
  });
});

describe('a frame with no BCH', () => {
  const rest = WITHOUT_BCH.slice(6);

  test('is a self-test when all of its sync word says so', () => {
    const verdict = judgeSoftBits(sureLlrs(`FFFED0${rest}`, 12));
    expect(verdict).toMatchObject({ frame: `FFFED0${rest}`, faint: false });
    expect(verdict?.syncInDoubt).toBeUndefined();
  });

  test('is a distress in doubt when only the end of the word does, as after lost samples', () => {
    const llrs = sureLlrs(`FFFED0${rest}`, 12).map((llr, bit) => (bit >> 2 === 4 ? llr / 10 : llr));
    expect(judgeSoftBits(llrs)).toMatchObject({ frame: `FFFE2F${rest}`, syncInDoubt: true });
  });
});
