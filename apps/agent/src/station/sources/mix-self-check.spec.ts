import type { StreamFormat } from '@veille406/modem';
import { SimulatedStation } from '@veille406/simulator';
import { SELF_CHECK_FRAME } from './self-check.ts';
import { mixAndReceive, SELF_CHECK_SECONDS } from './mix-self-check.ts';

function check(format: StreamFormat, noiseDbfs?: number) {
  // Noise repeats well enough, and a fifth of it is quicker to make.
  const piece = new SimulatedStation({ format, seed: 1, noiseDbfs }).read(SELF_CHECK_SECONDS / 5);
  const live = Buffer.concat(Array(5).fill(piece));
  const before = Buffer.from(live);
  const setup = {
    name: 'radio',
    format,
    options: {},
    secondGeneration: false,
    keepsExcerpts: false,
  };
  return mixAndReceive(live, SELF_CHECK_FRAME, setup).finally(() =>
    expect(live.equals(before)).toBe(true),
  );
}

describe('the self-check is heard, and leaves the live samples as they were', () => {
  it.each([
    [8000, 1],
    [44_100, 2],
  ])('in audio at %d Hz, %d channels', async (sampleRateHz, channels) => {
    expect(await check({ signal: 'audio', encoding: 's16', channels, sampleRateHz })).toBeDefined();
  });

  it.each([
    ['u8', 240_000, 405_995_000, -44],
    ['s8', 600_000, 406_250_000, -12],
    ['f32', 24_000, undefined, -80],
  ] as const)(
    'in %s I/Q at %d S/s around %s Hz, noise at %d dBFS',
    async (encoding, sampleRateHz, centreHz, noiseDbfs) => {
      const format = { signal: 'iq', encoding, channels: 2, sampleRateHz, centreHz } as const;
      expect(await check(format, noiseDbfs)).toBeDefined();
    },
  );
});
