import type { Language } from '@veille406/beacon';
import { IntlMessageFormat } from 'intl-messageformat';

/** ICU messages, side by side so that neither language can be forgotten. */
export type Wording = Record<string, readonly [english: string, french: string]>;

export type Translate<W extends Wording> = (
  key: keyof W & string,
  values?: Record<string, string | number>,
) => string;

export const LOCALES: Record<Language, string> = { en: 'en-GB', fr: 'fr-FR' };

export function defineWording<const W extends Wording>(wording: W): W {
  return wording;
}

const compiled = new Map<string, IntlMessageFormat>();

/** French sets a space before these marks, and no line may break there. */
function withFrenchSpacing(message: string): string {
  return message.replace(/ ([:;?!»%])/g, '\u00a0$1').replaceAll('« ', '«\u00a0');
}

export function translator<W extends Wording>(wording: W, language: Language): Translate<W> {
  return (key, values) => {
    // A newer hub may send a value that has no wording yet.
    if (!(key in wording)) return key;
    const [english, french] = wording[key];
    const message = language === 'fr' ? withFrenchSpacing(french) : english;
    if (!values) return message;
    const format =
      compiled.get(language + message) ??
      new IntlMessageFormat(message, LOCALES[language], undefined, { ignoreTag: true });
    compiled.set(language + message, format);
    return format.format(values) as string;
  };
}
