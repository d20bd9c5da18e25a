// How good the measured differences are, and how honest their stated errors, as each thing that
// the method assumes is broken in turn.
import { drawTimingScene, Random, type TimingScene } from '@veille406/simulator';
import { percent, type Row, type Suite } from '../suite.ts';
import { eachPath, FRAMES, quantile, runTrial } from './trials.ts';

interface Condition {
  name: string;
  frame?: string;
  cn0DbHz?: number;
  change?(scene: TimingScene, random: Random): void;
}

function losing(
  name: string,
  from: number,
  to: number,
  samples: number,
  frame?: string,
): Condition {
  return {
    name: `one station loses ${samples} ${samples > 1 ? 'samples' : 'sample'} ${name}`,
    frame,
    change: ({ sites }, random) =>
      (sites[0].loss = { afterSeconds: random.uniform(from, to), samples }),
  };
}

const CONDITIONS: Condition[] = [
  ...[70, 60, 50, 40, 35].map((cn0DbHz) => ({ name: `${cn0DbHz} dB-Hz`, cn0DbHz })),
  { name: 'short frame', frame: FRAMES.short },
  {
    name: 'exactly 400 bit/s, 50 µs steps, 80 dB-Hz',
    cn0DbHz: 80,
    change: ({ burst }) => (burst.transmitter = { riseSeconds: 50e-6 }),
  },
  ...[60, 40, 33].map((cn0DbHz) => ({
    name: `second generation, ${cn0DbHz} dB-Hz`,
    frame: FRAMES.second,
    cn0DbHz,
  })),
  {
    name: 'second generation, root raised cosine',
    frame: FRAMES.second,
    change: ({ burst }) => (burst.transmitter = { pulse: 'root-raised-cosine' }),
  },
  {
    name: 'dongles at 240, 300, 1024 and 2400 kS/s',
    change: ({ sites }) =>
      [240e3, 300e3, 1024e3, 2400e3].forEach((hz, i) => (sites[i].rateHz = hz)),
  },
  {
    name: 'beacon moving at 70 m/s',
    change: (scene) =>
      (scene.burst.paths = eachPath(scene, (i) => ({
        cn0DbHz: 60,
        shiftHz: 95 * Math.cos((i * Math.PI) / 2),
      }))),
  },
  ...[FRAMES.long, FRAMES.second].map((frame): Condition => ({
    name: `${frame === FRAMES.long ? 'first' : 'second'} generation, fading by 15 dB at up to 10 Hz`,
    frame,
    change: (scene, random) =>
      (scene.burst.paths = eachPath(scene, () => ({
        cn0DbHz: 58,
        echo: {
          db: -3,
          metres: 5,
          radians: random.uniform(0, 7),
          shiftHz: random.uniform(-10, 10),
        },
      }))),
  })),
  {
    name: 'another beacon as strong, 6 kHz away',
    change: (scene, random) => {
      const { burst } = scene;
      const startSeconds = burst.startSeconds + random.uniform(-0.3, 0.3);
      const frequencyHz = burst.frequencyHz + 6000;
      scene.otherBursts = [{ ...burst, frame: FRAMES.short, startSeconds, frequencyHz }];
    },
  },
  {
    name: 'tuners up to 1.7 ppm off',
    change: ({ sites }) => sites.forEach((site) => (site.tunerErrorPpm = 1.7)),
  },
  ...[60, 54].map((cn0DbHz): Condition => ({
    name: `broadcast ${cn0DbHz - 54} dB over the noise`,
    change: ({ broadcasts }) => (broadcasts[0].paths = { cn0DbHz }),
  })),
  {
    name: 'broadcast clips the converter',
    change: ({ broadcasts }) => (broadcasts[0].paths = { cn0DbHz: 88 }),
  },
  ...(['speech', 'silence'] as const).map((programme): Condition => ({
    name: `broadcast of ${programme}`,
    change: ({ broadcasts }) => (broadcasts[0].programme = programme),
  })),
  {
    name: 'broadcast with an echo at -10 dB, 0.3 to 5 km late',
    change: (scene, random) =>
      (scene.broadcasts[0].paths = eachPath(scene, () => ({
        cn0DbHz: 74,
        echo: { db: -10, metres: random.uniform(300, 5000), radians: random.uniform(0, 7) },
      }))),
  },
  {
    name: 'burst with an echo at -10 dB, 0.3 to 5 km late',
    change: (scene, random) =>
      (scene.burst.paths = eachPath(scene, () => ({
        cn0DbHz: 60,
        echo: { db: -10, metres: random.uniform(300, 5000), radians: random.uniform(0, 7) },
      }))),
  },
  {
    name: 'one station hears another programme',
    change: (scene) => {
      const [usual] = scene.broadcasts;
      usual.paths = eachPath(scene, (i) => (i > 0 ? { cn0DbHz: 74 } : null));
      const paths = eachPath(scene, (i) => (i > 0 ? null : { cn0DbHz: 80 }));
      scene.broadcasts.push({ ...usual, paths, seed: 1 });
    },
  },
  ...[1, 256].flatMap((samples) => [
    losing('in the burst', 0.02, 0.34, samples),
    losing('in a second-generation burst', 0.53, 0.81, samples, FRAMES.second),
    losing('among the references', 1.64, 1.96, samples),
  ]),
  ...[256, 1024].map((samples) => losing('between the two', 0.4, 1.5, samples)),
];

function measure(condition: Condition, count: number, random: Random): Row {
  const { name, frame = FRAMES.long, cn0DbHz = 60, change } = condition;
  const trials = Array.from({ length: count }, () => {
    const scene = drawTimingScene(random, { frame, cn0DbHz });
    change?.(scene, random);
    return runTrial(scene);
  });
  const pairs = trials.flatMap((trial) => trial.pairs);
  const reasons = trials.flatMap(({ unusable }) => unusable.map(({ reason }) => reason));
  const shareOf = (reason: string): string =>
    percent(reasons.filter((each) => each === reason).length, 4 * count);
  const held = pairs.filter(({ metres, statedMetres }) => Math.abs(metres) < 1.96 * statedMetres);
  const errors = pairs.map(({ metres }) => Math.abs(metres));
  const metres = (share: number): string =>
    pairs.length > 0 ? `${Math.round(quantile(errors, share))} m` : '';
  const cpu = trials.map(({ hubCpuSeconds }) => hubCpuSeconds);
  return {
    condition: name,
    'median error': metres(0.5),
    '95%': metres(0.95),
    'within the stated 95%': pairs.length > 0 ? percent(held.length, pairs.length) : '',
    'stations left out': [...new Set(reasons)].map((each) => `${shareOf(each)} ${each}`).join(', '),
    'hub CPU': `${Math.round(1000 * quantile(cpu, 0.5))} ms`,
  };
}

export const differencesSuite: Suite = {
  name: 'timing-differences',
  about: 'the error of a difference in arrival time, and what spoils it',
  run({ quick, seed, report }) {
    const random = new Random(seed);
    const count = 12;
    report.table(
      `Differences of path between two of four stations; 60 dB-Hz unless stated; ${count} bursts a row`,
      CONDITIONS.filter(c=>new RegExp(process.env.C!).test(c.name)).map((condition) => measure(condition, count, random.fork())),
    );
  },
};
import { MarkdownReport } from '../report.ts'; differencesSuite.run({quick:false, seed:1, report:new MarkdownReport()});
