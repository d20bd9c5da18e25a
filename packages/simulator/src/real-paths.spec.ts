import { readFileSync } from 'node:fs';
import { encodeFrame } from '@veille406/beacon';
import { createReceiver, createSecondGenerationReceiver, encodeSamples } from '@veille406/modem';
import { casesPath, describeNeeding } from '@veille406/testing';
import { renderIq } from './index.ts';

// All synthetic.
const beacon = { identity: { serialNumber: 7 }, position: { latitude: 45.1, longitude: 6.2 } };
const DISTRESS = encodeFrame(beacon);
const SELF_TEST = encodeFrame({ ...beacon, selfTest: true });
const WITHOUT_BCH = encodeFrame({ ...beacon, withoutBch: true });
const SHORT = encodeFrame({ protocol: 'serial-user', identity: { serialNumber: 7 } });
const SECOND = encodeFrame({ protocol: 'second-generation', identity: { serialNumber: 7 } });

function hear(burst, { create = createReceiver, centreHz = 406.05e6, ...scene } = {}) {
  const { sampleRateHz = 16_000 } = scene;
  const bursts = [{ frame: DISTRESS, startSeconds: 0.5, frequencyOffsetHz: 1234, ...burst }];
  const samples = renderIq({ sampleRateHz, seconds: 1.1, seed: 1, bursts, ...scene });
  const unreadable = [];
  const receiver = create(
    { signal: 'iq', channels: 2, encoding: 'f32', sampleRateHz, centreHz },
    { onUnreadable: (one) => unreadable.push(one) },
  );
  const frames = [...receiver.push(encodeSamples(samples, 'f32')), ...receiver.flush()];
  return { frames, unreadable };
}

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const settling = { hz: 2000, seconds: 0.15 };
const shortCarrier = { carrierSeconds: 0.01 };

describe('a first-generation burst in I/Q', () => {
  const paths = [
    ['settles by 2 kHz', 60, { settling }],
    ['settles by 500 Hz', 50, { settling: { hz: -500, seconds: 0.06 } }],
    ['drifts by 1 kHz/s', 55, { driftHzPerSecond: 1000 }],
    ['has 10 ms of carrier', 55, {}, shortCarrier],
    ['fades at 35 Hz', 70, { fadingHz: 35 }],
    ['sags by 20 dB', 60, { sagDb: 20 }],
    ['wanders by 5 Hz', 42, { linewidthHz: 5 }],
    ['does it all', 80, { settling, fadingHz: 35, sagDb: 20, linewidthHz: 5 }, shortCarrier],
  ].map(([name, cn0DbHz, impairments, transmitter]) => [
    name,
    { cn0DbHz, impairments, transmitter },
  ]);

  test.each(paths)('that %s is read once, with or without a code', (_, burst) => {
    for (const frame of [DISTRESS, SHORT, SELF_TEST, WITHOUT_BCH]) {
      const integrity = frame === WITHOUT_BCH ? 'unverified' : 'verified';
      expect(hear({ ...burst, frame })).toMatchObject({
        frames: [{ frame, integrity }],
        unreadable: [],
      });
    }
  });

  test.each([0.08, 0.26, 0.35, 0.47])('survives 1 ms lost at %f s', (atSeconds) => {
    const impairments = { lostSamples: { atSeconds, seconds: 0.001 } };
    const { frames } = hear({ cn0DbHz: 45, impairments });
    expect(frames).toMatchObject([{ frame: DISTRESS, integrity: 'verified' }]);
  });

  test('is never verified one bit out of step when samples are lost in its sync word', () => {
    const shown = seeds(24).flatMap((seed) => {
      const frame = encodeFrame({ protocol: 'serial-user', identity: { serialNumber: seed } });
      const impairments = { lostSamples: { atSeconds: 0.18 + 0.002 * seed, seconds: 0.0011 } };
      return hear({ frame, cn0DbHz: 45, impairments }, { seed })
        .frames.filter(({ integrity }) => integrity !== 'unverified')
        .map((heard) => heard.frame.slice(6, 26) === frame.slice(6, 26));
    });
    expect(shown.length).toBeGreaterThan(8);
    expect(shown).not.toContain(false);
  });

  test.each([DISTRESS, SELF_TEST])(
    '%s keeps its class in deep fades, or shows the doubt',
    (frame) => {
      const burst = { frame, cn0DbHz: 40, impairments: { fadingHz: 8, linewidthHz: 5 } };
      const shown = seeds(30).flatMap((seed) => hear(burst, { seed }).frames);
      expect(shown.length).toBeGreaterThan(18);
      for (const heard of shown) {
        expect(heard.frame.slice(0, 6)).toBe((heard.syncInDoubt ? DISTRESS : frame).slice(0, 6));
      }
    },
  );

  test.each([
    [-25_000, 100],
    [26_000, -100],
  ])(
    '%i Hz from the centre is heard through a dongle %i ppm off',
    (frequencyOffsetHz, clockErrorPpm) => {
      const burst = { cn0DbHz: 33, frequencyOffsetHz, impairments: { clockErrorPpm } };
      expect(hear(burst, { sampleRateHz: 240_000 }).frames).toMatchObject([{ frame: DISTRESS }]);
    },
  );

  test('is heard between a radiosonde and a digital radio 60 dB louder, which are not reported', () => {
    const interference = [
      { kind: 'radiosonde', cn0DbHz: 95, frequencyOffsetHz: -54_000 },
      { kind: 'pulsed-digital', cn0DbHz: 95, frequencyOffsetHz: 56_250 },
    ];
    const scene = { sampleRateHz: 240_000, seconds: 2.5, noiseDbfs: -50, interference };
    expect(hear({ cn0DbHz: 35 }, scene)).toMatchObject({
      frames: [{ frame: DISTRESS, integrity: 'verified' }],
      unreadable: [],
    });
  });
});

