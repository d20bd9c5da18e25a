// What a station measures, and what the hub makes of several stations' measurements of one burst.
// The first two types are those of the `timing` topic, which describes each key.

export interface TimingExcerpt {
  firstSample: number;
  step: number;
  centreHz: number;
  bits: 4 | 8;
  /** Base64. */
  samples: string;
}

export interface TimingExcerpts {
  sampleRateHz: number;
  burst: { startSample: number; bitsPerSecond: number; excerpt: TimingExcerpt };
  reference: { frequencyHz: number; excerpts: TimingExcerpt[] };
}

/** The bits that were sent, as well as they are known. A few wrong ones do no harm. */
export interface TimedBurst {
  /** Hex from bit 1. 63 digits make a second-generation burst. */
  frame: string;
  selfTestCode?: boolean;
}

export interface ArrivalRequest extends TimedBurst {
  stations: { stationId: string; measurement: TimingExcerpts }[];
}

export interface Arrival {
  stationId: string;
  /**
   * When the burst reached the station, less when one same instant of the broadcast did, less a
   * constant that is common to the stations of this result.
   */
  seconds: number;
  /** The station's own standard error: the variance of a difference is the sum of two. */
  errorSeconds: number;
  /** How fast its crystal runs, against the mean of the stations of this result. */
  clockPpm: number;
}

/**
 * - `bad-excerpt`: the measurement is too short, or makes no sense.
 * - `burst-not-found`: its excerpt does not hold these bits.
 * - `other-reference`: most stations tuned to another frequency.
 * - `reference-not-shared`: its broadcast matches no other station's. It is too weak, it is another
 *   transmitter's, or many samples were lost before it.
 * - `reference-ambiguous`: the broadcast was silent or a steady tone, and matches at several delays.
 * - `lost-samples`: its count of samples is broken.
 * - `alone`: nothing is wrong with it, but no other station is left to compare it with.
 */
export const UNUSABLE_REASONS = [
  'bad-excerpt',
  'burst-not-found',
  'other-reference',
  'reference-not-shared',
  'reference-ambiguous',
  'lost-samples',
  'alone',
] as const;
export type UnusableReason = (typeof UNUSABLE_REASONS)[number];

/** Each station is in one of the two lists. `arrivals` is empty, or has two stations or more. */
export interface ArrivalResult {
  arrivals: Arrival[];
  unusable: { stationId: string; reason: UnusableReason }[];
}
