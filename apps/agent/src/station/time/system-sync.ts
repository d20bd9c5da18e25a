import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';

/** Whether the kernel says that NTP (timesyncd, chrony or ntpd) keeps the system clock right. */
export async function isSystemClockSynchronised(): Promise<boolean> {
  if (!existsSync('/run/systemd/system')) return false;
  try {
    const question = ['show', '--property=NTPSynchronized', '--value'];
    const { stdout } = await promisify(execFile)('timedatectl', question, { timeout: 3000 });
    return stdout.trim() === 'yes';
  } catch {
    return false;
  }
}
