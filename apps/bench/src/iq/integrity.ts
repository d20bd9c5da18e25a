import { createReceiver, type UnreadableBurst } from '@veille406/modem';
import { type Interference, Random, SimulatedStation } from '@veille406/simulator';
import { findUnreadSeries } from '@veille406/tracking';
import type { Suite } from '../suite.ts';
import { type FrameShape, NARROW, runTrials, tally } from './trials.ts';

/** Most bursts go where wrong words are likeliest: few are accepted below, and few misread above. */
const PLAN: [FrameShape, number, number][] = [
  ['long', 24, 300],
  ['long', 27, 500],
  ['long', 28, 1200],
  ['long', 29, 6000],
  ['long', 30, 8000],
  ['long', 31, 1000],
  ['short', 30, 1000],
  ['without BCH', 29, 700],
  ['without BCH', 31, 700],
  ['without BCH', 34, 300],
  ['without BCH', 40, 300],
];

export const integritySuite: Suite = {
  name: 'iq-integrity',
  about: 'how often a verdict from I/Q is wrong',
  run({ quick, seed, report }) {
    const results = PLAN.map(([shape, cn0DbHz, count], i) => ({
      shape,
      cn0DbHz,
      ...tally(runTrials({ cn0DbHz, shape }, quick ? count / 100 : count, seed + 10 * i)),
    }));
    report.table(
      'Verdicts, as right + wrong',
      results.map((result) => ({
        frames: result.shape,
        'dB-Hz': result.cn0DbHz,
        bursts: result.count,
        verified: `${result.verified} + ${result.wrongVerified}`,
        partial: `${result.partial} + ${result.wrongPartial}`,
        unverified: `${result.unverified} + ${result.wrongUnverified}`,
      })),
    );
    const sum = (key: 'count' | 'wrongVerified'): number =>
      results.reduce((total, result) => total + result[key], 0);
    report.target(
      'under 1 burst in 10,000 wrongly verified',
      `${sum('wrongVerified')} in ${sum('count')}`,
      sum('wrongVerified') < sum('count') / 10_000,
    );
    const { unverified, count } = results[results.length - 1];
    report.target(
      'strong frames without BCH unchanged',
      `${unverified} of ${count}`,
      unverified >= 0.999 * count,
    );
  },
};

const SCENE_SECONDS = 60;

export const falseFrameSuite: Suite = {
  name: 'iq-false-frames',
  about: 'frames from hours of noise, carriers, speech and data, and unidentified beacons',
  run({ quick, seed, report }) {
    const scenes = quick ? 3 : 600;
    const random = new Random(seed);
    const station = new SimulatedStation({ format: NARROW, seed: seed + 1, noiseDbfs: -40 });
    const unreadable: UnreadableBurst[] = [];
    const onUnreadable = (burst: UnreadableBurst): void => void unreadable.push(burst);
    const receiver = createReceiver(NARROW, { reportFaint: true, onUnreadable });
    const interfere = (kind: Interference['kind'], seconds: number): void =>
      station.interfere({
        kind,
        seconds,
        startSeconds: station.elapsedSeconds + random.uniform(0, SCENE_SECONDS - seconds),
        cn0DbHz: random.uniform(24, 70),
        frequencyOffsetHz: random.uniform(-4000, 4000),
      });
    const heard = [];
    for (let scene = 0; scene < scenes; scene++) {
      for (const seconds of [0.16, 0.52, random.uniform(0.1, 2), 15]) interfere('carrier', seconds);
      interfere('speech', 3);
      interfere(scene % 2 ? 'radiosonde' : 'pulsed-digital', 4);
      for (let second = 0; second < SCENE_SECONDS; second++)
        heard.push(...receiver.push(station.read(1)));
    }
    const frames = heard.filter(({ faint }) => !faint).length;
    const hours = ((scenes * SCENE_SECONDS) / 3600).toFixed(2);
    report.target(
      `no frame in ${hours} hours`,
      `${frames} frames, ${heard.length - frames} faint bursts`,
      frames === 0,
    );
    // A faint burst is reported both ways, and a station sends it once.
    const pool = [...heard, ...unreadable.filter(({ cause }) => cause !== 'faint')].map(
      (burst) => ({
        stationId: 'bench',
        timeMs: 1000 * burst.offsetSeconds,
        frequencyHz: (NARROW.centreHz ?? 0) + (burst.frequencyOffsetHz ?? 0),
      }),
    );
    const opening = pool.filter((burst) => findUnreadSeries(burst, pool)).length;
    report.target(
      'no unidentified beacon',
      `${opening} of ${pool.length} unread bursts would open one`,
      opening === 0,
    );
  },
};
