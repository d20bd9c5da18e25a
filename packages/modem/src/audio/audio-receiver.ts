// Turns an FM receiver's audio into detections. Each channel is brought to 12 kHz and heard both by
// its pulses and by its carrier. The `audio-*` benchmarks check the chosen constants of this
// folder.
import { DISTRESS_BAND, isWithin } from '../first-generation/signal.ts';
import { SampleDecoder } from '../samples/encoding.ts';
import type {
  Detection,
  MonitoredReceiver,
  ReceiverOptions,
  SignalHealth,
  StreamFormat,
} from '../types.ts';
import { Arbiter } from './arbiter.ts';
import { CarrierListener } from './carrier-listener.ts';
import { healthOf } from './health.ts';
import type { Listener } from './listener.ts';
import { PulseListener } from './pulse-listener.ts';
import { TICK_SAMPLES, Track, TRACK_RATE_HZ } from './track.ts';

/** Derived: keeps the first five harmonics of the bit rate. */
const LOWEST_RATE_HZ = 4000;
/** Derived: input is taken in slices that cannot overrun what the tracks remember. */
const SLICE_SECONDS = 0.25;
/** Derived: silence after the end of the stream, enough to finish the longest burst. */
const FLUSH_TICKS = 60;

class AudioReceiver implements MonitoredReceiver {
  private readonly decoder: SampleDecoder;
  private readonly arbiter = new Arbiter();
  private readonly tracks: Track[];
  /** By channel. */
  private readonly listeners: Listener[][];
  private ticked = 0;

  constructor(
    private readonly format: StreamFormat,
    private readonly options: ReceiverOptions,
  ) {
    const { encoding, channels, sampleRateHz, centreHz } = format;
    this.decoder = new SampleDecoder(encoding, channels);
    this.tracks = Array.from({ length: channels }, () => new Track(sampleRateHz));
    this.listeners = this.tracks.map((track, channel) => {
      const isSettled = (seconds: number): boolean => this.arbiter.isSettled(seconds, channel);
      const heard = { track, frequencyHz: centreHz, isSettled };
      return [new PulseListener(heard), new CarrierListener(heard)];
    });
  }

  push(bytes: Uint8Array): Detection[] {
    const { channels, sampleRateHz } = this.format;
    const values = this.decoder.decode(bytes);
    const sliceValues = channels * Math.ceil(SLICE_SECONDS * sampleRateHz);
    const detections: Detection[] = [];
    for (let start = 0; start < values.length; start += sliceValues) {
      const slice = values.subarray(start, start + sliceValues);
      this.tracks.forEach((track, channel) => track.append(slice, channel, channels));
      this.tick(detections);
    }
    return detections;
  }

  flush(): Detection[] {
    const detections: Detection[] = [];
    for (let tick = 0; tick < FLUSH_TICKS; tick++) {
      for (const track of this.tracks) track.appendSilence(TICK_SAMPLES);
      this.tick(detections);
    }
    return detections;
  }

  health(): SignalHealth {
    return healthOf(this.tracks.map((track) => track.takeLevels()));
  }

  /** Audio cannot tell a bare or garbled carrier from any other radio that is keyed for a moment. */
  private reportUnreadable({ offsetSeconds, durationSeconds }: Detection): void {
    const { centreHz } = this.format;
    if (centreHz !== undefined && !isWithin(DISTRESS_BAND, centreHz)) return;
    const unknown = { frequencyOffsetHz: null, cn0DbHz: null };
    this.options.onUnreadable?.({ cause: 'faint', offsetSeconds, durationSeconds, ...unknown });
  }

  private tick(detections: Detection[]): void {
    while (this.ticked + TICK_SAMPLES <= this.tracks[0].length) {
      this.ticked += TICK_SAMPLES;
      this.listeners.forEach((listeners, channel) => {
        for (const listener of listeners) {
          const found = listener.advance(this.ticked);
          if (found) this.arbiter.offer(found, channel);
        }
      });
      for (const detection of this.arbiter.release(this.ticked / TRACK_RATE_HZ)) {
        if (!detection.faint || this.options.reportFaint) detections.push(detection);
        if (detection.faint && detection.kind !== 'argos') this.reportUnreadable(detection);
      }
    }
  }
}

/** Hears first-generation and Argos bursts on every channel of an FM receiver's audio. */
export function createAudioReceiver(
  format: StreamFormat,
  options: ReceiverOptions = {},
): MonitoredReceiver {
  const { sampleRateHz, channels } = format;
  if (!(sampleRateHz >= LOWEST_RATE_HZ && Number.isFinite(sampleRateHz))) {
    throw new RangeError(
      `Audio needs ${LOWEST_RATE_HZ} samples a second or more, not ${sampleRateHz}`,
    );
  }
  if (!(Number.isInteger(channels) && channels >= 1)) {
    throw new RangeError(`Audio cannot have ${channels} channels`);
  }
  return new AudioReceiver(format, options);
}
