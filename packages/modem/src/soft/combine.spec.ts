import { combineSoftBits } from './combine.ts';
import { toSoftBits } from './likelihood.ts';
import {
  LONG,
  noisyLlrs,
  plb,
  SELF_TEST,
  seededGaussian,
  SHORT,
  sureLlrs,
  WITHOUT_BCH,
} from './testing/frames.ts';

/** The results for many groups of these frames, each frame a burst of its own unless told. */
function combineMany(frames, { cn0DbHz = 27, oneBurst = false, groups = 40 } = {}) {
  const gaussian = seededGaussian(8);
  return Array.from({ length: groups }, () =>
    combineSoftBits(
      frames.map((frame, i) => ({
        softBits: toSoftBits(noisyLlrs(frame, cn0DbHz, gaussian)),
        burst: oneBurst ? 0 : i,
      })),
    ),
  ).flatMap((result) => result ?? []);
}

const verifiedFrames = (results) =>
  results.filter(({ integrity }) => integrity === 'verified').map(({ frame }) => frame);

test.each([true, false])('four receptions at 26 dB-Hz verify (of one burst: %s)', (oneBurst) => {
  const frames = verifiedFrames(combineMany(Array(4).fill(LONG), { oneBurst, cn0DbHz: 26 }));
  expect(frames.length).toBeGreaterThanOrEqual(36);
  expect(new Set(frames)).toEqual(new Set([LONG]));
});

test('short frames combine too', () => {
  expect(verifiedFrames(combineMany(Array(4).fill(SHORT))).length).toBeGreaterThanOrEqual(36);
});

test('a beacon with the next serial number is left out', () => {
  const results = combineMany([plb(6), LONG, plb(6), LONG, plb(6), plb(6), LONG]);
  expect(results.length).toBeGreaterThan(30);
  for (const { frame, used } of results) {
    expect(frame.slice(0, 26)).toBe(LONG.slice(0, 26));
    expect([1, 3, 6]).toEqual(expect.arrayContaining(used));
  }
});

test('different beacons never make another one', () => {
  expect(combineMany([plb(1), plb(2), plb(4), LONG])).toEqual([]);
});

test('two beacons of close serial numbers do not make the one between them', () => {
  // Each is barely heard, by five nats in all, in the bits where it differs from a third beacon.
  const between = sureLlrs(plb(64), 5);
  const receptions = [plb(127), plb(95)].map((frame, burst) => {
    const own = sureLlrs(frame, 5);
    const differing = own.filter((llr, i) => llr !== between[i]).length;
    const llrs = between.map((llr, i) =>
      llr === own[i] ? llr * (i % 2 === burst ? 0.5 : 1.5) : own[i] / differing,
    );
    return { softBits: toSoftBits(llrs), burst };
  });
  expect(combineSoftBits(receptions)).toBeNull();
});

test.each([-2, 1])('a reception whose bit 1 is %i bits off is brought into line', (slip) => {
  const gaussian = seededGaussian(5);
  const receptions = [0, 0, slip].map((by, burst) => {
    const llrs = noisyLlrs(LONG, 28, gaussian);
    return { softBits: toSoftBits(llrs.map((_, i) => llrs[i + by] ?? 0)), burst };
  });
  expect(combineSoftBits(receptions)).toMatchObject({ frame: LONG, used: [0, 1, 2] });
});

test('a self-test whose sync word was not heard is a distress in doubt', () => {
  const gaussian = seededGaussian(5);
  const receptions = [0, 0, 0].map((burst) => ({
    softBits: toSoftBits(noisyLlrs(SELF_TEST, 29, gaussian).fill(0, 16, 24)),
    burst,
  }));
  const inDoubt = { frame: LONG, integrity: 'partial', syncInDoubt: true };
  expect(combineSoftBits(receptions)).toMatchObject(inDoubt);
});

test('a beacon that moves keeps its identity, and is not given an old position', () => {
  const at = (latitude) => plb(7, { position: { latitude, longitude: 6.2 } });
  const results = combineMany([at(45.09), at(45.09), at(45.09), at(45.11)]);
  expect(results.length).toBeGreaterThan(35);
  expect(verifiedFrames(results).filter((frame) => frame !== at(45.11))).toEqual([]);
});

test('earlier bursts without a fix lend their identity to the first with one', () => {
  const results = combineMany([...Array(3).fill(plb(7, { position: null })), LONG], {
    cn0DbHz: 28,
  });
  expect(results.length).toBeGreaterThan(15);
  for (const { frame } of results) expect(frame.slice(0, 26)).toBe(LONG.slice(0, 26));
});

test('earlier self-tests do not make a distress one', () => {
  const frames = verifiedFrames(combineMany([SELF_TEST, SELF_TEST, SELF_TEST, LONG]));
  expect(new Set(frames)).toEqual(new Set([LONG]));
});

test('frames without BCH are never verified', () => {
  expect(combineMany(Array(4).fill(WITHOUT_BCH))).toEqual([]);
});

test('one reception given several times counts once', () => {
  const softBits = toSoftBits(noisyLlrs(LONG, 29, seededGaussian(3)));
  expect(combineSoftBits([0, 1, 2, 3].map((burst) => ({ softBits, burst })))).toBeNull();
});

test('nothing, or soft bits of any length, give null', () => {
  expect(combineSoftBits([])).toBeNull();
  const odd = [0, 5, 400].map((length) => ({
    softBits: new Int8Array(length).fill(length),
    burst: 0,
  }));
  expect(combineSoftBits(odd)).toBeNull();
});
