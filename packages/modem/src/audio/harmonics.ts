// Measures the first harmonics of the bit rate in the audio, bit by bit, for the sync detector.
import { SYNC_BITS } from '@veille406/beacon';
import { kernelArrays } from './kernels.ts';
import { SAMPLES_PER_BIT, TICK_SAMPLES, type Track } from './track.ts';

/** Derived: up to 2400 Hz, which a voice filter passes. */
export const HARMONICS = 6;
/** Harmonics are measured over one bit, every half bit. */
export const STEP_SAMPLES = SAMPLES_PER_BIT / 2;

/** A step holds this many real parts, of which the last are unused, then the imaginary ones. */
const LANES = 8;
/** Chosen: a power of two that holds what the detector looks back on. */
const HISTORY_STEPS = 64;
/** After the history comes the last half bit. */
const STATE_FLOATS = (HISTORY_STEPS + 1) * 2 * LANES;

const scratch = kernelArrays(
  { history: STATE_FLOATS, waves: SAMPLES_PER_BIT * 2 * LANES, samples: TICK_SAMPLES },
  ({ waves }) => {
    for (let sample = 0; sample < SAMPLES_PER_BIT; sample++) {
      for (let harmonic = 0; harmonic < HARMONICS; harmonic++) {
        const angle = (2 * Math.PI * (harmonic + 1) * sample) / SAMPLES_PER_BIT;
        waves[sample * 2 * LANES + harmonic] = Math.cos(angle);
        waves[sample * 2 * LANES + LANES + harmonic] = Math.sin(angle);
      }
    }
  },
);

/** The first harmonics of the bit rate in a track, bit by bit, and a cheap test for a sync word. */
export class Harmonics {
  /** The start of the step being measured, in the track. */
  position = 0;
  private readonly state = new Float32Array(STATE_FLOATS);

  constructor(private readonly track: Track) {}

  /** Takes in one tick. Calls back with a bit mask of harmonics when a sync word may just have ended. */
  advance(onSuspicion: (harmonics: number) => void): void {
    const { kernels, history, waves, samples } = scratch();
    const [historyAt, wavesAt, samplesAt] = [
      history.byteOffset,
      waves.byteOffset,
      samples.byteOffset,
    ];
    history.set(this.state);
    samples.set(this.track.tickAt(this.position));
    for (let i = 0; i < TICK_SAMPLES; i += STEP_SAMPLES, this.position += STEP_SAMPLES) {
      const mask = kernels.measureHarmonics(historyAt, wavesAt, samplesAt + 4 * i, this.step());
      if (mask !== 0) onSuspicion(mask);
    }
    this.state.set(history);
  }

  /** During a call back: one harmonic in each of the last 24 bits. */
  read(harmonic: number, re: Float64Array, im: Float64Array): void {
    const { history } = scratch();
    const step = this.step();
    for (let bit = 0; bit < SYNC_BITS; bit++) {
      const at = ((step - 2 * (SYNC_BITS - 1 - bit)) & (HISTORY_STEPS - 1)) * 2 * LANES;
      re[bit] = history[at + harmonic];
      im[bit] = history[at + LANES + harmonic];
    }
  }

  private step(): number {
    return (this.position / STEP_SAMPLES) & (HISTORY_STEPS - 1);
  }
}
