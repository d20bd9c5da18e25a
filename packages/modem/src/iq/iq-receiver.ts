// Turns an I/Q stream into first-generation and Argos detections: block transform, spectrogram,
// detectors, then a reader for each candidate. The `iq-*` benchmarks check the chosen constants of
// this folder.
import type {
  Detection,
  MonitoredReceiver,
  ReceiverOptions,
  SignalHealth,
  StreamFormat,
} from '../types.ts';
import { toDecibels } from './band-monitor.ts';
import { planBands } from './band-plan.ts';
import { BandReceiver } from './band-receiver.ts';
import { BlockTransform } from './block-transform.ts';
import type { ReaderOptions } from './candidate-reader.ts';

/** Derived: holds a burst's channel. */
export const LOWEST_IQ_RATE_HZ = 6000;
/** Chosen: that of a HackRF. */
export const HIGHEST_IQ_RATE_HZ = 20_000_000;

/**
 * Derived: enough silence for the energy detector to see the end of a burst that ends with the
 * stream.
 */
const DRAIN_SECONDS = 0.4;

type IqOptions = ReceiverOptions & Pick<ReaderOptions, 'readAudio' | 'isSound'>;

class IqReceiver implements MonitoredReceiver {
  private readonly blocks: BlockTransform;
  private readonly bands: BandReceiver;
  private detections: Detection[] = [];

  constructor(format: StreamFormat, options: IqOptions) {
    const { encoding, sampleRateHz, centreHz, channels } = format;
    if (channels !== 2) throw new RangeError(`I/Q has two channels, not ${channels}`);
    if (!(sampleRateHz >= LOWEST_IQ_RATE_HZ && sampleRateHz <= HIGHEST_IQ_RATE_HZ)) {
      throw new RangeError(
        `I/Q is read at ${LOWEST_IQ_RATE_HZ} to ${HIGHEST_IQ_RATE_HZ} samples a second, not ${sampleRateHz}`,
      );
    }
    const { readAudio, isSound, reportFaint, onUnreadable } = options;
    this.blocks = new BlockTransform(encoding, sampleRateHz, () => {
      for (const detection of this.bands.addBlock()) {
        // Argos has no code, so adding faint receptions of it would prove nothing.
        const isWanted = !detection.faint || (reportFaint && detection.kind !== 'argos');
        if (isWanted) this.detections.push(detection);
      }
    });
    // Sound is real, so its negative frequencies hold nothing new.
    const spans = isSound
      ? [{ lowHz: 0, highHz: sampleRateHz / 2 }]
      : planBands(format, options, this.blocks.binHz);
    this.bands = new BandReceiver(this.blocks, spans, {
      centreHz,
      readAudio,
      isSound,
      onUnreadable,
    });
  }

  push(bytes: Uint8Array): Detection[] {
    this.blocks.push(bytes);
    return this.detections.splice(0);
  }

  flush(): Detection[] {
    do this.blocks.drain(DRAIN_SECONDS);
    while (this.bands.isBusy);
    return this.detections.splice(0);
  }

  health(): SignalHealth {
    const { meanPower, clippedFraction } = this.blocks.readMeter();
    return { levelDbfs: toDecibels(meanPower), clippedFraction, ...this.bands.monitor.read() };
  }
}

/** First-generation and Argos bursts from I/Q. With `readAudio`, plain-FM beacons too. */
export function createIqReceiver(format: StreamFormat, options: IqOptions = {}): MonitoredReceiver {
  return new IqReceiver(format, options);
}
