import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';

const NAMESPACE = '/proc/self/ns/pid';
const hasProc = existsSync('/proc/self/stat');

function readProc(path: string): string | undefined {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return undefined;
  }
}

/** Process ids mean something only within one boot, and one container. */
export const thisBoot = readProc('sys/kernel/random/boot_id')?.slice(0, 8) ?? 'any';
export const thisContainer = existsSync(NAMESPACE) ? `${statSync(NAMESPACE).ino}` : 'any';

/** Tells one run of a process from a later one with the same id. Undefined once it has ended. */
export function runOf(pid: number): string | undefined {
  if (!hasProc) return exists(pid) ? 'any' : undefined;
  const stat = readProc(`${pid}/stat`);
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  // proc(5): the state is field 3, and the start time field 22.
  return fields?.[0] === 'Z' ? undefined : fields?.[19];
}

export function commandLineOf(pid: number): string {
  if (hasProc) return readProc(`${pid}/cmdline`) ?? '';
  return spawnSync('ps', ['-ww', '-p', `${pid}`, '-o', 'args='], { encoding: 'utf8' }).stdout ?? '';
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
