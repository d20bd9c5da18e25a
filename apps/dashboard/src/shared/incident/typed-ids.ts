import { parseHexIds } from '@veille406/beacon';
import { currentLanguage } from '../language/language.ts';

/** The beacons that a field names, and the first thing wrong with it in the reader's language. */
export function hexIdsIn(typed: string): { hexIds: string[]; problem: string | false } {
  const { hexIds, problems } = parseHexIds(typed, { language: currentLanguage() });
  return { hexIds, problem: typed.trim() !== '' && (problems.at(0)?.message ?? false) };
}
