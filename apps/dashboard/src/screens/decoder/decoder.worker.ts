import { decodeText, looksBinary, MAX_TEXT_SIZE, parseFrameFile } from '@veille406/beacon';
import {
  createRecordingReceiver,
  decodeDetection,
  describeRecording,
  formatName,
  isPortaPackMeta,
  radioFrequencyOf,
  RECORDING_HEAD_BYTES,
  RecordingError,
  wavHeader,
  type RecordingDetection,
  type RecordingHints,
  type RecordingLayout,
  type UnreadableBurst,
} from '@veille406/modem';
import {
  MOST_FINDINGS,
  type DecoderProgress,
  type DecoderRequest,
  type FileHints,
  type Problem,
  type Signal,
} from './messages.ts';
import { findingsInText } from './text-findings.ts';

const CHUNK_BYTES = 1 << 20;
const SIGMF_META = /\.sigmf-meta$/i;
const TEXT_FILE = /\.(txt|log|csv|hex)$/i;

const report = (progress: DecoderProgress): void => postMessage(progress);

async function bytesOf(file: Blob, start: number, end: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(start, end).arrayBuffer());
}

async function textOf(file: File | undefined): Promise<string | undefined> {
  return file && decodeText(await bytesOf(file, 0, MAX_TEXT_SIZE));
}

/** Reads a piece at a time, so that a recording of any size fits. */
async function listen(file: File, layout: RecordingLayout, { language }: FileHints): Promise<void> {
  const { format, assumed, dataOffset, dataBytes, warnings } = layout;
  const found: Required<Pick<DecoderProgress, 'findings' | 'unreadable'>> = {
    findings: [],
    unreadable: [],
  };
  const problems: DecoderProgress['problems'] = warnings.map((message) => ({
    code: 'warning',
    message,
  }));
  let guess: DecoderProgress['guess'] = assumed && {
    format: formatName(format),
    rateHz: format.sampleRateHz,
  };
  const signalOf = (burst: RecordingDetection | UnreadableBurst): Signal => ({
    offsetSeconds: burst.offsetSeconds,
    cn0DbHz: burst.cn0DbHz,
    frequencyHz: radioFrequencyOf(burst, format),
  });
  const receiver = createRecordingReceiver(layout, {
    onUnreadable: (burst) => {
      if (found.unreadable.length >= MOST_FINDINGS) return;
      found.unreadable.push({ ...signalOf(burst), cause: burst.cause });
    },
  });
  const deliver = (detections: RecordingDetection[], done: number): void => {
    for (const detection of detections.slice(0, MOST_FINDINGS - found.findings.length)) {
      const { heardAs } = detection;
      const signal = { ...signalOf(detection), isSideband: heardAs === 'sideband' };
      found.findings.push({ decoded: decodeDetection(detection), signal });
      if (guess && typeof heardAs === 'object') guess = { ...guess, foundAs: formatName(heardAs) };
    }
    report({ ...found, problems, guess, done });
  };

  const end = dataOffset + (dataBytes ?? file.size);
  try {
    for (
      let at = dataOffset;
      at < end && found.findings.length < MOST_FINDINGS;
      at += CHUNK_BYTES
    ) {
      deliver(receiver.push(await bytesOf(file, at, Math.min(end, at + CHUNK_BYTES))), at / end);
    }
  } catch (error) {
    // What was read before the damage still counts.
    problems.push(problemOf(error, language));
  }
  deliver(receiver.flush(), 1);
}

function problemOf(error: unknown, language: FileHints['language']): Problem {
  return error instanceof RecordingError
    ? { code: error.code, message: error.messageIn(language) }
    : { code: 'failed', message: String(error) };
}

async function readText(file: File, { language }: FileHints): Promise<void> {
  const bytes = await bytesOf(file, 0, MAX_TEXT_SIZE + 1);
  const found = findingsInText(parseFrameFile(bytes, { language }));
  if (found.findings.length === 0 && isPortaPackMeta(decodeText(bytes))) {
    found.problems = [{ code: 'needs-samples', message: '' }];
  }
  report(found);
}

async function decode(request: DecoderRequest): Promise<void> {
  if ('samples' in request) {
    const { samples, channels, sampleRateHz } = request;
    const header = wavHeader(
      { signal: 'audio', encoding: 'f32', channels, sampleRateHz },
      samples.byteLength,
    );
    return decode({
      file: new File([new Uint8Array(header), samples], 'sound.wav'),
      hints: { language: request.hints.language },
    });
  }
  const { file, hints } = request;
  // Before any sniffing: the mark that starts a UTF-16 text also looks like the start of an MP3.
  if (TEXT_FILE.test(file.name) && !hints.format && file.size > 0) return readText(file, hints);
  if (SIGMF_META.test(file.name)) {
    return report({ findings: [], problems: [{ code: 'needs-samples', message: '' }], done: 1 });
  }
  const head = await bytesOf(file, 0, RECORDING_HEAD_BYTES);
  const source = {
    name: file.name,
    head,
    sizeBytes: file.size,
    sigmfMeta: await textOf(request.sigmfMeta),
    portaPackMeta: await textOf(request.portaPackMeta),
  };
  try {
    await listen(file, describeRecording(source, hints as RecordingHints), hints);
  } catch (error) {
    const isText =
      error instanceof RecordingError &&
      error.code === 'unrecognised' &&
      !looksBinary(decodeText(head));
    if (!isText) throw error;
    await readText(file, hints);
  }
}

addEventListener('message', ({ data }: MessageEvent<DecoderRequest>) => {
  decode(data).catch((error: unknown) => {
    report({ findings: [], problems: [problemOf(error, data.hints.language)], done: 1 });
  });
});
