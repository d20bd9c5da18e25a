import type { DecodedFrame } from '@veille406/beacon';

/** What the page asks of the worker, and what the worker answers. */

export interface FileHints {
  format?: string;
  rateHz?: number;
}

export type DecoderRequest =
  | { file: File; sigmfMeta?: File; hints: FileHints }
  /** Sound that the browser itself has decompressed, with its channels interleaved. */
  | { samples: Float32Array<ArrayBuffer>; channels: number; sampleRateHz: number };

export interface Finding {
  decoded: DecodedFrame;
  /** From a text. */
  line?: number;
  /** From a recording. */
  signal?: { offsetSeconds: number; cn0DbHz: number | null; frequencyHz: number | null };
}

export interface Problem {
  code?: string;
  line?: number;
  message: string;
}

export interface DecoderProgress {
  findings: Finding[];
  problems: Problem[];
  /** From 0 to 1; 1 comes last, and once. */
  done: number;
}

/** More would make the page slow, and are a job for `veille406 decode`. */
export const MOST_FINDINGS = 200;
