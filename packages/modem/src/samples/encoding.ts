import type { SampleEncoding } from '../types.ts';

export const BYTES_PER_VALUE: Readonly<Record<SampleEncoding, number>> = {
  u8: 1,
  s8: 1,
  u16: 2,
  s16: 2,
  s24: 3,
  s32: 4,
  f32: 4,
  f64: 8,
};

/** Leaves room for floats on the scale of 32-bit integers. Anything larger is damage. */
export const LARGEST_VALUE = 2 ** 32;

/** `bytes` holds whole values and is aligned for them. */
function toFloats(bytes: Uint8Array, encoding: SampleEncoding): Float32Array {
  const { buffer, byteOffset } = bytes as Uint8Array<ArrayBuffer>;
  const count = bytes.length / BYTES_PER_VALUE[encoding];
  const values = new Float32Array(count);
  switch (encoding) {
    case 'u8':
      for (let i = 0; i < count; i++) values[i] = (bytes[i] - 127.5) / 128;
      break;
    case 's8':
      for (let i = 0; i < count; i++) values[i] = (bytes[i] << 24) / 2 ** 31;
      break;
    case 'u16': {
      const stored = new Uint16Array(buffer, byteOffset, count);
      for (let i = 0; i < count; i++) values[i] = stored[i] * 2 ** -15 - 1;
      break;
    }
    case 's16': {
      const stored = new Int16Array(buffer, byteOffset, count);
      for (let i = 0; i < count; i++) values[i] = stored[i] * 2 ** -15;
      break;
    }
    case 's24':
      for (let i = 0, at = 0; i < count; i++, at += 3) {
        values[i] = ((bytes[at] << 8) | (bytes[at + 1] << 16) | (bytes[at + 2] << 24)) * 2 ** -31;
      }
      break;
    case 's32': {
      const stored = new Int32Array(buffer, byteOffset, count);
      for (let i = 0; i < count; i++) values[i] = stored[i] * 2 ** -31;
      break;
    }
    case 'f32':
    case 'f64':
      values.set(new (encoding === 'f32' ? Float32Array : Float64Array)(buffer, byteOffset, count));
      for (let i = 0; i < count; i++) if (!(Math.abs(values[i]) <= LARGEST_VALUE)) values[i] = 0;
  }
  return values;
}

/** Turns a stream's bytes, cut anywhere, into floats with full scale at ±1. */
export class SampleDecoder {
  private held: Uint8Array = new Uint8Array(0);

  constructor(
    private readonly encoding: SampleEncoding,
    private readonly channels: number,
  ) {}

  /** Gives whole samples, channels interleaved. NaN and infinities become zero. */
  decode(bytes: Uint8Array): Float32Array {
    const valueBytes = BYTES_PER_VALUE[this.encoding];
    let joined = bytes;
    if (this.held.length > 0 || (this.encoding !== 's24' && bytes.byteOffset % valueBytes !== 0)) {
      joined = new Uint8Array(this.held.length + bytes.length);
      joined.set(this.held);
      joined.set(bytes, this.held.length);
    }
    const whole = joined.length - (joined.length % (valueBytes * this.channels));
    this.held = Uint8Array.from(joined.subarray(whole));
    return toFloats(joined.subarray(0, whole), this.encoding);
  }
}

/** The reverse of `SampleDecoder`. Integers clip at full scale, as a converter does. */
export function encodeSamples(values: ArrayLike<number>, encoding: SampleEncoding): Uint8Array {
  if (encoding === 'f32') return new Uint8Array(new Float32Array(values).buffer);
  if (encoding === 'f64') return new Uint8Array(new Float64Array(values).buffer);
  const valueBytes = BYTES_PER_VALUE[encoding];
  const fullScale = 2 ** (8 * valueBytes - 1);
  const rounding = encoding === 'u8' ? 0 : 0.5;
  const bias = encoding.startsWith('u') ? fullScale : 0;
  const bytes = new Uint8Array(values.length * valueBytes);
  for (let i = 0, at = 0; i < values.length; i++) {
    const level = Math.floor(values[i] * fullScale + rounding) || 0;
    const stored = Math.max(-fullScale, Math.min(fullScale - 1, level)) + bias;
    for (let byte = 0; byte < valueBytes; byte++) bytes[at++] = stored >> (8 * byte);
  }
  return bytes;
}
