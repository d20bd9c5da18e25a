// Turns the real levels of both arms into soft bits, each arm's sign fixed by its preamble.
import type { Carrier } from './carrier.ts';
import { BURST_SYMBOLS, MESSAGE_BITS, PREAMBLE_SYMBOLS, SYMBOLS_PER_SECOND } from './waveform.ts';

/** Chosen: ±40 ms. */
const FADE_REACH_SYMBOLS = 6;
/**
 * Chosen: a symbol is now and then spoilt by something that is not Gaussian noise: a dropout, a
 * click.
 */
const SPOILT_PROBABILITY = 1e-3;
/** Chosen: the preamble must leave no doubt of an arm's sign, and mostly agree with itself. */
const LEAST_PREAMBLE_EVIDENCE = 20;
const LEAST_PREAMBLE_AGREEMENT = 0.7;

function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The burst's mean amplitude, except where the neighbouring symbols show that it has changed. */
function amplitudes(powers: Float64Array, noise: Float64Array): Float64Array {
  const overall = Math.max(0, sum(powers) / (2 * BURST_SYMBOLS));
  return noise.map((variance, symbol) => {
    const first = Math.max(0, symbol - FADE_REACH_SYMBOLS);
    const near = powers.subarray(first, symbol + FADE_REACH_SYMBOLS + 1);
    const local = Math.max(0, sum(near) / (2 * near.length));
    const localVariance = (variance * (2 * overall + variance)) / (2 * near.length);
    return Math.sqrt((local - overall) ** 2 > 9 * localVariance ? local : overall);
  });
}

function density(value: number, variance: number): number {
  return Math.exp(-(value * value) / (2 * variance)) / Math.sqrt(variance);
}

/** Positive for a negative level, which is a 1. */
function logLikelihoodRatio(level: number, amplitude: number, variance: number): number {
  const spoilt = SPOILT_PROBABILITY * density(level, variance + amplitude ** 2 / 8);
  const one = density(level + amplitude, variance) + spoilt;
  const zero = density(level - amplitude, variance) + spoilt;
  // Both vanish in digital silence, and for a level far from anything expected.
  return one > 0 && zero > 0 ? Math.log(one / zero) : 0;
}

/** The log-likelihood ratios of bits 1 to 250, or null when there is no preamble to go by. */
export function softBitsOf({ levels, powers }: Carrier, noise: Float64Array): Float64Array | null {
  const amplitude = amplitudes(powers, noise);
  const message = new Float64Array(MESSAGE_BITS);
  for (const [arm, armLevels] of levels.entries()) {
    const ratios = armLevels.map((level, symbol) =>
      logLikelihoodRatio(level, amplitude[symbol], noise[symbol] / 2),
    );
    const preamble = ratios.subarray(0, PREAMBLE_SYMBOLS);
    const evidence = sum(preamble);
    const needed = LEAST_PREAMBLE_AGREEMENT * sum(preamble.map(Math.abs));
    if (!(Math.abs(evidence) >= Math.max(LEAST_PREAMBLE_EVIDENCE, needed))) return null;
    // Each arm takes its sign from its own preamble of zeros, which also undoes a swap of I and Q.
    for (let bit = arm; bit < MESSAGE_BITS; bit += 2) {
      message[bit] = -Math.sign(evidence) * ratios[PREAMBLE_SYMBOLS + (bit >> 1)];
    }
  }
  return message;
}

/** Noise is taken from the change between one symbol and the next, which slow fading spares. */
export function estimateCn0DbHz({ levels }: Carrier): number {
  let signal = 0;
  let noise = 0;
  for (const arm of levels) {
    for (let symbol = 1; symbol < BURST_SYMBOLS; symbol++) {
      signal += Math.abs(arm[symbol] * arm[symbol - 1]);
      noise += (Math.abs(arm[symbol]) - Math.abs(arm[symbol - 1])) ** 2;
    }
  }
  return 10 * Math.log10((2 * SYMBOLS_PER_SECOND * signal) / noise);
}
