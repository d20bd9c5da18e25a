// Cuts the burst's 80 kHz out of the stream, matched to a chip and with narrow interference
// weighted down.
import { nextPowerOfTwo, sharedFft } from '../dsp/fft.ts';
import type { SampleHistory } from './history.ts';
import { CHIPS_PER_SECOND } from './waveform.ts';
import { WindowedTransform, sineWindow } from './windowed-transform.ts';

export interface ComplexArray {
  re: Float32Array;
  im: Float32Array;
}

/** A stretch of the stream, tuned, cleared of interference and filtered to match a chip. */
export interface Baseband extends ComplexArray {
  startSeconds: number;
  rateHz: number;
  /** The offset in the stream that has become 0 Hz. */
  tunedHz: number;
}

export function complexArray(length: number): ComplexArray {
  return { re: new Float32Array(length), im: new Float32Array(length) };
}

/** Gives the same memory at each call, with whatever it held, so that an idle band allocates little. */
export function reusedComplexArray(): (length: number) => ComplexArray {
  let kept = complexArray(0);
  return (length) => {
    if (kept.re.length < length) kept = complexArray(length);
    return { re: kept.re.subarray(0, length), im: kept.im.subarray(0, length) };
  };
}

const spectraArray = reusedComplexArray();
const outputArray = reusedComplexArray();

/** Chosen: bins of 140 Hz or less, so that a carrier costs little of the band. */
const LEAST_FRAME_SECONDS = 0.007;
/** Derived: how far past either end of a stretch `Channel.extract` may read. */
export const CHANNEL_MARGIN_SECONDS = 4 * LEAST_FRAME_SECONDS;
/**
 * Derived: a cosine that reaches zero here is within half a decibel of the match to each chip
 * pulse.
 */
const HALF_WIDTH_HZ = 1.1 * CHIPS_PER_SECOND;
/** Chosen: enough for cubic interpolation to be accurate. */
const LEAST_RATE_HZ = 3 * CHIPS_PER_SECOND;
/** Chosen: some 30 ms, short beside a first-generation burst. */
const FRAMES_PER_GROUP = 8;
/** Chosen: noise, averaged over a group, seldom passes this multiple of its median. */
const INTERFERENCE_RATIO = 2.5;

/** Tunes, filters and decimates in the frequency domain, on frames that overlap by half. */
export class Channel {
  private readonly input: WindowedTransform;
  private readonly outputSize: number;
  private readonly outputWindow: Float32Array;

  constructor(history: SampleHistory) {
    const inputSize = nextPowerOfTwo(history.format.sampleRateHz * LEAST_FRAME_SECONDS);
    this.input = new WindowedTransform(history, sineWindow(inputSize, 1));
    this.outputSize = nextPowerOfTwo(LEAST_RATE_HZ / this.input.binHz);
    this.outputWindow = sineWindow(this.outputSize, 1);
  }

