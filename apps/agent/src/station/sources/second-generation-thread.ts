import {
  bytesPerSecond,
  type Detection,
  type ReceiverOptions,
  type StreamFormat,
} from '@veille406/modem';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../base/errors.ts';
import { steadyMs } from '../../base/steady.ts';

const MAX_BACKLOG_SECONDS = 30;
const MAX_BACKLOG_BYTES = 64 << 20;
const RESTART_AFTER_MS = 30_000;

export interface SearchSetup {
  format: StreamFormat;
  options: ReceiverOptions;
}

export interface SearchRequest {
  bytes: Uint8Array;
  /** Samples were skipped: these start at this position of the stream. */
  resumeAtSeconds?: number;
  isLast?: boolean;
}

export interface SearchReply {
  detections: Detection[];
  byteCount: number;
}

/**
 * Searches a stream for second-generation bursts on another thread. Nothing here makes the caller
 * wait: if the search cannot keep up, it alone skips samples, and says so.
 */
export class SecondGenerationThread {
  private worker: Worker | undefined;
  private failedAtMs = -Infinity;
  private backlogBytes = 0;
  private unanswered = 0;
  private isSkipping = false;
  private wake: (() => void)[] = [];
  private readonly limitBytes: number;

  constructor(
    private readonly setup: SearchSetup,
    private readonly onDetection: (detection: Detection) => void,
    private readonly onTrouble: (trouble: string) => void,
  ) {
    const wantedBytes = MAX_BACKLOG_SECONDS * bytesPerSecond(setup.format);
    this.limitBytes = Math.min(MAX_BACKLOG_BYTES, wantedBytes);
  }

  /** A reader that is free to wait, such as that of a file, should. */
  get isBehind(): boolean {
    return this.backlogBytes > this.limitBytes / 8;
  }

  /** `bytes` holds whole samples, the first of them at `startSeconds`. */
  push(bytes: Uint8Array, startSeconds: number): void {
    if (!this.worker && steadyMs() - this.failedAtMs > RESTART_AFTER_MS) this.spawn();
    if (!this.worker || this.backlogBytes > this.limitBytes / (this.isSkipping ? 2 : 1)) {
      if (this.worker) this.onTrouble('the second-generation search is too slow and skips samples');
      this.isSkipping = true;
      return;
    }
    this.send({ bytes, resumeAtSeconds: this.isSkipping ? startSeconds : undefined });
    this.isSkipping = false;
  }

  async caughtUp(): Promise<void> {
    while (this.isBehind) await this.nextReply();
  }

  /** Ends the stream, and resolves once its last burst has been reported. */
  async finish(): Promise<void> {
    this.send({ bytes: new Uint8Array(0), isLast: true });
    while (this.unanswered > 0) await this.nextReply();
    await this.worker?.terminate();
  }

  private spawn(): void {
    const program = new URL('./second-generation-worker.js', import.meta.url);
    this.worker = new Worker(program, { workerData: this.setup });
    this.worker.on('message', ({ detections, byteCount }: SearchReply) => {
      this.backlogBytes -= byteCount;
      this.unanswered -= 1;
      detections.forEach((detection) => this.onDetection(detection));
      this.wakeAll();
    });
    this.worker.on('error', (error) => {
      this.onTrouble(`the second-generation search failed: ${messageOf(error)}`);
    });
    this.worker.once('exit', () => {
      this.worker = undefined;
      this.failedAtMs = steadyMs();
      this.backlogBytes = this.unanswered = 0;
      this.wakeAll();
    });
  }

  private send(request: SearchRequest): void {
    if (!this.worker) return;
    const bytes = new Uint8Array(request.bytes);
    this.backlogBytes += bytes.length;
    this.unanswered += 1;
    this.worker.postMessage({ ...request, bytes }, [bytes.buffer]);
  }

  private nextReply(): Promise<void> {
    return new Promise((resolve) => this.wake.push(resolve));
  }

  private wakeAll(): void {
    for (const resolve of this.wake.splice(0)) resolve();
  }
}
