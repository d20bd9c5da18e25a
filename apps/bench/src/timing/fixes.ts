// From simulated samples to a position, by the hub's own correlation and solver.
import { judgeFix, locate } from '@veille406/locating';
import { drawTimingScene, Random, type TimingScene } from '@veille406/simulator';
import { percent, type Suite } from '../suite.ts';
import { eachPath, FRAMES, quantile, runTrial } from './trials.ts';

interface Case {
  name: string;
  cn0DbHz: number;
  frame?: string;
  bursts?: number;
  targetMetres?: number;
  change?(scene: TimingScene, random: Random): void;
}

const PERIOD_SECONDS = 50.13;

const CASES: Case[] = [
  { name: 'one burst', cn0DbHz: 60, targetMetres: 150 },
  { name: 'one burst', cn0DbHz: 50, targetMetres: 500 },
  { name: 'one burst', cn0DbHz: 40 },
  { name: 'ten bursts', cn0DbHz: 40, bursts: 10, targetMetres: 700 },
  { name: 'one short frame', cn0DbHz: 50, frame: FRAMES.short },
  { name: 'one second-generation burst', cn0DbHz: 60, frame: FRAMES.second },
  { name: 'one second-generation burst', cn0DbHz: 40, frame: FRAMES.second },
  {
    name: 'one path in four is 0.1 to 3 km longer',
    cn0DbHz: 60,
    change: (scene, random) =>
      (scene.burst.paths = eachPath(scene, () => ({
        cn0DbHz: 60,
        detourMetres: random.uniform() < 0.25 ? 100 * 30 ** random.uniform() : 0,
      }))),
  },
  {
    name: 'broadcast with an echo at -10 dB, not calibrated',
    cn0DbHz: 60,
    change: (scene, random) =>
      (scene.broadcasts[0].paths = eachPath(scene, () => ({
        cn0DbHz: 74,
        echo: { db: -10, metres: random.uniform(300, 5000), radians: random.uniform(0, 7) },
      }))),
  },
];

function search(
  { cn0DbHz, frame = FRAMES.long, bursts = 1, change }: Case,
  random: Random,
): ReturnType<typeof judgeFix> {
  const scene = drawTimingScene(random, { frame, cn0DbHz });
  change?.(scene, random);
  const { sites, burst, broadcasts } = scene;
  const timed = Array.from({ length: bursts }, (_, index) => {
    const startSeconds = burst.startSeconds + index * PERIOD_SECONDS;
    const noiseSeed = random.integer(2 ** 31);
    const { arrivals } = runTrial({
      broadcasts,
      burst: { ...burst, startSeconds },
      sites: sites.map((site) => ({ ...site, noiseSeed: noiseSeed + site.seed })),
    });
    return { timeMs: 1000 * startSeconds, reference: broadcasts[0].position, arrivals };
  });
  const stations = sites.map(({ name, position }) => ({ id: name, position }));
  return judgeFix(locate({ arrivals: { stations, bursts: timed } }).fix, burst.position);
}

export const fixesSuite: Suite = {
  name: 'timing',
  about: 'the error of a fix from arrival times, from samples',
  run({ quick, seed, report }) {
    const random = new Random(seed);
    const results = CASES.map((each) => {
      const count = quick ? 1 : each.bursts ? 40 : 100;
      const draws = random.fork();
      const trials = Array.from({ length: count }, () => search(each, draws));
      // A search that gives no fix counts as the worst error.
      const errors = trials.map((trial) => trial?.errorMetres ?? Infinity);
      return { ...each, count, errors, fixes: trials.filter((trial) => trial !== null) };
    });
    report.table(
      'Four stations 30 to 40 km from the beacon, crystals up to 20 ppm apart',
      results.map(({ name, cn0DbHz, count, errors, fixes }) => ({
        case: name,
        'dB-Hz': cn0DbHz,
        searches: count,
        'gave a fix': percent(fixes.length, count),
        'median error': `${quantile(errors, 0.5)} m`,
        '90%': `${quantile(errors, 0.9)} m`,
        'ellipse holds': percent(fixes.filter(({ held }) => held).length, fixes.length),
      })),
    );
    for (const { name, cn0DbHz, targetMetres, errors } of results) {
      if (!targetMetres) continue;
      const metres = quantile(errors, 0.5);
      const label = `Median error under ${targetMetres} m from ${name} at ${cn0DbHz} dB-Hz`;
      report.target(label, `${metres} m`, metres < targetMetres);
    }
  },
};
