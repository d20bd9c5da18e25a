// Takes the place of the 406 MHz receivers on a source that is tuned to a homing channel. It outlives
// the source's streams, so that a signal keeps its identity through a closed squelch or a restart.
import type { SourceStatus } from '@veille406/contracts';
import {
  bytesPerSecond,
  createHomingReceiver,
  encodeSamples,
  HOMING_MEMORY_SECONDS,
  HomingTracker,
  type HomingLook,
  type HomingReceiver,
  type HomingSignal,
  type MonitoredReceiver,
  type StreamFormat,
} from '@veille406/modem';
import { steadyMs } from '../../base/steady.ts';
import { Reports, toHomingFound, type HomingFound } from './reports.ts';
import { mixAndRecognise } from './self-check.ts';

/** After a break in its samples, the receiver needs this long to find a weak signal again. */
const RECOVERY_SECONDS = 15;
/** More silence than the receiver's window tells it nothing new. */
const MOST_PADDING_SECONDS = 10;

/** All times are in seconds on the watch's own line, which runs on between streams. */
export class HomingWatch {
  private receiver: HomingReceiver;
  private readonly tracker = new HomingTracker();
  private readonly reports = new Map<number, Reports>();
  private nowSeconds = 0;
  private receiverStartSeconds = 0;
  private stream: { startSeconds: number; onFound: (found: HomingFound) => void } | undefined;
  private lastSamplesMs = 0;
  private silence: NodeJS.Timeout | undefined;

  /**
   * `isSquelched` says that the source is well, though it gives no samples. Throws a `RangeError`
   * for a stream that it cannot use.
   */
  constructor(
    private readonly source: string,
    private format: StreamFormat,
    private readonly isSquelched: () => boolean = () => false,
  ) {
    this.receiver = createHomingReceiver(format);
    if (this.receiver.channelsHz.length === 0) {
      throw new RangeError('"centreHz" must say what the samples are centred on');
    }
  }

  status(): Partial<SourceStatus> {
    const { receiver, format } = this;
    const bareCarriers = receiver.bareCarriers().map(({ frequencyOffsetHz, cn0DbHz }) => ({
      frequencyHz: Math.round((format.centreHz ?? 0) + frequencyOffsetHz),
      cn0DbHz: Math.round(cn0DbHz),
    }));
    return { role: 'homing', channelsHz: receiver.channelsHz, bareCarriers };
  }

  /** Begins a stream. Its receiver gives no detections: the reports go to `onFound`. */
  open(format: StreamFormat, onFound: (found: HomingFound) => void): MonitoredReceiver {
    clearTimeout(this.silence);
    if (this.stream) this.bridge(format, (steadyMs() - this.lastSamplesMs) / 1000);
    this.stream = { startSeconds: this.nowSeconds, onFound };
    this.lastSamplesMs = steadyMs();
    return {
      push: (bytes) => {
        this.lastSamplesMs = steadyMs();
        this.push(bytes);
        return [];
      },
      flush: () => {
        this.flush();
        return [];
      },
      health: () => this.receiver.health(),
    };
  }

  /** Hears a synthetic signal in a copy of the `live` samples, or throws. */
  async selfCheck(live: Uint8Array): Promise<HomingFound> {
    const { source, format } = this;
    const signal = await mixAndRecognise(live, format, this.receiver.channelsHz[0]);
    if (!signal) throw new Error('the synthetic homing signal was not recognised');
    const { signalId } = new Reports();
    return toHomingFound(signal, { source, centreHz: format.centreHz, signalId, ended: true });
  }

  /** A squelch may cut a part-time beacon into pieces too short to know: audio is joined by silence. */
  private bridge(format: StreamFormat, gapSeconds: number): void {
    const isSameAudio =
      format.signal === 'audio' && format.sampleRateHz === this.format.sampleRateHz;
    if (isSameAudio && gapSeconds <= MOST_PADDING_SECONDS) {
      const values = format.channels * Math.round(gapSeconds * format.sampleRateHz);
      return this.push(encodeSamples(new Float32Array(values), format.encoding));
    }
    this.format = format;
    this.receiver = createHomingReceiver(format);
    this.receiverStartSeconds = this.nowSeconds += gapSeconds;
    if (this.isSquelched()) this.reportEnded(this.nowSeconds);
  }

  private push(bytes: Uint8Array): void {
    this.nowSeconds += bytes.length / bytesPerSecond(this.format);
    for (const look of this.receiver.push(bytes)) this.take(look, false);
  }

  private flush(): void {
    for (const look of this.receiver.flush()) this.take(look, true);
    const waitSeconds = HOMING_MEMORY_SECONDS + 1;
    this.silence = setTimeout(() => {
      // A source that has failed has not heard anything stop.
      if (this.isSquelched()) this.reportEnded(this.nowSeconds + waitSeconds);
    }, 1000 * waitSeconds).unref();
  }

  private take(look: HomingLook, isLast: boolean): void {
    const nowSeconds = this.receiverStartSeconds + look.toSeconds;
    this.tracker.add(look, this.receiverStartSeconds);
    for (const signal of this.tracker.signals) {
      const reports = this.reports.get(signal.number) ?? new Reports();
      this.reports.set(signal.number, reports);
      // What a recording or a failing radio heard last must not wait for a look that never comes.
      if (reports.take(signal, nowSeconds, isLast && !this.isSquelched())) this.report(signal);
    }
    if (look.toSeconds >= RECOVERY_SECONDS) this.reportEnded(nowSeconds);
  }

  private reportEnded(nowSeconds: number): void {
    for (const signal of this.tracker.takeEnded(nowSeconds)) {
      this.report(signal, true);
      this.reports.delete(signal.number);
    }
  }

  private report(signal: HomingSignal, ended?: true): void {
    const { source, stream, format } = this;
    const signalId = this.reports.get(signal.number)?.signalId;
    if (!stream || !signalId) return;
    const found = toHomingFound(signal, { source, centreHz: format.centreHz, signalId, ended });
    stream.onFound({ ...found, offsetSeconds: found.offsetSeconds - stream.startSeconds });
  }
}
