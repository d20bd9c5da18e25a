import { Duplex } from 'node:stream';
import { PacketLimiter } from './packet-limiter.ts';

const MAX_UNSENT_BYTES = 1_000_000;

/**
 * A client's connection as the broker sees it: packets of bounded size come in, and writing never
 * waits. The broker would hold up everyone's receipts for a station that does not read its own.
 */
export class BoundedConnection extends Duplex {
  constructor(
    private readonly socket: Duplex,
    readonly remoteAddress: string | undefined,
  ) {
    super({ allowHalfOpen: false, writableHighWaterMark: Number.MAX_SAFE_INTEGER });
    const limiter = new PacketLimiter();
    socket.on('data', (chunk: Buffer) => {
      try {
        if (!this.push(limiter.limit(chunk))) socket.pause();
      } catch (error) {
        this.destroy(error as Error);
      }
    });
    // What has arrived is still read, a last DISCONNECT included.
    socket.on('end', () => this.push(null));
    socket.on('close', () => this.push(null));
    socket.on('error', () => socket.destroy());
    socket.resume();
  }

  override _read(): void {
    this.socket.resume();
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
}
