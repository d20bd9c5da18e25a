// Turns the block spectra of one band back into samples, and those into spectra with bins of about
// 8 Hz, in which a bare carrier stands 16 dB over the noise at 27 dB-Hz.
import { gainAt } from '../dsp/baseband.ts';
import { Fft, nextPowerOfTwo, type SpectrumKernels } from '../dsp/fft.ts';
import type { Span } from '../first-generation/signal.ts';
import { GUARD_SHARE, KEPT_SHARE, type BlockTransform } from './block-transform.ts';

/** Derived: as long as fits well within the 160 ms of carrier, and no longer than drift allows. */
const SHORTEST_WINDOW_SECONDS = 0.105;
const LONGEST_WINDOW_SECONDS = 0.135;
/**
 * Chosen, and checked by `iq-sensitivity`: frames that overlap by more find no more carriers, and
 * cost more.
 */
const FRAME_SECONDS = 0.05;
/** Chosen: the slope at each edge of the band, which keeps the filter within a block's guard. */
const TAPER_HZ = 2000;
/** Chosen: the DC offset is read from frames old enough that a burst at 0 Hz is not yet in them. */
const DC_FRAMES = 15;
const DC_NEWEST_AGE = 4;

/** Derived: four vectors of four, which the kernels summarise at once. */
export const GROUP_BINS = 16;
/** Derived: the oldest frames are from before a carrier that has just come up. */
export const KEPT_FRAMES = 8;

/** The median of a few values, with nothing allocated: it is needed for every frame. */
function middleOfFirst(values: number[], count: number): number {
  let middle = Infinity;
  for (let i = 0; i < count; i++) {
    let notAbove = 0;
    for (let j = 0; j < count; j++) if (values[j] <= values[i]) notAbove++;
    if (notAbove > count >> 1) middle = Math.min(middle, values[i]);
  }
  return middle;
}

function bandBins(widthHz: number, blockBinHz: number): number {
  return Math.max(128, nextPowerOfTwo((widthHz + 2 * TAPER_HZ) / blockBinHz));
}

/** The widest band that costs no more to watch than one of this width. */
export function affordableWidthHz(widthHz: number, blockBinHz: number): number {
  return Math.floor(bandBins(widthHz, blockBinHz) * blockBinHz - 2 * TAPER_HZ - 1);
}

/** Fine power spectra of one band, a few bins to a carrier, about 20 times a second. */
export class Spectrogram {
  readonly binHz: number;
  readonly size: number;
  readonly frameSeconds: number;
  /** Turns a power into a density, in full scale squared per hertz. */
  readonly densityScale: number;
  /** Of each group of bins in the latest frame. Bin k is at index k modulo the size. */
  readonly groupMeans: Float32Array;
  readonly groupPeaks: Float32Array;
  /** What the stream opened with at 0 Hz, which the frames leave out as a DC offset. */
  openingDcPower = 0;

  private readonly band: Fft;
  private readonly bandGains: Float32Array;
  private readonly bandFirstBin: number;
  private readonly fine: Fft;
  private readonly window: Float32Array;
  private readonly parts: { recent: Float32Array; means: number[] }[];
  private readonly frames: Float32Array[];
  private readonly blocksPerFrame: number;
  private blockCount = 0;

  constructor(
    private readonly blocks: BlockTransform,
    { lowHz, highHz }: Span,
  ) {
    const blockSize = blocks.fft.size;
    const bandSize = Math.min(blockSize, bandBins(highHz - lowHz, blocks.binHz));
    const rateHz = bandSize * blocks.binHz;
    const middleHz = (lowHz + highHz) / 2;
    const passband = { flatHz: rateHz / 2 - TAPER_HZ, stopHz: rateHz / 2 };
    this.band = new Fft(bandSize, bandSize);
    this.bandFirstBin = Math.round(middleHz / blocks.binHz) - bandSize / 2;
    this.bandGains = this.band.workspace.floats(bandSize);
    for (let bin = this.bandFirstBin; bin < this.bandFirstBin + bandSize; bin++) {
      const gain = bandSize === blockSize ? 1 : gainAt(passband, bin * blocks.binHz - middleHz);
      this.bandGains[bin & (bandSize - 1)] = gain / blockSize;
    }

    this.size = nextPowerOfTwo(rateHz * SHORTEST_WINDOW_SECONDS);
    this.binHz = rateHz / this.size;
    this.blocksPerFrame = Math.round(FRAME_SECONDS / blocks.blockSeconds);
    this.frameSeconds = this.blocksPerFrame * blocks.blockSeconds;
    const length = Math.min(this.size, 4 * Math.floor((rateHz * LONGEST_WINDOW_SECONDS) / 4));
    this.fine = new Fft(this.size, (KEPT_FRAMES + 4) * this.size);
    const { workspace } = this.fine;
    this.window = workspace.floats(length);
    for (let i = 0; i < length; i++) {
      this.window[i] = (1 - Math.cos((2 * Math.PI * (i + 0.5)) / length)) / length;
    }
    this.densityScale = length / (1.5 * rateHz);
    this.parts = [0, 1].map(() => ({
      recent: workspace.floats(length),
      means: new Array<number>(DC_FRAMES).fill(0),
    }));
    this.frames = Array.from({ length: KEPT_FRAMES }, () => workspace.floats(this.size));
    this.groupMeans = workspace.floats(this.size / GROUP_BINS);
    this.groupPeaks = workspace.floats(this.size / GROUP_BINS);
  }

