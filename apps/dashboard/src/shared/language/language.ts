import { LANGUAGES, type Language } from '@veille406/beacon';
import { useMemo, useSyncExternalStore } from 'react';
import { formatsFor, type Formats } from './formats.ts';
import { translator, type Translate, type Wording } from './translate.ts';

const STORAGE_KEY = 'veille406-language';

const listeners = new Set<() => void>();
let chosen: Language | undefined;

function storedChoice(): string {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? '';
  } catch {
    // Some browsers are set to refuse storage.
    return '';
  }
}

export function currentLanguage(): Language {
  chosen ??=
    [storedChoice(), ...navigator.languages]
      .map((tag) => LANGUAGES.find((language) => tag.startsWith(language)))
      .find(Boolean) ?? 'en';
  return chosen;
}

export function chooseLanguage(language: Language): void {
  chosen = language;
  listeners.forEach((listener) => listener());
  localStorage.setItem(STORAGE_KEY, language);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useLanguage(): Language {
  return useSyncExternalStore(subscribe, currentLanguage, () => 'fr');
}

export function useWording<W extends Wording>(wording: W): Translate<W> {
  const language = useLanguage();
  return useMemo(() => translator(wording, language), [wording, language]);
}

export function useFormats(): Formats {
  return formatsFor(useLanguage());
}
