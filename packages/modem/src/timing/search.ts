// Finds a model in a station's samples, to about a sample, near a first guess of its delay and
// frequency. Short segments are correlated and their powers added, so the carrier may wander.
import { nextPowerOfTwo, sharedFft } from '../dsp/fft.ts';
import { expectedSamples, type Placement } from './placement.ts';
import { energyOf, type Samples, type Stretch } from './samples.ts';
import { mean } from './statistics.ts';

export interface Reach {
  seconds: number;
  hz: number;
  /** The carrier's phase is trusted for at least this long. */
  segmentSeconds: number;
}

export interface Match {
  placement: Placement;
  /** The squared correlation coefficient: 1 for a perfect copy. */
  likeness: number;
  /** The peak's power over the mean of all delays. */
  contrast: number;
  /** The next peak's power over this one's. */
  rival: number;
}

function spectrumOf({ re, im }: Samples, from: number, count: number, size: number): Samples {
  const fft = sharedFft(size);
  fft.re.fill(0).set(re.subarray(from, from + count));
  fft.im.fill(0).set(im.subarray(from, from + count));
  fft.forward();
  return { re: fft.re.slice(), im: fft.im.slice() };
}

/** Adds the power of the correlation at each delay, with the model `bins` higher. */
function addPowers(powers: Float64Array, heard: Samples, model: Samples, bins: number): void {
  const size = heard.re.length;
  const fft = sharedFft(size);
  const { re, im } = fft;
  for (let i = 0; i < size; i++) {
    const at = (i + bins) & (size - 1);
    re[i] = model.re[i] * heard.re[at] + model.im[i] * heard.im[at];
    im[i] = model.im[i] * heard.re[at] - model.re[i] * heard.im[at];
  }
  fft.inverse();
  for (let i = 0; i < powers.length; i++) powers[i] += (re[i] * re[i] + im[i] * im[i]) / size ** 2;
}

export function search(heard: Stretch, model: Stretch, guess: Placement, reach: Reach): Match {
  const { rateHz } = heard;
  const count = heard.re.length;
  const lags = Math.ceil(reach.seconds * rateHz);
  const segment = Math.ceil(reach.segmentSeconds * rateHz);
  const size = nextPowerOfTwo(Math.max(2 * segment, segment + 2 * lags));
  const bins = Math.ceil((reach.hz * size) / rateHz);
  const expected = expectedSamples(model, guess, heard, -lags, count + 2 * lags);

  const rows = Array.from({ length: 2 * bins + 1 }, () => new Float64Array(2 * lags + 1));
  let perfect = 0;
  for (let from = 0; from < count; from += segment) {
    const length = Math.min(segment, count - from);
    const heardSpectrum = spectrumOf(heard, from, length, size);
    const modelSpectrum = spectrumOf(expected, from, length + 2 * lags, size);
    rows.forEach((row, i) => addPowers(row, heardSpectrum, modelSpectrum, i - bins));
    perfect +=
      energyOf(heard, from, from + length) * energyOf(expected, from + lags, from + lags + length);
  }

  const peaks = rows.map((row) => row.reduce((most, power) => Math.max(most, power)));
  const peak = Math.max(...peaks);
  const row = rows[Math.max(0, peaks.indexOf(peak))];
  const at = row.indexOf(peak);
  const isRival = (power: number, i: number): boolean =>
    i !== at && power >= row[i - 1] && power >= row[i + 1];
  const between = (row[at + 1] - row[at - 1]) / (2 * (2 * peak - row[at + 1] - row[at - 1])) || 0;
  return {
    placement: {
      ...guess,
      stationSeconds: guess.stationSeconds + (lags - at - between) / rateHz,
      offsetHz: guess.offsetHz + ((rows.indexOf(row) - bins) * rateHz) / size,
    },
    likeness: perfect > 0 ? peak / perfect : 0,
    contrast: peak / mean([...row]) || 0,
    rival: row.filter(isRival).reduce((most, power) => Math.max(most, power), 0) / peak,
  };
}
