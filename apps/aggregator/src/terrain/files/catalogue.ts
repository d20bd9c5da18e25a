import type { Position } from '@veille406/beacon';
import { createHash } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { cornerOf } from './hgt.ts';

/** The demo leaves a file of this name beside the relief that it makes up. */
const GENERATED_MARK = 'GENERATED';

export interface Catalogue {
  /** Null when there is no data. */
  version: string | null;
  generated: boolean;
  hgts: { path: string; corner: Position }[];
  archives: string[];
}

/** What `path` holds, in any folder under it. It may also be one file, or not exist yet. */
export async function listTerrain(path: string): Promise<Catalogue> {
  const inside = await readdir(path, { recursive: true }).catch(() => null);
  const paths = (inside?.map((name) => join(path, name)) ?? [path]).sort();
  const catalogue: Catalogue = {
    version: null,
    generated: paths.includes(join(path, GENERATED_MARK)),
    hgts: [],
    archives: [],
  };
  const hash = createHash('sha256');
  for (const one of paths) {
    const corner = cornerOf(basename(one));
    const facts = corner || /\.pmtiles$/i.test(one) ? await stat(one).catch(() => null) : null;
    if (!facts?.isFile()) continue;
    if (corner) catalogue.hgts.push({ path: one, corner });
    else catalogue.archives.push(one);
    catalogue.version = hash
      .update(`${basename(one)} ${facts.size} ${facts.mtimeMs}\n`)
      .copy()
      .digest('hex')
      .slice(0, 12);
  }
  return catalogue;
}
