import type { Language } from '@veille406/beacon';
import { sayIn } from '../../base/language.ts';
import type { ReferenceCheck } from '../../station/timing/burst-timing.ts';
import { findingOf, type Finding } from './finding.ts';

/** Chosen: the benchmark shows no loss down to 0 dB, but a fade or a quiet passage needs room. */
const COMFORTABLE_DB = 6;

export function checkReference(result: ReferenceCheck, language: Language): Finding {
  const say = sayIn(language);
  const { source, frequencyHz, visit } = result;
  const check = `reference ${source}`;
  const megahertz = `${frequencyHz / 1e6} MHz`;
  const detail = say(megahertz, megahertz.replace('.', ','));
  if (!visit) {
    return {
      check,
      verdict: 'warning',
      found: say(
        `${detail} was not tried: the station could not leave its watch just then`,
        `${detail} n’a pas été essayé : la station ne pouvait pas quitter sa veille à cet instant`,
      ),
      fix: say('Try again in a minute.', 'Recommencez dans une minute.'),
    };
  }
  if (!visit.isHeard) return findingOf(check, { code: 'reference-not-heard', detail }, language);
  const found = say(
    `${detail} is heard, ${visit.signalToNoiseDb} dB over its noise and echoes`,
    `${detail} est reçu, ${visit.signalToNoiseDb} dB au-dessus du bruit et des échos`,
  );
  if (visit.signalToNoiseDb >= COMFORTABLE_DB) return { check, verdict: 'ok', found };
  const fix = say(
    'That is weak. Choose a stronger transmitter, in sight of all the stations.',
    'C’est faible. Choisissez un émetteur plus fort, en vue de toutes les stations.',
  );
  return { check, verdict: 'warning', found, fix };
}
