import { WASM_BASE64 } from '../generated/narrowband.ts';
import { Workspace } from './workspace.ts';

/** See assembly/narrowband.ts. */
interface NarrowbandKernels {
  fillTwiddles(table: number, size: number): void;
  derotate(re: number, im: number, count: number, phases: number, step: number): void;
  accumulate(sums: number, values: number, count: number, squared: boolean): void;
  integrate(
    means: number,
    intervals: number,
    sums: number,
    count: number,
    first: number,
    spacing: number,
    length: number,
    lateSign: number,
  ): void;
  logCosh(values: number, count: number, gain: number): void;
  sumComb(values: number, middle: number, stride: number, reach: number): number;
  turnAndSearch(
    re: number,
    im: number,
    cos: number,
    sin: number,
    count: number,
    work: number,
    size: number,
    reach: number,
  ): number;
}

/** Derived: the widest channel over the whole of the history fits. */
const MAX_SAMPLES = 1 << 17;

/** Arrays that hold nothing from one call to the next, shared by all receivers. */
interface Scratch {
  workspace: Workspace<NarrowbandKernels>;
  kernels: NarrowbandKernels;
  re: Float32Array;
  im: Float32Array;
  sums: Float64Array;
  series: Float64Array;
}

let scratch: Scratch | undefined;

export function narrowband(): Scratch {
  if (scratch) return scratch;
  const workspace = new Workspace<NarrowbandKernels>(WASM_BASE64, 25 * MAX_SAMPLES);
  scratch = {
    workspace,
    kernels: workspace.kernels,
    re: workspace.floats(MAX_SAMPLES),
    im: workspace.floats(MAX_SAMPLES),
    sums: workspace.doubles(MAX_SAMPLES + 1),
    series: workspace.doubles(MAX_SAMPLES),
  };
  return scratch;
}
