import { useEffect, useState } from 'react';
import { currentLanguage, useLanguage } from './language.ts';

/** The hub answers in English, as its API promises. The French is loaded only when it is needed. */
export async function inReadersLanguage(words: string): Promise<string> {
  if (currentLanguage() !== 'fr') return words;
  const french = await import('./hub-french.ts').catch(() => undefined);
  return french?.inFrench(words) ?? words;
}

/** For what the hub has stored, such as why a message was not sent. */
export function useHubWords(words: string | null | undefined): string | null {
  const language = useLanguage();
  const [known, setKnown] = useState<{ words: string; french: string }>();
  useEffect(() => {
    if (words && language === 'fr')
      void inReadersLanguage(words).then((french) => setKnown({ words, french }));
  }, [words, language]);
  if (!words || language !== 'fr') return words ?? null;
  return known?.words === words ? known.french : null;
}
