import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Suite } from './suite.ts';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const SPEC = 'apps/aggregator/src/histories.spec.ts';
/** Each share starts a new process and database, so a failure is replayed by its own seed. */
const SHARE = 250;

/** The test drives the hub's clock with jest's, so jest runs it. A failure prints its shortest history. */
async function holds(count: number, seed: number): Promise<boolean> {
  const env = {
    ...process.env,
    VEILLE406_HISTORIES: `${count}`,
    VEILLE406_HISTORIES_SEED: `${seed}`,
  };
  const args = ['node_modules/jest/bin/jest.js', '--runInBand', SPEC];
  const jest = spawn(process.execPath, args, {
    cwd: ROOT,
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const [status] = (await once(jest, 'exit')) as [number | null];
  return status === 0;
}

export const historiesSuite: Suite = {
  name: 'histories',
  about: "random histories of a network, held to the hub's rules",
  async run({ quick, seed, report }) {
    const [shares, count] = quick ? [1, 20] : [40, SHARE];
    const seeds = Array.from({ length: shares }, (_, index) => seed + index);
    const failed: number[] = [];
    const work = async (): Promise<void> => {
      for (let next = seeds.shift(); next !== undefined; next = seeds.shift())
        if (!(await holds(count, next))) failed.push(next);
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    const measured = failed.length > 0 ? `broken with seeds ${failed.join(', ')}` : 'none broken';
    report.target(
      `No rule is broken in ${shares * count} histories`,
      measured,
      failed.length === 0,
    );
  },
};