  /** Those that can read this spectrogram's arrays. */
  get kernels(): SpectrumKernels {
    return this.fine.workspace.kernels;
  }

  /** The middle of the latest frame's window. */
  get seconds(): number {
    const windowSeconds = this.window.length / (this.size * this.binHz);
    return this.blockCount * this.blocks.blockSeconds - windowSeconds / 2;
  }

  get isFirstFrame(): boolean {
    return this.blockCount === this.blocksPerFrame;
  }

  private get frameSamples(): number {
    return this.blocksPerFrame * this.band.size * KEPT_SHARE;
  }

  /** A steady tone of amplitude a has the power a². Age 0 is the latest frame. */
  powers(age: number): Float32Array {
    return this.frames[age];
  }

  /** Says whether this block completed a frame. */
  addBlock(): boolean {
    this.pickBand(this.blocks.fft.re, this.band.re);
    this.pickBand(this.blocks.fft.im, this.band.im);
    this.band.inverse();
    const kept = this.band.size * KEPT_SHARE;
    const guard = this.band.size * GUARD_SHARE;
    const blocksLeft = this.blocksPerFrame - (this.blockCount++ % this.blocksPerFrame);
    this.parts.forEach(({ recent }, part) => {
      if (blocksLeft === this.blocksPerFrame) recent.copyWithin(0, blocksLeft * kept);
      const samples = part === 0 ? this.band.re : this.band.im;
      recent.set(samples.subarray(guard, guard + kept), recent.length - blocksLeft * kept);
    });
    if (blocksLeft === 1) this.computeFrame();
    return blocksLeft === 1;
  }

  private pickBand(block: Float32Array, band: Float32Array): void {
    const from = this.bandFirstBin & (block.length - 1);
    const at = from & (band.length - 1);
    const next = (from + band.length - at) & (block.length - 1);
    band.set(block.subarray(from, from + band.length - at), at);
    band.set(block.subarray(next, next + at));
    const { kernels } = this.band.workspace;
    kernels.weigh(band.byteOffset, band.byteOffset, 0, this.bandGains.byteOffset, band.length);
  }

  private computeFrame(): void {
    const { re, im, workspace } = this.fine;
    const { kernels } = workspace;
    const { byteOffset: window, length } = this.window;
    this.parts.forEach(({ recent, means }, part) => {
      if (this.isFirstFrame) {
        const opening = recent.subarray(length - this.frameSamples);
        means.fill(opening.reduce((sum, value) => sum + value) / opening.length);
        recent.fill(means[0], 0, length - opening.length);
      }
      means.shift();
      const dcOffset = middleOfFirst(means, DC_FRAMES - DC_NEWEST_AGE);
      const target = part === 0 ? re : im;
      means.push(
        kernels.weighAndDot(target.byteOffset, recent.byteOffset, dcOffset, window, length),
      );
      target.fill(0, length);
    });
    if (this.isFirstFrame)
      this.openingDcPower = this.parts.reduce((sum, { means }) => sum + means[0] ** 2, 0);
    this.fine.forward();
    this.frames.unshift(...this.frames.splice(-1));
    const powers = this.frames[0].byteOffset;
    kernels.power(powers, re.byteOffset, im.byteOffset, this.size);
    const { groupMeans, groupPeaks } = this;
    kernels.summarise(groupMeans.byteOffset, groupPeaks.byteOffset, powers, groupMeans.length);
  }
}
