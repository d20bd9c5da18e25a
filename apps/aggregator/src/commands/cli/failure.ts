import { CommanderError } from 'commander';
import { UsageError } from '../../platform/config/usage-error.ts';

const EXIT_FAILED = 1;
const EXIT_BAD_INPUT = 2;

/** Says what went wrong, and gives the exit status. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  const { message, stack, status, syscall } = Object(error) as NodeJS.ErrnoException & {
    status?: number;
  };
  // Services refuse with an HTTP status, and the system names the file or address at fault.
  const explained = error instanceof UsageError || status !== undefined || syscall !== undefined;
  process.stderr.write(`veille406-hub: ${explained ? message : (stack ?? error)}\n`);
  return explained ? EXIT_BAD_INPUT : EXIT_FAILED;
}
