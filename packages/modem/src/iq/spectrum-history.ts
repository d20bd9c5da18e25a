// Keeps two seconds of block spectra, so that a burst's channel is cut out only once it is found.
import {
  derotate,
  gainAt,
  noiseBandwidthOf,
  type Baseband,
  type Passband,
} from '../dsp/baseband.ts';
import { nextPowerOfTwo, sharedFft } from '../dsp/fft.ts';
import type { Span } from '../first-generation/signal.ts';
import { GUARD_SHARE, KEPT_SHARE, type BlockTransform } from './block-transform.ts';

/** Derived: the longest Argos burst, the wait for a stronger neighbour, and the quiet before. */
const KEPT_SECONDS = 2.2;
/** Derived: room for the widest channel around a carrier at the edge of the band. */
const MARGIN_HZ = 10_000;

function pickBins(
  bins: Float32Array,
  rows: Float32Array,
  row: number,
  columns: Int32Array,
  gains: Float32Array,
): void {
  for (let i = 0; i < bins.length; i++) bins[i] = gains[i] * rows[row + columns[i]];
}

/** The recent spectra of one band, from which any channel can be cut out after the fact. */
export class SpectrumHistory {
  private readonly firstBin: number;
  private readonly binCount: number;
  private readonly capacity: number;
  private readonly re: Float32Array;
  private readonly im: Float32Array;
  private blockCount = 0;

  constructor(
    private readonly blocks: BlockTransform,
    private readonly span: Span,
  ) {
    const { lowHz, highHz } = span;
    const { binHz, blockSeconds, fft } = blocks;
    this.firstBin = Math.floor((lowHz - MARGIN_HZ) / binHz);
    this.binCount = Math.min(fft.size, Math.ceil((highHz + MARGIN_HZ) / binHz) - this.firstBin);
    this.capacity = Math.ceil(KEPT_SECONDS / blockSeconds);
    this.re = new Float32Array(this.capacity * this.binCount);
    this.im = new Float32Array(this.capacity * this.binCount);
  }

  get endSeconds(): number {
    return this.blockCount * this.blocks.blockSeconds;
  }

  holds({ lowHz, highHz }: Span): boolean {
    return lowHz >= this.span.lowHz && highHz <= this.span.highHz;
  }

  addBlock(): void {
    const { re, im, size } = this.blocks.fft;
    const at = (this.blockCount++ % this.capacity) * this.binCount;
    const from = this.firstBin & (size - 1);
    const beforeWrap = Math.min(this.binCount, size - from);
    this.re.set(re.subarray(from, from + beforeWrap), at);
    this.im.set(im.subarray(from, from + beforeWrap), at);
    this.re.set(re.subarray(0, this.binCount - beforeWrap), at + beforeWrap);
    this.im.set(im.subarray(0, this.binCount - beforeWrap), at + beforeWrap);
  }

  /** The channel around `centreHz`, brought to 0 Hz. It stops short where the history does. */
  channel(centreHz: number, wanted: Passband, fromSeconds: number, toSeconds: number): Baseband {
    const { binHz, blockSeconds } = this.blocks;
    const blockSize = this.blocks.fft.size;
    const fft = sharedFft(Math.min(blockSize, nextPowerOfTwo((2 * wanted.stopHz) / binHz)));
    const { re: binsRe, im: binsIm, size } = fft;
    const rateHz = size * binHz;
    const squeeze = Math.min(1, rateHz / 2 / wanted.stopHz);
    const passband = { flatHz: wanted.flatHz * squeeze, stopHz: wanted.stopHz * squeeze };

    const lowBin = Math.ceil((centreHz - passband.stopHz) / binHz);
    const gains = new Float32Array(size);
    const columns = new Int32Array(size);
    // Bins keep their own place, modulo the size: the phase then runs on from block to block.
    for (let bin = lowBin; bin < lowBin + size; bin++) {
      const column = (bin - this.firstBin) & (blockSize - 1);
      if (column >= this.binCount) continue;
      columns[bin & (size - 1)] = column;
      gains[bin & (size - 1)] = gainAt(passband, bin * binHz - centreHz) / blockSize;
    }

    const first = Math.max(
      0,
      this.blockCount - this.capacity,
      Math.floor(fromSeconds / blockSeconds),
    );
    const count = Math.max(
      0,
      Math.min(this.blockCount, Math.ceil(toSeconds / blockSeconds)) - first,
    );
    const kept = size * KEPT_SHARE;
    const keptRe = binsRe.subarray(size * GUARD_SHARE, size * GUARD_SHARE + kept);
    const keptIm = binsIm.subarray(size * GUARD_SHARE, size * GUARD_SHARE + kept);
    const signal: Baseband = {
      re: new Float32Array(count * kept),
      im: new Float32Array(count * kept),
      rateHz,
      startSeconds: first * blockSeconds,
      noiseBandwidthHz: noiseBandwidthOf(passband),
    };
    for (let block = 0; block < count; block++) {
      const row = ((first + block) % this.capacity) * this.binCount;
      pickBins(binsRe, this.re, row, columns, gains);
      pickBins(binsIm, this.im, row, columns, gains);
      fft.inverse();
      signal.re.set(keptRe, block * kept);
      signal.im.set(keptIm, block * kept);
    }
    const { startSeconds } = signal;
    return derotate(signal, (seconds) => 2 * Math.PI * centreHz * (seconds - startSeconds), signal);
  }
}
