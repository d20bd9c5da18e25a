// The first stage of the I/Q receiver: bytes in, and one spectrum out for each 12 to 24 ms.
import { Fft, nextPowerOfTwo } from '../dsp/fft.ts';
import { BYTES_PER_VALUE, LARGEST_VALUE, SampleDecoder } from '../samples/encoding.ts';
import type { SampleEncoding } from '../types.ts';

/** Derived: its guard, of 2 ms, holds the response of a filter with 800 Hz of transition. */
const SHORTEST_BLOCK_SECONDS = 0.016;
const SPLITTERS = { u8: 'splitU8', s8: 'splitS8', s16: 'splitS16', f32: 'splitF32' } as const;
/** Derived: just under the highest 8-bit value. */
const CLIPPING_LEVEL = 0.99;
/** Chosen: the level is a statistic: one block in a few tells it. */
const METERED_BLOCKS = 3;

/**
 * Chosen: the share of a block at each end that filtering spoils, and that its neighbours cover.
 */
export const GUARD_SHARE = 1 / 8;
export const KEPT_SHARE = 1 - 2 * GUARD_SHARE;

/**
 * Cuts an I/Q stream into overlapping blocks and transforms each. All later filtering picks bins
 * from these spectra (overlap-save), and counts time in blocks, so the stream's cuts play no part.
 */
export class BlockTransform {
  readonly fft: Fft;
  readonly binHz: number;
  readonly blockSeconds: number;
  private readonly splitter: (typeof SPLITTERS)[keyof typeof SPLITTERS];
  /** Rare encodings are first turned into floats. */
  private readonly converter: SampleDecoder | null = null;
  private readonly raw: Uint8Array;
  private readonly sampleBytes: number;
  /** The samples of the current block that the stream really holds. */
  private validFrom: number;
  private filledBytes: number;
  private blockCount = 0;
  private meter = { samples: 0, energy: 0, clipped: 0 };

  constructor(
    encoding: SampleEncoding,
    rateHz: number,
    private readonly onBlock: () => void,
  ) {
    const size = nextPowerOfTwo(rateHz * SHORTEST_BLOCK_SECONDS);
    const stored = encoding in SPLITTERS ? (encoding as keyof typeof SPLITTERS) : 'f32';
    if (stored !== encoding) this.converter = new SampleDecoder(encoding, 2);
    this.splitter = SPLITTERS[stored];
    this.sampleBytes = 2 * BYTES_PER_VALUE[stored];
    this.fft = new Fft(size, 2 * size);
    this.raw = this.fft.workspace.bytes(size * this.sampleBytes);
    this.binHz = rateHz / size;
    this.blockSeconds = KEPT_SHARE / this.binHz;
    this.validFrom = size * GUARD_SHARE;
    this.filledBytes = this.validFrom * this.sampleBytes;
  }

  push(input: Uint8Array): void {
    const bytes = this.converter ? new Uint8Array(this.converter.decode(input).buffer) : input;
    const { raw } = this;
    for (let at = 0; at < bytes.length;) {
      const piece = bytes.subarray(at, at + raw.length - this.filledBytes);
      raw.set(piece, this.filledBytes);
      at += piece.length;
      this.filledBytes += piece.length;
      if (this.filledBytes === raw.length) this.transform();
    }
  }

  /** Ends the stream with so much silence. */
  drain(seconds: number): void {
    for (let block = 0; block < 2 + seconds / this.blockSeconds; block++) this.transform();
  }

  /** Since the last call. */
  readMeter(): { meanPower: number; clippedFraction: number } {
    const { samples, energy, clipped } = this.meter;
    this.meter = { samples: 0, energy: 0, clipped: 0 };
    return { meanPower: energy / (samples || 1), clippedFraction: clipped / (2 * samples || 1) };
  }

  private transform(): void {
    const { re, im, size, workspace } = this.fft;
    const { kernels } = workspace;
    const validTo = Math.floor(this.filledBytes / this.sampleBytes);
    kernels[this.splitter](re.byteOffset, im.byteOffset, this.raw.byteOffset, size, LARGEST_VALUE);
    const isMetered = this.blockCount++ % METERED_BLOCKS === 1 && validTo === size;
    for (const part of [re, im]) {
      part.fill(0, 0, this.validFrom).fill(0, validTo);
      if (!isMetered) continue;
      this.meter.samples += size / 2;
      this.meter.energy += kernels.dot(part.byteOffset, part.byteOffset, size);
      this.meter.clipped += kernels.countBeyond(part.byteOffset, size, CLIPPING_LEVEL);
    }
    this.fft.forward();

    const keptBytes = size * KEPT_SHARE * this.sampleBytes;
    this.raw.copyWithin(0, keptBytes);
    this.filledBytes = Math.max(0, this.filledBytes - keptBytes);
    this.validFrom = 0;
    this.onBlock();
  }
}
