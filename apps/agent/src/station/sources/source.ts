import type { FrameKind, Integrity } from '@veille406/beacon';
import type {
  HomingReport,
  SourceStatus,
  StationFault,
  TimingMeasurement,
} from '@veille406/contracts';
import type { StreamFormat } from '@veille406/modem';
import type { MayLeave, ReferenceRadio } from '../excursions/reference-radio.ts';
import type { NoiseWatch } from './noise-watch.ts';

/** The samples around one burst. */
export interface Excerpt {
  format: StreamFormat;
  bytes: Uint8Array;
}

/** One burst, as one source heard it. */
export interface Heard {
  source: string;
  frame: string;
  kind?: FrameKind;
  /** Absent when the source has no soft values to judge by. */
  integrity?: Integrity;
  faint?: boolean;
  /** It has no bits at all: it is `faint`, and its frame is zeros. */
  unreadable?: boolean;
  syncInDoubt?: boolean;
  selfCheck?: boolean;
  selfTestCode?: boolean;
  /** A homing signal in place of a burst: it is `faint`, and its frame is zeros. */
  homing?: HomingReport;
  /** It came through a satellite, so its direction and its time say nothing of the beacon's place. */
  relayed?: boolean;
  /** The start of bit 1, on the steady clock. */
  atMs: number;
  uncertaintyMs: number;
  durationSeconds: number;
  frequencyHz?: number;
  cn0DbHz?: number;
  bitsPerSecond?: number;
  correctedBits?: number;
  softBits?: Int8Array;
  excerpt?: Excerpt;
  /** Times it against the source's timing reference. It must be called at once. */
  measure?(mayLeave: MayLeave): Promise<TimingMeasurement | null>;
}

export type OnHeard = (heard: Heard) => void;

export interface Source {
  readonly name: string;
  readonly state: SourceStatus['state'];
  /** Absent when the source has no noise to go by. */
  readonly noise?: NoiseWatch;
  /** Absent when the source has no timing reference. */
  readonly referenceRadio?: ReferenceRadio;
  /** The faults that its `status` would not show. */
  faults?(): StationFault[];
  start(onHeard: OnHeard): void;
  stop(): Promise<void>;
  status(): SourceStatus;
  /** Hears a synthetic frame through this source, or throws why it cannot. */
  selfCheck(frame: string): Promise<Heard>;
}
