import type { FrameKind, Integrity } from '@veille406/beacon';

/** How one number is stored, little-endian. */
export type SampleEncoding = 'u8' | 's8' | 'u16' | 's16' | 's24' | 's32' | 'f32' | 'f64';

/** A stream of raw samples with no header. I/Q has two channels, I first. */
export interface StreamFormat {
  signal: 'audio' | 'iq';
  encoding: SampleEncoding;
  channels: number;
  sampleRateHz: number;
  /** The radio frequency at 0 Hz of an I/Q stream, or the one an FM receiver is tuned to. */
  centreHz?: number;
}

export interface ReceiverOptions {
  /** The middle of the 100 kHz to watch, when it is not the usual one for the stream's centre. */
  watchHz?: number;
  /** Also report bursts too weak to read, for the hub to combine. */
  reportFaint?: boolean;
  /** Called from within `push` and `flush`, for each burst that gave no frame to show. */
  onUnreadable?: (burst: UnreadableBurst) => void;
}

/** Soft bits are natural log-likelihood ratios times this, positive for a 1, within ±127. */
export const SOFT_BIT_SCALE = 4;

/** One burst, as a receiver heard it. */
export interface Detection {
  kind: FrameKind;
  /** Upper-case hex from bit 1, after any correction that the soft bits support. */
  frame: string;
  integrity: Integrity;
  /** A burst is there, but its bits are too doubtful to show: only `softBits` are of use. */
  faint: boolean;
  /**
   * It cannot be told whether this is a distress or a self-test. The frame is then written as a
   * distress, and is never `verified`. Absent when there is no such doubt.
   */
  syncInDoubt?: true;
  /** Second generation only: the burst used the self-test spreading code. */
  selfTestCode?: boolean;
  /** From the start of the stream to the start of bit 1. */
  offsetSeconds: number;
  /** From the start of bit 1 to the end of the last bit. */
  durationSeconds: number;
  /** The carrier, from the stream's centre. Audio does not tell it. */
  frequencyOffsetHz: number | null;
  cn0DbHz: number | null;
  bitsPerSecond: number;
  correctedBits: number;
  /** One for each bit from bit 1, before correction. */
  softBits: Int8Array;
}

/** Something as long and as narrow as a beacon's burst, in the distress band, that gave no frame. */
export interface UnreadableBurst {
  /**
   * - `faint`: it has a sync word. With `reportFaint` it is also a faint detection, at the same time.
   * - `bare-carrier`: it has no modulation.
   * - `garbled`: it has modulation, or is too weak to tell, and no sync word.
   */
  cause: 'faint' | 'bare-carrier' | 'garbled';
  /** From the start of the stream to where bit 1 is, or should be: within about 0.1 s. */
  offsetSeconds: number;
  /** From there to the end of the burst. */
  durationSeconds: number;
  /** From the stream's centre, within about 200 Hz. Audio tells neither this nor the C/N0. */
  frequencyOffsetHz: number | null;
  cn0DbHz: number | null;
}

/** What the band has looked like since the last call to `health`. */
export interface SignalHealth {
  levelDbfs: number;
  /** Noise density in dB of full scale per hertz; audio does not tell it. */
  noiseFloorDbfsPerHz: number | null;
  clippedFraction: number;
  spectrum: { startOffsetHz: number; stepHz: number; levelsDb: number[] } | null;
}

/** Takes a stream's bytes cut anywhere, even inside a sample; the cuts never change the result. */
export interface Receiver {
  push(bytes: Uint8Array): Detection[];
  /** Ends the stream. */
  flush(): Detection[];
}

export interface MonitoredReceiver extends Receiver {
  health(): SignalHealth;
}
