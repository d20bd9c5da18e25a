// The first-generation burst (C/S T.001, sections 2.2 and 2.3), which Argos shares:
//
//   | 160 ms of carrier | 15 ones | 9 sync bits | bits 25 to 112, or to 144 |
//
// Biphase-L: a one advances the phase for the first half of the bit and retards it for the second.

/** Specified: C/S T.001, 2.2 and 2.3. */
export const BITS_PER_SECOND = 400;
export const CARRIER_SECONDS = 0.16;
export const DEVIATION_RADIANS = 1.1;

export const PREAMBLE_BITS = 15;
/** Specified: an Argos frame has one to eight blocks of 32 bits. */
export const SHORTEST_ARGOS_BITS = 80;
export const LONGEST_ARGOS_BITS = 304;

export interface Span {
  lowHz: number;
  highHz: number;
}

/** Chosen: both leave a few kilohertz on each side for the error of a cheap receiver's crystal. */
export const DISTRESS_BAND: Span = { lowHz: 405.995e6, highHz: 406.105e6 };
export const ARGOS_BAND: Span = { lowHz: 401.595e6, highHz: 401.705e6 };

export function isWithin({ lowHz, highHz }: Span, frequencyHz: number | undefined): boolean {
  return frequencyHz !== undefined && frequencyHz >= lowHz && frequencyHz <= highHz;
}
