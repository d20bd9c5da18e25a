import { describeProblems } from '@veille406/contracts';
import { InvalidArgumentError, type Command } from 'commander';
import type { z } from 'zod';
import { readSettings, type Environment, type Settings } from '../../platform/config/settings.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import { setLogLevel } from '../../platform/observability/logger.ts';

/** Reads an argument by the rule that the API applies to the same value. */
export function parsedBy<T>(schema: z.ZodType<T>): (typed: string) => T {
  return (typed) => {
    const result = schema.safeParse(typed);
    if (!result.success) throw new InvalidArgumentError(describeProblems(result.error));
    return result.data;
  };
}

/** The environment's settings, with each flag that was given in place of its variable. */
export function settingsFor(command: Command, flags: Environment = {}): Settings {
  const { data } = command.optsWithGlobals<{ data?: string }>();
  // As from an unset shell variable: falling back to the default folder would be a surprise.
  if (data?.trim() === '') throw new UsageError('--data is empty.');
  const given = Object.entries({ VEILLE406_DATA: data, ...flags }).filter(
    ([, value]) => value !== undefined,
  );
  const settings = readSettings({ ...process.env, ...Object.fromEntries(given) });
  setLogLevel(settings.VEILLE406_LOG_LEVEL);
  return settings;
}

/** Results go to standard output, and all else to standard error. */
export function print(result: string): void {
  process.stdout.write(`${result}\n`);
}

export function tell(note: string): void {
  process.stderr.write(`${note}\n`);
}
