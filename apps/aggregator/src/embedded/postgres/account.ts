import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** Whom PostgreSQL runs as when the hub is root, since it refuses to be root itself. */
export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65_534, gid: 65_534 };

/** The first ordinary owner among `folders`, so that `sudo` leaves a service's data as it was. */
export function chooseAccount(...folders: string[]): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = folders.map((folder) => statSync(folder)).find(({ uid }) => uid !== 0);
  if (owner) return { uid: owner.uid, gid: owner.gid };
  const [uid, gid] = ['-u', '-g'].map((flag) =>
    Number(spawnSync('id', [flag, 'postgres'], { encoding: 'utf8' }).stdout),
  );
  return uid && gid ? { uid, gid } : NOBODY;
}

/** `descriptor`, if any, is open as number 3 during the trial. */
export function canEnter(account: Account, folder: string, descriptor?: number): boolean {
  const trial = spawnSync('/bin/sh', ['-c', 'test -x "$0/."', folder], {
    ...account,
    cwd: '/',
    stdio: ['ignore', 'ignore', 'ignore', descriptor ?? 'ignore'],
  });
  return trial.status === 0;
}
