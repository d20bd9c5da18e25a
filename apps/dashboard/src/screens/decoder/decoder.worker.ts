import {
  decodeFrame,
  decodeText,
  looksBinary,
  MAX_TEXT_SIZE,
  parseFrameFile,
} from '@veille406/beacon';
import {
  createRecordingReceiver,
  describeRecording,
  RECORDING_HEAD_BYTES,
  RecordingError,
  wavHeader,
  type Detection,
  type RecordingHints,
  type RecordingLayout,
} from '@veille406/modem';
import {
  MOST_FINDINGS,
  type DecoderProgress,
  type DecoderRequest,
  type Finding,
} from './messages.ts';
import { findingsInText } from './text-findings.ts';

const CHUNK_BYTES = 1 << 20;
const TEXT_FILE = /\.(txt|log|csv|hex)$/i;

const report = (progress: DecoderProgress): void => postMessage(progress);

async function bytesOf(file: Blob, start: number, end: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(start, end).arrayBuffer());
}

function findingOf(detection: Detection, centreHz: number | undefined): Finding {
  const {
    frame,
    kind,
    integrity,
    selfTestCode,
    correctedBits,
    offsetSeconds,
    cn0DbHz,
    frequencyOffsetHz,
  } = detection;
  const frequencyHz =
    centreHz === undefined || frequencyOffsetHz === null ? null : centreHz + frequencyOffsetHz;
  return {
    decoded: { ...decodeFrame(frame, { kind, integrity, selfTestCode }), correctedBits },
    signal: { offsetSeconds, cn0DbHz, frequencyHz },
  };
}

/** Reads a piece at a time, so that a recording of any size fits. */
async function listen(file: File, layout: RecordingLayout): Promise<void> {
  const receiver = createRecordingReceiver(layout);
  const end = layout.dataOffset + (layout.dataBytes ?? file.size);
  const problems = layout.warnings.map((message) => ({ message }));
  const findings: Finding[] = [];
  const deliver = (detections: Detection[], done: number): void => {
    findings.push(...detections.map((detection) => findingOf(detection, layout.format.centreHz)));
    report({ findings: findings.slice(0, MOST_FINDINGS), problems, done });
  };
  for (let at = layout.dataOffset; at < end && findings.length < MOST_FINDINGS; at += CHUNK_BYTES) {
    deliver(receiver.push(await bytesOf(file, at, Math.min(end, at + CHUNK_BYTES))), at / end);
  }
  deliver(receiver.flush(), 1);
}

async function readText(file: File): Promise<void> {
  report(findingsInText(parseFrameFile(await bytesOf(file, 0, MAX_TEXT_SIZE + 1))));
}

async function decode(request: DecoderRequest): Promise<void> {
  if ('samples' in request) {
    const { samples, channels, sampleRateHz } = request;
    const header = wavHeader(
      { signal: 'audio', encoding: 'f32', channels, sampleRateHz },
      samples.byteLength,
    );
    return decode({ file: new File([new Uint8Array(header), samples], 'sound.wav'), hints: {} });
  }
  const { file, hints } = request;
  // Before any sniffing: the mark that starts a UTF-16 text also looks like the start of an MP3.
  if (TEXT_FILE.test(file.name) && !hints.format && file.size > 0) return readText(file);
  const head = await bytesOf(file, 0, RECORDING_HEAD_BYTES);
  const source = {
    name: file.name,
    head,
    sizeBytes: file.size,
    sigmfMeta: await request.sigmfMeta?.text(),
  };
  try {
    await listen(file, describeRecording(source, hints as RecordingHints));
  } catch (error) {
    const isText =
      error instanceof RecordingError &&
      error.code === 'unrecognised' &&
      !looksBinary(decodeText(head));
    if (!isText) throw error;
    await readText(file);
  }
}

addEventListener('message', ({ data }: MessageEvent<DecoderRequest>) => {
  decode(data).catch((error: Error) => {
    const code = error instanceof RecordingError ? error.code : undefined;
    report({ findings: [], problems: [{ code, message: error.message }], done: 1 });
  });
});
