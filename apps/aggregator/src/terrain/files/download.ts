import type { Position } from '@veille406/beacon';
import { boundsAround, COVERAGE_KM, degreesOf } from '@veille406/locating';
import { mkdir, rename, rm, statfs, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { listTerrain } from './catalogue.ts';
import { MAX_HGT_BYTES, readHgt, tileName } from './hgt.ts';

export interface Progress {
  done: number;
  total: number;
  bytes: number;
}

const A_TILE_WITHIN_MS = 10 * 60_000;
/** Maps must never take the room that alerts need. */
const LEAST_FREE_BYTES = 1e9;

/** Null when the source has no such tile, as over open sea. */
async function fetchTile(
  url: string,
  onBytes: (count: number) => void,
  stop?: AbortSignal,
): Promise<Buffer | null> {
  const signal = AbortSignal.any([AbortSignal.timeout(A_TILE_WITHIN_MS), ...(stop ? [stop] : [])]);
  const response = await fetch(url, { signal });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    if (response.status === 404) return null;
    throw new Error(`the server answered ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > 2 * MAX_HGT_BYTES) throw new Error('it is too large for a tile');
    chunks.push(chunk);
    onBytes(chunk.length);
  }
  return Buffer.concat(chunks);
}

/** Fetches the tiles within reach of `sites` that the folder lacks. What it has fetched stays if it fails. */
export async function downloadTerrain(
  { folder, urlPattern, sites }: { folder: string; urlPattern: string; sites: Position[] },
  onProgress: (progress: Progress) => void,
  stop?: AbortSignal,
): Promise<void> {
  const corners = sites.flatMap((site) => degreesOf(boundsAround(site, COVERAGE_KM)));
  const wanted = new Map(corners.map((corner) => [tileName(corner), corner]));
  for (const { corner } of (await listTerrain(folder)).hgts) wanted.delete(tileName(corner));
  await mkdir(folder, { recursive: true });
  const progress = { done: 0, total: wanted.size, bytes: 0 };
  const count = (bytes: number): void =>
    onProgress({ ...Object.assign(progress, { bytes: progress.bytes + bytes }) });
  count(0);

  for (const [name, corner] of wanted) {
    const draft = join(folder, `.${name}.${process.pid}`);
    try {
      const { bavail, bsize } = await statfs(folder);
      if (bavail * bsize < LEAST_FREE_BYTES) throw new Error('the disk has less than 1 GB free');
      const bytes = await fetchTile(
        urlPattern.replaceAll('{row}', name.slice(0, 3)).replaceAll('{tile}', name),
        count,
        stop,
      );
      if (bytes) {
        await writeFile(draft, bytes);
        const ending = { 0x1f: '.gz', 0x50: '.zip' }[bytes[0]] ?? '';
        // A portal's login page must not be kept as a tile.
        await readHgt(bytes, corner);
        await rename(draft, join(folder, `${name}.hgt${ending}`));
      }
    } catch (error) {
      await rm(draft, { force: true });
      const { message, cause } = error as Error;
      throw new Error(`${name}: ${(cause as Error | undefined)?.message ?? message}`, {
        cause: error,
      });
    }
    progress.done++;
    count(0);
  }
  if (progress.total > 0 && progress.bytes === 0 && !(await listTerrain(folder)).version)
    throw new Error('the server has none of these tiles');
}
