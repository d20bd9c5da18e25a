import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

/** Node then checks WebAssembly's bounds itself, and reserves no 10 GiB guard around each memory. */
const NO_GUARDS = '--disable-wasm-trap-handler';
const RELAUNCHED = 'VEILLE406_RELAUNCHED';
const PASSED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function isAddressSpaceLimited(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'utf8'));
  } catch {
    return false;
  }
}

/**
 * Runs the program here, or under `ulimit -v` in a second Node that reserves less. The flag that
 * does so is read only when Node starts, and it slows the modem, so it is not always given.
 */
export async function runWithinAddressLimit(run: () => Promise<unknown>): Promise<void> {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  const canHelp = process.allowedNodeEnvironmentFlags.has(NO_GUARDS) && !flags.includes(NO_GUARDS);
  if (canHelp && isAddressSpaceLimited()) return relaunch();
  if (process.env[RELAUNCHED]) {
    // A station must not outlive a `kill -9` of the process that the user knows.
    process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel?.unref();
  }
  await run();
}

async function relaunch(): Promise<void> {
  const args = [NO_GUARDS, ...process.execArgv, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    // glibc would reserve 64 MiB for each thread's heap.
    env: { MALLOC_ARENA_MAX: '2', ...process.env, [RELAUNCHED]: '1' },
    // Ctrl-C must reach it once, through us: a second one would cut its clean stop short.
    detached: true,
  });
  for (const name of PASSED_SIGNALS) process.on(name, () => child.kill(name));
  const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  if (status !== null) process.exit(status);
  process.removeAllListeners(signal).kill(process.pid, signal);
}
