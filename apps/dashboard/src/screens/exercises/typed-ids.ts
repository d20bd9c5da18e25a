import { hexId } from '@veille406/contracts';

/** Hex IDs as people list them. A space may part two IDs, or the groups of digits within one. */
export function hexIdsIn(typed: string): string[] {
  const isId = (text: string): boolean => hexId.safeParse(text).success;
  return typed
    .split(/[\n,;]/)
    .filter((line) => line.trim() !== '')
    .flatMap((line) => {
      const words = line.trim().split(/\s+/);
      return words.every(isId) ? words : [line];
    });
}
