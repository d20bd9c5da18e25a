import { createSecondGenerationReceiver } from '@veille406/modem';
import { type Burst, Random, SimulatedStation } from '@veille406/simulator';
import type { Tally } from '../iq/trials.ts';
import { reportVerdicts } from '../path-integrity.ts';
import {
  clockError,
  drift,
  fading,
  level,
  lostSamples,
  type Path,
  sag,
  settling,
  together,
  wander,
} from '../paths.ts';
import type { Suite } from '../suite.ts';
import { iqFormat, randomFrame } from './trial.ts';

/** Each with the range of C/N0 in which it is tried. */
export const PATHS: [name: string, cn0DbHz: [number, number], path: Path][] = [
  ['phase wander of 1 Hz', [30, 40], wander(1)],
  ['phase wander of 5 Hz', [33, 50], wander(5)],
  ['fading at 2 Hz', [33, 50], fading(2)],
  ['fading at 8 Hz', [36, 55], fading(8)],
  ['settling by 100 Hz', [32, 50], settling(100, 0.06)],
  ['drift of 100 Hz/s', [32, 50], drift(100)],
  ['power falling by 20 dB', [42, 55], sag(20)],
  ['1 ms of samples lost', [32, 50], lostSamples(0.001, 1)],
  ['dongle 100 ppm off', [38, 50], clockError(100)],
];

const SLOT_SECONDS = 1.3;

export function tallyPath(path: Path, count: number, seed: number, sampleRateHz = 96_000): Tally {
  const format = iqFormat(sampleRateHz);
  const random = new Random(seed);
  const station = new SimulatedStation({ format, seed: seed + 1 });
  const receiver = createSecondGenerationReceiver(format);
  const right = { verified: 0, partial: 0, unverified: 0 };
  const wrong = { ...right };
  let [hidden, ghosts] = [0, 0];
  for (let trial = 0; trial < count; trial++) {
    const sent: Burst = {
      frame: randomFrame(random),
      startSeconds: station.elapsedSeconds + random.uniform(0, 0.2),
      cn0DbHz: 0,
      frequencyOffsetHz: random.uniform(-1200, 1200),
      selfTestCode: random.integer(4) === 0,
    };
    path(sent, random);
    station.schedule(sent);
    // The lookout, which alone finds a mistuned burst, needs quiet between bursts.
    const seconds = SLOT_SECONDS + (sent.impairments?.clockErrorPpm ? 2 : 0);
    const heard = receiver.push(station.read(seconds));
    ghosts += Math.max(0, heard.length - 1);
    for (const { frame, integrity, selfTestCode } of heard) {
      (frame === sent.frame && selfTestCode === sent.selfTestCode ? right : wrong)[integrity]++;
      if (selfTestCode && !sent.selfTestCode) hidden++;
    }
  }
  const wrongs = {
    wrongVerified: wrong.verified,
    wrongPartial: 0,
    wrongUnverified: wrong.unverified,
  };
  return { count, ...right, ...wrongs, faint: 0, inDoubt: 0, hidden, ghosts };
}

export const suite: Suite = {
  name: 'second-generation-path-integrity',
  about: 'how often a second-generation verdict is wrong on real paths',
  run({ quick, seed, report }) {
    reportVerdicts(
      report,
      PATHS.map(([name, [low, high], fault], i) => {
        const isMistuned = name.includes('ppm');
        const count = quick ? 2 : isMistuned ? 100 : 500;
        const path = together(fault, level(low, high));
        const total = tallyPath(path, count, seed + 10 * i, isMistuned ? 240_000 : undefined);
        return [`${name}, ${low}–${high} dB-Hz`, total];
      }),
    );
  },
};
