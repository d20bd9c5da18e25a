/*
 * SatDump's own containers of I/Q, both little-endian.
 *
 *   "ZIQ_"  compressed (1 byte)  bits (1)  rate (8)  length of a note (8)  note  samples
 *   "ZIQ2"  packets: 1ACFFC1D  size of the body (4)  type (1)  body
 *           type 0: rate (8);  type 1: bits (1), a float to divide by (4), samples
 */
import { Decompress } from 'fzstd';
import type { SampleEncoding } from '../types.ts';
import type { Header, Packing } from './layout.ts';
import { RecordingError } from './recording-error.ts';
import { asciiAt, viewOf } from './wav.ts';

const ZIQ_ENCODINGS: Record<number, SampleEncoding | undefined> = { 8: 's8', 16: 's16', 32: 'f32' };
const ZIQ_HEADER_BYTES = 22;
const PACKET = {
  sync: 0x1acffc1d,
  headerBytes: 9,
  iqType: 1,
  iqHeaderBytes: 5,
  mostBytes: 2 ** 26,
};
/** Silence shrinks some 30,000 times, so little is unpacked at once. */
const COMPRESSED_SLICE_BYTES = 2048;

function damaged(): RecordingError {
  return new RecordingError('malformed', [
    'its ZIQ data are damaged',
    'ses données ZIQ sont abîmées',
  ]);
}

export function isZiq(head: Uint8Array): boolean {
  return ['ZIQ_', 'ZIQ2'].includes(asciiAt(head, 0));
}

export function readZiqHeader(head: Uint8Array): Header {
  if (head.length < ZIQ_HEADER_BYTES) {
    throw new RecordingError('truncated', [
      'it is truncated: the ZIQ header is not whole',
      'il est tronqué : l’en-tête ZIQ est incomplet',
    ]);
  }
  const numberAt = (offset: number): number => Number(viewOf(head).getBigUint64(offset, true));
  const iq = { signal: 'iq', channels: 2 } as const;
  if (asciiAt(head, 0) === 'ZIQ2') {
    const sampleRateHz = numberAt(4 + PACKET.headerBytes);
    return { ...iq, encoding: 'f32', sampleRateHz, dataOffset: 4, packing: 'ziq2' };
  }
  const encoding = ZIQ_ENCODINGS[head[5]];
  if (!encoding) throw damaged();
  const packing = head[4] ? 'zstd' : undefined;
  const dataOffset = ZIQ_HEADER_BYTES + numberAt(14);
  return { ...iq, encoding, sampleRateHz: numberAt(6), dataOffset, packing };
}

/** Takes a file's data cut anywhere, and gives its samples. Throws a `RecordingError` at damage. */
export type Unpacker = (bytes: Uint8Array) => Iterable<Uint8Array>;

/** SatDump never ends its stream, so none is waited for. */
function zstdUnpacker(): Unpacker {
  const ready: Uint8Array[] = [];
  const stream = new Decompress((samples) => ready.push(samples));
  return function* (bytes) {
    for (let at = 0; at < bytes.length; at += COMPRESSED_SLICE_BYTES) {
      try {
        stream.push(Uint8Array.from(bytes.subarray(at, at + COMPRESSED_SLICE_BYTES)));
      } catch {
        throw damaged();
      }
      yield* ready.splice(0);
    }
  };
}

function packetSamples(body: Uint8Array): Uint8Array {
  const bits = body[0];
  if (body.length < PACKET.iqHeaderBytes || (bits !== 8 && bits !== 16)) throw damaged();
  const scale = viewOf(body).getFloat32(1, true);
  const { buffer } = Uint8Array.from(body.subarray(PACKET.iqHeaderBytes));
  const stored =
    bits === 8 ? new Int8Array(buffer) : new Int16Array(buffer, 0, buffer.byteLength >> 1);
  return new Uint8Array(new Float32Array(stored).map((value) => value / scale).buffer);
}

function packetUnpacker(): Unpacker {
  let held: Uint8Array = new Uint8Array(0);
  return function* (bytes) {
    const joined = new Uint8Array(held.length + bytes.length);
    joined.set(held);
    joined.set(bytes, held.length);
    for (held = joined; held.length >= PACKET.headerBytes;) {
      const end = PACKET.headerBytes + viewOf(held).getUint32(4, true);
      if (viewOf(held).getUint32(0) !== PACKET.sync || end > PACKET.mostBytes) throw damaged();
      if (held.length < end) return;
      if (held[8] === PACKET.iqType) yield packetSamples(held.subarray(PACKET.headerBytes, end));
      held = held.subarray(end);
    }
  };
}

export function createUnpacker(packing: Packing | undefined): Unpacker {
  if (!packing) return (bytes) => [bytes];
  return packing === 'zstd' ? zstdUnpacker() : packetUnpacker();
}
