import type { Bits } from '@veille406/beacon';
import { SOFT_BIT_SCALE } from '../types.ts';

/** ln(P(1) / P(0)) of each bit. Zero is a bit that was not heard. */
export type Llrs = Float64Array;

/** ln(1 + eˣ), without overflow. */
export function softPlus(x: number): number {
  return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
}

/** The probability whose log-odds is x. */
export function logistic(x: number): number {
  return 1 / (1 + Math.exp(-x));
}

/** ln of the sum of eˣ, without overflow. */
export function logSumExp(values: number[]): number {
  const top = Math.max(...values);
  return top + Math.log(values.reduce((sum, x) => sum + Math.exp(x - top), 0));
}

export function hardBits(llrs: Llrs): Bits {
  return Uint8Array.from(llrs, (llr) => (llr > 0 ? 1 : 0));
}

/** ln of the probability that these very bits were sent, if all words were equally likely. */
export function logProbability(llrs: Llrs, bits: Bits): number {
  let total = 0;
  for (let i = 0; i < bits.length; i++) total -= softPlus(bits[i] ? -llrs[i] : llrs[i]);
  return total;
}

/** The probability that no bit is misread. */
export function chanceAllRight(llrs: Llrs): number {
  return Math.exp(logProbability(llrs, hardBits(llrs)));
}

export function toSoftBits(llrs: Llrs): Int8Array {
  return Int8Array.from(llrs, (llr) =>
    Math.max(-127, Math.min(127, Math.round(llr * SOFT_BIT_SCALE))),
  );
}

/** Exactly `count` finite values: what is missing was not heard. */
export function toLlrs(values: ArrayLike<number>, count: number, scale = 1): Llrs {
  return Float64Array.from(
    { length: count },
    (_, i) => Math.max(-500, Math.min(500, values[i] / scale)) || 0,
  );
}
