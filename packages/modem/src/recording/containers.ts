import { RecordingError } from './recording-error.ts';
import { asciiAt } from './wav.ts';

/** Name, offset, and the bytes found there. */
const SOUND_FILES: [string, number, string][] = [
  ['FLAC', 0, 'fLaC'],
  ['Ogg', 0, 'OggS'],
  ['MP3', 0, 'ID3'],
  ['MP4', 4, 'ftyp'],
  ['AIFF', 8, 'AIF'],
  ['Sun audio', 0, '.snd'],
  ['Core Audio', 0, 'caff'],
  ['WavPack', 0, 'wvpk'],
  ['AMR', 0, '#!AMR'],
  ['big-endian WAV', 0, 'RIFX'],
  ['Wave64', 0, 'riff.\x91'],
  ['AVI', 8, 'AVI '],
  ['Matroska', 0, '\x1aE\xdf\xa3'],
  ['Windows Media', 0, '0&\xb2u'],
];

const ARCHIVES: [string, number, string][] = [
  ['tar', 257, 'ustar'],
  ['zip', 0, 'PK\x03\x04'],
  ['bzip2', 0, 'BZh91AY'],
  ['gzip', 0, '\x1f\x8b\x08'],
];

function match(head: Uint8Array, table: [string, number, string][]): string | undefined {
  return table.find(([, offset, magic]) => asciiAt(head, offset, magic.length) === magic)?.[0];
}

/** Explains a file that is neither WAV nor raw samples. */
export function refusalOf(name: string, head: Uint8Array): RecordingError {
  // A bare MPEG frame starts with twelve set bits, as UTF-16 text and raw samples also may.
  const isMpeg = head[0] === 0xff && head[1] >= 0xe2 && head[1] < 0xfe;
  const sound =
    match(head, SOUND_FILES) ?? (isMpeg && /(\.(mp[23]|aac)|^-)$/i.test(name) && 'MPEG');
  if (sound)
    return new RecordingError('needs-conversion', [
      `it is in the ${sound} format`,
      `il est au format ${sound}`,
    ]);
  const archive = match(head, ARCHIVES);
  if (archive && /\.coco$/i.test(name)) {
    return new RecordingError('unsupported', [
      'it is compressed: in Universal Radio Hacker, save it as .complex',
      'il est compressé : dans Universal Radio Hacker, enregistrez-le en .complex',
    ]);
  }
  if (archive)
    return new RecordingError('unsupported', [
      `it is a ${archive} archive: unpack it first`,
      `c’est une archive ${archive} : décompressez-la d’abord`,
    ]);
  if (/\.(raw|bin|iq|pcm|dat|data)$/i.test(name)) {
    return new RecordingError('needs-format', [
      'raw samples have no header: give --format and --rate',
      'des échantillons bruts n’ont pas d’en-tête : indiquez leur format',
    ]);
  }
  const claim = /\.wav$/i.test(name)
    ? 'a WAV file (no RIFF header)'
    : 'a recording of a known kind';
  return new RecordingError('unrecognised', [
    `it is not ${claim}; if it holds raw samples, give --format and --rate`,
    'ce n’est pas un enregistrement connu',
  ]);
}
