import {
  bytesPerSecond,
  createRecordingReceiver,
  decodeDetection,
  formatName,
  radioFrequencyOf,
  type HomingSignal,
  type RecordingDetection,
  type UnreadableBurst,
} from '@veille406/modem';
import type { Recording } from '../../recordings/index.ts';
import type { DecodeFlags } from './command.ts';
import type { Report } from './finding.ts';
import { HomingSearch } from './homing-input.ts';
import type { ProgressBar } from './progress-bar.ts';

function describeContents({ format, signalGuessed }: Recording, seconds: number): string {
  const signal = signalGuessed ? 'stereo audio or I/Q' : format.signal === 'iq' ? 'I/Q' : 'audio';
  return `${seconds.toFixed(1)} s of ${signal} at ${format.sampleRateHz} samples a second`;
}

/** So that a wrong guess does not pass for an empty recording. */
function describeGuesses({ format, assumed = [], alternatives = [] }: Recording): string {
  if (assumed.length === 0) return '';
  const guesses = assumed.map((what) =>
    what === 'rate' ? 'that rate' : `the format ${formatName(format)}`,
  );
  const others = alternatives.map((other) => formatName(other.format)).join(' and ');
  const flags = assumed.map((what) => `--${what}`).join(' and ');
  return (
    `. From its name, ${guesses.join(' and ')} ${assumed.length > 1 ? 'were' : 'was'} assumed` +
    `${others && `, and ${others} tried too`}; if that is wrong, give ${flags}`
  );
}

export async function decodeRecording(
  file: string,
  recording: Recording,
  { secondGeneration }: DecodeFlags,
  report: Report,
  progress: ProgressBar,
): Promise<void> {
  const { format, durationSeconds } = recording;
  const onUnreadable = (burst: UnreadableBurst): void =>
    report.heard({ burst, file, frequencyHz: radioFrequencyOf(burst, format) });
  const receiver = createRecordingReceiver(recording, { secondGeneration, onUnreadable });
  const homing = new HomingSearch(format);
  let [frames, seconds] = [0, 0];
  let otherFormat = '';
  const deliver = (detections: RecordingDetection[]): void => {
    frames += detections.length;
    for (const detection of detections) {
      const frequencyHz = radioFrequencyOf(detection, format);
      report.found({ decoded: decodeDetection(detection), file, detection, frequencyHz });
      if (typeof detection.heardAs === 'object') otherFormat = formatName(detection.heardAs);
    }
  };
  const deliverHoming = (signals: HomingSignal[]): void => {
    frames += signals.length;
    for (const signal of signals) {
      report.foundHoming({ signal, file, frequencyHz: radioFrequencyOf(signal, format) });
    }
  };
  progress.start(durationSeconds);
  try {
    for await (const chunk of recording.chunks) {
      deliver(receiver.push(chunk));
      deliverHoming(homing.push(chunk, frames > 0));
      seconds += chunk.length / bytesPerSecond(format);
      progress.update(seconds);
    }
  } finally {
    // What was read before a fault may still hold a burst.
    deliver(receiver.flush());
    deliverHoming(homing.flush());
    progress.clear();
  }
  const isRuined = recording.truncated && frames === 0;
  for (const warning of recording.warnings) report[isRuined ? 'problem' : 'note'](file, warning);
  if (otherFormat && recording.assumed) {
    report.note(file, `it holds ${otherFormat}, though its name suggests ${formatName(format)}`);
  }
  if (frames === 0) {
    const contents = describeContents(recording, seconds) + describeGuesses(recording);
    report.note(file, `no frame was found in ${contents}`);
  }
}
