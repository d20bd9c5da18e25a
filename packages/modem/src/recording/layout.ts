import type { Language } from '@veille406/beacon';
import type { StreamFormat } from '../types.ts';
import type { RecordingFormatName } from './formats.ts';

export interface RecordingSource {
  name: string;
  /** The first `RECORDING_HEAD_BYTES`, or all there is. */
  head: Uint8Array;
  sizeBytes?: number;
  /** The text of the `.sigmf-meta` file beside it. */
  sigmfMeta?: string;
  /** The text of the `.TXT` file beside a PortaPack's capture. */
  portaPackMeta?: string;
}

/** What the user says of a recording. */
export interface RecordingHints {
  format?: RecordingFormatName;
  rateHz?: number;
  centreHz?: number;
  /** Of the warnings. English by default. */
  language?: Language;
}

/** How SatDump wraps samples: in a Zstandard stream, or in packets with a scale each. */
export type Packing = 'zstd' | 'ziq2';

/** Another way to read a raw file whose name is all that tells its format. */
export interface Alternative {
  format: StreamFormat;
  /** Its first samples make more sense this way than as the name says. */
  isLikelier: boolean;
}

export interface RecordingLayout {
  format: StreamFormat;
  /** Nothing states whether the two channels are I/Q or audio: `format.signal` is the likelier. */
  signalGuessed: boolean;
  /** What was taken from the file's name, with no header or hint to bear it out. */
  assumed?: ('format' | 'rate')[];
  alternatives?: Alternative[];
  /** With this, the data are not yet samples: `createUnpacker` makes them so. */
  packing?: Packing;
  dataOffset: number;
  /** Null for a stream of unknown length. */
  dataBytes: number | null;
  /** The file is shorter than its header says; `warnings` says by how much. */
  truncated: boolean;
  warnings: string[];
}

/** What a header, or the file beside a recording, says of its samples. */
export interface Header extends Omit<StreamFormat, 'sampleRateHz'> {
  /** SigMF leaves the rate optional. */
  sampleRateHz: number | undefined;
  dataOffset: number;
  packing?: Packing;
  warning?: Words;
}

export type Words = readonly [english: string, french: string];

export function wordsIn([english, french]: Words, language: Language = 'en'): string {
  return language === 'fr' ? french : english;
}
