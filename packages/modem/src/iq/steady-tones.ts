// Clears a channel of the DC spike and of steady carriers, which it finds in the quiet before the
// burst.
import { derotate, excerpt, type Baseband } from '../dsp/baseband.ts';
import { nextPowerOfTwo, sharedFft } from '../dsp/fft.ts';
import { interpolate, median, total, triangleSums } from '../dsp/vectors.ts';
import { noiseDensity, SLOT_SECONDS, slotMeans } from '../first-generation/carrier.ts';
import type { Candidate } from './carrier-detector.ts';

/**
 * Chosen: the stretch before a burst in which other carriers are looked for, in seconds before bit
 * 1.
 */
export const QUIET_FROM_SECONDS = 0.55;
const QUIET_TO_SECONDS = 0.25;
/** Derived: resolves the nearest notch. */
const SHORTEST_QUIET_SECONDS = 0.1;
/** Derived: the carrier, and the doubt on where it starts. */
const DC_TO_SECONDS = 0.22;
/** Chosen: 15 ms. */
const LEAST_DC_SLOTS = 6;
/** Chosen: bounds the work. */
const MAX_TONES = 6;
/** Derived: noise passes this in one bin of 500 million. */
const OVER_NOISE = 20;
/** Chosen: a tone is higher than the bins this far from it, which its own sidelobes are not. */
const PEAK_REACH = [1, 2, 3, 4, 5, 6];
/** Chosen: a tone this much weaker than the burst does it no harm. */
const HARMLESS_SHARE = 0.01;
/** Chosen: a notch nearer than this would eat the burst's own carrier. */
const NEAREST_NOTCH_HZ = 20;
/** Derived: a notch about 8 Hz wide on each side. */
const NOTCH_RADIUS_SLOTS = 24;

/** Close to a Hann window, without its cosines, and scaled so that a tone keeps its amplitude. */
function weigh(into: Float32Array, values: Float32Array): void {
  const count = values.length;
  const scale = 30 / count ** 5;
  into.fill(0);
  for (let i = 0; i < count; i++)
    into[i] = values[i] * scale * (i * (count - i)) * (i * (count - i));
}

function binsAbove(powers: Float32Array, threshold: number): number[] {
  const bins = [];
  for (let bin = 0; bin < powers.length; bin++) if (powers[bin] > threshold) bins.push(bin);
  return bins;
}

function findTones(stretch: Baseband, leastPower: number): number[] {
  const fft = sharedFft(nextPowerOfTwo(Math.max(16, stretch.re.length)));
  const { re, im, size } = fft;
  weigh(re, stretch.re);
  weigh(im, stretch.im);
  fft.forward();
  fft.workspace.kernels.power(re.byteOffset, re.byteOffset, im.byteOffset, size);
  const binHz = stretch.rateHz / size;
  const power = (bin: number): number => re[bin & (size - 1)];
  const reach = Math.floor(stretch.noiseBandwidthHz / 2 / binHz);
  const sampled = Array.from({ length: 101 }, (_, i) => power(Math.round((i / 50 - 1) * reach)));
  const threshold = Math.max(leastPower, (OVER_NOISE * median(sampled)) / Math.LN2);

  return binsAbove(re, threshold)
    .filter((bin) =>
      PEAK_REACH.every((by) => Math.max(power(bin - by), power(bin + by)) <= power(bin)),
    )
    .sort((a, b) => power(b) - power(a))
    .slice(0, MAX_TONES)
    .map((bin) => {
      const [below, above] = [-1, 1].map((by) => Math.log(power(bin + by) / power(bin)));
      const between = (below - above) / (2 * (below + above)) || 0;
      return ((bin < size / 2 ? bin : bin - size) + between) * binHz;
    });
}

/** Takes out, at one frequency, the slowly changing amplitude that `estimate` finds there. */
function subtractTone(
  signal: Baseband,
  hz: number,
  estimate: (slots: Float64Array) => Float64Array,
): void {
  const { startSeconds, rateHz } = signal;
  const radiansAt = (seconds: number): number => 2 * Math.PI * hz * (seconds - startSeconds);
  derotate(signal, radiansAt, signal);
  const slotsPerSample = 1 / (rateHz * SLOT_SECONDS);
  const count = Math.floor(signal.re.length * slotsPerSample);
  slotMeans(signal, startSeconds, count).forEach((slots, part) => {
    const tone = estimate(slots);
    const values = part === 0 ? signal.re : signal.im;
    for (let i = 0; i < values.length; i++)
      values[i] -= interpolate(tone, i * slotsPerSample - 0.5);
  });
  derotate(signal, (seconds) => -radiansAt(seconds), signal);
}

function smoothed(slots: Float64Array): Float64Array {
  const weights = triangleSums(new Float64Array(slots.length).fill(1), NOTCH_RADIUS_SLOTS);
  return triangleSums(slots, NOTCH_RADIUS_SLOTS).map((sum, i) => sum / weights[i]);
}

/** A DC offset is constant, so the stretch before the burst tells it, however short or near. */
function removeDc(signal: Baseband, { bitsSeconds, offsetHz, power }: Candidate): void {
  const count = Math.floor((bitsSeconds - DC_TO_SECONDS - signal.startSeconds) / SLOT_SECONDS);
  if (count < LEAST_DC_SLOTS || Math.abs(offsetHz) > signal.noiseBandwidthHz / 2) return;
  const before = excerpt(signal, signal.startSeconds, bitsSeconds - DC_TO_SECONDS);
  const atDc = derotate(
    before,
    (seconds) => -2 * Math.PI * offsetHz * (seconds - signal.startSeconds),
  );
  const dcPower = slotMeans(atDc, signal.startSeconds, count).reduce(
    (sum, slots) => sum + (total(slots) / count) ** 2,
    0,
  );
  const noise = noiseDensity(atDc) / (count * SLOT_SECONDS);
  if (dcPower < Math.max(OVER_NOISE * noise, 1e-4 * power)) return;
  subtractTone(signal, -offsetHz, (slots) => Float64Array.of(total(slots, 1, count) / (count - 1)));
}

/** Removes from a candidate's channel the carriers, and the DC spike, that were there before it. */
export function removeSteadyTones(signal: Baseband, candidate: Candidate): void {
  const { bitsSeconds, offsetHz, power, hasLongCarrier } = candidate;
  if (!hasLongCarrier || Math.abs(offsetHz) > NEAREST_NOTCH_HZ) removeDc(signal, candidate);
  const quiet = excerpt(signal, bitsSeconds - QUIET_FROM_SECONDS, bitsSeconds - QUIET_TO_SECONDS);
  const hasQuiet = quiet.re.length / quiet.rateHz >= SHORTEST_QUIET_SECONDS;
  if (!hasQuiet && candidate.isBlind) return;
  // At the very start of a recording, any other line beside the bare carrier is a stranger.
  const stretch = hasQuiet ? quiet : excerpt(signal, bitsSeconds - 0.2, bitsSeconds - 0.03);
  for (const hz of findTones(stretch, HARMLESS_SHARE * power)) {
    if (Math.abs(hz) < NEAREST_NOTCH_HZ * (hasQuiet ? 1 : 2)) continue;
    subtractTone(signal, Math.abs(hz + offsetHz) < 2 ? -offsetHz : hz, smoothed);
  }
}
