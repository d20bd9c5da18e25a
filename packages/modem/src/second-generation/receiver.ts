// Turns an I/Q stream into C/S T.018 detections: it searches blocks for the spreading code, and
// reads each sighting once its burst has ended. The `second-generation*` benchmarks check the
// chosen constants of this folder.
import type { Detection, Receiver, StreamFormat } from '../types.ts';
import { CHANNEL_MARGIN_SECONDS, Channel } from './channel.ts';
import { confirmCarrier } from './confirmation.ts';
import { demodulate } from './demodulator.ts';
import { BURST_MARGIN_SECONDS, type Sighting } from './despreading.ts';
import { SampleHistory } from './history.ts';
import { Lookout } from './lookout.ts';
import { SECOND_GENERATION_MINIMUM_RATE_HZ } from './modulator.ts';
import { resample } from './resampling.ts';
import { BLOCK_SPACING, PADDED_BLOCK_LENGTH, findCandidates } from './search.ts';
import { TuningPlan, type SecondGenerationOptions, type Tuning } from './tunings.ts';
import { CHIPS_PER_SECOND, HALF_CHIPS_PER_SECOND } from './waveform.ts';

/** Chosen: bounds the history, which holds 1.3 s of the stream. */
const GREATEST_RATE_HZ = 20_000_000;
/** Derived: the history holds a burst, its margins and one slice of input. */
const SLICE_SECONDS = 0.1;
const HISTORY_SECONDS = 1.3;
const BLOCK_SECONDS = PADDED_BLOCK_LENGTH / HALF_CHIPS_PER_SECOND;
const SPACING_SECONDS = BLOCK_SPACING / HALF_CHIPS_PER_SECOND;
/** Derived: a burst that began this long before the stream still has enough of its preamble. */
const EARLIEST_START_SECONDS = -0.15;
/** Derived: the code can make up for some 40 missing bits at the end, and for no more. */
const LOST_END_SECONDS = 0.2;
/** Chosen: two sightings this close are of one burst: from two tunings, or of its mirror image. */
const SAME_START_SECONDS = 3 / CHIPS_PER_SECOND;
/** Chosen: the same frame again this soon is an echo of the same burst. */
const ECHO_SECONDS = 0.5;

function dueSeconds({ startSeconds }: Sighting): number {
  return startSeconds + 1 + BURST_MARGIN_SECONDS + CHANNEL_MARGIN_SECONDS;
}

function isSameSignal(one: Sighting, other: Sighting): boolean {
  return (
    one.selfTestCode === other.selfTestCode &&
    Math.abs(one.startSeconds - other.startSeconds) < SAME_START_SECONDS
  );
}

/**
 * Each piece of work falls due at a point of the stream and reads nothing past it, so the result
 * is the same however the bytes are cut.
 */
class SecondGenerationReceiver implements Receiver {
  private readonly history: SampleHistory;
  private readonly channel: Channel;
  private readonly plan: TuningPlan;
  private blockStartSeconds = EARLIEST_START_SECONDS + SPACING_SECONDS;
  /** Bursts still on the air, in the order they will end. */
  private readonly sightings: Sighting[] = [];
  private recent: Detection[] = [];

  constructor(format: StreamFormat, options: SecondGenerationOptions) {
    this.history = new SampleHistory(format, HISTORY_SECONDS);
    this.channel = new Channel(this.history);
    this.plan = new TuningPlan(format, options, new Lookout(this.history));
  }

  push(bytes: Uint8Array): Detection[] {
    const { history } = this;
    const sliceBytes = Math.ceil(SLICE_SECONDS * history.format.sampleRateHz) * history.sampleBytes;
    const detections: Detection[] = [];
    for (let start = 0; start < bytes.length; start += sliceBytes) {
      history.append(bytes.subarray(start, start + sliceBytes));
      detections.push(...this.workUntil(this.endSeconds));
    }
    return detections;
  }

  flush(): Detection[] {
    return this.workUntil(this.endSeconds + LOST_END_SECONDS);
  }

  private get endSeconds(): number {
    return this.history.sampleCount / this.history.format.sampleRateHz;
  }

  private workUntil(seconds: number): Detection[] {
    const detections: Detection[] = [];
    for (;;) {
      const blockDue = this.blockStartSeconds + BLOCK_SECONDS + CHANNEL_MARGIN_SECONDS;
      const sighting = this.sightings.at(0);
      if (sighting && dueSeconds(sighting) <= Math.min(blockDue, seconds)) {
        this.sightings.shift();
        const detection = demodulate(this.channel, sighting);
        if (detection && this.isNew(detection)) detections.push(detection);
      } else if (blockDue <= seconds) {
        for (const tuning of this.plan.tuningsFor(this.blockStartSeconds)) this.searchBlock(tuning);
        this.blockStartSeconds += SPACING_SECONDS;
      } else {
        return detections;
      }
    }
  }

  private searchBlock({ offsetHz, delays }: Tuning): void {
    const { blockStartSeconds, sightings } = this;
    const baseband = this.channel.extract(offsetHz, blockStartSeconds, BLOCK_SECONDS);
    const block = resample(baseband, blockStartSeconds, HALF_CHIPS_PER_SECOND, PADDED_BLOCK_LENGTH);
    for (const candidate of findCandidates(block, delays)) {
      const carrier = confirmCarrier(block, candidate);
      if (!carrier) continue;
      const sighting = {
        selfTestCode: candidate.selfTestCode,
        // A chip is sampled in its middle, half a chip after its start.
        startSeconds: blockStartSeconds - (candidate.lag + 1) / HALF_CHIPS_PER_SECOND,
        offsetHz: baseband.tunedHz + carrier.frequencyHz,
        strength: carrier.strength,
      };
      const same = sightings.find((other) => isSameSignal(sighting, other));
      if (same && same.strength >= sighting.strength) continue;
      if (same) Object.assign(same, sighting);
      else sightings.push(sighting);
      this.plan.burstFoundAt(sighting.offsetHz);
    }
    sightings.sort((a, b) => dueSeconds(a) - dueSeconds(b));
  }

  private isNew(detection: Detection): boolean {
    const since = detection.offsetSeconds - ECHO_SECONDS;
    this.recent = this.recent.filter(({ offsetSeconds }) => offsetSeconds > since);
    if (this.recent.some(({ frame }) => frame === detection.frame)) return false;
    this.recent.push(detection);
    return true;
  }
}

/** An FM receiver's audio never can: the burst is wider than its filter, and sounds like noise. */
export function canHoldSecondGeneration({ signal, channels, sampleRateHz }: StreamFormat): boolean {
  return (
    signal === 'iq' &&
    channels === 2 &&
    sampleRateHz >= SECOND_GENERATION_MINIMUM_RATE_HZ &&
    sampleRateHz <= GREATEST_RATE_HZ
  );
}

/** Hears C/S T.018 bursts. It reports no faint ones: only first-generation soft bits are combined. */
export function createSecondGenerationReceiver(
  format: StreamFormat,
  options: SecondGenerationOptions = {},
): Receiver {
  if (!canHoldSecondGeneration(format)) {
    throw new RangeError(
      `Second-generation bursts need I/Q at ${SECOND_GENERATION_MINIMUM_RATE_HZ} to ${GREATEST_RATE_HZ} samples a second`,
    );
  }
  return new SecondGenerationReceiver(format, options);
}
