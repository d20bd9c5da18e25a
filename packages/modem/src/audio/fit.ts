// How well the rows of a burst follow the model, and so which of them to believe.
import { SYNC_BITS } from '@veille406/beacon';
import { PREAMBLE_BITS } from '../first-generation/signal.ts';
import { dotAt, energyOf, meanAndLevel, median } from '../dsp/vectors.ts';
import { SURE_BITS } from './acquisition.ts';
import { POINTS } from './bit-clock.ts';

/**
 * Chosen: the noise is never taken as less than this share of the signal: the model is not that
 * good.
 */
const LEAST_NOISE = 0.03;
/**
 * Chosen: errors under this share of the signal do not make a row stray, however clean the others
 * are.
 */
const HARMLESS_NOISE = 0.1;
/**
 * Chosen: a row this many times further from the model than most holds something else: hiss, or
 * nothing.
 */
const STRAY_MISFIT = 3;
/**
 * Chosen: of the sync word's level. Left in, silence could be learnt as the sound of a run of
 * zeros.
 */
const SILENCE = 0.1;
const STRENGTH = { absent: 0.15, present: 0.4 };

/** Each row's power, from its mean magnitude, which a click sways less. */
function rowPowers(rows: Float32Array): Float64Array {
  const powers = new Float64Array(rows.length / POINTS);
  for (let bit = 0; bit < powers.length; bit++) {
    let sum = 0;
    for (let i = bit * POINTS; i < (bit + 1) * POINTS; i++) sum += Math.abs(rows[i]);
    powers[bit] = (Math.PI / 2) * (sum / POINTS) ** 2;
  }
  return powers;
}

function usualPower(rows: Float32Array): number {
  return median(rowPowers(rows.subarray(0, SURE_BITS * POINTS)));
}

function meanPower(rows: Float32Array): number {
  return energyOf(rows) / rows.length;
}

export function noisePowerOf(noise: Float32Array, model: Float32Array): number {
  return usualPower(noise) + LEAST_NOISE * meanPower(model);
}

/** How much of the expected signal is there, around each row. */
function strengthsOf(noise: Float32Array, model: Float32Array): Float64Array {
  return new Float64Array(noise.length / POINTS).map((_, bit) => {
    const at = Math.max(0, bit - 1) * POINTS;
    const count = Math.min(3 * POINTS, noise.length - at);
    return 1 + dotAt(noise, at, model, at, count) / dotAt(model, at, model, at, count);
  });
}

/** From 1 for a row that fits as well as most, down to 0 for hiss or silence. */
export function trustIn(
  audio: Float32Array,
  noise: Float32Array,
  model: Float32Array,
): Float64Array {
  const levelOf = (from: number, to: number): number =>
    meanAndLevel(audio.subarray(from * POINTS, to * POINTS))[1];
  const silence = SILENCE * levelOf(PREAMBLE_BITS, SYNC_BITS);
  const limit = STRAY_MISFIT * Math.max(usualPower(noise), HARMLESS_NOISE * meanPower(model));
  const strengths = strengthsOf(noise, model);
  return rowPowers(noise).map((power, bit) => {
    if (levelOf(bit, bit + 1) < silence) return 0;
    const presence = (strengths[bit] - STRENGTH.absent) / (STRENGTH.present - STRENGTH.absent);
    return Math.min(1, limit / power) * Math.max(0, Math.min(1, presence)) || 0;
  });
}

/** Where the rows stop following the model. */
export function countHeardBits(trust: Float64Array): number {
  let [heard, lead] = [SURE_BITS, 0];
  for (let bit = SURE_BITS; bit < trust.length; bit++) {
    lead += trust[bit] === 1 ? 1 : -2;
    if (lead > 0) [heard, lead] = [bit + 1, 0];
  }
  return heard;
}
