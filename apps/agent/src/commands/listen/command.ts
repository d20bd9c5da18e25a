import type { Command } from 'commander';
import { languageOption } from '../../base/language.ts';
import { addFormatOptions } from '../../recordings/format-options.ts';
import type { ListenFlags } from './listen.ts';

export function registerListen(program: Command): void {
  const listen = program
    .command('listen')
    .description('Run a station: decode its radios, and send what it hears to the hub')
    .requiredOption('--config <file>', "the station's config, as the hub printed it")
    .option('--input <file>', 'play a recording, or - for standard input, in place of the radios')
    .option('--json', 'print one JSON object a frame, in place of the display')
    .addOption(languageOption());
  addFormatOptions(listen).action(async (flags: ListenFlags) => {
    const { listen } = await import('./listen.ts');
    process.exitCode = await listen(flags);
  });
}