describe('a burst that gives no frame', () => {
  const bare = { transmitter: { deviationRadians: 0 } };

  test.each([
    ['faint', { cn0DbHz: 26 }],
    ['bare-carrier', { cn0DbHz: 32, ...bare }],
    ['bare-carrier', { cn0DbHz: 70, ...bare }],
    ['garbled', { cn0DbHz: 45, frame: '5A0FF3C6'.repeat(5).slice(0, 36) }],
  ])('is reported once, as %s, with its time, frequency and level', (cause, burst) => {
    const { frames, unreadable } = hear(burst, { seconds: 2 });
    expect(frames).toEqual([]);
    expect(unreadable).toMatchObject([{ cause }]);
    const [{ offsetSeconds, frequencyOffsetHz, cn0DbHz }] = unreadable;
    expect(Math.abs(offsetSeconds - 0.66)).toBeLessThan(0.05);
    expect(Math.abs(frequencyOffsetHz - 1234)).toBeLessThan(100);
    expect(Math.abs(cn0DbHz - burst.cn0DbHz)).toBeLessThan(3);
  });

  test('is not reported outside the distress band', () => {
    expect(hear({ cn0DbHz: 45, ...bare }, { seconds: 2, centreHz: 401.65e6 }).unreadable).toEqual(
      [],
    );
  });

  test.each([0.16, 0.3, 0.8, 2])('is not reported if it lasts %f s', (seconds) => {
    const carrier = {
      kind: 'carrier',
      cn0DbHz: 45,
      frequencyOffsetHz: 900,
      startSeconds: 0.7,
      seconds,
    };
    expect(hear({}, { seconds: 4, bursts: [], interference: [carrier] }).unreadable).toEqual([]);
  });
});

test.each([
  ['fades at 8 Hz', { fadingHz: 8 }],
  ['wanders by 5 Hz', { linewidthHz: 5 }],
  ['drifts by 100 Hz/s', { driftHzPerSecond: 100 }],
])('a second-generation burst that %s is verified, under its own code', (_, impairments) => {
  const scene = { create: createSecondGenerationReceiver, sampleRateHz: 96_000, seconds: 1.6 };
  for (const selfTestCode of [false, true]) {
    const { frames } = hear({ frame: SECOND, cn0DbHz: 48, selfTestCode, impairments }, scene);
    expect(frames).toMatchObject([{ frame: SECOND, integrity: 'verified', selfTestCode }]);
  }
});

describeNeeding(['cases'], 'bursts that release 0.1.0 got wrong', () => {
  const SETTLING = 'FFFE2F8E4762D45DA7A78BBF6F3416616DBD';

  test.each([
    ['wander-on-sync', 48, 'FFFE2F8E36EBCBB2998D8D48B2758483360E'],
    ['fade-on-sync', 16, 'FFFED08E46816B422B4B912FCDB708454D29'],
    ['fading-35hz', 24, 'FFFE2F8E44A7BE90234B17B35E7519E3C48C'],
    ['settling-2khz', 24, SETTLING],
    ['settling-500hz', 24, SETTLING],
    ['late-start', 24, SETTLING],
    ['sag-20db', 24, SETTLING],
  ])('%s is verified', (name, kilohertz, frame) => {
    const format = { signal: 'iq', channels: 2, encoding: 's16', sampleRateHz: 1000 * kilohertz };
    const receiver = createReceiver(format);
    const heard = receiver.push(readFileSync(casesPath('air', `${name}_${kilohertz}k.cs16`)));
    expect([...heard, ...receiver.flush()]).toMatchObject([{ frame, integrity: 'verified' }]);
  });
});
