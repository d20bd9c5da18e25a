import type { SpectrumKernels } from '../dsp/fft.ts';
import { Workspace } from '../dsp/workspace.ts';
import { WASM_BASE64 } from '../generated/spreading.ts';

/** See assembly/spreading.ts. */
export interface SpreadingKernels extends Pick<SpectrumKernels, 'fft' | 'fillTwiddles'> {
  multiplyConjugate(to: number, a: number, b: number, apart: number, count: number): void;
  centre(values: number, count: number): number;
  mixDown(to: number, from: number, apart: number, count: number, turns: number): void;
  despreadFours(
    first: number,
    second: number,
    a: number,
    b: number,
    code: number,
    sums: number,
  ): void;
  addPower(to: number, re: number, im: number, count: number): void;
  addPowers(on: number, between: number, from: number, apart: number, count: number): void;
  nextAtLeast(values: number, first: number, count: number, least: number): number;
  project(to: number, row: number, matrix: number, terms: number, columns: number): number;
  despread(to: number, from: number, code: number, chips: number, timings: number): void;
}

export function spreadingWorkspace(floats: number): Workspace<SpreadingKernels> {
  return new Workspace(WASM_BASE64, 4 * floats);
}