  /** The result lasts until the next call. */
  extract(offsetHz: number, startSeconds: number, seconds: number): Baseband {
    const { size: inputSize, binHz } = this.input;
    const hopSeconds = 0.5 / binHz;
    const firstFrame = Math.floor(startSeconds / hopSeconds) - 1;
    const frames = Math.floor((startSeconds + seconds) / hopSeconds) + 1 - firstFrame;
    const tunedBin = Math.round(offsetHz / binHz);
    const reach = Math.floor(HALF_WIDTH_HZ / binHz);
    const lowBin = Math.max(tunedBin - reach, 1 - inputSize / 2);
    const bins = Math.min(tunedBin + reach, inputSize / 2 - 1) + 1 - lowBin;

    const spectra = this.analyse(firstFrame, frames, lowBin, bins);
    const gains = interferenceGains(spectra, frames, bins);
    const match = new Float32Array(bins).map((_, bin) =>
      Math.cos(((lowBin + bin - tunedBin) * Math.PI) / (2 * reach)),
    );

    const { outputSize, outputWindow } = this;
    const fft = sharedFft(outputSize);
    const { re, im } = outputArray(((frames + 1) * outputSize) / 2);
    re.fill(0);
    im.fill(0);
    for (let frame = 0; frame < frames; frame++) {
      // Tuning by an odd number of bins turns the phase by half a turn from frame to frame.
      const scale = (tunedBin & frame & 1 ? -1 : 1) / inputSize;
      const group = gains.subarray(groupOf(frame, frames) * bins);
      placeBins(fft.re, lowBin - tunedBin, spectra.re.subarray(frame * bins), match, group, scale);
      placeBins(fft.im, lowBin - tunedBin, spectra.im.subarray(frame * bins), match, group, scale);
      fft.inverse();
      addWindowed(re.subarray((frame * outputSize) / 2), fft.re, outputWindow);
      addWindowed(im.subarray((frame * outputSize) / 2), fft.im, outputWindow);
    }
    const rateHz = outputSize * binHz;
    return { re, im, rateHz, startSeconds: firstFrame * hopSeconds, tunedHz: tunedBin * binHz };
  }

  private analyse(firstFrame: number, frames: number, lowBin: number, bins: number): ComplexArray {
    const { size: inputSize } = this.input;
    const spectra = spectraArray(frames * bins);
    const from = lowBin & (inputSize - 1);
    const beforeWrap = Math.min(bins, inputSize - from);
    for (let frame = 0; frame < frames; frame++) {
      const spectrum = this.input.at(((firstFrame + frame) * inputSize) / 2);
      for (const part of ['re', 'im'] as const) {
        spectra[part].set(spectrum[part].subarray(from, from + beforeWrap), frame * bins);
        spectra[part].set(spectrum[part].subarray(0, bins - beforeWrap), frame * bins + beforeWrap);
      }
    }
    return spectra;
  }
}

function placeBins(
  spectrum: Float32Array,
  firstBin: number,
  values: Float32Array,
  match: Float32Array,
  gains: Float64Array,
  scale: number,
): void {
  const mask = spectrum.length - 1;
  spectrum.fill(0);
  for (let bin = 0; bin < match.length; bin++) {
    spectrum[(firstBin + bin) & mask] = values[bin] * match[bin] * gains[bin] * scale;
  }
}

function addWindowed(sum: Float32Array, frame: Float32Array, window: Float32Array): void {
  for (let n = 0; n < window.length; n++) sum[n] += frame[n] * window[n];
}

function groupOf(frame: number, frames: number): number {
  return Math.floor((frame * Math.floor(frames / FRAMES_PER_GROUP)) / frames);
}

/**
 * A gain for each bin of each group of frames. The burst is as flat as noise, so whatever stands
 * out (DC, a carrier, a first-generation burst) is weighted by the inverse of its power.
 */
function interferenceGains({ re, im }: ComplexArray, frames: number, bins: number): Float64Array {
  const powers = new Float64Array(Math.floor(frames / FRAMES_PER_GROUP) * bins);
  for (let frame = 0; frame < frames; frame++) {
    const group = groupOf(frame, frames) * bins;
    for (let bin = 0, from = frame * bins; bin < bins; bin++, from++) {
      powers[group + bin] += re[from] * re[from] + im[from] * im[from];
    }
  }
  // The middle half of the band, where a strong burst is itself flat.
  const typical: number[] = [];
  for (let group = 0; group < powers.length; group += bins) {
    for (let bin = bins >> 2; bin < 0.75 * bins; bin += 4) {
      if (powers[group + bin] > 0) typical.push(powers[group + bin]);
    }
  }
  const limit = INTERFERENCE_RATIO * Float64Array.from(typical).sort()[typical.length >> 1];
  for (let cell = 0; cell < powers.length; cell++) {
    powers[cell] = powers[cell] > limit ? limit / powers[cell] : 1;
  }
  return powers;
}
