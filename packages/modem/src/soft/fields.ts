import { BCH_1, BCH_2, type BchCode } from '@veille406/beacon';
import type { Llrs } from './likelihood.ts';
import { SoftBchDecoder } from './soft-bch.ts';

/** One protected field of a first-generation frame. */
export class Field {
  readonly decoder: SoftBchDecoder;
  /** Indexes within the frame, from 0; `end` is past the last. */
  readonly start: number;
  readonly end: number;

  /** Any two codewords differ in `distance` bits or more. */
  constructor(
    readonly code: BchCode,
    readonly distance: number,
  ) {
    this.decoder = SoftBchDecoder.of(code);
    this.start = code.firstBit - 1;
    this.end = this.start + code.wordBits;
  }

  of(frame: Llrs): Llrs {
    return frame.subarray(this.start, this.end);
  }
}

/** Specified: they correct three errors, and two (C/S T.001, annex B). */
export const FIRST_FIELD = new Field(BCH_1, 7);
export const SECOND_FIELD = new Field(BCH_2, 5);
