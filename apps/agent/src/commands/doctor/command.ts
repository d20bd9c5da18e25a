import { InvalidArgumentError, type Command } from 'commander';
import { languageOption } from '../../base/language.ts';
import type { DoctorFlags } from './doctor.ts';

const DEFAULT_SECONDS = 12;

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds >= 1 && seconds <= 3600) return seconds;
  throw new InvalidArgumentError('Expected 1 to 3600.');
}

export function registerDoctor(program: Command): void {
  program
    .command('doctor')
    .description("Check a station's radio, level, GPS, clock and hub, and say what to fix")
    .requiredOption('--config <file>', "the station's config")
    .option(
      '--seconds <n>',
      'how long to wait for what is not ready',
      parseSeconds,
      DEFAULT_SECONDS,
    )
    .option('--json', 'print one JSON object a check')
    .option('--keep-gain', 'do not try other gains on the dongles')
    .option('--learn-noise', 'take the present noise as the usual one, after work on the antenna')
    .addOption(languageOption())
    .action(async (flags: DoctorFlags) => {
      const { doctor } = await import('./doctor.ts');
      process.exitCode = await doctor(flags);
    });
}
