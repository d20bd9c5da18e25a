import { MAX_PAYLOAD_BYTES } from '@veille406/contracts';

/** Room for a topic, and for a payload that is still seen to be over the limit once cut. */
export const MAX_PACKET_BYTES = MAX_PAYLOAD_BYTES + 1024;

const PUBLISH = 3;
const MAX_HEADER_BYTES = 5;

/**
 * Bounds the packets of an MQTT byte stream, which the broker would otherwise gather in memory up to
 * 256 MB each. A publication that is too long is cut, not refused: its sender then gets a receipt
 * with the reason, where a dropped connection would have it send the same thing for ever.
 */
export class PacketLimiter {
  private header: number[] = [];
  private bytesToPass = 0;
  private bytesToSkip = 0;

  /** Throws on what cannot be MQTT, and on any other kind of packet that is too long. */
  limit(chunk: Buffer): Buffer {
    const kept: Buffer[] = [];
    let at = 0;
    while (at < chunk.length) {
      if (this.bytesToPass > 0) {
        const part = chunk.subarray(at, at + this.bytesToPass);
        kept.push(part);
        this.bytesToPass -= part.length;
        at += part.length;
      } else if (this.bytesToSkip > 0) {
        const skipped = Math.min(this.bytesToSkip, chunk.length - at);
        this.bytesToSkip -= skipped;
        at += skipped;
      } else {
        const header = this.readHeader(chunk[at++]);
        if (header) kept.push(header);
      }
    }
    return Buffer.concat(kept);
  }

  /** MQTT 3.1.1, 2.2: a type byte, then the length, 7 bits a byte from the lowest, bit 7 for "more". */
  private readHeader(byte: number): Buffer | undefined {
    this.header.push(byte);
    if (this.header.length === 1 || byte >= 128) {
      if (this.header.length === MAX_HEADER_BYTES) throw new Error('malformed packet length');
      return undefined;
    }
    const [type, ...digits] = this.header.splice(0);
    const length = digits.reduceRight((sum, digit) => sum * 128 + (digit % 128), 0);
    this.bytesToPass = Math.min(length, MAX_PACKET_BYTES);
    this.bytesToSkip = length - this.bytesToPass;
    if (this.bytesToSkip === 0) return Buffer.from([type, ...digits]);
    if (type >> 4 !== PUBLISH) throw new Error(`a packet of ${length} bytes is too long`);
    return Buffer.from([type, ...lengthDigits(MAX_PACKET_BYTES)]);
  }
}

function lengthDigits(length: number): number[] {
  return length < 128 ? [length] : [128 + (length % 128), ...lengthDigits(length >> 7)];
}
