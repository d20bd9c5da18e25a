import { Command, InvalidArgumentError } from 'commander';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HOMERS, RELAYED_BEACONS, TIMED_BEACON } from './extras.ts';
import type { Network } from './network.ts';
import { Programs } from './programs.ts';
import { BEACONS } from './scenario.ts';

function portNumber(typed: string): number {
  if (/^\d{1,5}$/.test(typed) && Number(typed) <= 65_535) return Number(typed);
  throw new InvalidArgumentError('expected a port number, 0 to 65535');
}

export function askedPort(script: string, description: string): number {
  return new Command(`npm run ${script} --`)
    .description(description)
    .option('--port <n>', 'of the dashboard; 0 for a free one', portNumber, 0)
    .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
    .parse()
    .opts<{ port: number }>().port;
}

/** Starts the stations, says what they will hear, and prints the link that signs the user in. */
export async function openToUser(network: Network): Promise<void> {
  const [link] = await Promise.all([network.signInLink(), network.startStations()]);

  console.error('\nOn the air:');
  const all = [...BEACONS, TIMED_BEACON, ...RELAYED_BEACONS, ...HOMERS];
  for (const { firstSeconds, about } of all.sort((a, b) => a.firstSeconds - b.firstSeconds))
    console.error(`  ${String(Math.ceil(firstSeconds)).padStart(3)} s  ${about}`);
  console.error('\nThis link signs you in, once. Enter prints another; Ctrl-C stops the demo.\n');
  console.log(link);
  network.addRelief().catch((error: Error) => console.error(`No relief: ${error.message}`));
  network
    .addExtraStations()
    .catch((error: Error) => console.error(`No further stations: ${error.message}`));
  if (process.stdin.isTTY) {
    process.stdin.on('data', () => void network.signInLink().then(console.log, console.error));
  }
}

/** Runs until a failure or Ctrl-C, then leaves no process and no file behind. */
export async function runSession(
  run: (programs: Programs, folder: string) => Promise<never>,
): Promise<never> {
  const folder = mkdtempSync(join(tmpdir(), 'veille406-demo-'));
  // Under root, PostgreSQL runs as another user, who must be able to pass through.
  chmodSync(folder, 0o711);
  const programs = new Programs();
  const interrupted = new Promise<void>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });

  console.error('Starting the SIMULATION. Nothing is transmitted, and nobody is notified.');
  try {
    await Promise.race([run(programs, folder), interrupted]);
  } catch (error) {
    console.error(`The demo failed. ${(error as Error).message}`);
    process.exitCode = 1;
  }
  await programs.stopAll();
  rmSync(folder, { recursive: true, force: true });
  process.exit();
}
