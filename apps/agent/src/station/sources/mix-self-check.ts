import {
  burstSeconds,
  createReceiver,
  encodeSamples,
  phaseWaveform,
  SampleDecoder,
  type Detection,
  type StreamFormat,
} from '@veille406/modem';
import { setImmediate as yieldToInput } from 'node:timers/promises';
import { sampleBytesOf } from './recent-samples.ts';
import type { StreamSetup } from './stream-decoder.ts';

export const SELF_CHECK_SECONDS = 2;
const BURST_AT_SECONDS = 1;
const CN0_DB_HZ = 50;
/** From the middle of the watched band: between the channels in use. */
const CHANNEL_OFFSET_HZ = 10_000;
/** From radians a second to audio: the phase steps peak near a third of full scale. */
const AUDIO_GAIN_SECONDS = 2e-5;
/** An FM receiver's hiss falls by about this much under a strong carrier. */
const QUIETING = 0.02;
const SLICE_SAMPLES = 16_384;

/**
 * Mixes a burst into a copy of the live samples and gives it to a twin of the live receiver. The
 * live receiver never sees it, so it cannot hide a real burst.
 */
export async function mixAndReceive(
  live: Uint8Array,
  frame: string,
  setup: StreamSetup,
): Promise<Detection | undefined> {
  const { format } = setup;
  // Left to choose, the receiver might watch a part of a wide stream that is far from the centre.
  const options = { watchHz: setup.options.watchHz ?? format.centreHz };
  const decoder = new SampleDecoder(format.encoding, format.channels);
  const receiver = createReceiver(format, options);
  const sliceBytes = SLICE_SAMPLES * sampleBytesOf(format);
  const noisePower = meanSquare(decoder.decode(live.subarray(0, sliceBytes))) * format.channels;
  const mix =
    format.signal === 'iq'
      ? iqMixer(frame, format, options.watchHz, noisePower)
      : audioMixer(frame, format);

  const lengthSeconds = burstSeconds(frame);
  const detections = [];
  for (let slice = 0; slice * sliceBytes < live.length; slice++) {
    const values = decoder.decode(live.subarray(slice * sliceBytes, (slice + 1) * sliceBytes));
    for (let at = 0, index = slice * SLICE_SAMPLES; at < values.length; at += format.channels) {
      const seconds = index++ / format.sampleRateHz - BURST_AT_SECONDS;
      if (seconds >= 0 && seconds < lengthSeconds) mix(values, at, seconds);
    }
    detections.push(...receiver.push(encodeSamples(values, format.encoding)));
    await yieldToInput();
  }
  detections.push(...receiver.flush());
  return detections.find((each) => each.frame === frame && each.integrity === 'verified');
}

type Mixer = (values: Float32Array, at: number, seconds: number) => void;

function iqMixer(
  frame: string,
  format: StreamFormat,
  watchHz: number | undefined,
  noisePower: number,
): Mixer {
  const { sampleRateHz, centreHz } = format;
  const phaseAt = phaseWaveform(frame);
  const amplitude = Math.sqrt((noisePower / sampleRateHz) * 10 ** (CN0_DB_HZ / 10));
  const middleHz = centreHz && watchHz ? watchHz - centreHz : 0;
  const offsetHz = middleHz + Math.min(CHANNEL_OFFSET_HZ, sampleRateHz / 8);
  return (values, at, seconds) => {
    const phase = 2 * Math.PI * offsetHz * seconds + phaseAt(seconds);
    values[at] += amplitude * Math.cos(phase);
    values[at + 1] += amplitude * Math.sin(phase);
  };
}

function audioMixer(frame: string, format: StreamFormat): Mixer {
  const phaseAt = phaseWaveform(frame);
  const stepSeconds = 1 / format.sampleRateHz;
  return (values, at, seconds) => {
    const radiansPerSecond = (phaseAt(seconds) - phaseAt(seconds - stepSeconds)) / stepSeconds;
    for (let channel = at; channel < at + format.channels; channel++) {
      values[channel] = values[channel] * QUIETING + radiansPerSecond * AUDIO_GAIN_SECONDS;
    }
  };
}

function meanSquare(values: Float32Array): number {
  return values.reduce((sum, value) => sum + value * value, 0) / values.length;
}
