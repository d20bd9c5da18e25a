import { createReceiver } from '../receiver.ts';
import {
  canHoldSecondGeneration,
  createSecondGenerationReceiver,
} from '../second-generation/index.ts';
import type { Detection, Receiver, ReceiverOptions, StreamFormat } from '../types.ts';
import type { RecordingLayout } from './layout.ts';
import { bytesPerSecond } from './formats.ts';
import { RecordingError } from './recording-error.ts';
import {
  RivalReadings,
  SLICE_SECONDS,
  type Reading,
  type RecordingDetection,
} from './rival-readings.ts';
import { createUnpacker } from './satdump.ts';
import { createSidebandReceiver } from './sideband.ts';

export interface RecordingReceiverOptions extends ReceiverOptions {
  /** Search all the time for second-generation bursts, not only where one is evident. */
  secondGeneration?: boolean;
}

export interface RecordingReceiver extends Receiver {
  push(bytes: Uint8Array): RecordingDetection[];
  flush(): RecordingDetection[];
}

type Readable = Pick<RecordingLayout, 'format' | 'signalGuessed' | 'alternatives' | 'packing'>;

function inOrder(detections: Detection[]): Detection[] {
  return detections.sort((a, b) => a.offsetSeconds - b.offsetSeconds);
}

function receiverOfBothGenerations(
  format: StreamFormat,
  options: RecordingReceiverOptions,
): Receiver {
  const receivers: Receiver[] = [createReceiver(format, options)];
  if (canHoldSecondGeneration(format)) {
    const search = options.secondGeneration ? 'always' : 'when-evident';
    receivers.push(createSecondGenerationReceiver(format, { ...options, search }));
  }
  return {
    push: (bytes) => inOrder(receivers.flatMap((receiver) => receiver.push(bytes))),
    flush: () => inOrder(receivers.flatMap((receiver) => receiver.flush())),
  };
}

/** The likeliest first. Any audio may come from an FM receiver or from a single-sideband one. */
function readingsOf(layout: Readable, options: RecordingReceiverOptions): Reading[] {
  const { format, signalGuessed, alternatives = [] } = layout;
  const formatsThatAre = (isLikelier: boolean): StreamFormat[] =>
    alternatives.filter((one) => one.isLikelier === isLikelier).map((one) => one.format);
  const formats = [...formatsThatAre(true), format, ...formatsThatAre(false)];
  if (signalGuessed) formats.push({ ...format, signal: format.signal === 'iq' ? 'audio' : 'iq' });

  return formats.flatMap((one) => {
    const plain: Reading = {
      heardAs: one === format ? undefined : one,
      open: (onUnreadable) =>
        receiverOfBothGenerations(one, {
          ...options,
          onUnreadable: options.onUnreadable && onUnreadable,
        }),
    };
    if (one.signal === 'iq') return [plain];
    // At a pitch that is a multiple of the bit rate, the FM receiver reads some sideband bursts.
    const isLasting = one === formats[0];
    return [plain, { heardAs: 'sideband', isLasting, open: () => createSidebandReceiver(one) }];
  });
}

/** All that can be heard in a recording: first and second generation, and Argos. */
export function createRecordingReceiver(
  layout: Readable,
  options: RecordingReceiverOptions = {},
): RecordingReceiver {
  const sliceBytes = Math.ceil(SLICE_SECONDS * bytesPerSecond(layout.format));
  const unpack = createUnpacker(layout.packing);
  try {
    const rivals = new RivalReadings(readingsOf(layout, options), sliceBytes, options.onUnreadable);
    return {
      push(bytes) {
        const detections: RecordingDetection[] = [];
        for (const samples of unpack(bytes)) detections.push(...rivals.push(samples));
        return detections;
      },
      flush: () => rivals.flush(),
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const { sampleRateHz } = layout.format;
    throw new RecordingError('unsupported', [
      error.message,
      `le récepteur ne sait pas lire ce signal à ${sampleRateHz} échantillons par seconde`,
    ]);
  }
}
