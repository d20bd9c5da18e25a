// Mixes a homing signal into a copy of the live samples, for a twin of the live receiver.
import {
  bytesPerSecond,
  createHomingReceiver,
  encodeSamples,
  HomingTracker,
  SampleDecoder,
  type HomingSignal,
  type StreamFormat,
} from '@veille406/modem';
import { setImmediate as yieldToInput } from 'node:timers/promises';

const CN0_DB_HZ = 50;
/** The simulator's own noise is this far under the live one. */
const QUIET_DB = 60;
/** From the channel: clear of a voice on it. */
const OFFSET_HZ = 2500;
/** An AM receiver's hiss falls by about this much under a strong carrier. */
const QUIETING = 0.2;
const SLICE_SECONDS = 0.05;

/** A real beacon that drowns the synthetic one is recognised in its place, which proves as much. */
export async function mixAndRecognise(
  live: Uint8Array,
  format: StreamFormat,
  channelHz: number,
): Promise<HomingSignal | undefined> {
  const { SimulatedAirband } = await import('@veille406/simulator');
  const { signal, encoding, channels, sampleRateHz, centreHz = channelHz } = format;
  const decoder = new SampleDecoder(encoding, channels);
  const sliceBytes = Math.ceil(SLICE_SECONDS * bytesPerSecond(format));
  const first = new SampleDecoder(encoding, channels).decode(live.subarray(0, sliceBytes));
  const power = (channels * first.reduce((sum, value) => sum + value * value, 0)) / first.length;
  const liveDbfs = signal === 'iq' ? 10 * Math.log10(power) : 0;
  const air = new SimulatedAirband({ format, seed: 1, noiseDbfs: liveDbfs - QUIET_DB });
  const offsetHz =
    signal === 'iq' ? channelHz - centreHz + Math.min(OFFSET_HZ, sampleRateHz / 8) : 0;
  air.transmit({ cn0DbHz: CN0_DB_HZ + QUIET_DB, frequencyOffsetHz: offsetHz });

  const [receiver, tracker] = [createHomingReceiver(format), new HomingTracker()];
  const liveGain = signal === 'iq' ? 1 : QUIETING;
  for (let at = 0; at < live.length; at += sliceBytes) {
    const values = decoder.decode(live.subarray(at, at + sliceBytes));
    const beacon = air.readSamples(values.length / channels / sampleRateHz);
    const mixed = values.map((value, i) => liveGain * value + beacon[i]);
    for (const look of receiver.push(encodeSamples(mixed, encoding))) tracker.add(look);
    await yieldToInput();
  }
  for (const look of receiver.flush()) tracker.add(look);
  return tracker.signals.at(0);
}
