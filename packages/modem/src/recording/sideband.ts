/*
 * Audio from a single-sideband or CW receiver: the burst itself, moved down to a pitch of a
 * kilohertz or two. It is read as I/Q with an empty Q, which holds the burst and its mirror image.
 * The lower sideband is the upper one mirrored, so it needs nothing more.
 */
import { createIqReceiver } from '../iq/iq-receiver.ts';
import { SampleDecoder } from '../samples/encoding.ts';
import type { Detection, Receiver, StreamFormat } from '../types.ts';

/** Sound has nothing to offer above this, and a faster stream would only cost more. */
const LOWEST_KEPT_RATE_HZ = 24_000;
const SAME_BURST_SECONDS = 0.01;

/** Throws a `RangeError` if the rate is too low. */
export function createSidebandReceiver({
  encoding,
  channels,
  sampleRateHz,
}: StreamFormat): Receiver {
  const step = Math.max(1, Math.floor(sampleRateHz / LOWEST_KEPT_RATE_HZ));
  const format = { signal: 'iq', encoding: 'f32', channels: 2 } as const;
  const receiver = createIqReceiver(
    { ...format, sampleRateHz: sampleRateHz / step },
    { isSound: true },
  );
  const decoder = new SampleDecoder(encoding, channels);
  const valuesPerSample = step * channels;
  let [sum, summed] = [0, 0];
  let lastSeconds = -Infinity;

  function toIq(values: Float32Array): Uint8Array {
    const iq = new Float32Array(2 * Math.floor((summed + values.length) / valuesPerSample));
    for (let from = 0, to = 0; from < values.length; from++) {
      sum += values[from];
      if (++summed < valuesPerSample) continue;
      iq[to] = sum / valuesPerSample;
      to += 2;
      sum = summed = 0;
    }
    return new Uint8Array(iq.buffer);
  }

  /** The pitch tells no radio frequency, as neither the dial nor the sideband is known. */
  function withoutMirrors(detections: Detection[]): Detection[] {
    return detections.flatMap((detection) => {
      if (Math.abs(detection.offsetSeconds - lastSeconds) < SAME_BURST_SECONDS) return [];
      lastSeconds = detection.offsetSeconds;
      return [{ ...detection, frequencyOffsetHz: null }];
    });
  }

  return {
    push: (bytes) => withoutMirrors(receiver.push(toIq(decoder.decode(bytes)))),
    flush: () => withoutMirrors(receiver.flush()),
  };
}
