// How often a verdict is wrong on real paths, for each receiver, at the levels where that is likeliest.
import { runAudioTrials, type AudioKind } from './audio/trials.ts';
import { runTrials, tally, type Tally } from './iq/trials.ts';
import { level, MARGINAL_PATHS, together } from './paths.ts';
import type { Report, Suite } from './suite.ts';

export function reportVerdicts(report: Report, results: [path: string, total: Tally][]): void {
  report.table(
    'Verdicts, as right + wrong',
    results.map(([path, total]) => ({
      path,
      bursts: total.count,
      verified: `${total.verified} + ${total.wrongVerified}`,
      partial: `${total.partial} + ${total.wrongPartial}`,
      unverified: `${total.unverified} + ${total.wrongUnverified}`,
      'sync in doubt': total.inDoubt,
      'distress as self-test': total.hidden,
      ghosts: total.ghosts,
    })),
  );
  const sum = (key: keyof Tally): number => results.reduce((all, [, total]) => all + total[key], 0);
  const inAll = (key: keyof Tally): string => `${sum(key)} in ${sum('count')}`;
  report.target('no wrong verified', inAll('wrongVerified'), sum('wrongVerified') === 0);
  report.target('no distress shown as a self-test', inAll('hidden'), sum('hidden') === 0);
}

export const iqPathIntegrity: Suite = {
  name: 'iq-path-integrity',
  about: 'how often a verdict from I/Q is wrong with fading, wander and lost samples',
  run({ quick, seed, report }) {
    const count = quick ? 16 : 1600;
    reportVerdicts(
      report,
      MARGINAL_PATHS.map(([name, [low, high], fault], i) => {
        const scenario = { cn0DbHz: low, path: together(fault, level(low, high)) };
        const trials = [
          ...runTrials(scenario, 0.75 * count, seed + 10 * i),
          ...runTrials({ ...scenario, shape: 'short' }, 0.25 * count, seed + 10 * i + 5),
        ];
        return [`${name}, ${low}–${high} dB-Hz`, tally(trials)];
      }),
    );
  },
};

/** How much stronger than in I/Q a burst is at the threshold of each kind of audio. */
const AUDIO_LOSSES_DB: [AudioKind, number][] = [
  ['discriminator', 5],
  ['filtered', 12],
];

export const audioPathIntegrity: Suite = {
  name: 'audio-path-integrity',
  about: 'the same for FM audio',
  run({ quick, seed, report }) {
    const count = quick ? 5 : 500;
    reportVerdicts(
      report,
      MARGINAL_PATHS.map(([name, [low, high], fault], i) => {
        const trials = AUDIO_LOSSES_DB.flatMap(([kind, loss], j) => {
          const path = together(fault, level(low + loss, high + loss));
          const scenario = { kind, cn0DbHz: low, path, sampleRateHz: 32_000 };
          return [...runAudioTrials(scenario, count, seed + 10 * i + 5 * j)];
        });
        return [name, tally(trials)];
      }),
    );
  },
};
