import type { FaultCode, SourceStatus } from '@veille406/contracts';
import { messageOf } from '../../base/errors.ts';
import { printable, type Log } from '../../base/log.ts';
import { Backoff } from '../../base/pacing.ts';
import { steadyMs } from '../../base/steady.ts';
import type { CloseFeed, Feed, Trouble } from './feed.ts';

const FLAT_SECONDS = 5;
const PAUSE_SECONDS = 2;
/** After this long in good health, the next fault is again met at once. */
const RECOVERED_SECONDS = 60;

export interface WatchdogOptions {
  name: string;
  feed: Feed;
  log: Log;
  /** How long without a byte is a fault. Leave it out when silence is normal. */
  stallSeconds?: number;
  /** The size of a sample, when samples that never change are a fault. */
  sampleBytes?: number;
}

export interface Consumer {
  data(bytes: Uint8Array, atMs: number): void;
  /** No byte has come for a while, but the stream may go on. */
  paused?(): void;
  troubled?(trouble: Trouble): void;
  closed(): void;
}

export type InputStatus = Pick<SourceStatus, 'state' | 'detail' | 'restarts'>;

/** Keeps an input open for ever: restarts it when it dies, stalls or gives constant samples. */
export class Watchdog {
  /** The cause of a failure, when the feed knew it. */
  failure: FaultCode | undefined;
  private state: SourceStatus['state'] = 'starting';
  private detail: string | undefined;
  private restarts = 0;
  private readonly retryDelay = new Backoff(1000, 30_000);
  /** An input that is open but useless is kept open meanwhile, since it may come back itself. */
  private readonly patience = new Backoff(2000, 600_000);

  private current: { close?: CloseFeed } | undefined;
  private closing: Promise<void> = Promise.resolve();
  private tick: NodeJS.Timeout | undefined;
  private retry: NodeJS.Timeout | undefined;
  // Counted in ticks, so that a busy event loop is not taken for a silent radio.
  private secondsWithoutData = 0;
  private secondsWithoutChange = 0;
  private secondsInState = 0;
  private lastBytes: Uint8Array = new Uint8Array(0);

  constructor(
    private readonly options: WatchdogOptions,
    private readonly consumer: Consumer,
  ) {}

  get status(): InputStatus {
    return { state: this.state, detail: this.detail, restarts: this.restarts };
  }

  start(): void {
    this.tick = setInterval(() => this.inspect(), 1000);
    this.open();
  }

  async stop(): Promise<void> {
    clearInterval(this.tick);
    clearTimeout(this.retry);
    this.tick = undefined;
    this.close();
    await this.closing;
  }

  private open(): void {
    const attempt: { close?: CloseFeed } = {};
    this.current = attempt;
    this.secondsWithoutData = this.secondsWithoutChange = this.secondsInState = 0;
    attempt.close = this.options.feed({
      opened: () => {
        if (this.current === attempt && !this.options.stallSeconds) this.enter('running');
      },
      data: (bytes) => {
        if (this.current === attempt && bytes.length > 0) this.take(bytes);
      },
      troubled: (trouble) => {
        if (this.current === attempt) this.consumer.troubled?.(trouble);
      },
      ended: (reason, code) => {
        if (this.current === attempt) this.fail(reason, code);
      },
    });
  }

  private take(bytes: Uint8Array): void {
    const atMs = steadyMs();
    this.secondsWithoutData = 0;
    if (this.varies(bytes)) {
      this.secondsWithoutChange = 0;
      this.enter('running');
    }
    try {
      this.consumer.data(bytes, atMs);
    } catch (error) {
      this.fail(`its data could not be processed: ${messageOf(error)}`);
    }
  }

  /** Compares each byte with that of the sample before, wherever the stream was cut. */
  private varies(bytes: Uint8Array): boolean {
    const { sampleBytes } = this.options;
    if (!sampleBytes) return true;
    const joint = Buffer.concat([this.lastBytes, bytes.subarray(0, sampleBytes)]);
    this.lastBytes = Buffer.concat([this.lastBytes, bytes.subarray(-sampleBytes)]).subarray(
      -sampleBytes,
    );
    const changes = (run: Uint8Array): boolean =>
      Buffer.compare(run.subarray(sampleBytes), run.subarray(0, -sampleBytes)) !== 0;
    return changes(joint) || changes(bytes);
  }

  private inspect(): void {
    if (!this.current) return;
    const { stallSeconds = Infinity, sampleBytes } = this.options;
    this.secondsWithoutData += 1;
    this.secondsWithoutChange += 1;
    this.secondsInState += 1;

    const pauseSeconds = Number.isFinite(stallSeconds) ? stallSeconds : PAUSE_SECONDS;
    if (this.secondsWithoutData === pauseSeconds) this.consumer.paused?.();

    if (this.secondsWithoutData >= stallSeconds) {
      this.enter('stalled', 'no data is coming');
    } else if (sampleBytes && this.secondsWithoutChange > FLAT_SECONDS) {
      this.enter('flat', 'every sample is the same');
    } else {
      if (this.state === 'running' && this.secondsInState === RECOVERED_SECONDS) {
        this.retryDelay.reset();
        this.patience.reset();
      }
      return;
    }
    if (this.secondsInState * 1000 >= this.patience.currentMs) {
      this.patience.next();
      this.restartAfter(0);
    }
  }

  private fail(reason: string, code?: FaultCode): void {
    this.failure = code;
    this.enter('failed', printable(reason).slice(0, 300));
    this.restartAfter(this.retryDelay.next());
  }

  private restartAfter(delayMs: number): void {
    this.close();
    void this.closing.then(() => {
      if (!this.tick) return;
      this.retry = setTimeout(() => {
        this.restarts += 1;
        this.open();
      }, delayMs);
    });
  }

  private close(): void {
    if (!this.current) return;
    this.closing = this.current.close?.() ?? Promise.resolve();
    this.current = undefined;
    this.lastBytes = new Uint8Array(0);
    this.consumer.closed();
  }

  private enter(state: SourceStatus['state'], detail?: string): void {
    if (state === this.state && detail === this.detail) return;
    this.state = state;
    this.detail = detail;
    this.secondsInState = 0;
    const { name, log } = this.options;
    if (detail) log.warn(`${name} ${state === 'failed' ? state : `is ${state}`}: ${detail}`);
    else log.info(`${name} is ${state}`);
  }
}
