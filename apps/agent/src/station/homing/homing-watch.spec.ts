import { homingReport } from '@veille406/contracts';
import type { StreamFormat } from '@veille406/modem';
import { SimulatedAirband, type HomingBeacon } from '@veille406/simulator';
import { HomingWatch } from './homing-watch.ts';
import type { HomingFound } from './reports.ts';

let mockNowMs = 0;
jest.mock('../../base/steady.ts', () => ({ steadyMs: () => mockNowMs }));

const AUDIO: StreamFormat = {
  signal: 'audio',
  encoding: 's16',
  channels: 1,
  sampleRateHz: 8000,
  centreHz: 121_500_000,
};
const IQ: StreamFormat = { ...AUDIO, signal: 'iq', channels: 2, sampleRateHz: 16_000 };

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function watching(format: StreamFormat, beacon?: HomingBeacon, isSquelched = false) {
  const air = new SimulatedAirband({ format, seed: 5 });
  if (beacon) air.transmit(beacon);
  const watch = new HomingWatch('air', format, () => isSquelched);
  const sent: (HomingFound & { sentSeconds: number; heardAtSeconds: number })[] = [];
  const wait = (seconds: number): Uint8Array => {
    mockNowMs += 1000 * seconds;
    jest.advanceTimersByTime(1000 * seconds);
    return air.read(seconds);
  };
  /** One unbroken stream. */
  const listen = (seconds: number, step = 0.5): void => {
    const start = air.elapsedSeconds;
    const receiver = watch.open(format, (found) => {
      homingReport.parse(found.homing);
      sent.push({
        ...found,
        sentSeconds: air.elapsedSeconds,
        heardAtSeconds: start + found.offsetSeconds,
      });
    });
    for (let done = 0; done < seconds; done += step) receiver.push(wait(step));
    receiver.flush();
  };
  const signalCount = () => new Set(sent.map(({ homing }) => homing.signalId)).size;
  return { air, watch, sent, listen, wait, signalCount };
}

describe('a homing source', () => {
  it('reports at once, every 15 s, at a minute, within every 30 s, and when it has ended', () => {
    const pause = { firstSeconds: 40, seconds: 2, everySeconds: 50 };
    const beacon = { cn0DbHz: 40, frequencyOffsetHz: 1500, startSeconds: 1, seconds: 100, pause };
    const { sent, listen, signalCount } = watching(IQ, beacon);
    listen(172);
    const times = sent.map(({ sentSeconds }) => sentSeconds);
    const first = sent.findIndex(({ homing }) => homing.durationSeconds >= 60);
    expect(times[0]).toBeLessThan(5);
    expect(first).toBe(4);
    expect(times[first]).toBeLessThan(1 + 60 + 5);
    expect(times[first + 1] - times[first]).toBeLessThanOrEqual(30);
    expect(sent).toHaveLength(8);
    expect(signalCount()).toBe(1);
    expect(sent.at(-1)).toMatchObject({
      faint: true,
      frequencyHz: expect.closeTo(121_501_500, -1),
      cn0DbHz: expect.closeTo(40, -0.4),
      heardAtSeconds: expect.closeTo(101, 0),
      homing: {
        ended: true,
        offsetHz: expect.closeTo(1500, -1),
        durationSeconds: expect.closeTo(100, 0),
        pauses: [60, 10].map((ago) => ({
          secondsAgo: expect.closeTo(ago, 0),
          seconds: expect.closeTo(2, 0),
        })),
      },
    });
  });

  it('keeps a signal through a restart, and never says that it ended when the radio fails', () => {
    const { sent, listen, wait, signalCount } = watching(IQ, { cn0DbHz: 40 });
    listen(33);
    wait(25);
    listen(6);
    wait(100);
    expect(signalCount()).toBe(1);
    expect(sent.at(-1)?.homing.durationSeconds).toBeCloseTo(64, 0);
    expect(sent.at(-1)?.heardAtSeconds).toBeCloseTo(64, 0);
    expect(sent.filter(({ homing }) => homing.ended)).toEqual([]);
  });

  it('joins the spells that a squelch lets through, and hears the end in its silence', () => {
    const pause = { firstSeconds: 0.75, seconds: 1.5, everySeconds: 2.25 };
    const { sent, listen, wait, signalCount } = watching(
      AUDIO,
      { cn0DbHz: 50, sweepsPerSecond: 2.2, pause },
      true,
    );
    for (let spell = 0; spell < 30; spell++) {
      listen(0.75, 0.25);
      wait(1.5);
    }
    wait(66);
    expect(signalCount()).toBe(1);
    expect(sent.at(-1)).toMatchObject({
      frequencyHz: 121_500_000,
      homing: { ended: true, pauses: [] },
    });
    expect(sent.at(-1)?.homing.durationSeconds).toBeGreaterThan(60);
  });

  it('shows a lasting carrier, and reports nothing', () => {
    const { air, watch, sent, listen } = watching(IQ);
    air.interfere({ kind: 'carrier', cn0DbHz: 40, frequencyOffsetHz: -2000 });
    listen(45);
    expect(sent).toEqual([]);
    expect(watch.status()).toEqual({
      role: 'homing',
      channelsHz: [121_500_000],
      bareCarriers: [{ frequencyHz: expect.closeTo(121_498_000, -2), cn0DbHz: 40 }],
    });
  });

  it.each([IQ, AUDIO])(
    'passes its self-check in $signal, which the live receiver never hears',
    async (format) => {
      jest.useRealTimers();
      const { air, watch, sent } = watching(format);
      expect((await watch.selfCheck(air.read(2))).homing).toMatchObject({
        channelHz: 121_500_000,
        ended: true,
      });
      expect(sent).toEqual([]);
    },
  );

  it('fails its self-check on samples that hold nothing', async () => {
    jest.useRealTimers();
    await expect(watching(IQ).watch.selfCheck(new Uint8Array(128_000))).rejects.toThrow(
      'not recognised',
    );
  });
});
