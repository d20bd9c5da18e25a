import type { DecodedFrame } from '@veille406/beacon';
import type { HomingSignal, RecordingDetection, UnreadableBurst } from '@veille406/modem';

/** A frame, and where it came from. */
export interface Finding {
  decoded: DecodedFrame;
  /** Absent for hex on the command line. */
  file?: string;
  line?: number;
  /** A checksum was given with the ID, and matches. */
  checksumHolds?: true;
  detection?: RecordingDetection;
  /** The carrier, when an I/Q recording's centre is known. */
  frequencyHz?: number;
}

/** A burst that is like a beacon's, and gave no frame. */
export interface Unreadable extends Pick<Finding, 'frequencyHz'> {
  burst: UnreadableBurst;
  file: string;
}

export interface HomingFinding extends Pick<Finding, 'frequencyHz'> {
  signal: HomingSignal;
  file: string;
}

/** Where the readers of each kind of input send what they find. */
export interface Report {
  found(finding: Finding): void;
  foundHoming(finding: HomingFinding): void;
  heard(unreadable: Unreadable): void;
  /** Makes the exit status 2. */
  problem(where: string, cause: string): void;
  note(where: string, text: string): void;
}
