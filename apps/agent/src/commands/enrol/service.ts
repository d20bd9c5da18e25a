import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

export const SERVICE_CONFIG = '/etc/veille406/station.json';
export const SERVICE_USER = 'veille406';
const UNIT = 'veille406-station.service';

async function run(program: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args)).stdout.trim();
}

export async function serviceGroup(): Promise<number | undefined> {
  return run('id', '-g', SERVICE_USER).then(Number, () => undefined);
}

/** False with no systemd, as in a container, or with no unit, as after `npm install`. */
export async function hasService(): Promise<boolean> {
  const state = await run('systemctl', 'show', '--value', '-p', 'LoadState', UNIT).catch(() => '');
  return state === 'loaded';
}

export async function stopService(): Promise<void> {
  await run('systemctl', 'stop', UNIT);
}

export async function startService(): Promise<void> {
  await run('systemctl', 'enable', UNIT);
  await run('systemctl', 'restart', UNIT);
}
