// Weeds out the search's false alarms. At a true timing, despreading leaves a carrier that only the
// bits modulate, and the spectra of the symbols add up to a peak.
import type { ComplexArray } from './channel.ts';
import { spreadingWorkspace } from './kernels.ts';
import { BLOCK_LENGTH, PADDED_BLOCK_LENGTH, type Candidate } from './search.ts';
import {
  BURST_CHIPS,
  CHIPS_PER_SECOND,
  CHIPS_PER_SYMBOL,
  HALF_CHIPS_PER_SECOND,
  spreadingCode,
} from './waveform.ts';

/** Derived: summing this many chips before the transform leaves ±4.8 kHz to search. */
const CHIPS_PER_SUM = 4;
const TRANSFORM_SIZE = (2 * CHIPS_PER_SYMBOL) / CHIPS_PER_SUM;
const SYMBOL_LENGTH = 2 * CHIPS_PER_SYMBOL;
/**
 * Chosen: the 94 spectra of a block average noise to within 10%; a readable burst at least doubles
 * a bin.
 */
const LEAST_PEAK_RATIO = 1.65;

const APART_BYTES = 4 * PADDED_BLOCK_LENGTH;

class Despreader {
  private readonly workspace = spreadingWorkspace(4 * (PADDED_BLOCK_LENGTH + BURST_CHIPS));
  private readonly block = this.workspace.floats(2 * PADDED_BLOCK_LENGTH);
  private readonly centred = this.workspace.floats(2 * PADDED_BLOCK_LENGTH).byteOffset;
  private readonly codes = [false, true].map((selfTest) => {
    const levels = this.workspace.floats(2 * BURST_CHIPS);
    levels.set(spreadingCode(selfTest));
    return levels.byteOffset;
  });
  /** The real and the imaginary parts of one arm, then of the other. */
  private readonly symbols = this.workspace.floats(4 * TRANSFORM_SIZE);
  private readonly scratch = this.workspace.floats(2 * TRANSFORM_SIZE).byteOffset;
  private readonly twiddles = this.workspace.floats(2 * TRANSFORM_SIZE).byteOffset;
  private readonly powers = this.workspace.floats(TRANSFORM_SIZE);

  constructor() {
    this.workspace.kernels.fillTwiddles(this.twiddles, TRANSFORM_SIZE);
  }

  /** The power spectra of the block's despread symbols, summed. It lasts until the next call. */
  spectrum({ re, im }: ComplexArray, { lag, selfTestCode, frequencyHz }: Candidate): Float32Array {
    const { block, centred, symbols, scratch, twiddles, powers } = this;
    const { kernels } = this.workspace;
    block.set(re);
    block.set(im, PADDED_BLOCK_LENGTH);
    const turns = frequencyHz / HALF_CHIPS_PER_SECOND;
    kernels.mixDown(centred, block.byteOffset, APART_BYTES, PADDED_BLOCK_LENGTH, turns);
    powers.fill(0);
    const below = lag | 0;
    const above = (lag + 0.5) | 0;
    const bytes = 4 * TRANSFORM_SIZE;
    const first = Math.ceil(above / SYMBOL_LENGTH) * SYMBOL_LENGTH;
    for (let place = first; place + SYMBOL_LENGTH <= below + BLOCK_LENGTH; place += SYMBOL_LENGTH) {
      symbols.fill(0);
      const code = this.codes[Number(selfTestCode)] + 4 * place;
      for (let part = 0; part < 2; part++) {
        const to = symbols.byteOffset + part * bytes;
        const from = centred + part * APART_BYTES + 4 * place;
        kernels.despreadFours(
          to,
          to + 2 * bytes,
          from - 4 * below,
          from - 4 * above,
          code,
          TRANSFORM_SIZE / 2,
        );
      }
      for (let arm = 0, at = symbols.byteOffset; arm < 2; arm++, at += 2 * bytes) {
        kernels.fft(at, at + bytes, scratch, scratch + bytes, twiddles, TRANSFORM_SIZE);
        kernels.addPower(powers.byteOffset, at, at + bytes, TRANSFORM_SIZE);
      }
    }
    return powers;
  }
}

let despreader: Despreader | undefined;

export interface ConfirmedCarrier {
  /** From the block's tuning, to some 10 Hz. */
  frequencyHz: number;
  /** Grows with the signal-to-noise ratio. */
  strength: number;
}

/** Despreads at a candidate's timing, and gives the carrier that this uncovers, if any. */
export function confirmCarrier(block: ComplexArray, candidate: Candidate): ConfirmedCarrier | null {
  const powers = (despreader ??= new Despreader()).spectrum(block, candidate);
  const peak = Math.max(...powers);
  const mean = powers.reduce((sum, power) => sum + power) / TRANSFORM_SIZE;
  if (!(peak > LEAST_PEAK_RATIO * mean)) return null;

  const bin = powers.indexOf(peak);
  const [lower, upper] = [-1, 1].map((side) => powers[(bin + side) & (TRANSFORM_SIZE - 1)]);
  const place = bin + (upper - lower) / (2 * (2 * peak - lower - upper));
  const turns = place / TRANSFORM_SIZE;
  const errorHz = ((turns - Math.round(turns)) * CHIPS_PER_SECOND) / CHIPS_PER_SUM;
  return { frequencyHz: candidate.frequencyHz + errorHz, strength: peak / mean };
}
