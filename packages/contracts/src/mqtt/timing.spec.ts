import { joinTiming, splitTiming, timingMessage, type TimingMeasurement } from './timing.ts';
import { MAX_PAYLOAD_BYTES } from './topics.ts';

const ID = '3f2b8a52-7c1e-4d0a-9b6f-1a2b3c4d5e6f';

function measurementOf(characters: number): TimingMeasurement {
  const excerpt = {
    firstSample: 1e9,
    step: 1,
    centreHz: 98.2e6,
    bits: 4,
    samples: 'Q'.repeat(characters / 2),
  } as const;
  return {
    sampleRateHz: 240_000,
    burst: { startSample: 0.5, bitsPerSecond: 400, excerpt },
    reference: {
      frequencyHz: 98.2e6,
      position: { latitude: 45, longitude: 5 },
      excerpts: [excerpt],
    },
  };
}

test('the largest measurement goes in payloads that fit, and comes back from any order', () => {
  const measurement = measurementOf(97_200);
  const parts = splitTiming(ID, measurement).map((part) => timingMessage.parse(part));
  const sizes = parts.map((part) => JSON.stringify(part).length);
  expect(Math.max(...sizes)).toBeLessThan(MAX_PAYLOAD_BYTES);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(100_000);
  expect(joinTiming([parts[2], ...parts.toReversed()])).toEqual({ state: 'whole', measurement });
  expect(joinTiming(parts.slice(1))).toEqual({ state: 'incomplete' });
  expect(joinTiming([])).toEqual({ state: 'incomplete' });
  expect(() => splitTiming(ID, measurementOf(98_000))).toThrow('too large');
});

test.each([
  [[{ part: 0, parts: 1, text: '{"sampleRateHz":' }], 'do not make JSON'],
  [[{ part: 0, parts: 1, text: '{"sampleRateHz":1}' }], 'sampleRateHz'],
  [[0, 1].map((part) => ({ part, parts: part + 2, text: '{' })), 'disagree'],
])('%j is refused with its cause', (parts, cause) => {
  expect(joinTiming(parts)).toEqual({ state: 'invalid', problem: expect.stringContaining(cause) });
});

test.each([{ part: 2 }, { parts: 8 }, { text: 'a\0' }])('a part with %j is refused', (change) => {
  const part = { receptionId: ID, part: 0, parts: 2, text: 'a', ...change };
  expect(timingMessage.safeParse(part).success).toBe(false);
});
