import fc from 'fast-check';
import { RecentSamples } from './recent-samples.ts';

it('gives back the last eight seconds in whole samples, however the stream was cut', () => {
  const format = { signal: 'audio', encoding: 's16', channels: 1, sampleRateHz: 10 } as const;
  const check = (sizes: number[]) => {
    const recent = new RecentSamples(format);
    const stream: number[] = [];
    for (const size of sizes) {
      const chunk = Uint8Array.from({ length: size }, (_, index) => (stream.length + index) % 251);
      stream.push(...chunk);
      recent.push(chunk);
    }
    const odd = stream.length % 2;
    const expected = stream.slice(Math.max(0, stream.length - 160 + odd), stream.length - odd);
    expect([...recent.between(-1, Infinity)]).toEqual(expected);
  };
  fc.assert(fc.property(fc.array(fc.nat(400)), check), { seed: 406 });
});
