import { CONNECTION_ATTEMPT_MS } from '@veille406/contracts/runtime';
import { Command } from 'commander';
import { setDefaultAutoSelectFamilyAttemptTimeout } from 'node:net';
import { version } from '../../platform/config/installation.ts';
import { registerAccess } from './access-commands.ts';
import { registerBackup } from './backup-commands.ts';
import { reportFailure } from './failure.ts';
import { registerStart } from './start-command.ts';
import { registerStations } from './station-commands.ts';
import { registerTerrain } from './terrain-commands.ts';

// For every connection that the hub makes: channels, the dead-man ping, its database and broker.
setDefaultAutoSelectFamilyAttemptTimeout(CONNECTION_ATTEMPT_MS);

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
registerTerrain(program);

// A reader that has gone, such as a closed terminal, must not stop the hub or its orderly end.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

await program.parseAsync().catch((error: unknown) => (process.exitCode = reportFailure(error)));
