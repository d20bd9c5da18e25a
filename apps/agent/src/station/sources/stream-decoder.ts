import type { SourceStatus } from '@veille406/contracts';
import {
  canHoldSecondGeneration,
  createReceiver,
  createRecordingReceiver,
  type Detection,
  type MonitoredReceiver,
  type Receiver,
  type ReceiverOptions,
  type RecordingLayout,
  type StreamFormat,
  type UnreadableBurst,
} from '@veille406/modem';
import { NO_FRAME } from '../../base/no-frame.ts';
import type { HomingWatch } from '../homing/homing-watch.ts';
import { RecentSamples, sampleBytesOf } from './recent-samples.ts';
import { SecondGenerationThread } from './second-generation-thread.ts';
import { describeSignal } from './signal-status.ts';
import type { Heard } from './source.ts';

const CAPTURE_LEAD_SECONDS = 1;
const CAPTURE_TAIL_SECONDS = 0.5;

export interface StreamSetup {
  name: string;
  format: StreamFormat;
  /** For a recording that may be read in several ways, which are then all tried. */
  doubts?: Pick<RecordingLayout, 'signalGuessed' | 'alternatives'>;
  options: ReceiverOptions;
  secondGeneration: boolean;
  keepsExcerpts: boolean;
  /** Takes the place of the 406 MHz receivers. */
  homing?: HomingWatch;
}

/** A burst whose time is still only a position in its stream. */
export type Found = Omit<Heard, 'atMs' | 'uncertaintyMs'> & { offsetSeconds: number };

type Burst = Pick<
  Detection,
  'frame' | 'offsetSeconds' | 'durationSeconds' | 'frequencyOffsetHz' | 'cn0DbHz'
>;

export function toFound(detection: Burst, { name, format }: StreamSetup): Found {
  const { frequencyOffsetHz, cn0DbHz, ...rest } = detection;
  return {
    ...rest,
    source: name,
    cn0DbHz: cn0DbHz ?? undefined,
    frequencyHz: format.centreHz && format.centreHz + (frequencyOffsetHz ?? 0),
  };
}

/** Runs the receivers over one unbroken stream of samples. */
export class StreamDecoder {
  readonly recent: RecentSamples;
  readonly secondGeneration: SecondGenerationThread | undefined;
  private readonly receiver: Receiver | MonitoredReceiver;
  private partialSample: Uint8Array = new Uint8Array(0);
  private measured: { atSeconds: number; signal: Partial<SourceStatus> } | undefined;

  /** Throws a `RangeError` if no receiver can use the format. */
  constructor(
    private readonly setup: StreamSetup,
    private readonly onFound: (found: Found) => void,
    onTrouble: (trouble: string) => void,
  ) {
    const { format, options, doubts, secondGeneration } = setup;
    this.recent = new RecentSamples(format);
    if (setup.homing) {
      this.receiver = setup.homing.open(format, onFound);
      return;
    }
    const onUnreadable = options.reportFaint ? this.reportUnreadable.bind(this) : undefined;
    this.receiver = doubts
      ? createRecordingReceiver(
          { format, ...doubts },
          { ...options, onUnreadable, secondGeneration },
        )
      : createReceiver(format, { ...options, onUnreadable });
    if (secondGeneration && !doubts && canHoldSecondGeneration(format)) {
      const report = (detection: Detection): void => this.report(detection);
      this.secondGeneration = new SecondGenerationThread({ format, options }, report, onTrouble);
    }
  }

  /** The start of a sample whose end has not come, for the stream that takes over. */
  get leftover(): Uint8Array {
    return this.partialSample;
  }

  /** Of all that was pushed. */
  get byteCount(): number {
    return this.recent.totalBytes + this.partialSample.length;
  }

  push(bytes: Uint8Array): void {
    const joined = this.partialSample.length ? Buffer.concat([this.partialSample, bytes]) : bytes;
    const wholeBytes = joined.length - (joined.length % sampleBytesOf(this.setup.format));
    const samples = joined.subarray(0, wholeBytes);
    this.partialSample = Uint8Array.from(joined.subarray(wholeBytes));
    if (samples.length === 0) return;
    this.secondGeneration?.push(samples, this.recent.seconds);
    this.recent.push(samples);
    for (const detection of this.receiver.push(samples)) this.report(detection);
  }

  async finish(): Promise<void> {
    try {
      for (const detection of this.receiver.flush()) this.report(detection);
    } finally {
      await this.secondGeneration?.finish();
    }
  }

  /** Level, noise and spectrum since they were last asked for, over a second at least. */
  signal(): Partial<SourceStatus> {
    const { seconds } = this.recent;
    if ('health' in this.receiver && seconds - (this.measured?.atSeconds ?? 0) >= 1) {
      const signal = describeSignal(this.receiver.health(), this.setup.format);
      this.measured = { atSeconds: seconds, signal };
    }
    return this.measured?.signal ?? {};
  }

  private reportUnreadable({ cause, ...burst }: UnreadableBurst): void {
    // A faint one also comes as a detection, with its soft bits.
    if (cause === 'faint') return;
    this.onFound({
      ...toFound({ ...burst, frame: NO_FRAME }, this.setup),
      faint: true,
      unreadable: true,
    });
  }

  private report(detection: Detection): void {
    const found = toFound(detection, this.setup);
    if (this.setup.keepsExcerpts && !detection.faint) {
      const { offsetSeconds, durationSeconds } = detection;
      const bytes = this.recent.between(
        offsetSeconds - CAPTURE_LEAD_SECONDS,
        offsetSeconds + durationSeconds + CAPTURE_TAIL_SECONDS,
      );
      if (bytes.length > 0) found.excerpt = { format: this.setup.format, bytes };
    }
    this.onFound(found);
  }
}
