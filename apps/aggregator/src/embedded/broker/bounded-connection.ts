import { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { giveWay } from '../../platform/host/right-of-way.ts';
import { PacketLimiter } from './packet-limiter.ts';

const MAX_UNSENT_BYTES = 1_000_000;
/** Some fifteen receptions. */
const SLICE_BYTES = 4096;
/** Short, since the next alert may be in this very flood. */
const LONGEST_PAUSE_MS = 15;

/**
 * A client's connection as the broker sees it: packets of bounded size come in, and writing never
 * waits. The broker would hold up everyone's receipts for a station that does not read its own.
 */
export class BoundedConnection extends Duplex {
  private readonly limiter = new PacketLimiter();
  private reading: Promise<void> = Promise.resolve();
  private isInFlood = false;

  constructor(
    private readonly socket: Duplex,
    readonly remoteAddress: string | undefined,
  ) {
    super({ allowHalfOpen: false, writableHighWaterMark: Number.MAX_SAFE_INTEGER });
    socket.on('data', (chunk: Buffer) => {
      this.reading = this.receive(chunk).catch((error: Error) => void this.destroy(error));
    });
    // What has arrived is still read, a last DISCONNECT included.
    const end = (): void => void this.reading.then(() => this.push(null));
    socket.on('end', end);
    socket.on('close', end);
    socket.on('error', () => socket.destroy());
    socket.resume();
  }

  override _read(): void {
    if (!this.isInFlood) this.socket.resume();
  }

  override _writev(parts: { chunk: Buffer }[], done: (error?: Error) => void): void {
    if (this.socket.writableLength > MAX_UNSENT_BYTES) {
      done(new Error('it does not read what it is sent'));
      return;
    }
    if (this.socket.writable) this.socket.write(Buffer.concat(parts.map(({ chunk }) => chunk)));
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    // A refusal just written should reach the client before the connection goes.
    this.socket.end(() => this.socket.destroy());
    setTimeout(() => this.socket.destroy(), 1000).unref();
    done(error);
  }

  /** A flood comes in slices, between which other stations are heard and alerts go on their way. */
  private async receive(chunk: Buffer): Promise<void> {
    let hasRoom = true;
    for (let at = 0; at < chunk.length && !this.destroyed; at += SLICE_BYTES) {
      if (at > 0) {
        this.isInFlood = true;
        this.socket.pause();
        await nextTurn();
        await giveWay({ mostMs: LONGEST_PAUSE_MS });
      }
      hasRoom = this.push(this.limiter.limit(chunk.subarray(at, at + SLICE_BYTES)));
    }
    this.isInFlood = false;
    if (hasRoom) this.socket.resume();
    else this.socket.pause();
  }
}
