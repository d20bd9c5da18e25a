// Finds strong bursts that the code search is not tuned to, by their shape in the spectrum.
import { nextPowerOfTwo } from '../dsp/fft.ts';
import type { SampleHistory } from './history.ts';
import { WindowedTransform, sineWindow } from './windowed-transform.ts';

/** Chosen: a dozen bins or more across a burst. */
const GREATEST_BIN_HZ = 3000;
/** Chosen: shows a burst of 40 dB-Hz. High rates look for less, to bound the work. */
const LOOK_SECONDS = 0.15;
const MOST_LOOK_SAMPLES = 150_000;
/** Derived: the top of a burst's spectrum is flat to 3 dB within this of its carrier. */
const HALF_WIDTH_HZ = 19_000;
/** Chosen: four seconds, of which a burst fills one. */
const REMEMBERED_LOOKS = 8;
/** Chosen: noise seldom calls for a search. */
const LEAST_DEVIATIONS = 5;
/** Chosen: the skirts of a narrow signal fall away faster than this between the quartiles. */
const GREATEST_QUARTILE_RATIO = 3;
/** Chosen: stands for the floor under digital silence. */
const LEAST_POWER = 1e-24;

/** Glances at a coarse spectrum for a flat rise as wide as a burst. It costs almost nothing. */
export class Lookout {
  private readonly size: number;
  private readonly frames: number;
  private readonly transform: WindowedTransform;
  private readonly earlier: Float64Array[] = [];

  constructor(history: SampleHistory) {
    const { sampleRateHz } = history.format;
    this.size = nextPowerOfTwo(sampleRateHz / GREATEST_BIN_HZ);
    this.frames = Math.ceil(Math.min(LOOK_SECONDS * sampleRateHz, MOST_LOOK_SAMPLES) / this.size);
    this.transform = new WindowedTransform(history, sineWindow(this.size, 2));
  }

  /** The offset at which a burst seems to be on the air, if any. */
  look(startSeconds: number, isWatched: (offsetHz: number) => boolean): number | null {
    const powers = this.spectrum(startSeconds);
    const floor = this.floorUnder(powers);
    const rises = powers.map((power, bin) => power / Math.max(floor[bin], LEAST_POWER) - 1);
    if (this.earlier.push(powers) > REMEMBERED_LOOKS) this.earlier.shift();

    const { binHz } = this.transform;
    const reach = Math.floor(HALF_WIDTH_HZ / binHz);
    const width = 2 * reach + 1;
    // The window ties bins together in twos, and the floor and the median add their own scatter.
    const leastRise = LEAST_DEVIATIONS * Math.sqrt(3.2 / (width * this.frames));
    let best: { offsetHz: number; height: number } | null = null;
    for (let bin = reach; bin < this.size - reach; bin++) {
      const offsetHz = (bin - this.size / 2) * binHz;
      if (rises[bin] < leastRise || !isWatched(offsetHz)) continue;
      const sorted = rises.slice(bin - reach, bin + reach + 1).sort();
      const [low, middle, high] = [1, 2, 3].map((quarter) => sorted[(quarter * width) >> 2]);
      if (middle < leastRise || high > GREATEST_QUARTILE_RATIO * low) continue;
      const height = sorted[0] + low + middle;
      if (!best || height > best.height) best = { offsetHz, height };
    }
    return best?.offsetHz ?? null;
  }

  /** From the lowest frequency to the highest. */
  private spectrum(startSeconds: number): Float64Array {
    const { size, transform } = this;
    const firstSample = Math.round(startSeconds * transform.binHz * size);
    const powers = new Float64Array(size);
    for (let frame = 0; frame < this.frames; frame++) {
      const { re, im } = transform.at(firstSample + frame * size);
      for (let n = 0; n < size; n++) powers[n ^ (size >> 1)] += re[n] * re[n] + im[n] * im[n];
    }
    return powers;
  }

  /** Each bin's second lowest level of late; until there is a past, the low bins of this look. */
  private floorUnder(powers: Float64Array): Float64Array {
    const { earlier } = this;
    if (earlier.length < 2)
      return new Float64Array(this.size).fill(powers.toSorted()[this.size >> 3]);
    // On average, that lies 0.85 deviation below the mean.
    const bias = 1 - 0.85 / Math.sqrt(this.frames);
    return powers.map((_, bin) => {
      let lowest = Infinity;
      let second = Infinity;
      for (const look of earlier) {
        second = Math.min(second, Math.max(lowest, look[bin]));
        lowest = Math.min(lowest, look[bin]);
      }
      return (earlier.length > REMEMBERED_LOOKS / 2 ? second : lowest) / bias;
    });
  }
}
