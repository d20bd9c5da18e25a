import type { StreamFormat } from '@veille406/modem';
import {
  drawHomingTransmitter,
  HOMING_CARRIERS,
  Random,
  SimulatedAirband,
  type HomingCarrier,
} from '@veille406/simulator';
import { percent, type Row, type Suite } from '../suite.ts';
import { AM_AUDIO, listenTo, NARROW_IQ, TOLERANCE_HZ } from './trials.ts';

const TARGET = { cn0DbHz: 27, seconds: 10, share: 0.9 };

/** Whether it is heard in time, with the right direction and its rate within 3%. */
function isRecognised(
  format: StreamFormat,
  carrier: HomingCarrier,
  cn0DbHz: number,
  random: Random,
): boolean {
  const air = new SimulatedAirband({ format, seed: random.integer(2 ** 31) });
  const beacon = drawHomingTransmitter(random, carrier);
  const startSeconds = random.uniform(4, 8);
  const reachHz = format.signal === 'iq' ? TOLERANCE_HZ : TOLERANCE_HZ / 2;
  const pause = {
    firstSeconds: random.uniform(0, 50),
    seconds: random.uniform(0.5, 2),
    everySeconds: 50,
  };
  const frequencyOffsetHz = random.uniform(-reachHz, reachHz);
  air.transmit({ ...beacon, pause, cn0DbHz, startSeconds, frequencyOffsetHz });
  return listenTo(air, format, startSeconds + TARGET.seconds).some(
    ({ sweep }) =>
      sweep.direction === beacon.direction &&
      Math.abs(sweep.perSecond / beacon.sweepsPerSecond - 1) < 0.03,
  );
}

export const sensitivitySuite: Suite = {
  name: 'homing-sensitivity',
  about: 'Homing signals recognised within 10 s, across the tolerances',
  run({ quick, seed, report }) {
    const random = new Random(seed);
    const trialsAt = (cn0DbHz: number): number =>
      quick ? 10 : cn0DbHz === TARGET.cn0DbHz ? 200 : 40;
    const measure = (format: StreamFormat, cn0DbHz: number): number[] =>
      HOMING_CARRIERS.map(
        (carrier) =>
          Array.from({ length: trialsAt(cn0DbHz) }).filter(() =>
            isRecognised(format, carrier, cn0DbHz, random),
          ).length,
      );
    const rowOf = (cn0DbHz: number, counts: number[]): Row => ({
      'dB-Hz': cn0DbHz,
      'beacons a cell': trialsAt(cn0DbHz),
      ...Object.fromEntries(
        HOMING_CARRIERS.map((name, at) => [name, percent(counts[at], trialsAt(cn0DbHz))]),
      ),
    });
    const iq = new Map([23, 25, 27, 60].map((level) => [level, measure(NARROW_IQ, level)]));
    report.table(
      'From I/Q',
      [...iq].map(([level, counts]) => rowOf(level, counts)),
    );
    report.table(
      "From an AM receiver's audio",
      [30, 33, 60].map((level) => rowOf(level, measure(AM_AUDIO, level))),
    );
    iq.get(TARGET.cn0DbHz)?.forEach((count, at) => {
      const trials = trialsAt(TARGET.cn0DbHz);
      const label = `90% within 10 s at 27 dB-Hz, ${HOMING_CARRIERS[at]} carrier`;
      report.target(label, percent(count, trials), count >= TARGET.share * trials);
    });
  },
};
