import { decodeFrame } from '@veille406/beacon';
import {
  bytesPerSecond,
  createRecordingReceiver,
  type Detection,
  type StreamFormat,
} from '@veille406/modem';
import type { Recording } from '../../recordings/index.ts';
import type { DecodeFlags } from './command.ts';
import type { Finding, Report } from './finding.ts';
import type { ProgressBar } from './progress-bar.ts';

function findingOf(detection: Detection, file: string, { centreHz }: StreamFormat): Finding {
  const { frame, kind, integrity, selfTestCode, syncInDoubt, correctedBits, frequencyOffsetHz } =
    detection;
  const decoded = {
    ...decodeFrame(frame, { kind, integrity, selfTestCode, syncInDoubt }),
    correctedBits,
  };
  const isKnown = centreHz !== undefined && frequencyOffsetHz !== null;
  return {
    decoded,
    file,
    detection,
    frequencyHz: isKnown ? centreHz + frequencyOffsetHz : undefined,
  };
}

function describeContents({ format, signalGuessed }: Recording, seconds: number): string {
  const signal = signalGuessed ? 'stereo audio or I/Q' : format.signal === 'iq' ? 'I/Q' : 'audio';
  return `${seconds.toFixed(1)} s of ${signal} at ${format.sampleRateHz} samples a second`;
}

export async function decodeRecording(
  file: string,
  recording: Recording,
  { secondGeneration }: DecodeFlags,
  report: Report,
  progress: ProgressBar,
): Promise<void> {
  const { format, durationSeconds } = recording;
  const receiver = createRecordingReceiver(recording, { secondGeneration });
  let [frames, seconds] = [0, 0];
  const deliver = (detections: Detection[]): void => {
    frames += detections.length;
    for (const detection of detections) report.found(findingOf(detection, file, format));
  };
  progress.start(durationSeconds);
  try {
    for await (const chunk of recording.chunks) {
      deliver(receiver.push(chunk));
      seconds += chunk.length / bytesPerSecond(format);
      progress.update(seconds);
    }
  } finally {
    // What was read before a fault may still hold a burst.
    deliver(receiver.flush());
    progress.clear();
  }
  const isRuined = recording.truncated && frames === 0;
  for (const warning of recording.warnings) report[isRuined ? 'problem' : 'note'](file, warning);
  if (frames === 0)
    report.note(file, `no frame was found in ${describeContents(recording, seconds)}`);
}
