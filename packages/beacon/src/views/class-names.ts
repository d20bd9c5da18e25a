import type { Classification, Language } from '../vocabulary.ts';
import { say, type Phrase } from '../phrase.ts';

/** The only names of the classes: the command line, the dashboard and notifications use these. */
export const CLASS_NAMES = {
  distress: ['Distress', 'Détresse'],
  cancellation: ['Cancellation', 'Annulation'],
  exercise: ['Exercise', 'Exercice'],
  'self-test': ['Self-test', 'Autotest'],
  system: ['System beacon', 'Balise système'],
  argos: ['Argos', 'Argos'],
} as const satisfies Record<Classification, Phrase>;

export function className(classification: Classification, language: Language): string {
  return say(CLASS_NAMES[classification], language);
}
