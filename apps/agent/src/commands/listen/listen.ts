import type { Language } from '@veille406/beacon';
import { languageOf } from '../../base/language.ts';
import { loadConfig } from '../../station/config/load.ts';
import { EXIT_DONE, InputError } from '../../base/errors.ts';
import type { FormatFlags } from '../../recordings/index.ts';
import { createSources } from '../../station/sources/create-sources.ts';
import { Outputs } from './outputs.ts';
import { play } from './play.ts';
import { runStation } from './run-station.ts';
import { checkRegularly } from './self-checks.ts';

export interface ListenFlags extends FormatFlags {
  config: string;
  input?: string;
  json?: boolean;
  language?: Language;
}

/** Gives the exit status. */
export async function listen(flags: ListenFlags): Promise<number> {
  const config = await loadConfig(flags.config);
  const { input, format, rate, centre } = flags;
  if (input === undefined && (format ?? rate ?? centre) !== undefined) {
    throw new InputError('--format, --rate and --centre describe --input, which is not given');
  }
  const isWatched = process.stdout.isTTY && process.env.TERM !== 'dumb' && input === undefined;
  const style = flags.json ? 'json' : isWatched ? 'panel' : 'blocks';
  // A recording has no antenna or clock to mend.
  const language = input === undefined ? languageOf(flags.language, config.language) : undefined;
  const outputs = new Outputs(config, style, language);

  if (input !== undefined) return play(input, flags, config, outputs);
  await runStation(config, createSources(config, outputs.log), outputs, (station, stop) =>
    checkRegularly(station, config.selfCheckHours, outputs.log, stop),
  );
  return EXIT_DONE;
}
