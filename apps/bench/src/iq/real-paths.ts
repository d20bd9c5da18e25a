import { runAudioTrials } from '../audio/trials.ts';
import { STRONG_PATHS } from '../paths.ts';
import { percent, type Suite } from '../suite.ts';
import { runTrials, tally } from './trials.ts';

export const suite: Suite = {
  name: 'iq-paths',
  about: 'strong bursts that settle, drift, fade or sag, from I/Q and from a discriminator',
  run({ quick, seed, report }) {
    const count = quick ? 5 : 200;
    const results = STRONG_PATHS.map(([name, cn0DbHz, path], i) => ({
      name,
      cn0DbHz,
      iq: tally(runTrials({ cn0DbHz, path }, count, seed + 10 * i)),
      audio: tally(
        runAudioTrials(
          { kind: 'discriminator', cn0DbHz, path, sampleRateHz: 32_000 },
          count,
          seed + 10 * i,
        ),
      ),
    }));
    report.table(
      `Verified, of ${count} bursts on each path`,
      results.map(({ name, cn0DbHz, iq, audio }) => ({
        path: name,
        'dB-Hz': cn0DbHz,
        'I/Q': percent(iq.verified, count),
        audio: percent(audio.verified, count),
        wrong: iq.wrongVerified + audio.wrongVerified,
      })),
    );
    const worst = Math.min(...results.map(({ iq }) => iq.verified));
    report.target('95% from I/Q on every path', percent(worst, count), worst >= 0.95 * count);
  },
};
