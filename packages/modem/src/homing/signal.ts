// The homing signal (ICAO Annex 10, volume III): a carrier, modulated in amplitude or chopped, by a
// tone that sweeps over 700 Hz or more within 300 to 1600 Hz, two to four times a second.

/** Specified: the two distress channels, and the French one for exercises. */
export const HOMING_CHANNELS_HZ: readonly number[] = [121_500_000, 121_375_000, 243_000_000];

/** Specified: 50 ppm for the beacon. Chosen: 30 more for the radio's crystal. */
const TOLERANCE = 80e-6;

/** How far from its channel a carrier is looked for. */
export function reachHzOf(channelHz: number): number {
  return TOLERANCE * channelHz;
}

/** The homing channel that a radio on this frequency is tuned to. */
export function homingChannelAt(frequencyHz: number | undefined): number | undefined {
  return HOMING_CHANNELS_HZ.find((hz) => Math.abs(hz - (frequencyHz ?? 0)) <= reachHzOf(hz));
}

export interface Sweep {
  perSecond: number;
  lowHz: number;
  highHz: number;
  direction: 'down' | 'up';
}

/** A stretch of time, from the start of the stream. */
export interface Spell {
  fromSeconds: number;
  toSeconds: number;
}

export function secondsIn(spells: readonly Spell[]): number {
  return spells.reduce((sum, { fromSeconds, toSeconds }) => sum + toSeconds - fromSeconds, 0);
}

/** A homing signal, as it was heard in the last few seconds. */
export interface HomingSighting {
  /** Absent when the stream does not say what it is tuned to. */
  channelHz?: number;
  /** The carrier, from the stream's centre. Audio tells neither this nor the C/N0. */
  frequencyOffsetHz: number | null;
  /** All of its power. */
  cn0DbHz: number | null;
  sweep: Sweep;
  /** When it swept, in order. There is at least one. */
  spells: Spell[];
}

/** All that was heard in one window. The windows overlap, so a sweep is in several. */
export interface HomingLook extends Spell {
  sightings: HomingSighting[];
}
