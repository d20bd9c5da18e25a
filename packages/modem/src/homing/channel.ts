// Keeps the last few seconds of one homing channel as block spectra. Their mean shows where
// something is on the air; only those places are then cut out and examined.
import type { Baseband, Passband } from '../dsp/baseband.ts';
import { nextPowerOfTwo, sharedFft } from '../dsp/fft.ts';
import { GUARD_SHARE, KEPT_SHARE, type BlockTransform } from '../iq/block-transform.ts';
import { FRAME_SECONDS, WINDOW_SECONDS } from './tone-grid.ts';

/** Derived: the first sidebands, and what an unsteady carrier adds. */
export const PASSBAND: Passband = { flatHz: 1900, stopHz: 2800 };
/** Derived: the widest that is cut out, each side of a carrier. */
export const CUT_HZ = 3400;
/** Derived: the square of what passes does not fold back onto the tones. */
const LEAST_RATE_HZ = 7000;
/** Derived: room beside the farthest carrier for its sidebands, and for the noise next to them. */
const MARGIN_HZ = 6000;
/** Derived: Hann's window, as it is applied here to the bins. */
const WINDOW_POWER = 1.5;

/** Power per hertz, in steps of `binHz` from `firstHz` off the stream's centre. */
export interface MeanSpectrum {
  densities: Float32Array;
  firstHz: number;
  binHz: number;
}

export type Cut = Omit<Baseband, 'noiseBandwidthHz'>;

export class Channel {
  private readonly firstBin: number;
  private readonly binCount: number;
  private readonly capacity: number;
  private readonly re: Float32Array;
  private readonly im: Float32Array;
  private blockCount = 0;
  /** The power in each bin, added up from one reading to the next. The newest is last. */
  private sums: { powers: Float32Array; blocks: number }[] = [];

  constructor(
    private readonly blocks: BlockTransform,
    /** From the stream's centre. */
    readonly middleHz: number,
    readonly reachHz: number,
  ) {
    const { binHz, blockSeconds, fft } = blocks;
    const binAt = (hz: number): number =>
      Math.max(-fft.size / 2, Math.min(fft.size / 2, Math.round((middleHz + hz) / binHz)));
    this.firstBin = binAt(-reachHz - MARGIN_HZ);
    this.binCount = binAt(reachHz + MARGIN_HZ) - this.firstBin;
    this.capacity = Math.ceil((WINDOW_SECONDS + FRAME_SECONDS) / blockSeconds);
    this.re = new Float32Array(this.capacity * this.binCount);
    this.im = new Float32Array(this.capacity * this.binCount);
    this.beginSum();
  }

  addBlock(): void {
    const { binCount, re, im } = this;
    const { fft } = this.blocks;
    const at = (this.blockCount++ % this.capacity) * binCount;
    const first = this.firstBin & (fft.size - 1);
    const beforeWrap = Math.min(binCount, fft.size - first);
    re.set(fft.re.subarray(first, first + beforeWrap), at);
    im.set(fft.im.subarray(first, first + beforeWrap), at);
    re.set(fft.re.subarray(0, binCount - beforeWrap), at + beforeWrap);
    im.set(fft.im.subarray(0, binCount - beforeWrap), at + beforeWrap);

    const sum = this.sums[this.sums.length - 1];
    const { powers } = sum;
    sum.blocks++;
    for (let bin = 1, i = at + 1; bin < binCount - 1; bin++, i++) {
      const x = re[i] - 0.5 * (re[i - 1] + re[i + 1]);
      const y = im[i] - 0.5 * (im[i - 1] + im[i + 1]);
      powers[bin] += x * x + y * y;
    }
  }

  /** The mean since so many calls ago. */
  readSpectrum(readings: number): MeanSpectrum {
    const { binHz, fft } = this.blocks;
    this.sums = this.sums.slice(-readings);
    const blocks = this.sums.reduce((count, sum) => count + sum.blocks, 0);
    const scale = 1 / (blocks * WINDOW_POWER * fft.size ** 2 * binHz || 1);
    const densities = new Float32Array(this.binCount - 2);
    for (const { powers } of this.sums) {
      for (let bin = 0; bin < densities.length; bin++) densities[bin] += scale * powers[bin + 1];
    }
    this.beginSum();
    return { densities, firstHz: (this.firstBin + 1) * binHz, binHz };
  }

  get cutRateHz(): number {
    return nextPowerOfTwo(LEAST_RATE_HZ / this.blocks.binHz) * this.blocks.binHz;
  }

  /** All that is kept, around the bin nearest to `offsetHz`. */
  cut(offsetHz: number, gainAt: (fromMiddleHz: number) => number): Cut {
    const { binHz, blockSeconds } = this.blocks;
    const fft = sharedFft(Math.round(this.cutRateHz / binHz));
    const { size } = fft;
    const centre = Math.round(offsetHz / binHz);
    const middle = centre - this.firstBin;
    const reach = Math.floor(CUT_HZ / binHz);
    const [low, high] = [Math.max(-reach, -middle), Math.min(reach, this.binCount - 1 - middle)];
    const gains = Float32Array.from(
      { length: 2 * reach + 1 },
      (_, i) => gainAt((i - reach) * binHz) / this.blocks.fft.size,
    );
    const first = Math.max(0, this.blockCount - this.capacity);
    const [guard, kept] = [size * GUARD_SHARE, size * KEPT_SHARE];
    const [re, im] = [0, 1].map(() => new Float32Array((this.blockCount - first) * kept));
    for (let block = first; block < this.blockCount; block++) {
      // Each block starts three quarters of a transform later, which turns the centre bin.
      const radians = -2 * Math.PI * ((centre * KEPT_SHARE * (block % 4)) % 1);
      const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
      const at = (block % this.capacity) * this.binCount + middle;
      fft.re.fill(0);
      fft.im.fill(0);
      for (let bin = low; bin <= high; bin++) {
        const x = gains[bin + reach] * this.re[at + bin];
        const y = gains[bin + reach] * this.im[at + bin];
        fft.re[bin & (size - 1)] = x * cos - y * sin;
        fft.im[bin & (size - 1)] = x * sin + y * cos;
      }
      fft.inverse();
      re.set(fft.re.subarray(guard, guard + kept), (block - first) * kept);
      im.set(fft.im.subarray(guard, guard + kept), (block - first) * kept);
    }
    return { re, im, rateHz: this.cutRateHz, startSeconds: first * blockSeconds };
  }

  private beginSum(): void {
    this.sums.push({ powers: new Float32Array(this.binCount), blocks: 0 });
  }
}
