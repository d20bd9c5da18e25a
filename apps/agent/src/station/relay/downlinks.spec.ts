import { encodeFrame } from '@veille406/beacon';
import { createReceiver, createSecondGenerationReceiver, encodeSamples } from '@veille406/modem';
import { renderIq } from '@veille406/simulator';
import { RelayRation } from './ration.ts';
import { DOWNLINKS_HZ } from './satellites.ts';

/** As a station tunes its dongle. */
const BELOW_HZ = 55_000;
const RATE_HZ = 240_000;
/** Galileo's, on the way up and down together, and twice its rate. */
const DOPPLER = { hz: 5200, hzPerSecond: 2 };

const distress = (serialNumber: number) => encodeFrame({ identity: { serialNumber } });

describe.each([
  ['as it is', 1],
  ['inverted', -1],
])('a band that comes down %s', (_, sense) => {
  function downlink(
    bursts: { frame: string; uplinkHz: number; cn0DbHz: number }[],
    shiftHz: number,
  ): Uint8Array {
    // Conjugating the whole stream inverts each burst, about the stream's centre.
    const iq = renderIq({
      sampleRateHz: RATE_HZ,
      seconds: 2.2,
      seed: 1544,
      bursts: bursts.map(({ uplinkHz, ...burst }) => ({
        ...burst,
        startSeconds: 0.6,
        frequencyOffsetHz: sense * (BELOW_HZ + shiftHz) + uplinkHz - 406_050_000,
        impairments: { driftHzPerSecond: DOPPLER.hzPerSecond },
      })),
    });
    return encodeSamples(
      iq.map((value, at) => (at % 2 ? sense * value : value)),
      'u8',
    );
  }
  const watchHz = DOWNLINKS_HZ.galileo;
  const format = {
    signal: 'iq',
    encoding: 'u8',
    channels: 2,
    sampleRateHz: RATE_HZ,
    centreHz: watchHz - BELOW_HZ,
  } as const;
  const framesIn = (create: typeof createSecondGenerationReceiver, bytes: Uint8Array) => {
    const receiver = create(format, { watchHz });
    return [...receiver.push(bytes), ...receiver.flush()]
      .filter(({ integrity }) => integrity === 'verified')
      .map(({ frame }) => frame)
      .sort();
  };

  it.each([DOPPLER.hz, -DOPPLER.hz])(
    'gives weak bursts from the outermost channels, %d Hz off',
    (shiftHz) => {
      const bursts = [406_022_000, 406_040_000, 406_076_000].map((uplinkHz, at) => ({
        frame: distress(at + 1),
        uplinkHz,
        cn0DbHz: 36,
      }));
      expect(framesIn(createReceiver, downlink(bursts, shiftHz))).toEqual(
        bursts.map(({ frame }) => frame).sort(),
      );
    },
  );

  it('gives a second-generation burst', () => {
    const frame = encodeFrame({ protocol: 'second-generation' });
    const bytes = downlink([{ frame, uplinkHz: 406_050_000, cn0DbHz: 40 }], DOPPLER.hz);
    expect(framesIn(createSecondGenerationReceiver, bytes)).toEqual([frame]);
  });
});

describe('the ration of a relay', () => {
  it('lets every distress through, a test every five minutes, and nothing faint', () => {
    const ration = new RelayRation();
    const admitted = (frame: string, faint = false) =>
      [0, 50, 100, 310].filter((seconds) => ration.admits({ frame, faint, atMs: 1000 * seconds }));
    expect(admitted(distress(1))).toEqual([0, 50, 100, 310]);
    expect(admitted(encodeFrame({ testCoded: true }))).toEqual([0, 310]);
    expect(admitted(distress(2), true)).toEqual([]);
  });

  it('lets a distress through after a flood of tests', () => {
    const ration = new RelayRation();
    const tests = Array.from({ length: 300 }, (_, serialNumber) =>
      encodeFrame({ identity: { serialNumber }, selfTest: true }),
    );
    expect(tests.filter((frame) => ration.admits({ frame, atMs: 0 })).length).toBeLessThan(245);
    expect(ration.admits({ frame: distress(1), atMs: 0 })).toBe(true);
  });
});
