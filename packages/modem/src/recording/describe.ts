import type { Language } from '@veille406/beacon';
import type { StreamFormat } from '../types.ts';
import { alternativesTo } from './alternatives.ts';
import { refusalOf } from './containers.ts';
import { type FileNameClues, readFileName } from './file-name.ts';
import { bytesPerSecond, RAW_FORMATS } from './formats.ts';
import {
  wordsIn,
  type Header,
  type RecordingHints,
  type RecordingLayout,
  type RecordingSource,
} from './layout.ts';
import { PORTAPACK_CAPTURE, readPortaPackMeta } from './portapack.ts';
import { RecordingError } from './recording-error.ts';
import { isZiq, readZiqHeader } from './satdump.ts';
import { isSdriq, readSdriqHeader } from './sdrangel.ts';
import { readSigmfMeta } from './sigmf.ts';
import { guessStereoSignal } from './stereo.ts';
import { isWav, readWavHeader, type WavHeader } from './wav.ts';

/** How much of a recording's start `describeRecording` wants to see. */
export const RECORDING_HEAD_BYTES = 256 * 1024;

const RATE_HZ = { lowest: 4000, highest: 20e6 };
const MOST_CHANNELS = 8;
/** Sound cards stop here. */
const HIGHEST_AUDIO_RATE_HZ = 192_000;

function rateOrRefusal(rateHz: number | undefined, name: string): number {
  if (rateHz !== undefined) return rateHz;
  if (PORTAPACK_CAPTURE.test(name)) {
    throw new RecordingError('needs-rate', [
      'its sample rate is unknown: keep the PortaPack’s .TXT file beside it, or give --rate',
      'sa fréquence d’échantillonnage est inconnue : joignez le fichier .TXT du PortaPack',
    ]);
  }
  throw new RecordingError('needs-rate', [
    'its sample rate is unknown: give --rate, or put it in the name, as in capture_240k.cu8',
    'sa fréquence d’échantillonnage est inconnue',
  ]);
}

function unusedRateWarnings(statedHz: number, { rateHz, language }: RecordingHints): string[] {
  if (rateHz === undefined || rateHz === statedHz) return [];
  return [
    wordsIn(
      [
        `its header says ${statedHz} samples a second, so --rate is not used`,
        `son en-tête indique ${statedHz} échantillons par seconde : la valeur saisie est ignorée`,
      ],
      language,
    ),
  ];
}

function rawLayout(format: StreamFormat, dataOffset: number, sizeBytes?: number): RecordingLayout {
  const dataBytes = sizeBytes === undefined ? null : Math.max(0, sizeBytes - dataOffset);
  return { format, signalGuessed: false, dataOffset, dataBytes, truncated: false, warnings: [] };
}

function statedSignal(wav: WavHeader, hints: RecordingHints): StreamFormat['signal'] | undefined {
  if (hints.format === 'wav' || hints.format === 's16') return 'audio';
  if (hints.format === 'iq-wav' && wav.channels !== 2) {
    throw new RecordingError('unsupported', [
      `I/Q takes two channels, and it has ${wav.channels}`,
      `l’I/Q demande deux voies, et il en a ${wav.channels}`,
    ]);
  }
  if (wav.channels !== 2) return 'audio';
  return hints.format || wav.sampleRateHz > HIGHEST_AUDIO_RATE_HZ ? 'iq' : undefined;
}

function wavLayout(
  { head, sizeBytes }: RecordingSource,
  hints: RecordingHints,
  clues: FileNameClues,
): RecordingLayout {
  const wav = readWavHeader(head);
  const { encoding, channels, sampleRateHz, dataOffset, declaredBytes } = wav;
  const stated = statedSignal(wav, hints);
  const guess = stated ? undefined : guessStereoSignal(head.subarray(dataOffset), encoding);
  const named = wav.centreHz === undefined ? clues.signal : 'iq';
  const signal = stated ?? (guess?.isSure ? 'audio' : (named ?? guess?.signal ?? 'audio'));
  const signalGuessed = !stated && (!guess?.isSure || named === 'iq');
  const centreHz = hints.centreHz ?? wav.centreHz ?? clues.centreHz;
  const format = { signal, encoding, channels, sampleRateHz, centreHz };
  const layout = { ...rawLayout(format, dataOffset, sizeBytes), signalGuessed };

  layout.warnings.push(...unusedRateWarnings(sampleRateHz, hints));
  const present = layout.dataBytes;
  if (declaredBytes === null) return layout;
  // Past 4 GiB, the size in a plain WAV header has wrapped round.
  if (declaredBytes < 2 ** 32 && (present ?? 0) >= 2 ** 32) return layout;
  if (present === null || present >= declaredBytes) return { ...layout, dataBytes: declaredBytes };
  layout.warnings.push(truncationWarning(format, present, declaredBytes, hints.language));
  return { ...layout, truncated: true };
}

