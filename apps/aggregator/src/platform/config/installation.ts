import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MIGRATIONS = 'prisma/migrations';

/** The checkout and the installed package have one layout, seen from the bundle or the source. */
function findRoot(folder: string): string {
  if (existsSync(join(folder, MIGRATIONS))) return folder;
  if (dirname(folder) === folder) throw new Error(`This installation has no ${MIGRATIONS} folder`);
  return findRoot(dirname(folder));
}

export const installationRoot = findRoot(dirname(fileURLToPath(import.meta.url)));
export const migrationsFolder = join(installationRoot, MIGRATIONS);
export const dashboardFolder = join(installationRoot, 'apps/dashboard/out');

export const { version } = JSON.parse(
  readFileSync(join(installationRoot, 'package.json'), 'utf8'),
) as {
  version: string;
};
