import { FIELD_NAMES, FIELD_PROBLEMS, SENTENCES, type Phrase } from './hub-phrases.ts';
import { translator } from './translate.ts';

/** Where one problem of an import ends. A problem may itself hold a semicolon. */
const BETWEEN_PROBLEMS = /; (?=line \d+: |and (?:at least )?\d+ more$)/;
const FIELD_AND_PROBLEM = /^([\w.]+): (.+)$/s;
const PLACE = /\{(\*?)(\w+)\}/g;

function patternOf(english: string): RegExp {
  const literal = english.replace(/[.+?^$()|[\]\\]/g, '\\$&');
  return new RegExp(`^${literal.replace(PLACE, '(?<$2>.*?)')}\\.?$`, 's');
}

function lookUp(phrases: Phrase[], words: string): string | undefined {
  for (const [english, french] of phrases) {
    const match = patternOf(english).exec(words);
    if (!match) continue;
    const spaced = translator({ phrase: [english, french] }, 'fr')('phrase');
    return spaced.replace(PLACE, (_, isWords: string, name: string) => {
      const value = match.groups?.[name] ?? '';
      if (!isWords) return value;
      return value
        .split(BETWEEN_PROBLEMS)
        .map((part) => inFrench(part) ?? part)
        .join('\u00a0; ');
    });
  }
  return undefined;
}

/** Such as `label: Too big: …; notes: …`, from the check of a request. */
function fieldsInFrench(words: string): string | undefined {
  const problems = words.split(/; (?=[\w.]+: )/).map((part) => {
    const [, path, problem] = FIELD_AND_PROBLEM.exec(part) ?? [];
    // A path is in camel case, which tells it from the first word of a sentence.
    if (!path || /^[A-Z]/.test(path)) return lookUp(FIELD_PROBLEMS, part);
    const field = path.split('.').findLast((key) => Object.hasOwn(FIELD_NAMES, key));
    return `${field ? FIELD_NAMES[field] : path}\u00a0: ${lookUp(FIELD_PROBLEMS, problem) ?? 'valeur non valide'}`;
  });
  return problems.every(Boolean) ? problems.join('\u00a0; ') : undefined;
}

/** Undefined for words that are not the hub's own, such as a mail server's. */
export function inFrench(words: string): string | undefined {
  return lookUp(SENTENCES, words) ?? fieldsInFrench(words);
}
