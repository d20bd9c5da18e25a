import { LANGUAGES, type Language } from '@veille406/beacon';
import { localeLanguage } from '@veille406/contracts/runtime';
import { Option } from 'commander';

/** Picks one of a sentence's two versions. */
export type Say = (en: string, fr: string) => string;

/** Its value is the flags' `language`. */
export function languageOption(): Option {
  return new Option(
    '--lang, --language <code>',
    "of faults and advice (default: the system's)",
  ).choices(LANGUAGES);
}

/** The first that is chosen, such as a flag's and then a config's; else the system's. */
export function languageOf(...choices: (Language | undefined)[]): Language {
  return choices.find(Boolean) ?? localeLanguage(process.env);
}

export function sayIn(language: Language): Say {
  return (en, fr) => (language === 'fr' ? fr : en);
}
