// What both programs need before any other import. An old Node must be able to load this file,
// so it imports nothing.

const OLDEST_NODE = [20, 19];

/**
 * How long Node waits on one address of a name before it gives that one up for the next. Its own
 * 250 ms is shorter than the round trip of a mobile or satellite link. This also leaves time for
 * a lost first packet to be sent again.
 */
export const CONNECTION_ATTEMPT_MS = 4000;

/** The language of a POSIX locale, from the first variable that is set. */
export function localeLanguage(env: Record<string, string | undefined>): 'en' | 'fr' {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || '';
  return /^fr([_.@-]|$)/i.test(locale) ? 'fr' : 'en';
}

/** Why this version of Node will not do, and what to do about it; null if it will. */
export function unsupportedNode(version: string, language: 'en' | 'fr'): string | null {
  const [major, minor] = version.split('.').map(Number);
  if (major > OLDEST_NODE[0] || (major === OLDEST_NODE[0] && minor >= OLDEST_NODE[1])) return null;
  const needed = OLDEST_NODE.join('.');
  return language === 'fr'
    ? `il faut Node ${needed} ou plus récent, et celui-ci est Node ${version}. Debian 12 ne fournit que Node 18 : passez à Debian 13, ou installez un Node récent (https://nodejs.org).`
    : `Node ${needed} or later is needed, and this is Node ${version}. Debian 12 has only Node 18: upgrade to Debian 13, or install a newer Node (https://nodejs.org).`;
}
