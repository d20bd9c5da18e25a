import {
  decodeFrame,
  describeIdentity,
  describeProtocol,
  formatPosition,
  parseTypedPosition,
  type DecodedFrame,
  type Position,
} from '@veille406/beacon';
import { InputError } from '../../base/errors.ts';
import type { GenerateFlags, OutputFormat } from './flags.ts';
import { framesFor } from './frames.ts';
import { homingSignalOf } from './homing.ts';
import { formatOf, pathOf, writeOutput } from './output.ts';
import { signalOf, type Signal } from './signal.ts';
import { fixesAt, readTrack, type Fix } from './track.ts';

const SIGNAL_FLAGS = ['rate', 'cn0', 'receiver'] as const;

const NEVER_TRANSMIT =
  'Never transmit this on 406 MHz: satellites relay every frame, test frames included.';
const NEVER_TRANSMIT_HOMING =
  'Never transmit this on 121.5 or 243 MHz: it is a distress signal, and has no test coding.';
const OPERATIONAL =
  'This is REAL DISTRESS coding: a station that hears it will wake people, unless its ID is in a declared exercise.';

function tell(message: string): void {
  process.stderr.write(`${message}\n`);
}

function positionOf(typed: string): Position {
  const position = parseTypedPosition(typed);
  if (position) return position;
  throw new InputError(
    `"${typed}" is not a position. Give the latitude (up to 90) and then the longitude (up to 180), ` +
      'such as "45.1885, 5.7245" or "45 11.31 N 5 43.47 E".',
  );
}

async function fixesFor(flags: GenerateFlags): Promise<Fix[]> {
  if (flags.nmea !== undefined)
    return fixesAt(await readTrack(flags.nmea), flags.count, flags.period);
  const position = flags.position === undefined ? undefined : positionOf(flags.position);
  return new Array<Fix>(flags.count).fill({ position });
}

/** What a receiver will make of it, which test coding can make differ from what was asked. */
function summary(decoded: DecodedFrame): string {
  return [
    `${decoded.classification} ${decoded.hexId}`,
    describeProtocol(decoded, 'en'),
    describeIdentity(decoded, 'en'),
    decoded.position ? formatPosition(decoded.position) : 'no position',
  ]
    .filter(Boolean)
    .join(' · ');
}

async function writeSignal(
  signal: Signal,
  format: OutputFormat,
  flags: GenerateFlags,
): Promise<void> {
  await writeOutput(signal.chunks, format, flags);
  const how = `--format ${format} --rate ${signal.format.sampleRateHz}`;
  tell(`Wrote ${signal.seconds} s to ${pathOf(flags) ?? 'standard output'} (${how}).`);
}

export async function generate(flags: GenerateFlags): Promise<void> {
  const format = formatOf(flags);
  if (flags.homingSignal) {
    await writeSignal(homingSignalOf(format, flags), format, flags);
    return tell(NEVER_TRANSMIT_HOMING);
  }
  const frames = framesFor(flags, await fixesFor(flags));
  const first = decodeFrame(frames[0], { correct: false });
  const isSecondGeneration = first.kind === 'second-generation';

  if (format === 'hex') {
    const unused = SIGNAL_FLAGS.find((name) => flags[name] !== undefined);
    if (unused || flags.offset !== 0) {
      throw new InputError(`--${unused ?? 'offset'} needs audio or I/Q: add --output FILE.wav.`);
    }
    await writeOutput([Buffer.from(`${frames.join('\n')}\n`)], format, flags);
  } else {
    await writeSignal(signalOf(frames, isSecondGeneration, format, flags), format, flags);
  }

  tell(summary(first));
  if (first.classification === 'distress') tell(OPERATIONAL);
  tell(NEVER_TRANSMIT);
}
