// What everything on an aircraft channel has in common: a carrier whose amplitude and phase vary.

/** When and where it is on the air. */
export interface Emission {
  /** Its mean power while it is on. For a voice or a tone, that of the carrier. */
  cn0DbHz: number;
  /** From the stream's centre. */
  frequencyOffsetHz?: number;
  /** From the start and for ever, unless given. */
  startSeconds?: number;
  seconds?: number;
}

export interface Emitter {
  /** Works out the sample that comes so long after its start. */
  advance(seconds: number): void;
  /** 1 gives the power of its `Emission`. */
  readonly amplitude: number;
  /** Its phase, beyond that of a steady carrier. */
  readonly turns: number;
}

/** A power of two. Its steps leave spurs near −80 dB. */
const STEPS = 16_384;
const SINES = Float32Array.from({ length: STEPS }, (_, step) =>
  Math.sin((2 * Math.PI * step) / STEPS),
);

/** From a table, since the benchmarks make days of signal. */
export function sine(turns: number): number {
  return SINES[((turns - Math.floor(turns)) * STEPS) & (STEPS - 1)];
}
