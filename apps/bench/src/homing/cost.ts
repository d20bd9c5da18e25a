import {
  createHomingReceiver,
  createReceiver,
  createSecondGenerationReceiver,
  type StreamFormat,
} from '@veille406/modem';
import { SimulatedAirband } from '@veille406/simulator';
import { cpuSeconds, type Suite } from '../suite.ts';
import { CHANNEL_HZ } from './trials.ts';

/** As a station tunes its dongle. */
const CHANNEL_OFFSET_HZ = 55_000;
const EXERCISE_OFFSET_HZ = -70_000;
const BAND_HZ = 406_050_000;
const CHUNK_BYTES = 65_536;
const TARGET_SHARE = 0.25;

const dongleOn = (hz: number): StreamFormat => ({
  signal: 'iq',
  encoding: 'u8',
  channels: 2,
  sampleRateHz: 240_000,
  centreHz: hz - CHANNEL_OFFSET_HZ,
});

const SCENES: Record<string, (air: SimulatedAirband) => void> = {
  noise: () => undefined,
  'four bare carriers': (air) => {
    for (const hz of [
      CHANNEL_OFFSET_HZ - 4000,
      CHANNEL_OFFSET_HZ + 1500,
      EXERCISE_OFFSET_HZ,
      EXERCISE_OFFSET_HZ + 5000,
    ]) {
      air.interfere({ kind: 'carrier', cn0DbHz: 35, frequencyOffsetHz: hz });
    }
  },
  'unbroken speech': (air) =>
    air.interfere({ kind: 'speech', cn0DbHz: 60, frequencyOffsetHz: CHANNEL_OFFSET_HZ }),
  'a beacon': (air) => air.transmit({ cn0DbHz: 45, frequencyOffsetHz: CHANNEL_OFFSET_HZ + 900 }),
};

/** The best of several passes over one unbroken stream, after one to warm up. */
function millisecondsASecond(
  receivers: { push(bytes: Uint8Array): unknown }[],
  bytes: Uint8Array,
  seconds: number,
  passes: number,
): number {
  const pass = (): void => {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      for (const receiver of receivers) receiver.push(bytes.subarray(at, at + CHUNK_BYTES));
    }
  };
  pass();
  return (1000 * Math.min(...Array.from({ length: passes }, () => cpuSeconds(pass)))) / seconds;
}

export const costSuite: Suite = {
  name: 'homing-cost',
  about: 'CPU time of watching both 121 MHz channels, against that of the 406 MHz watch',
  run({ quick, seed, report }) {
    const [seconds, passes] = quick ? [16, 2] : [41, 5];
    const render = (fill: (air: SimulatedAirband) => void): Uint8Array => {
      const air = new SimulatedAirband({ format: dongleOn(CHANNEL_HZ), seed });
      fill(air);
      return air.read(seconds);
    };
    const [format, options, noise] = [
      dongleOn(BAND_HZ),
      { watchHz: BAND_HZ },
      render(SCENES.noise),
    ];
    const first = millisecondsASecond([createReceiver(format, options)], noise, seconds, passes);
    const both =
      first +
      millisecondsASecond(
        [createSecondGenerationReceiver(format, options)],
        noise,
        seconds,
        passes,
      );
    const costs = Object.entries(SCENES).map(([scene, fill]) => ({
      scene,
      cost: millisecondsASecond(
        [createHomingReceiver(dongleOn(CHANNEL_HZ))],
        render(fill),
        seconds,
        passes,
      ),
    }));
    const shareOf = (cost: number): string => `${Math.round((100 * cost) / both)}%`;
    report.table(
      `At 240 kS/s. On noise the 406 MHz watch takes ${both.toFixed(1)} ms a second, of which ${first.toFixed(1)} for the first generation`,
      costs.map(({ scene, cost }) => ({
        'on the air': scene,
        'ms a second': cost.toFixed(1),
        'of the 406 MHz watch': shareOf(cost),
      })),
    );
    for (const { scene, cost } of costs) {
      report.target(
        `a quarter of the 406 MHz watch, with ${scene}`,
        shareOf(cost),
        cost <= TARGET_SHARE * both,
      );
    }
  },
};
