// `generate --homing-signal`: the swept tone, as I/Q or as an AM receiver's audio.
import type { RecordingFormatName } from '@veille406/modem';
import { SimulatedAirband, USUAL_HOMING } from '@veille406/simulator';
import { InputError } from '../../base/errors.ts';
import type { GenerateFlags } from './flags.ts';
import { checkOffset, levelsOf, streamFormat, toSignal, type Signal } from './signal.ts';

/** Long enough to be a distress. */
const USUAL_SECONDS = 70;
const SILENCE_SECONDS = 0.5;
const HALF_WIDTH_HZ = 2000;
/** Chopped, its peaks are this far above its mean. */
const PEAK_DB = 4;

export function homingSignalOf(name: RecordingFormatName | 'hex', flags: GenerateFlags): Signal {
  if (name === 'hex') {
    throw new InputError('A homing signal has no bits: add --output FILE.wav, or FILE.cu8.');
  }
  const { seconds = USUAL_SECONDS, sweep, sweepRate = USUAL_HOMING.sweepsPerSecond } = flags;
  const format = streamFormat(name, flags);
  checkOffset(format, HALF_WIDTH_HZ, flags.offset);
  const { cn0DbHz, noiseDbfs } = levelsOf(format, flags);
  const air = new SimulatedAirband({ format, seed: flags.seed, noiseDbfs: noiseDbfs - PEAK_DB });
  air.transmit({
    ...(sweep && {
      lowHz: Math.min(...sweep),
      highHz: Math.max(...sweep),
      direction: sweep[0] < sweep[1] ? 'up' : 'down',
    }),
    sweepsPerSecond: sweepRate,
    startSeconds: SILENCE_SECONDS,
    seconds,
    cn0DbHz,
    frequencyOffsetHz: flags.offset,
  });
  return toSignal(air, format, name, seconds + 2 * SILENCE_SECONDS, '--seconds');
}
