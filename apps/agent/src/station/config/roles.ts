// What a source is for, from its settings: 406 MHz directly, a homing channel, or a satellite.
import { HOMING_EXERCISE_HZ } from '@veille406/contracts';
import { HOMING_CHANNELS_HZ, homingChannelAt } from '@veille406/modem';
import { DOWNLINKS_HZ, isDownlink } from '../relay/satellites.ts';
import { BAND_MIDDLE_HZ, type SourceConfig } from './devices.ts';

export type Role = 'homing' | 'relay';

export function roleOf(source: SourceConfig): Role | undefined {
  const tunedHz = source.frequencyHz ?? ('centreHz' in source ? source.centreHz : undefined);
  // Unmarked, a dish would pass for a station near every beacon under its satellite.
  if (source.relayed || source.satellite || isDownlink(tunedHz)) return 'relay';
  return source.type !== 'f6hcc' && homingChannelAt(tunedHz) ? 'homing' : undefined;
}

/** Gives a source the frequency that its satellite, or its homing channel, calls for. */
export function tuned(source: SourceConfig): SourceConfig {
  const isDongle = source.type === 'rtl-sdr' || source.type === 'rtl-tcp';
  const isChosen = source.frequencyHz !== (isDongle ? BAND_MIDDLE_HZ : undefined);
  if (source.satellite && !isChosen)
    return { ...source, frequencyHz: DOWNLINKS_HZ[source.satellite] };
  // Tuned for 121.5 MHz, a dongle covers both channels; tuned for the other, it would miss a distress.
  if (isDongle && homingChannelAt(source.frequencyHz) === HOMING_EXERCISE_HZ) {
    return { ...source, frequencyHz: HOMING_CHANNELS_HZ[0] };
  }
  return source;
}
