// Tells a voice from a burst before any costly reading. A strong burst has a smooth envelope, however
// it fades. A weak one is mostly noise, whose spectrum is flat. A voice has neither: it comes in
// pulses at its pitch, and its power lies in a few harmonics.
import type { Baseband } from '../dsp/baseband.ts';
import { sharedFft } from '../dsp/fft.ts';
import { dot, median, total } from '../dsp/vectors.ts';

/** Chosen: 30 to 40 ms of a tight channel, which parts a voice's harmonics. */
const SPECTRUM_SAMPLES = 128;
/** Chosen: about 10 ms, longer than a voice's period and shorter than a fade. */
const ENVELOPE_SAMPLES = 40;
/** Derived: holds a burst's main lobe. */
const MAIN_LOBE_HZ = 800;
/** Derived: a clean burst gives 1, noise gives 2, and a burst 5 dB over the noise gives this. */
const SMOOTH_KURTOSIS = 1.43;
/** Derived: the median of so many blocks of noise strays from 2 by about 0.1. */
const PULSED_KURTOSIS = 2.4;
/** Derived: noise gives 0.56, and random bits 5 dB over it about 0.45. Chosen: half of that. */
const LEAST_FLATNESS = 0.25;
/** Derived: a run of equal bits puts 32% of its power 400 Hz from the carrier, on each side. */
const RUN = { hz: 400, leastShare: 0.15 };

/** Whether the main lobe is a few lines, other than those of a run of equal bits. */
function isHarmonicAt({ re, im, rateHz }: Baseband, from: number): boolean {
  const fft = sharedFft(SPECTRUM_SAMPLES);
  for (let i = 0; i < SPECTRUM_SAMPLES; i++) {
    const taper = Math.sin((Math.PI * (i + 0.5)) / SPECTRUM_SAMPLES) ** 2;
    fft.re[i] = taper * re[from + i];
    fft.im[i] = taper * im[from + i];
  }
  fft.forward();
  const reach = Math.floor((MAIN_LOBE_HZ * SPECTRUM_SAMPLES) / rateHz);
  const powers = Float64Array.from({ length: 2 * reach + 1 }, (_, i) => {
    const bin = (i - reach) & (SPECTRUM_SAMPLES - 1);
    return fft.re[bin] ** 2 + fft.im[bin] ** 2;
  });
  const sum = total(powers);
  const flatness = (powers.length * Math.exp(total(powers.map(Math.log)) / powers.length)) / sum;
  const isRun = [-RUN.hz, RUN.hz].every((hz) => {
    const bin = reach + Math.round((hz * SPECTRUM_SAMPLES) / rateHz);
    return total(powers, bin - 1, bin + 2) > RUN.leastShare * sum;
  });
  return flatness < LEAST_FLATNESS && !isRun;
}

/** The mean square of the power, over the square of its mean. */
function kurtosisAt(powers: Float64Array, from: number): number {
  const block = powers.subarray(from, from + ENVELOPE_SAMPLES);
  return (ENVELOPE_SAMPLES * dot(block, block)) / total(block) ** 2;
}

/** `channel` is a stretch that a burst would fill, mostly with its bits. */
export function isVoice(channel: Baseband): boolean {
  const { re, im } = channel;
  const typical = (size: number, measure: (from: number) => number): number =>
    median(Array.from({ length: Math.floor(re.length / size) }, (_, i) => measure(i * size)));
  const powers = new Float64Array(re).map((real, i) => real ** 2 + im[i] ** 2);
  const kurtosis = typical(ENVELOPE_SAMPLES, (from) => kurtosisAt(powers, from));
  if (kurtosis > PULSED_KURTOSIS) return true;
  if (!(kurtosis > SMOOTH_KURTOSIS)) return false;
  return typical(SPECTRUM_SAMPLES, (from) => Number(isHarmonicAt(channel, from))) === 1;
}
