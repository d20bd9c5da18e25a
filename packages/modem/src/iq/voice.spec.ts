import { modulateBurst } from '../first-generation/modulator.ts';
import { isVoice } from './voice.ts';

const RATE_HZ = 4000;
const COUNT = 0.27 * RATE_HZ;
const FRAMES = ['FFFED08E371EC04D2D40B94C73370E47051D', 'FFFE2F800000000000000000000000000000'];

function channel(sampleAt, hiss) {
  let seed = 406;
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const noise = () => hiss * 2 * (uniform() + uniform() + uniform() - 1.5);
  const [re, im] = [0, 1].map((part) =>
    Float32Array.from({ length: COUNT }, (_, i) => sampleAt(i)[part] + noise()),
  );
  return { re, im, rateHz: RATE_HZ, startSeconds: 0, noiseBandwidthHz: RATE_HZ };
}

describe.each(FRAMES)('the burst %s', (frame) => {
  const iq = modulateBurst(frame, RATE_HZ, { amplitude: 1 }).subarray(2 * 0.11 * RATE_HZ);

  test.each([0, 0.1, 0.3, 0.5, 0.7, 1, 3])('is no voice under a hiss of %d', (hiss) => {
    expect(isVoice(channel((i) => [iq[2 * i], iq[2 * i + 1]], hiss))).toBe(false);
  });

  test('is no voice when it fades to nothing and back', () => {
    const gain = (i) => Math.cos((2 * Math.PI * 4 * i) / RATE_HZ);
    const faded = channel((i) => [gain(i) * iq[2 * i], gain(i) * iq[2 * i + 1]], 0.05);
    expect(isVoice(faded)).toBe(false);
  });
});

test.each([100, 220, 330])('the harmonics of a vowel at %d Hz are a voice', (pitchHz) => {
  const harmonics = [-1, 0, 1, 2].map((rank) => (2 * Math.PI * rank * pitchHz) / RATE_HZ);
  const vowel = (i) =>
    [Math.cos, Math.sin].map((wave) => harmonics.reduce((sum, step) => sum + wave(step * i), 0));
  expect(isVoice(channel(vowel, 0.02))).toBe(true);
});

test('silence and an empty stretch are no voice', () => {
  const silence = channel(() => [0, 0], 0);
  expect(isVoice(silence)).toBe(false);
  expect(isVoice({ ...silence, re: new Float32Array(0), im: new Float32Array(0) })).toBe(false);
});
