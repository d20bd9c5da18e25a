import { CONNECTION_ATTEMPT_MS } from '@veille406/contracts/runtime';
import { Command, CommanderError } from 'commander';
import { setDefaultAutoSelectFamilyAttemptTimeout } from 'node:net';
import { registerDecode } from './decode/command.ts';
import { registerDoctor } from './doctor/command.ts';
import { codeOf, EXIT_BAD_INPUT, EXIT_DONE, InputError } from '../base/errors.ts';
import { registerEnrol } from './enrol/command.ts';
import { registerGenerate } from './generate/command.ts';
import { registerListen } from './listen/command.ts';
import { VERSION } from '../base/version.ts';

setDefaultAutoSelectFamilyAttemptTimeout(CONNECTION_ATTEMPT_MS);

const program = new Command('veille406')
  .description('Receive, decode and generate COSPAS-SARSAT 406 MHz beacon signals')
  .version(VERSION)
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();

// Each command imports its heavy code when it runs, so that the others start fast.
registerDecode(program);
registerEnrol(program);
registerListen(program);
registerDoctor(program);
registerGenerate(program);

// A reader such as `head` may leave before we finish, which is no fault.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT_DONE : EXIT_BAD_INPUT;
  } else if (error instanceof InputError) {
    process.stderr.write(`veille406: ${error.message}\n`);
    process.exitCode = EXIT_BAD_INPUT;
  } else {
    throw error;
  }
}
