import { bytesPerSecond, type StreamFormat } from '@veille406/modem';

const KEPT_SECONDS = 8;
const MAX_BYTES = 48 << 20;

export function sampleBytesOf(format: StreamFormat): number {
  return Math.round(bytesPerSecond(format) / format.sampleRateHz);
}

/** The last few seconds of a stream, in one buffer that is never reallocated. */
export class RecentSamples {
  totalBytes = 0;
  private readonly ring: Uint8Array;

  constructor(private readonly format: StreamFormat) {
    this.ring = new Uint8Array(Math.min(MAX_BYTES, this.byteAt(KEPT_SECONDS)));
  }

  /** The length of the whole stream so far. */
  get seconds(): number {
    return this.totalBytes / bytesPerSecond(this.format);
  }

  push(bytes: Uint8Array): void {
    const kept = bytes.subarray(Math.max(0, bytes.length - this.ring.length));
    const at = (this.totalBytes + bytes.length - kept.length) % this.ring.length;
    const beforeWrap = this.ring.length - at;
    this.ring.set(kept.subarray(0, beforeWrap), at);
    this.ring.set(kept.subarray(beforeWrap));
    this.totalBytes += bytes.length;
  }

  /** A copy of the whole samples still held between two positions of the stream. */
  between(fromSeconds: number, toSeconds: number): Uint8Array {
    const sampleBytes = sampleBytesOf(this.format);
    const oldest = Math.ceil((this.totalBytes - this.ring.length) / sampleBytes) * sampleBytes;
    const start = Math.max(0, oldest, this.byteAt(fromSeconds));
    const end = Math.min(this.totalBytes - (this.totalBytes % sampleBytes), this.byteAt(toSeconds));
    const copy = new Uint8Array(Math.max(0, end - start));
    const at = start % this.ring.length;
    const beforeWrap = this.ring.subarray(at, at + copy.length);
    copy.set(beforeWrap);
    copy.set(this.ring.subarray(0, copy.length - beforeWrap.length), beforeWrap.length);
    return copy;
  }

  private byteAt(seconds: number): number {
    return Math.round(seconds * this.format.sampleRateHz) * sampleBytesOf(this.format);
  }
}
