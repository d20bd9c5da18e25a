import type { SampleEncoding, StreamFormat } from '../types.ts';
import type { Header, Words } from './layout.ts';
import { RecordingError } from './recording-error.ts';

const DATATYPES: Partial<Record<SampleEncoding, string>> = {
  u8: 'u8',
  s8: 'i8',
  u16: 'u16_le',
  s16: 'i16_le',
  s32: 'i32_le',
  f32: 'f32_le',
  f64: 'f64_le',
};

type Fields = Record<string, unknown> | undefined;

function positive(value: unknown): number | undefined {
  const number = Number(value);
  return number > 0 && Number.isFinite(number) ? number : undefined;
}

function parse(text: string): { global?: Fields; captures?: Fields[] } | null {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    const cause = (error as SyntaxError).message;
    throw new RecordingError('malformed', [
      `its SigMF metadata is not valid JSON (${cause})`,
      'ses métadonnées SigMF ne sont pas du JSON valide',
    ]);
  }
}

const RETUNED: Words = [
  'its frequency or sample rate changes on the way, and only the first is used',
  'sa fréquence ou son échantillonnage change en cours de route : seule la première valeur est utilisée',
];

/** SDRangel adds each new recording to the same file, as one more capture. */
function isRetuned(captures: Fields[] | undefined): boolean {
  if (!Array.isArray(captures)) return false;
  return ['core:frequency', 'sdrangel:sample_rate'].some(
    (key) => new Set(captures.flatMap((capture) => positive(capture?.[key]) ?? [])).size > 1,
  );
}

export function readSigmfMeta(text: string): Header {
  const { global, captures } = parse(text) ?? {};
  const datatype = global?.['core:datatype'];
  if (typeof datatype !== 'string') {
    throw new RecordingError('malformed', [
      'its SigMF metadata has no "core:datatype"',
      'ses métadonnées SigMF n’ont pas de « core:datatype »',
    ]);
  }
  const [, kind, number] =
    /^([cr])(.+?)(?:(?<=8)_[lb]e)?$/.exec(datatype.trim().toLowerCase()) ?? [];
  const encoding = (Object.keys(DATATYPES) as SampleEncoding[]).find((candidate) =>
    [number, `${number}_le`].includes(DATATYPES[candidate] ?? ''),
  );
  if (!encoding) {
    throw new RecordingError('unsupported', [
      `the SigMF datatype "${datatype}" is not supported`,
      `le type SigMF « ${datatype} » n’est pas pris en charge`,
    ]);
  }
  const channels = Math.floor(positive(global?.['core:num_channels']) ?? 1);
  if (kind === 'c' && channels > 1) {
    throw new RecordingError('unsupported', [
      `it holds ${channels} I/Q channels, and one is the most`,
      `il contient ${channels} voies I/Q, et une seule peut être lue`,
    ]);
  }
  return {
    signal: kind === 'c' ? 'iq' : 'audio',
    encoding,
    channels: kind === 'c' ? 2 : channels,
    // To SDRangel, a negative rate means that I and Q are swapped, which the receiver finds out.
    sampleRateHz: positive(Math.abs(Number(global?.['core:sample_rate']))),
    centreHz: positive(captures?.[0]?.['core:frequency']),
    dataOffset: Math.floor(positive(captures?.[0]?.['core:header_bytes']) ?? 0),
    warning: isRetuned(captures) ? RETUNED : undefined,
  };
}

/** The text of the `.sigmf-meta` file that goes beside raw samples. */
export function sigmfMeta(format: StreamFormat): string {
  const datatype = DATATYPES[format.encoding];
  if (!datatype) throw new RangeError(`SigMF cannot hold ${format.encoding} samples`);
  const isIq = format.signal === 'iq';
  const meta = {
    global: {
      'core:version': '1.0.0',
      'core:datatype': `${isIq ? 'c' : 'r'}${datatype}`,
      'core:sample_rate': format.sampleRateHz,
      'core:num_channels': isIq ? 1 : format.channels,
    },
    captures: [{ 'core:sample_start': 0, 'core:frequency': format.centreHz }],
    annotations: [],
  };
  return `${JSON.stringify(meta, null, 2)}\n`;
}
