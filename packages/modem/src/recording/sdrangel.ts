/*
 * SDRangel's .sdriq file: a little-endian header of 32 bytes, then I/Q.
 *
 *   0     4       12          20               24    28
 *   rate  centre  start time  bits: 16 or 24   zero  CRC-32 of the 28 bytes before
 *
 * A 24-bit sample lies in the low bits of a 32-bit integer.
 */
import crc32 from 'crc-32';
import type { Header } from './layout.ts';
import { RecordingError } from './recording-error.ts';
import { viewOf } from './wav.ts';

const HEADER_BYTES = 32;
const CRC_OFFSET = 28;

function holdsItsCrc(head: Uint8Array): boolean {
  return crc32.buf(head.subarray(0, CRC_OFFSET)) === viewOf(head).getInt32(CRC_OFFSET, true);
}

/** The file has no signature, but its CRC is as good as one. */
export function isSdriq(name: string, head: Uint8Array): boolean {
  return /\.sdriq$/i.test(name) || (head.length >= HEADER_BYTES && holdsItsCrc(head));
}

export function readSdriqHeader(head: Uint8Array): Header {
  if (head.length < HEADER_BYTES) {
    throw new RecordingError('truncated', [
      'it is truncated: the SDRangel header is not whole',
      'il est tronqué : l’en-tête SDRangel est incomplet',
    ]);
  }
  const view = viewOf(head);
  const bits = view.getUint32(20, true);
  if (bits !== 16 && bits !== 24) {
    throw new RecordingError('malformed', [
      `its SDRangel header is damaged or very old: it states ${bits}-bit samples`,
      `son en-tête SDRangel est abîmé ou très ancien : il annonce des échantillons de ${bits} bits`,
    ]);
  }
  return {
    signal: 'iq',
    encoding: bits === 16 ? 's16' : 's32',
    channels: 2,
    sampleRateHz: view.getUint32(0, true),
    centreHz: Number(view.getBigUint64(4, true)) || undefined,
    dataOffset: HEADER_BYTES,
    warning: holdsItsCrc(head)
      ? undefined
      : [
          'its SDRangel header fails its CRC, so its rate or frequency may be wrong',
          'le CRC de son en-tête SDRangel est faux : son débit ou sa fréquence peuvent l’être aussi',
        ],
  };
}
