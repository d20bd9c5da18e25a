import { WASM_BASE64 } from '../generated/spectrum.ts';
import { Workspace } from './workspace.ts';

type Split = (re: number, im: number, from: number, count: number, limit: number) => void;

/** See assembly/spectrum.ts. */
export interface SpectrumKernels {
  fillTwiddles(table: number, size: number): void;
  fft(re: number, im: number, tr: number, ti: number, table: number, size: number): void;
  weigh(to: number, from: number, offset: number, weights: number, count: number): void;
  weighAndDot(to: number, from: number, offset: number, weights: number, count: number): number;
  dot(a: number, b: number, count: number): number;
  power(to: number, re: number, im: number, count: number): void;
  summarise(means: number, peaks: number, from: number, groups: number): void;
  countBeyond(from: number, count: number, limit: number): number;
  medianAround(means: number, mask: number, group: number, reach: number): number;
  findPeak(
    means: number,
    peaks: number,
    mask: number,
    group: number,
    last: number,
    reach: number,
    factor: number,
    least: number,
  ): number;
  greatest(from: number, count: number): number;
  splitU8: Split;
  splitS8: Split;
  splitS16: Split;
  splitF32: Split;
}

export function nextPowerOfTwo(atLeast: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, atLeast)));
}

/** A complex transform in place on `re` and `im`. Neither direction is scaled. */
export class Fft {
  readonly re: Float32Array;
  readonly im: Float32Array;
  /** Has room for `spareFloats` more, for arrays that kernels use along with `re` and `im`. */
  readonly workspace: Workspace<SpectrumKernels>;
  private readonly scratchRe: number;
  private readonly scratchIm: number;
  private readonly twiddles: number;

  constructor(
    readonly size: number,
    spareFloats = 0,
  ) {
    if (size < 16 || size !== nextPowerOfTwo(size)) {
      throw new RangeError(`The size of a transform is a power of two from 16 up, not ${size}`);
    }
    this.workspace = new Workspace(WASM_BASE64, 4 * (6 * size + spareFloats));
    this.re = this.workspace.floats(size);
    this.im = this.workspace.floats(size);
    this.scratchRe = this.workspace.floats(size).byteOffset;
    this.scratchIm = this.workspace.floats(size).byteOffset;
    this.twiddles = this.workspace.floats(2 * size).byteOffset;
    this.workspace.kernels.fillTwiddles(this.twiddles, size);
  }

  forward(): void {
    this.run(this.re, this.im);
  }

  inverse(): void {
    this.run(this.im, this.re);
  }

  private run(re: Float32Array, im: Float32Array): void {
    const { scratchRe, scratchIm, twiddles, size } = this;
    this.workspace.kernels.fft(re.byteOffset, im.byteOffset, scratchRe, scratchIm, twiddles, size);
  }
}

const shared = new Map<number, Fft>();

/** One transform of each size, for callers that keep nothing in it between two uses. */
export function sharedFft(size: number): Fft {
  let fft = shared.get(size);
  if (!fft) shared.set(size, (fft = new Fft(size)));
  return fft;
}
