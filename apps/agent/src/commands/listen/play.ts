import { holdsHomingChannel, RecordingError } from '@veille406/modem';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StationConfig } from '../../station/config/schema.ts';
import { EXIT_BAD_INPUT, EXIT_DONE, EXIT_NOTHING_FOUND, InputError } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import { openRecording, type FormatFlags, type Recording } from '../../recordings/index.ts';
import { reportsFaint } from '../../station/sources/create-sources.ts';
import { HomingWatch } from '../../station/homing/homing-watch.ts';
import { isDownlink } from '../../station/relay/satellites.ts';
import { RelayedSource } from '../../station/sources/relayed-source.ts';
import { PlaybackSource } from '../../station/sources/playback-source.ts';
import type { Outputs } from './outputs.ts';
import { runStation } from './run-station.ts';
import type { Station } from '../../station/station.ts';

/** A broker that is reloading its passwords may refuse once or twice. */
const REJECTIONS_TO_GIVE_UP = 3;

/** `listen --input`: plays it, waits for the hub's receipts, and gives the exit status. */
export async function play(
  input: string,
  flags: FormatFlags,
  config: StationConfig,
  outputs: Outputs,
): Promise<number> {
  const name = input === '-' ? 'standard input' : input;
  let recording: Recording | undefined;
  let backlog = 0;
  try {
    recording = await openRecording(input, flags);
    const { warnings } = recording;
    const source = sourceOf(recording, input, config, outputs.log);
    // A direction finder's readings are of the present, not of the recording.
    const withoutFinder = { ...config, directionFinder: undefined };
    const heard = isDownlink(recording.format.centreHz) ? new RelayedSource(source) : source;
    await runStation(withoutFinder, [heard], outputs, async (station, stop) => {
      backlog = station.uplink?.spool.depth ?? 0;
      // What was heard before a read error is still delivered.
      await source.ended.finally(() => {
        // An input that we closed ourselves only looks truncated.
        for (const warning of stop.aborted ? [] : warnings) outputs.log.warn(`${name}: ${warning}`);
        return awaitReceipts(station, stop);
      });
    });
  } catch (error) {
    throw error instanceof RecordingError ? new InputError(`${name}: ${error.message}`) : error;
  } finally {
    recording?.close();
  }
  if (outputs.frameCount + backlog > 0) return EXIT_DONE;
  outputs.log.info('no frame found');
  return recording.truncated ? EXIT_BAD_INPUT : EXIT_NOTHING_FOUND;
}

function sourceOf(
  recording: Recording,
  input: string,
  config: StationConfig,
  log: Log,
): PlaybackSource {
  const isPipe = input === '-' || statSync(input, { throwIfNoEntry: false })?.isFIFO() === true;
  const { format, signalGuessed, alternatives = [] } = recording;
  // A file of audio may come from an FM receiver or from a single-sideband one.
  const isInDoubt =
    signalGuessed || alternatives.length > 0 || (!isPipe && format.signal === 'audio');
  const setup = {
    name: 'input',
    format,
    doubts: isInDoubt ? { signalGuessed, alternatives } : undefined,
    options: { reportFaint: reportsFaint(config) },
    secondGeneration: true,
    keepsExcerpts: isPipe && config.captureMegabytes > 0,
  };
  try {
    const homing = holdsHomingChannel(format) ? new HomingWatch(setup.name, format) : undefined;
    const fileSeconds = isPipe ? null : recording.durationSeconds;
    return new PlaybackSource(recording, fileSeconds, { ...setup, homing }, log);
  } catch (error) {
    throw error instanceof RangeError ? new RecordingError('unsupported', error.message) : error;
  }
}

async function awaitReceipts({ uplink }: Station, stop: AbortSignal): Promise<void> {
  while (uplink && uplink.spool.depth > 0 && !stop.aborted) {
    const { rejections, fault } = uplink.connection;
    if (rejections >= REJECTIONS_TO_GIVE_UP) {
      throw new InputError(`${fault?.cause}; the spool keeps ${uplink.spool.depth} for next time`);
    }
    await sleep(20);
  }
}
