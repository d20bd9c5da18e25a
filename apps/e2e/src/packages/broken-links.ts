import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

const CODE = /^```.*?^```|`[^`\n]*`/gms;
const LOCAL_LINK = /(?:\]\(|\b(?:src|href)="|^\[[^\]]+\]: +)(?![a-z]+:|#)([^\s)"#]+)/gm;

/** The links in a package's own pages that lead to no file inside it. */
export function brokenLinks(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((page) => page.endsWith('.md') && !page.split(sep).includes('node_modules'))
    .flatMap((page) =>
      [...readFileSync(join(folder, page), 'utf8').replace(CODE, '').matchAll(LOCAL_LINK)]
        .map(([, link]) => join(dirname(page), decodeURI(link)))
        .filter((target) => target.startsWith('..') || !existsSync(join(folder, target)))
        .map((target) => `${page} links to ${target}`),
    );
}
