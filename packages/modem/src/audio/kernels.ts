import { Workspace } from '../dsp/workspace.ts';
import { WASM_BASE64 } from '../generated/audio.ts';

/** See assembly/audio.ts. */
interface AudioKernels {
  measureHarmonics(history: number, waves: number, samples: number, step: number): number;
  correlate(to: number, from: number, count: number, taps: number, tapCount: number): void;
  compareWithClicks(row: number, clicks: number): void;
  explain(rest: number, heard: number, expected: number, clicks: number, energies: number): number;
  toCircle(
    re: number,
    im: number,
    phase: number,
    count: number,
    scale: number,
    tuning: number,
  ): void;
  sumGroups(values: number, count: number, group: number): void;
  fillTwiddles(table: number, size: number): void;
  runningSpectra(
    re: number,
    im: number,
    spare: number,
    twiddles: number,
    size: number,
    segments: number,
    run: number,
  ): void;
  indexOfGreatest(values: number, count: number): number;
}

/** Derived: holds the longest Argos burst. */
export const MOST_SAMPLES = 16_384;

let workspace: Workspace<AudioKernels> | undefined;

/**
 * Gives a function that reserves arrays in the kernels' memory the first time it is called. All
 * receivers share them, and keep nothing there between two ticks.
 */
export function kernelArrays<Name extends string>(
  sizes: Record<Name, number>,
  prepare?: (arrays: Record<Name, Float32Array>, kernels: AudioKernels) => void,
): () => Record<Name, Float32Array> & { kernels: AudioKernels } {
  let made: (Record<Name, Float32Array> & { kernels: AudioKernels }) | undefined;
  return () => {
    if (made) return made;
    workspace ??= new Workspace(WASM_BASE64, 4 * 8 * MOST_SAMPLES);
    const arrays = {} as Record<Name, Float32Array>;
    for (const name in sizes) arrays[name] = workspace.floats(sizes[name]);
    prepare?.(arrays, workspace.kernels);
    return (made = { ...arrays, kernels: workspace.kernels });
  };
}

const scratch = kernelArrays({ input: MOST_SAMPLES, output: MOST_SAMPLES, taps: 64 });

/** Σ pattern[k] × samples[i + k] for each i at which the pattern fits, after `lead` zeros. */
export function correlate(
  samples: Float32Array,
  pattern: ArrayLike<number>,
  lead = 0,
): Float32Array {
  const { kernels, input, output, taps } = scratch();
  const count = samples.length - pattern.length + 1;
  input.set(samples);
  taps.set(pattern);
  output.fill(0, 0, lead);
  kernels.correlate(
    output.byteOffset + 4 * lead,
    input.byteOffset,
    count,
    taps.byteOffset,
    pattern.length,
  );
  return output.slice(0, lead + count);
}
