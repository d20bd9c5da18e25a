import type { SourceStatus } from '@veille406/contracts';
import { bytesPerSecond } from '@veille406/modem';
import { setImmediate as yieldToUplink } from 'node:timers/promises';
import type { Log } from '../../base/log.ts';
import type { Recording } from '../../recordings/index.ts';
import { SampleClock } from '../time/sample-clock.ts';
import { steadyMs } from '../../base/steady.ts';
import type { Heard, OnHeard, Source } from './source.ts';
import { StreamDecoder, type Found, type StreamSetup } from './stream-decoder.ts';

const PACE_CHECK_MS = 1000;
const RACING_SPEED = 1.5;
const MAX_HELD = 100_000;

/**
 * The recording or pipe of `listen --input`, played as fast as it comes and stamped as ending now.
 *
 * A file's length is known at once. A pipe may be a live radio, whose bursts must go out as they
 * come, or a file behind `cat`, whose bursts have no time until it ends: they are held for as
 * long as the pipe runs faster than real time.
 */
export class PlaybackSource implements Source {
  readonly name: string;
  state: SourceStatus['state'] = 'starting';
  /** Settles when the input is over, and fails if it could not be read to its end. */
  readonly ended: Promise<void>;
  private begin!: (onHeard: OnHeard) => void;
  private onHeard: OnHeard | undefined;
  private readonly decoder: StreamDecoder;
  private readonly clock = new SampleClock();
  private held: Found[] = [];
  private isRacing = true;
  private hasWaited = false;

  /** `fileSeconds` is null for a pipe. */
  constructor(
    private readonly recording: Recording,
    private readonly fileSeconds: number | null,
    private readonly setup: StreamSetup,
    log: Log,
  ) {
    this.name = setup.name;
    const warn = (trouble: string): void => log.warn(trouble);
    this.decoder = new StreamDecoder(setup, (found) => this.take(found), warn);
    if (fileSeconds !== null) this.clock.note(fileSeconds, steadyMs());
    this.ended = new Promise<OnHeard>((resolve) => (this.begin = resolve)).then((onHeard) => {
      this.onHeard = onHeard;
      return this.play();
    });
  }

  start(onHeard: OnHeard): void {
    this.state = 'running';
    this.begin(onHeard);
  }

  async stop(): Promise<void> {
    this.recording.close();
    if (this.state === 'running') await this.ended.catch(() => undefined);
  }

  status(): SourceStatus {
    const { name, state } = this;
    return { name, type: 'input', state, ...this.decoder.signal(), ...this.setup.homing?.status() };
  }

  async selfCheck(): Promise<Heard> {
    throw new Error('the station is playing an input, not listening to a radio');
  }

  private async play(): Promise<void> {
    const { decoder, fileSeconds, recording } = this;
    const paceCheck = fileSeconds === null ? this.watchPace() : undefined;
    try {
      for await (const bytes of recording.chunks) {
        if (fileSeconds === null) {
          const seconds = bytes.length / bytesPerSecond(recording.format);
          this.clock.note(decoder.recent.seconds + seconds, steadyMs());
        }
        decoder.push(bytes);
        if (this.isRacing && decoder.secondGeneration?.isBehind) {
          this.hasWaited = true;
          await decoder.secondGeneration.caughtUp();
        }
        await yieldToUplink();
      }
    } finally {
      clearInterval(paceCheck);
      await decoder.finish();
      this.release();
      this.state = 'ended';
    }
  }

  private watchPace(): NodeJS.Timeout {
    let last = { seconds: 0, atMs: steadyMs() };
    return setInterval(() => {
      const now = { seconds: this.decoder.recent.seconds, atMs: steadyMs() };
      const speed = (1000 * (now.seconds - last.seconds)) / (now.atMs - last.atMs);
      this.isRacing = speed > RACING_SPEED || this.hasWaited;
      this.hasWaited = this.isRacing && Boolean(this.decoder.secondGeneration?.isBehind);
      last = now;
      if (!this.isRacing) this.release();
    }, PACE_CHECK_MS);
  }

  private take(found: Found): void {
    const mustHold = this.fileSeconds === null && this.isRacing && this.held.length < MAX_HELD;
    this.held.push(mustHold ? { ...found, excerpt: undefined } : found);
    if (!mustHold) this.release();
  }

  private release(): void {
    for (const { offsetSeconds, ...found } of this.held.splice(0)) {
      this.onHeard?.({ ...found, ...this.clock.timeOf(offsetSeconds) });
    }
  }
}