export function truncationWarning(
  format: StreamFormat,
  present: number,
  declared: number,
  language?: Language,
): string {
  const seconds = (bytes: number): string => (bytes / bytesPerSecond(format)).toFixed(2);
  const [held, stated] = [seconds(present), seconds(declared)];
  return wordsIn(
    [
      `it is truncated: it holds ${held} s of the ${stated} s that its header states`,
      `il est tronqué : il contient ${held.replace('.', ',')} s sur les ${stated.replace('.', ',')} s annoncées`,
    ],
    language,
  );
}

function headerOf({ name, head, sigmfMeta }: RecordingSource): Header | undefined {
  if (sigmfMeta !== undefined) return readSigmfMeta(sigmfMeta);
  if (isZiq(head)) return readZiqHeader(head);
  return isSdriq(name, head) ? readSdriqHeader(head) : undefined;
}

function headedLayout(
  { dataOffset, packing, warning, ...stated }: Header,
  source: RecordingSource,
  hints: RecordingHints,
  clues: FileNameClues,
): RecordingLayout {
  const rateHz = stated.sampleRateHz ?? hints.rateHz ?? clues.rateHz;
  const sampleRateHz = rateOrRefusal(rateHz, source.name);
  const centreHz = hints.centreHz ?? stated.centreHz ?? clues.centreHz;
  const layout = rawLayout({ ...stated, sampleRateHz, centreHz }, dataOffset, source.sizeBytes);
  layout.warnings.push(...unusedRateWarnings(sampleRateHz, hints));
  if (warning) layout.warnings.push(wordsIn(warning, hints.language));
  return packing ? { ...layout, packing } : layout;
}

function headlessLayout(
  source: RecordingSource,
  hints: RecordingHints,
  clues: FileNameClues,
): RecordingLayout {
  const name = hints.format ?? clues.rawFormat;
  if (name === undefined || name === 'wav' || name === 'iq-wav') {
    throw refusalOf(source.name, source.head);
  }
  if (!hints.format) {
    const refusal = refusalOf(source.name, source.head);
    if (refusal.code === 'needs-conversion' || refusal.code === 'unsupported') throw refusal;
  }
  const beside = readPortaPackMeta(source.portaPackMeta ?? '');
  const statedRateHz = hints.rateHz ?? beside.rateHz;
  const format: StreamFormat = {
    ...RAW_FORMATS[name],
    sampleRateHz: rateOrRefusal(statedRateHz ?? clues.rateHz, source.name),
    centreHz: hints.centreHz ?? beside.centreHz ?? clues.centreHz,
  };
  const mayBeEither = !hints.format && clues.mayBeEither === true;
  if (mayBeEither && clues.signal) {
    format.signal = clues.signal;
    format.channels = clues.signal === 'iq' ? 2 : 1;
  }
  const layout = rawLayout(format, 0, source.sizeBytes);
  if (!hints.format) {
    layout.assumed = ['format'];
    layout.alternatives = alternativesTo(format, source.head, mayBeEither);
  }
  if (statedRateHz === undefined) layout.assumed = [...(layout.assumed ?? []), 'rate'];
  return layout;
}

function layoutOf(source: RecordingSource, hints: RecordingHints): RecordingLayout {
  const clues = readFileName(source.name);
  if (isWav(source.head)) return wavLayout(source, hints, clues);
  const header = headerOf(source);
  return header ? headedLayout(header, source, hints, clues) : headlessLayout(source, hints, clues);
}

/**
 * Says where a recording's samples are and how to read them, or throws a `RecordingError`.
 * A header outranks the hints on how samples are stored; the hints outrank the file's name.
 */
export function describeRecording(
  source: RecordingSource,
  hints: RecordingHints = {},
): RecordingLayout {
  if (source.head.length === 0) throw new RecordingError('empty', ['it is empty', 'il est vide']);
  const layout = layoutOf(source, hints);
  const { sampleRateHz, channels } = layout.format;
  if (!(sampleRateHz >= RATE_HZ.lowest && sampleRateHz <= RATE_HZ.highest)) {
    throw new RecordingError('unsupported', [
      `${sampleRateHz} samples a second is outside the limits of 4 kHz to 20 MHz`,
      `à ${sampleRateHz} échantillons par seconde, il sort des limites, de 4 kHz à 20 MHz`,
    ]);
  }
  if (channels > MOST_CHANNELS) {
    throw new RecordingError('unsupported', [
      `it has ${channels} channels, over the limit of 8`,
      `il a ${channels} voies, et la limite est de 8`,
    ]);
  }
  if (layout.dataBytes === 0) {
    throw layout.truncated
      ? new RecordingError('truncated', [
          'it is truncated: no sample follows its header',
          'il est tronqué : aucun échantillon ne suit son en-tête',
        ])
      : new RecordingError('empty', [
          'it is empty: it has a header but no samples',
          'il est vide : il a un en-tête, mais aucun échantillon',
        ]);
  }
  return layout;
}
