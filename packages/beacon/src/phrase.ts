import type { Language } from './vocabulary.ts';

export type Phrase = readonly [english: string, french: string];

export function say([english, french]: Phrase, language: Language): string {
  return language === 'fr' ? french : english;
}
