import { HOMING_DISTRESS_SECONDS } from '@veille406/contracts';
import { lengthOf, type HomingSignal, type StreamFormat } from '@veille406/modem';
import { Random, SimulatedAirband, type Impostor } from '@veille406/simulator';
import type { Suite } from '../suite.ts';
import { AM_AUDIO, listenTo, NARROW_IQ, TOLERANCE_HZ } from './trials.ts';

/** How often each starts, and how long it lasts: a channel far busier than a real one. */
const TRAFFIC: {
  kind: Impostor['kind'];
  everySeconds: number;
  seconds: [number, number];
  cn0DbHz: [number, number];
}[] = [
  { kind: 'speech', everySeconds: 30, seconds: [1, 20], cn0DbHz: [30, 85] },
  { kind: 'carrier', everySeconds: 600, seconds: [5, 1200], cn0DbHz: [20, 60] },
  { kind: 'tone', everySeconds: 400, seconds: [2, 180], cn0DbHz: [25, 70] },
  { kind: 'siren', everySeconds: 300, seconds: [2, 8], cn0DbHz: [35, 80] },
  { kind: 'switching', everySeconds: 600, seconds: [10, 400], cn0DbHz: [30, 60] },
];
/** A signal that is heard this long may be added to others by the hub. */
const FRAGMENT_SECONDS = 10;
/** One radio is on its channel within this; a computer may be anywhere. */
const RADIO_ERROR_HZ = 1200;

function listenForAnHour(
  format: StreamFormat,
  random: Random,
): { signals: HomingSignal[]; sirens: [number, number][] } {
  const air = new SimulatedAirband({ format, seed: random.integer(2 ** 31), noiseDbfs: -60 });
  const sirens: [number, number][] = [];
  const signals = listenTo(air, format, 3600, (nowSeconds) => {
    for (const { kind, everySeconds, ...ranges } of TRAFFIC) {
      if (random.uniform() * everySeconds > 1) continue;
      const reachHz = kind === 'carrier' || kind === 'switching' ? TOLERANCE_HZ : RADIO_ERROR_HZ;
      const [startSeconds, seconds] = [
        nowSeconds + random.uniform(),
        random.uniform(...ranges.seconds),
      ];
      const cn0DbHz = random.uniform(...ranges.cn0DbHz);
      air.interfere({
        kind,
        startSeconds,
        seconds,
        cn0DbHz,
        frequencyOffsetHz: random.uniform(-reachHz, reachHz),
      });
      if (kind === 'siren') sirens.push([startSeconds, startSeconds + seconds]);
    }
  });
  return { signals, sirens };
}

export const falseAlertSuite: Suite = {
  name: 'homing-false-alerts',
  about: 'A day of speech, carriers, tones, sirens and switching noise on a homing channel',
  run({ quick, seed, report }) {
    const hours = quick ? 1 : 24;
    const rows = [NARROW_IQ, AM_AUDIO].map((format) => {
      const random = new Random(seed);
      const row = {
        from: format.signal,
        hours,
        sirens: 0,
        'listed: sirens': 0,
        'listed: others': 0,
        'of 10 s or more': 0,
        alerts: 0,
      };
      for (let hour = 0; hour < hours; hour++) {
        const { signals, sirens } = listenForAnHour(format, random);
        row.sirens += sirens.length;
        for (const signal of signals) {
          const isSiren = sirens.some(
            ([from, to]) => from < signal.toSeconds && to > signal.fromSeconds,
          );
          row[isSiren ? 'listed: sirens' : 'listed: others']++;
          if (signal.heardSeconds >= FRAGMENT_SECONDS) row['of 10 s or more']++;
          if (lengthOf(signal) >= HOMING_DISTRESS_SECONDS) row.alerts++;
        }
      }
      return row;
    });
    report.table('What is listed as a test wakes nobody', rows);
    for (const { from, alerts } of rows) {
      report.target(
        `no false alert in 24 hours, from ${from}`,
        `${alerts} in ${hours}`,
        alerts === 0,
      );
    }
  },
};
