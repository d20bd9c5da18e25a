import { BEACON_TYPES, EMERGENCIES, HOMINGS, PROTOCOLS } from '@veille406/beacon';
import { RECORDING_FORMATS } from '@veille406/modem';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import { parseHertz } from '../../recordings/format-options.ts';
import type { GenerateFlags } from './flags.ts';

const MAX_COUNT = 10_000;

const EXAMPLES = `
Examples:
  veille406 generate --id AD9601 --position "45.1885, 5.7245"
  veille406 generate --text ADRASEC --count 10 --period 6 -o exercise.wav
  veille406 generate --nmea walk.nmea --count 20 --cn0 35 --offset -10k -o walk_240k.cu8
  veille406 generate --homing-signal --seconds 10 --cn0 40 -o homing.wav

It only writes files. Never transmit them on 406 MHz: satellites relay even test frames.`;

function between(lowest: number, highest: number, kind: 'whole number' | 'number' = 'number') {
  return (text: string): number => {
    const value = /^[+-]?\d+([.,]\d+)?$/.test(text.trim()) ? Number(text.replace(',', '.')) : NaN;
    const isOfKind = kind === 'number' || Number.isInteger(value);
    if (isOfKind && value >= lowest && value <= highest) return value;
    throw new InvalidArgumentError(`Give a ${kind} from ${lowest} to ${highest}.`);
  };
}

const upTo = (highest: number): ((text: string) => number) => between(0, highest, 'whole number');

function parseOffset(text: string): number {
  const magnitude = text.replace(/^[+-]/, '');
  return /^0+$/.test(magnitude) ? 0 : parseHertz(magnitude) * (text.startsWith('-') ? -1 : 1);
}

function parseSweep(text: string): [number, number] {
  const tones = text.split('-');
  if (tones.length !== 2) throw new InvalidArgumentError('Give two tones, such as 1400-400.');
  const [from, to] = tones.map(between(100, 3000));
  return [from, to];
}

const HOMING_FLAGS = ['homingSignal', 'seconds', 'sweep', 'sweepRate'];
const SHARED_FLAGS = ['output', 'format', 'force', 'rate', 'offset', 'cn0', 'seed'];

function refuseMixedFlags(command: Command, { homingSignal }: GenerateFlags): void {
  for (const option of command.options) {
    const key = option.attributeName();
    if (command.getOptionValueSource(key) !== 'cli' || SHARED_FLAGS.includes(key)) continue;
    if (HOMING_FLAGS.includes(key) === Boolean(homingSignal)) continue;
    throw new InputError(
      `${option.long} ${homingSignal ? 'does not go with' : 'needs'} --homing-signal.`,
    );
  }
}

const oneOf = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

export function registerGenerate(program: Command): void {
  program
    .command('generate')
    .description('Write exercise frames as hex, FM receiver audio or I/Q, or a homing signal')

    .optionsGroup('The beacon:')
    .addOption(oneOf('--protocol <name>', 'by default, the first that fits', PROTOCOLS))
    .addOption(oneOf('--type <type>', 'by default, the first that fits', BEACON_TYPES))
    .option('--country <code>', 'three digits (default: from the MMSI, or 227)', upTo(999))
    .option('--id <hex>', 'six digits for a test beacon, such as AD9601; five or seven for Argos')
    .option('--text <text>', 'a test identity of up to seven characters, such as ADRASEC')
    .option('--serial <n>', 'serial number', upTo(2 ** 20 - 1))
    .option('--approval <n>', 'type approval certificate', upTo(2 ** 16 - 1))
    .option('--mmsi <digits>', "a ship's MMSI")
    .option('--call-sign <text>', "a ship's radio call sign")
    .option('--registration <text>', "an aircraft's registration")
    .option('--address <hex>', "an aircraft's 24-bit address")
    .option('--operator <letters>', "an aircraft operator's three-letter designator")
    .option('--beacon-number <n>', 'which beacon of the ship or aircraft, from 0')
    .addOption(oneOf('--homing <device>', 'homing transmitter (default: 121.5)', HOMINGS))

    .optionsGroup('The message:')
    .option('--position <text>', 'such as "45.1885, 5.7245" or "45 11.31 N 5 43.47 E"')
    .addOption(
      new Option('--nmea <file>', 'follow a GPS log; - reads standard input').conflicts('position'),
    )
    .option('--altitude <metres>', 'ELT(DT) and second generation', between(-400, 20_000))
    .addOption(oneOf('--emergency <codes...>', 'short user protocols', EMERGENCIES))
    .option('--data <hex>', 'Argos: 1 to 8 blocks of eight digits')
    .addOption(oneOf('--length <length>', 'of a first-generation frame', ['short', 'long']))
    .option('--self-test', 'send a self-test')
    .option('--cancel', 'send a cancellation: ELT(DT) and second generation')
    .option('--no-bch', 'leave the BCH fields empty, like a PIC generator')
    .option('--operational', 'use real distress coding instead of test coding')

    .optionsGroup('A homing signal, in place of frames:')
    .option('--homing-signal', 'the swept tone of 121.5 MHz, as AM audio or I/Q')
    .option('--seconds <n>', 'how long it lasts (default: 70)', between(0.5, 86_400))
    .option('--sweep <from-to>', 'its tones in hertz (default: 1400-400)', parseSweep)
    .option('--sweep-rate <n>', 'sweeps a second (default: 3)', between(0.5, 10))

    .optionsGroup('The output:')
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .addOption(
      oneOf('--format <format>', "by default, from the file's name", ['hex', ...RECORDING_FORMATS]),
    )
    .option('--force', 'replace the file if it exists')
    .option('--count <n>', 'how many bursts', between(1, MAX_COUNT, 'whole number'), 1)
    .option('--period <seconds>', 'between bursts; exercises use 6 or 50', between(2, 3600), 50)
    .option('--rate <hz>', 'samples a second (default: 48k for audio, 240k for I/Q)', parseHertz)
    .option('--offset <hz>', 'of the carrier from the centre', parseOffset, 0)
    .option('--cn0 <db-hz>', 'add noise, down to this C/N0 (default: no noise)', between(0, 120))
    .option('--receiver <name>', 'audio as this radio gives it, such as discriminator or speaker')
    .option('--seed <n>', 'of the noise', upTo(2 ** 31 - 1), 1)
    .addHelpText('after', EXAMPLES)

    .action(async (flags: GenerateFlags, command: Command) => {
      refuseMixedFlags(command, flags);
      const { generate } = await import('./generate.ts');
      await generate(flags);
    });
}
