import type { CoverageReport } from '@veille406/contracts';
import { HubProcess, scratchFolder, waitFor } from '@veille406/testing';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BenchContext } from '../suite.ts';

function megabytesOf(hub: HubProcess, field: 'VmRSS' | 'VmHWM'): number {
  const status = readFileSync(`/proc/${hub.running?.child.pid}/status`, 'utf8');
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)?.[1]) / 1024;
}

/** A real hub, before and after it is given 20 degrees of mountains, each a link to the one real tile. */
export async function measureMemory(
  tilePath: string,
  { quick, report }: BenchContext,
): Promise<void> {
  const [folder, count] = [scratchFolder(), quick ? 2 : 20];
  const hub = await HubProcess.start({ env: { VEILLE406_TERRAIN: folder } });
  try {
    for (let index = 0; index < count; index++) {
      const position = {
        latitude: 44.95 + 0.35 * (index % 5),
        longitude: 5.4 + 0.6 * Math.floor(index / 5),
      };
      await hub.api('/stations', { id: `station-${index}`, letter: 'A', position });
    }
    const before = megabytesOf(hub, 'VmRSS');
    for (const latitude of [44, 45, 46, 47]) {
      for (const longitude of [4, 5, 6, 7, 8])
        symlinkSync(tilePath, join(folder, `N${latitude}E00${longitude}.hgt.zip`));
    }
    const isReady = async (): Promise<boolean> => {
      await sleep(2000);
      return (await hub.api<CoverageReport>('/coverage')).stations.every(
        ({ state }) => state === 'ready',
      );
    };
    await waitFor('every coverage', isReady, 20 * 60_000);
    const added = megabytesOf(hub, 'VmHWM') - before;
    report.target(
      `Under 300 MB more memory for ${count} stations`,
      `${added.toFixed(0)} MB at the peak`,
      added < 300,
    );
  } finally {
    await hub.dispose();
    rmSync(folder, { recursive: true });
  }
}
