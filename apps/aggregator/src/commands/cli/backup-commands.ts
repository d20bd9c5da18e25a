import type { Command } from 'commander';
import { print, settingsFor, tell } from './arguments.ts';

export function registerBackup(program: Command): void {
  program
    .command('backup')
    .description('save the whole database as it is at one instant; the hub may be running')
    .argument('<file>', 'such as hub.backup.gz')
    .action(async (file: string, _flags: object, command: Command) => {
      const { backUp } = await import('../backup/back-up.ts');
      const rows = await backUp(settingsFor(command), file);
      tell(`Saved ${rows} rows. The file holds secrets: keep it private.`);
      print(file);
    });

  program
    .command('restore')
    .description('load a backup, entirely or not at all; the hub must be stopped')
    .argument('<file>', 'made by `backup`, with this release or an earlier one')
    .option('--replace', 'discard what the database holds now')
    .action(async (file: string, { replace = false }: { replace?: boolean }, command: Command) => {
      const { restore } = await import('../backup/restore.ts');
      const { rows, madeAt } = await restore(settingsFor(command), file, replace);
      tell(`Restored ${rows} rows, as of ${madeAt}.`);
    });
}
