import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadConfig } from '../../station/config/load.ts';
import { EXIT_DONE, InputError } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import type { FormatFlags } from '../../recordings/index.ts';
import { createSources } from '../../station/sources/create-sources.ts';
import { Outputs } from './outputs.ts';
import { play } from './play.ts';
import { runStation } from './run-station.ts';
import type { Station } from '../../station/station.ts';

const FIRST_SELF_CHECK_MS = 60_000;

export interface ListenFlags extends FormatFlags {
  config: string;
  input?: string;
  json?: boolean;
}

/** Gives the exit status. */
export async function listen(flags: ListenFlags): Promise<number> {
  const config = await loadConfig(flags.config);
  const { input, format, rate, centre } = flags;
  if (input === undefined && (format ?? rate ?? centre) !== undefined) {
    throw new InputError('--format, --rate and --centre describe --input, which is not given');
  }
  const isWatched = process.stdout.isTTY && process.env.TERM !== 'dumb' && input === undefined;
  const outputs = new Outputs(config, flags.json ? 'json' : isWatched ? 'panel' : 'blocks');

  if (input !== undefined) return play(input, flags, config, outputs);
  await runStation(config, createSources(config, outputs.log), outputs, (station, stop) =>
    checkRegularly(station, config.selfCheckHours, outputs.log, stop),
  );
  return EXIT_DONE;
}

async function checkRegularly(
  station: Station,
  everyHours: number,
  log: Log,
  stop: AbortSignal,
): Promise<void> {
  if (everyHours === 0) await once(stop, 'abort');
  for (let waitMs = FIRST_SELF_CHECK_MS; !stop.aborted; waitMs = everyHours * 3_600_000) {
    await sleep(waitMs, undefined, { signal: stop }).catch(() => undefined);
    if (stop.aborted) return;
    for (const { source, reached, problem } of await station.selfCheck()) {
      if (problem) log.warn(`the self-check of ${source} failed: ${problem}`);
      else log.info(`the self-check of ${source} reached the ${reached}`);
    }
  }
}
