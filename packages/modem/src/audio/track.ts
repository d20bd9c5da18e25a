// The first stage of the audio receiver: one channel, resampled to 12 kHz, with its last two
// seconds kept.
import { BITS_PER_SECOND } from '../first-generation/signal.ts';

/**
 * Chosen: every stream is brought to this rate, which is also the width of a usual FM receiver's
 * IF.
 */
export const TRACK_RATE_HZ = 12_000;
export const SAMPLES_PER_BIT = TRACK_RATE_HZ / BITS_PER_SECOND;
/** Chosen: everything is decided on these ticks of 20 ms, so the stream's cuts cannot matter. */
export const TICK_SAMPLES = 240;

/** Derived: two seconds, for the longest Argos burst and the slices of input. */
const CAPACITY = 100 * TICK_SAMPLES;
/** Derived: just under the highest 8-bit value. */
const CLIPPING_LEVEL = 0.99;

/** Sums over the input since they were last taken. */
export interface Levels {
  count: number;
  sum: number;
  energy: number;
  clipped: number;
}

/**
 * The last 2 s of one channel at `TRACK_RATE_HZ`. Each sample is the input's mean over its
 * interval, with no other filter, so that the integral of a discriminator's output, which is the
 * radio signal's phase, is kept exactly.
 */
export class Track {
  /** Samples since the start of the stream. */
  length = 0;
  private readonly ring = new Float32Array(CAPACITY);
  private levels: Levels = { count: 0, sum: 0, energy: 0, clipped: 0 };
  private partial = 0;
  /** What the sample in progress still lacks. An input sample counts for `TRACK_RATE_HZ`. */
  private lacking: number;

  constructor(private readonly inputRateHz: number) {
    this.lacking = inputRateHz;
  }

  /** Takes less than 2 s at a time. */
  append(interleaved: Float32Array, channel: number, channels: number): void {
    const { ring, inputRateHz, levels } = this;
    const scale = 1 / inputRateHz;
    const first = this.length % CAPACITY;
    let { partial, lacking } = this;
    let { sum, energy, clipped } = levels;
    let at = first;
    for (let i = channel; i < interleaved.length; i += channels) {
      const value = interleaved[i];
      sum += value;
      energy += value * value;
      if (Math.abs(value) >= CLIPPING_LEVEL) clipped++;
      let share = TRACK_RATE_HZ;
      while (share >= lacking) {
        ring[at++] = (partial + value * lacking) * scale;
        if (at === CAPACITY) at = 0;
        share -= lacking;
        lacking = inputRateHz;
        partial = 0;
      }
      partial += value * share;
      lacking -= share;
    }
    this.partial = partial;
    this.lacking = lacking;
    this.length += (at - first + CAPACITY) % CAPACITY;
    this.levels = { count: levels.count + interleaved.length / channels, sum, energy, clipped };
  }

  appendSilence(count: number): void {
    for (let i = 0; i < count; i++) this.ring[this.length++ % CAPACITY] = 0;
  }

  takeLevels(): Levels {
    const { levels } = this;
    this.levels = { count: 0, sum: 0, energy: 0, clipped: 0 };
    return levels;
  }

  /** A view of the tick that starts at this sample. */
  tickAt(start: number): Float32Array {
    return this.ring.subarray(start % CAPACITY, (start % CAPACITY) + TICK_SAMPLES);
  }

  /** There is silence before the start of the stream. */
  copy(start: number, count: number): Float32Array {
    const samples = new Float32Array(count);
    const lead = Math.max(0, -start);
    const from = (start + lead) % CAPACITY;
    const first = this.ring.subarray(from, from + count - lead);
    samples.set(first, lead);
    samples.set(this.ring.subarray(0, count - lead - first.length), lead + first.length);
    return samples;
  }
}
