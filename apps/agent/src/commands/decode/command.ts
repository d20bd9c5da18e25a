import { type Command, Option } from 'commander';
import { type Language, LANGUAGES } from '@veille406/beacon';
import { addFormatOptions, type FormatFlags } from '../../recordings/format-options.ts';

export interface DecodeFlags extends FormatFlags {
  json?: boolean;
  fields?: boolean;
  fourLines?: boolean;
  language: Language;
  secondGeneration?: boolean;
  unreadable?: boolean;
}

const EXAMPLES = `
Examples:
  veille406 decode 9C5F8 CAAE3 4C2E0
  veille406 decode burst.wav frames.txt --json
  veille406 decode capture.cu8 --rate 2.4M --centre 406.05M
  rtl_fm -f 406.028M -s 12k | veille406 decode - --format s16 --rate 12k

Exit status: 0 frames or homing signals were found, 1 none was, 2 an input was bad.`;

export function registerDecode(program: Command): void {
  const command = program
    .command('decode')
    .description('decode frames from hex, text files and recordings, and homing signals')
    .argument('<input...>', 'hex, a recording, a text file of frames, or - for standard input')
    .option('--json', 'print one JSON object a line')
    .option('--unreadable', 'with --json, add a line for each burst that gave no frame')
    .option('--fields', 'add a table of every field with its bits')
    .option('--four-lines', 'add the display of four lines of 20 characters')
    .addOption(new Option('--language <code>', 'of the results').choices(LANGUAGES).default('en'));
  addFormatOptions(command)
    .option('--second-generation', 'search I/Q for weak second-generation bursts too (slower)')
    .addHelpText('after', EXAMPLES)
    .action(async (inputs: string[], flags: DecodeFlags) => {
      const { decode } = await import('./decode.ts');
      await decode(inputs, flags);
    });
}
