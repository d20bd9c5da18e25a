import {
  createHomingReceiver,
  encodeSamples,
  HomingTracker,
  lengthOf,
  type StreamFormat,
} from '@veille406/modem';
import { Random } from '../random.ts';
import { SimulatedAirband } from './airband.ts';
import { drawHomingTransmitter, HOMING_CARRIERS, type HomingBeacon } from './beacon.ts';
import type { Impostor } from './impostors.ts';

const IQ: StreamFormat = {
  signal: 'iq',
  encoding: 'f32',
  channels: 2,
  sampleRateHz: 24_000,
  centreHz: 121_500_000,
};
const AUDIO: StreamFormat = { ...IQ, signal: 'audio', channels: 1, sampleRateHz: 11_025 };
const DONGLE: StreamFormat = {
  ...IQ,
  encoding: 'u8',
  sampleRateHz: 240_000,
  centreHz: 121_445_000,
};

function receive(format: StreamFormat, bytes: Uint8Array, chunkBytes = bytes.length) {
  const [receiver, tracker] = [createHomingReceiver(format), new HomingTracker()];
  for (let at = 0; at < bytes.length; at += chunkBytes) {
    for (const look of receiver.push(bytes.subarray(at, at + chunkBytes))) tracker.add(look);
  }
  for (const look of receiver.flush()) tracker.add(look);
  return { signals: tracker.signals, carriers: receiver.bareCarriers() };
}

function render(
  format: StreamFormat,
  seconds: number,
  beacons: HomingBeacon[],
  impostors: Impostor[] = [],
) {
  const air = new SimulatedAirband({ format, seed: 121, noiseDbfs: -36 });
  for (const beacon of beacons) air.transmit(beacon);
  for (const impostor of impostors) air.interfere(impostor);
  return air.read(seconds);
}

const hear = (...scene: Parameters<typeof render>) => receive(scene[0], render(...scene)).signals;
const near = (value: number, within: number) => expect.closeTo(value, -Math.log10(2 * within));

