import type { SourceStatus } from '@veille406/contracts';
import { bytesPerSecond } from '@veille406/modem';
import { messageOf } from '../../base/errors.ts';
import type { Feed } from '../feeds/feed.ts';
import { Watchdog } from '../feeds/watchdog.ts';
import type { Log } from '../../base/log.ts';
import { SampleClock } from '../time/sample-clock.ts';
import { steadyMs } from '../../base/steady.ts';
import { mixAndReceive, SELF_CHECK_SECONDS } from './mix-self-check.ts';
import { sampleBytesOf } from './recent-samples.ts';
import type { Heard, OnHeard, Source } from './source.ts';
import { StreamDecoder, toFound, type StreamSetup } from './stream-decoder.ts';

const STALL_SECONDS = 5;
const TROUBLE_SHOWN_MS = 600_000;

export interface LiveSetup extends StreamSetup {
  type: string;
  feed: Feed;
  /** Silence between bursts is normal. */
  squelch: boolean;
}

interface Run {
  decoder: StreamDecoder;
  clock: SampleClock;
}

/** A radio that gives samples in real time, under a watchdog. */
export class LiveSource implements Source {
  private readonly watchdog: Watchdog;
  private onHeard: OnHeard | undefined;
  private run: Run | undefined;
  private leftover: Uint8Array | undefined;
  private readonly finishing = new Set<Promise<void>>();
  private lostSecondsBefore = 0;
  private trouble: { text: string; atMs: number } | undefined;

  constructor(
    private readonly setup: LiveSetup,
    private readonly log: Log,
  ) {
    const { name, feed, squelch, format } = setup;
    const checks = squelch
      ? {}
      : { stallSeconds: STALL_SECONDS, sampleBytes: sampleBytesOf(format) };
    this.watchdog = new Watchdog(
      { name: `source ${name}`, feed, log, ...checks },
      {
        data: (bytes, atMs) => this.take(bytes, atMs),
        // The receiver may be holding a burst back until more samples come.
        paused: () => {
          this.leftover = this.run?.decoder.leftover;
          this.endRun();
        },
        closed: () => {
          this.leftover = undefined;
          this.endRun();
        },
      },
    );
  }

  get name(): string {
    return this.setup.name;
  }

  get state(): SourceStatus['state'] {
    return this.watchdog.status.state;
  }

  start(onHeard: OnHeard): void {
    this.onHeard = onHeard;
    this.watchdog.start();
  }

  async stop(): Promise<void> {
    await this.watchdog.stop();
    await Promise.all(this.finishing);
  }

  status(): SourceStatus {
    const { name, type, format } = this.setup;
    const { detail, ...watched } = this.watchdog.status;
    const isTroubled = this.trouble && steadyMs() - this.trouble.atMs < TROUBLE_SHOWN_MS;
    const lostSeconds = this.lostSecondsBefore + (this.run?.clock.lostSeconds ?? 0);
    return {
      name,
      type,
      ...watched,
      detail: detail ?? (isTroubled ? this.trouble?.text : undefined),
      ...this.run?.decoder.signal(),
      lostSamples: Math.round(lostSeconds * format.sampleRateHz),
    };
  }

  async selfCheck(frame: string): Promise<Heard> {
    const { run, state } = this;
    if (state !== 'running') throw new Error(`the source is ${state}`);
    const startSeconds = (run?.decoder.recent.seconds ?? 0) - SELF_CHECK_SECONDS;
    if (!run || startSeconds < 0) throw new Error('there are no samples to mix it into');
    const live = run.decoder.recent.between(startSeconds, Infinity);
    const detection = await mixAndReceive(live, frame, this.setup);
    if (!detection) throw new Error('the synthetic burst was not decoded');
    const { offsetSeconds, ...found } = toFound(detection, this.setup);
    return { ...found, ...run.clock.timeOf(startSeconds + offsetSeconds) };
  }

  private take(bytes: Uint8Array, atMs: number): void {
    const { decoder, clock } = (this.run ??= this.beginRun());
    clock.note(decoder.recent.seconds + bytes.length / bytesPerSecond(this.setup.format), atMs);
    decoder.push(bytes);
  }

  private beginRun(): Run {
    const clock = new SampleClock();
    const decoder = new StreamDecoder(
      this.setup,
      ({ offsetSeconds, ...found }) => this.onHeard?.({ ...found, ...clock.timeOf(offsetSeconds) }),
      (text) => this.noteTrouble(text),
    );
    if (this.leftover) decoder.push(this.leftover);
    return { decoder, clock };
  }

  private endRun(): void {
    if (!this.run) return;
    this.lostSecondsBefore += this.run.clock.lostSeconds;
    const finished = this.run.decoder
      .finish()
      .catch((error: unknown) => this.noteTrouble(messageOf(error)))
      .finally(() => this.finishing.delete(finished));
    this.finishing.add(finished);
    this.run = undefined;
  }

  private noteTrouble(text: string): void {
    this.trouble = { text: text.slice(0, 300), atMs: steadyMs() };
    this.log.warn(`source ${this.name}: ${text}`);
  }
}
