import type { SampleEncoding, StreamFormat } from '../types.ts';
import { bitsPerSample, bytesPerSecond } from './formats.ts';
import { RecordingError } from './recording-error.ts';

export interface WavHeader extends Omit<StreamFormat, 'signal'> {
  dataOffset: number;
  /** Null when the writer did not know it, as in a pipe. */
  declaredBytes: number | null;
}

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const ENCODINGS: Record<number, Record<number, SampleEncoding | undefined> | undefined> = {
  [PCM]: { 1: 'u8', 2: 's16', 3: 's24', 4: 's32' },
  [FLOAT]: { 4: 'f32', 8: 'f64' },
};
const UNKNOWN_SIZE = 0xffffffff;
/** In an `auxi` chunk, the centre frequency follows the start and stop times. */
const AUXI_CENTRE_OFFSET = 32;

export function asciiAt(bytes: Uint8Array, offset: number, length = 4): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length));
}

export function isWav(head: Uint8Array): boolean {
  const hasMagic = ['RIFF', 'RF64', 'BW64'].includes(asciiAt(head, 0));
  return hasMagic && (head.length < 12 || asciiAt(head, 8) === 'WAVE');
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function readFormatChunk(chunk: Uint8Array): Omit<StreamFormat, 'signal'> {
  if (chunk.length < 16)
    throw new RecordingError('malformed', [
      'its WAV format chunk is too short',
      'son en-tête WAV est trop court',
    ]);
  const view = viewOf(chunk);
  const stated = view.getUint16(0, true);
  const tag = stated === EXTENSIBLE && chunk.length >= 26 ? view.getUint16(24, true) : stated;
  const channels = view.getUint16(2, true);
  const sampleRateHz = view.getUint32(4, true);
  if (channels === 0)
    throw new RecordingError('malformed', [
      'its WAV header states no channels',
      'son en-tête WAV n’annonce aucune voie',
    ]);
  const encodings = ENCODINGS[tag];
  if (!encodings)
    throw new RecordingError('needs-conversion', [
      'it is a compressed WAV file',
      'c’est un fichier WAV compressé',
    ]);
  const bits = view.getUint16(14, true);
  const encoding = encodings[Math.ceil(bits / 8)];
  if (!encoding)
    throw new RecordingError('malformed', [
      `its WAV header states ${bits}-bit samples`,
      `son en-tête WAV annonce des échantillons de ${bits} bits`,
    ]);
  return { encoding, channels, sampleRateHz };
}

/** SpectraVue, HDSDR, SDRuno and SDRangel write a record; SDR Console writes XML in UTF-16. */
function readAuxiCentreHz(chunk: Uint8Array): number | undefined {
  const text = new TextDecoder().decode(chunk.filter((byte) => byte !== 0));
  if (text.includes('<?xml')) return Number(/CenterFreq="(\d+)"/.exec(text)?.[1]) || undefined;
  if (chunk.length < AUXI_CENTRE_OFFSET + 4) return undefined;
  return viewOf(chunk).getUint32(AUXI_CENTRE_OFFSET, true) || undefined;
}

/** What recorders put in place of a size they cannot know: zero, or about 2 or 4 GiB. */
function isPlaceholder(size: number): boolean {
  return size === 0 || Math.abs(size - 2 ** 31) <= 2 ** 16 || size >= 2 ** 32 - 2 ** 16;
}

function isChunkName(head: Uint8Array, offset: number): boolean {
  return /^[\w ]{4}$/.test(asciiAt(head, offset));
}

export function readWavHeader(head: Uint8Array): WavHeader {
  const view = viewOf(head);
  let format: Omit<StreamFormat, 'signal'> | undefined;
  let centreHz: number | undefined;
  let longSize: number | null = null;
  let offset = 12;
  while (offset + 8 <= head.length) {
    const name = asciiAt(head, offset);
    const size = view.getUint32(offset + 4, true);
    const start = offset + 8;
    if (name === 'data') {
      if (!format)
        throw new RecordingError('malformed', [
          'its WAV header has no format chunk',
          'son en-tête WAV ne décrit pas le format',
        ]);
      const declaredBytes = isPlaceholder(size) ? longSize : size;
      return { ...format, centreHz, dataOffset: start, declaredBytes };
    }
    if (start + size > head.length) break;
    const chunk = head.subarray(start, start + size);
    if (name === 'fmt ') format = readFormatChunk(chunk);
    if (name === 'auxi') centreHz = readAuxiCentreHz(chunk);
    if (name === 'ds64' && size >= 16) {
      longSize = Number(view.getBigUint64(start + 8, true)) || null;
    }
    offset = start + size;
    // A chunk of odd size should be padded, but not every writer does so.
    if (size % 2 === 1 && (head[offset] === 0 || !isChunkName(head, offset))) offset++;
  }
  throw new RecordingError('truncated', [
    'it is truncated: the WAV header ends before any sample',
    'il est tronqué : l’en-tête WAV s’arrête avant le premier échantillon',
  ]);
}

function chunkOf(name: string, size: number, fill?: (body: DataView) => void): number[] {
  const bytes = new Uint8Array(8 + (fill ? size : 0));
  bytes.set(new TextEncoder().encode(name));
  viewOf(bytes).setUint32(4, size, true);
  fill?.(viewOf(bytes.subarray(8)));
  return [...bytes];
}

/** What goes before the samples in a WAV file. Give null for a stream of unknown length. */
export function wavHeader(format: StreamFormat, dataBytes: number | null): Uint8Array {
  const { signal, encoding, channels, sampleRateHz, centreHz } = format;
  if (encoding === 's8') throw new RangeError('WAV cannot hold signed 8-bit samples');
  if (encoding === 'u16') throw new RangeError('WAV cannot hold unsigned 16-bit samples');
  const chunks = chunkOf('fmt ', 16, (body) => {
    body.setUint16(0, encoding.startsWith('f') ? FLOAT : PCM, true);
    body.setUint16(2, channels, true);
    body.setUint32(4, sampleRateHz, true);
    body.setUint32(8, bytesPerSecond(format), true);
    body.setUint16(12, (channels * bitsPerSample(encoding)) / 8, true);
    body.setUint16(14, bitsPerSample(encoding), true);
  });
  if (signal === 'iq' && centreHz !== undefined) {
    chunks.push(
      ...chunkOf('auxi', 68, (body) => {
        body.setUint32(AUXI_CENTRE_OFFSET, Math.round(centreHz), true);
        body.setUint32(AUXI_CENTRE_OFFSET + 4, sampleRateHz, true);
      }),
    );
  }
  const sizeWith = (extra: number): number =>
    Math.min(UNKNOWN_SIZE, (dataBytes ?? Infinity) + extra);
  return Uint8Array.from([
    ...chunkOf('RIFF', sizeWith(chunks.length + 12)),
    ...new TextEncoder().encode('WAVE'),
    ...chunks,
    ...chunkOf('data', sizeWith(0)),
  ]);
}