describe('the homing receiver', () => {
  it('measures a signal that is written as a closed form', () => {
    // 1300 Hz down to 500 Hz, 2.5 times a second, on a carrier 1234 Hz high, from 2 s to 9 s.
    const random = new Random(1);
    const iq = new Float32Array(2 * 12 * IQ.sampleRateHz).map((_, at) => {
      const t = (at >> 1) / IQ.sampleRateHz;
      const u = (t - 2) % 0.4;
      const envelope = t < 2 || t > 9 ? 0 : 1 + Math.cos(2 * Math.PI * (1300 * u - 1000 * u * u));
      const carrier = Math.cos(2 * Math.PI * 1234 * t - ((at & 1) * Math.PI) / 2);
      return 0.1 * envelope * carrier + 0.1 * random.gaussian();
    });
    const cn0DbHz = 10 * Math.log10((0.015 * IQ.sampleRateHz) / 0.02);
    expect(receive(IQ, encodeSamples(iq, 'f32')).signals).toMatchObject([
      {
        channelHz: 121_500_000,
        frequencyOffsetHz: near(1234, 5),
        cn0DbHz: near(cn0DbHz, 0.7),
        fromSeconds: near(2, 0.1),
        toSeconds: near(9, 0.1),
        sweep: {
          perSecond: near(2.5, 0.01),
          lowHz: near(500, 60),
          highHz: near(1300, 60),
          direction: 'down',
        },
      },
    ]);
  });

  describe.each(HOMING_CARRIERS)('with a carrier that is %s', (carrier) => {
    it.each([
      ['I/Q', IQ, 29],
      ['I/Q', IQ, 65],
      ['audio', AUDIO, 45],
    ])('hears one beacon in %s', (_, format, cn0DbHz) => {
      const beacon = drawHomingTransmitter(new Random(cn0DbHz), carrier);
      const frequencyOffsetHz = format === IQ ? -6000 : 500;
      expect(
        hear(format, 11, [{ ...beacon, cn0DbHz, frequencyOffsetHz, startSeconds: 1 }]),
      ).toMatchObject([
        { sweep: { perSecond: near(beacon.sweepsPerSecond, 0.03), direction: beacon.direction } },
      ]);
    });
  });

  it.each([IQ, AUDIO])('gives the same from $signal however the bytes are cut', (format) => {
    const bytes = render(format, 5, [{ cn0DbHz: 40 }]);
    expect(receive(format, bytes).signals).toHaveLength(1);
    expect(receive(format, bytes, 1001)).toEqual(receive(format, bytes));
  });

  it.each([IQ, AUDIO])('lists a test of three sweeps in $signal', (format) => {
    expect(hear(format, 9, [{ cn0DbHz: 45, startSeconds: 3.3, seconds: 1 }])).toMatchObject([
      { fromSeconds: near(3.3, 0.15), heardSeconds: near(1, 0.2) },
    ]);
  });

  it.each([IQ, AUDIO])('times a pause and its Morse letter in $signal', (format) => {
    const pause = { firstSeconds: 9, seconds: 1.5, everySeconds: 50 };
    expect(hear(format, 24, [{ cn0DbHz: 42, pause, morse: '.--.' }])).toMatchObject([
      {
        heardSeconds: near(24, 0.3),
        pauses: [{ fromSeconds: near(9, 0.15), toSeconds: near(11.88, 0.2) }],
      },
    ]);
  });

  it.each([IQ, AUDIO])('follows a beacon that is on a third of the time in $signal', (format) => {
    const pause = { firstSeconds: 0.75, seconds: 1.5, everySeconds: 2.25 };
    const signals = hear(format, 30, [{ cn0DbHz: 38, sweepsPerSecond: 2.8, pause }]);
    expect(signals).toMatchObject([
      { heardSeconds: near(29, 2), sweep: { perSecond: near(2.8, 0.1) } },
    ]);
  });

  it('does not add three tests up to a minute, but does a beacon that keeps coming back', () => {
    const lengthAfter = (seconds: number, onSeconds: number): number[] => {
      const pause = { firstSeconds: onSeconds, seconds: 32 - onSeconds, everySeconds: 32 };
      return hear(AUDIO, seconds, [{ cn0DbHz: 45, pause }]).map(lengthOf);
    };
    expect(lengthAfter(72, 4)).toEqual([near(12, 1)]);
    expect(lengthAfter(80, 11)).toEqual([near(75, 1)]);
  });

  it.each([
    ['far apart', 4000, 2.4],
    ['700 Hz apart', -1300, 2.4],
    ['of one model', -500, 3],
  ])('tells two beacons apart that are %s', (_, frequencyOffsetHz, sweepsPerSecond) => {
    const signals = hear(IQ, 20, [
      { cn0DbHz: 44, frequencyOffsetHz: -2000 },
      { cn0DbHz: 39, frequencyOffsetHz, sweepsPerSecond, startSeconds: 0.17 },
    ]).sort((a, b) => a.frequencyOffsetHz! - b.frequencyOffsetHz!);
    expect(signals).toMatchObject([
      {
        frequencyOffsetHz: near(-2000, 30),
        cn0DbHz: near(44, 1.5),
        sweep: { perSecond: near(3, 0.02) },
      },
      {
        frequencyOffsetHz: near(frequencyOffsetHz, 30),
        cn0DbHz: near(39, 2.5),
        sweep: { perSecond: near(sweepsPerSecond, 0.02) },
      },
    ]);
  });

  it('hears a weak beacon among carriers, and shows those apart', () => {
    const impostors = [-5000, -2500, 900, 6000].map((frequencyOffsetHz) => ({
      kind: 'carrier' as const,
      cn0DbHz: 45,
      frequencyOffsetHz,
    }));
    const beacon = { cn0DbHz: 28, frequencyOffsetHz: 3500, startSeconds: 30 };
    const { signals, carriers } = receive(IQ, render(IQ, 44, [beacon], impostors));
    expect(signals).toMatchObject([{ frequencyOffsetHz: near(3500, 30) }]);
    expect(carriers.sort((a, b) => a.frequencyOffsetHz - b.frequencyOffsetHz)).toEqual(
      impostors.map(({ frequencyOffsetHz }) => ({
        frequencyOffsetHz: near(frequencyOffsetHz, 60),
        cn0DbHz: near(45, 1),
      })),
    );
  });

  it('watches both channels of a dongle, beside a loud voice', () => {
    const beacons = [
      { cn0DbHz: 30, frequencyOffsetHz: 58_000 },
      { cn0DbHz: 40, frequencyOffsetHz: -71_000, sweepsPerSecond: 2.2 },
    ];
    const signals = hear(DONGLE, 9, beacons, [
      { kind: 'speech', cn0DbHz: 80, frequencyOffsetHz: 80_000 },
    ]);
    expect(signals.map(({ channelHz }) => channelHz).sort()).toEqual([121_375_000, 121_500_000]);
  });

  it('takes no ghost of an exercise that overloads the dongle for a distress', () => {
    // Clipping mirrors and triples it, and the second is the image that a poor mixer leaves.
    const beacons = [
      { cn0DbHz: 92, frequencyOffsetHz: -64_000 },
      { cn0DbHz: 55, frequencyOffsetHz: 64_000 },
    ];
    expect(hear(DONGLE, 9, beacons).map(({ channelHz }) => channelHz)).toEqual([121_375_000]);
  });

  it('looks twice as far from 243 MHz', () => {
    const format = { ...IQ, sampleRateHz: 48_000, centreHz: 243_000_000 };
    expect(hear(format, 5, [{ cn0DbHz: 35, frequencyOffsetHz: 17_000 }])).toMatchObject([
      { channelHz: 243_000_000 },
    ]);
  });

  describe.each([IQ, AUDIO])('in $signal', (format) => {
    it.each(['speech', 'tone', 'switching'] as const)('makes nothing of %s', (kind) => {
      const impostors = [35, 50, 65].map((cn0DbHz, at) => ({
        kind,
        cn0DbHz,
        startSeconds: 8 * at,
        seconds: 8,
        frequencyOffsetHz: 400,
      }));
      expect(hear(format, 24, [], impostors)).toEqual([]);
    });

    it('makes nothing of silence, or of no samples', () => {
      expect(receive(format, new Uint8Array(800_000)).signals).toEqual([]);
      expect(receive(format, new Uint8Array(0)).signals).toEqual([]);
    });
  });
});
