import { BCH_1, encodeFrame, hexToBits } from '@veille406/beacon';
import { judgeSoftBits } from './judge.ts';
import { SoftBchDecoder } from './soft-bch.ts';
import {
  argos,
  LONG,
  noisyLlrs,
  SELF_TEST,
  seededGaussian,
  SHORT,
  sureLlrs,
  WITHOUT_BCH,
} from './testing/frames.ts';

/** Makes the given bits, numbered from 1, read wrongly with a confidence of `size`. */
function misread(frame, bits, size) {
  const llrs = sureLlrs(frame, 12);
  for (const bit of bits) llrs[bit - 1] *= -size / 12;
  return llrs;
}

describe('the soft decoder', () => {
  test('gives the same posterior as a sum over every codeword of BCH(15,7)', () => {
    const generator = 0b111010001;
    const codewords = Array.from({ length: 128 }, (_, data) => {
      let word = 0;
      for (let i = 0; i < 7; i++) if ((data >> i) & 1) word ^= generator << i;
      return Array.from({ length: 15 }, (_, i) => (word >> (14 - i)) & 1);
    });
    const decoder = new SoftBchDecoder(BigInt(generator), 15);
    const gaussian = seededGaussian(1);
    for (let trial = 0; trial < 50; trial++) {
      const llrs = codewords[trial].map((bit) => 6 * bit - 3 + 2.5 * gaussian());
      const chances = codewords.map((word) =>
        word.reduce((chance, bit, i) => chance / (1 + Math.exp(bit ? -llrs[i] : llrs[i])), 1),
      );
      const all = chances.reduce((a, b) => a + b);
      const best = Math.max(...chances);
      const decision = decoder.decode(llrs);
      expect([...decision.bits]).toEqual(codewords[chances.indexOf(best)]);
      expect(decision.doubt).toBeCloseTo(1 - best / all, 3);
      expect(decision.evidence).toBeCloseTo(Math.log(256 * all), 2);
    }
  });

  test('knows nothing from bits that were not heard', () => {
    const decision = SoftBchDecoder.of(BCH_1).decode(new Float64Array(82));
    expect(decision.doubt).toBeCloseTo(1, 6);
    expect(decision.evidence).toBeCloseTo(0, 6);
  });
});

describe('the verdict', () => {
  test('corrects doubtful bits, more than the code alone could', () => {
    const verdict = judgeSoftBits(misread(LONG, [30, 41, 52, 63, 74, 120], 0.5));
    expect(verdict).toMatchObject({ frame: LONG, integrity: 'verified', correctedBits: 6 });
  });

  test('leaves a clearly received bit alone, even though the code could change it', () => {
    const llrs = sureLlrs(LONG, 30);
    llrs[50] *= -1;
    const verdict = judgeSoftBits(llrs)!;
    expect(verdict).toMatchObject({ integrity: 'unverified', faint: false, correctedBits: 0 });
    expect(hexToBits(verdict.frame)[50]).not.toBe(hexToBits(LONG)[50]);
  });

  test('is partial when only the second field fails', () => {
    expect(judgeSoftBits(misread(LONG, [120], 12))).toMatchObject({ integrity: 'partial' });
  });

  test('is not verified while the sync word could be either', () => {
    const doubtful = (frame, size) =>
      judgeSoftBits(
        sureLlrs(frame, 12).map((llr, i) => (i >= 16 && i < 24 ? (llr * size) / 12 : llr)),
        { alignmentDoubt: 0 },
      );
    const inDoubt = { frame: LONG, integrity: 'partial', faint: false, syncInDoubt: true };
    expect(doubtful(LONG, 0.6)).toMatchObject(inDoubt);
    expect(doubtful(SELF_TEST, 0.6)).toMatchObject(inDoubt);
    expect(doubtful(SELF_TEST, 0)).toMatchObject(inDoubt);
    expect(doubtful(SELF_TEST, 2)).not.toHaveProperty('syncInDoubt');
  });

  test('is not verified while bit 1 could be elsewhere', () => {
    expect(judgeSoftBits(sureLlrs(LONG, 12), { alignmentDoubt: 0.1 })).toMatchObject({
      faint: true,
    });
  });

  test('takes the length from the corrected format flag', () => {
    expect(judgeSoftBits(misread(SHORT, [25], 1))).toMatchObject({
      frame: SHORT,
      integrity: 'verified',
    });
  });

  test('never corrects the second field of an orbitography frame', () => {
    const frame = encodeFrame({ protocol: 'orbitography', format: 'long' });
    expect(judgeSoftBits(sureLlrs(frame, 20))).toMatchObject({ frame, integrity: 'verified' });
    expect(judgeSoftBits(misread(frame, [120], 1))).toMatchObject({
      integrity: 'partial',
      correctedBits: 0,
    });
  });

  test('is null without a sync word', () => {
    expect(judgeSoftBits(sureLlrs(`123456${LONG.slice(6)}`, 12))).toBeNull();
    expect(judgeSoftBits([])).toBeNull();
    expect(judgeSoftBits(Array(144).fill(NaN))).toBeNull();
  });

  test('is null for all zeros, although they are a codeword', () => {
    expect(judgeSoftBits(sureLlrs('FFFE2F'.padEnd(28, '0'), 12))).toBeNull();
  });

  test('needs the length or the frequency to say Argos', () => {
    const llrs = sureLlrs(argos(3), 20);
    expect(judgeSoftBits(llrs)?.kind).toBe('first-generation');
    expect(judgeSoftBits(llrs, { burstBits: 112 })?.kind).toBe('first-generation');
    expect(judgeSoftBits(llrs, { burstBits: 144 })?.kind).toBe('argos');
    expect(judgeSoftBits(llrs, { frequencyHz: 401.65e6 })?.kind).toBe('argos');
  });

  test.each([LONG, WITHOUT_BCH])(
    'shows no other identity than that of %s near the threshold',
    (frame) => {
      const gaussian = seededGaussian(2);
      const shown = Array.from({ length: 150 }, (_, i) =>
        judgeSoftBits(noisyLlrs(frame, 26 + (i % 5), gaussian)),
      )
        .filter((verdict) => verdict && !verdict.faint)
        .map((verdict) => verdict!.frame.slice(0, 26));
      expect([...new Set(shown)]).toEqual(frame === LONG ? [LONG.slice(0, 26)] : []);
    },
  );
});
