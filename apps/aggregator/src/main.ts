#!/usr/bin/env node
import { Command } from 'commander';
import { registerAccess } from './commands/cli/access-commands.ts';
import { registerBackup } from './commands/cli/backup-commands.ts';
import { reportFailure } from './commands/cli/failure.ts';
import { registerStart } from './commands/cli/start-command.ts';
import { registerStations } from './commands/cli/station-commands.ts';
import { version } from './platform/config/installation.ts';

const program = new Command('veille406-hub')
  .description('The Veille406 hub: gathers what stations hear, tracks incidents and alerts people.')
  .version(version)
  .option('--data <dir>', 'data folder (default: VEILLE406_DATA, or ~/.local/share/veille406-hub)')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

registerStart(program);
registerStations(program);
registerAccess(program);
registerBackup(program);

// A reader that has gone, such as a closed terminal, must not stop the hub or its orderly end.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

await program.parseAsync().catch((error: unknown) => (process.exitCode = reportFailure(error)));
