/* What the page asks of the worker, and what the worker answers. */
import type { DecodedFrame, Language, UnreadableCause } from '@veille406/beacon';

export interface FileHints {
  format?: string;
  rateHz?: number;
  language: Language;
}

export interface DroppedRecording {
  file: File;
  sigmfMeta?: File;
  portaPackMeta?: File;
}

export type DecoderRequest = { hints: FileHints } & (
  | DroppedRecording
  /** Sound that the browser itself has decompressed, with its channels interleaved. */
  | { samples: Float32Array<ArrayBuffer>; channels: number; sampleRateHz: number }
);

export interface Signal {
  offsetSeconds: number;
  cn0DbHz: number | null;
  frequencyHz?: number;
  isSideband?: boolean;
}

export interface Finding {
  decoded: DecodedFrame;
  /** From a text. */
  line?: number;
  checksumHolds?: true;
  /** From a recording. */
  signal?: Signal;
}

export interface Problem {
  code?: string;
  line?: number;
  /** In the reader's language. A recording's starts with "it", and has no capital. */
  message: string;
}

/** How a raw file was read, when nothing but its name said how. */
export interface Guess {
  format: string;
  rateHz: number;
  /** The frames were found in another format than the name's. */
  foundAs?: string;
}

export interface DecoderProgress {
  findings: Finding[];
  problems: Problem[];
  /** How many more problems there are than are listed. */
  problemsLeftOut?: number;
  unreadable?: (Signal & { cause: UnreadableCause })[];
  guess?: Guess;
  /** From 0 to 1; 1 comes last, and once. */
  done: number;
}

/** More would make the page slow, and are a job for `veille406 decode`. */
export const MOST_FINDINGS = 200;
