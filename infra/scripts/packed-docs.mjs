import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './workspace.mjs';

const STATION_PAGES = ['station', 'troubleshooting', 'glossary'].flatMap((name) => [
  `${name}.md`,
  `fr/${name}.md`,
]);
const LINK = /!?\[([^\]]*)\]\((?![a-z]+:|#)([^)#]+)[^)]*\)/g;

/**
 * The station's manual, for a package that holds no other page. A link to a page that is left
 * out becomes that page's name.
 */
export function stationDocs() {
  const pages = STATION_PAGES.filter((path) => existsSync(join(root, 'docs', path)));
  return pages.map((path) => ({
    path,
    content: readFileSync(join(root, 'docs', path), 'utf8').replace(LINK, (link, words, file) => {
      const target = posix.join(posix.dirname(path), file);
      return pages.includes(target) ? link : `${words} (${posix.join('docs', target)})`;
    }),
  }));
}
