// A discriminator's noise rises with frequency, and the radio's filters colour it further. This
// finds the linear predictor that makes it white again.
import { dotAt } from '../dsp/vectors.ts';
import { correlate } from './kernels.ts';

/**
 * The prediction-error filter that flattens the spectrum of `samples` (Levinson–Durbin).
 * `floor` is the share of their power below which a part of the spectrum is not raised further.
 */
export function whiteningFilter(samples: Float32Array, order: number, floor: number): Float64Array {
  const correlation = new Float64Array(order + 1);
  for (let lag = 0; lag <= order; lag++) {
    correlation[lag] = dotAt(samples, 0, samples, lag, samples.length - lag);
  }
  const taps = new Float64Array(order + 1);
  taps[0] = 1;
  let error = correlation[0] * (1 + floor);
  for (let step = 1; step <= order && error > 0; step++) {
    let sum = 0;
    for (let i = 0; i < step; i++) sum += taps[i] * correlation[step - i];
    const reflection = -sum / error;
    for (let low = 0, high = step; low <= high; low++, high--) {
      const lowTap = taps[low];
      const highTap = taps[high];
      taps[low] = lowTap + reflection * highTap;
      taps[high] = highTap + reflection * lowTap;
    }
    error *= 1 - reflection * reflection;
  }
  return taps;
}

/** The first outputs, whose past is unknown, are zero. */
export function filter(samples: Float32Array, taps: Float64Array): Float32Array {
  return correlate(samples, taps.toReversed(), taps.length - 1);
}
