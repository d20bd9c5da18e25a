// Finds where a burst's carrier begins and where its bits end, each as the likeliest change point.
import { LONG_FRAME_BITS, SYNC_BITS } from '@veille406/beacon';
import { logCoshes } from '../dsp/vectors.ts';
import { SHORTEST_ARGOS_BITS } from './signal.ts';

/** Chosen: bursts are 80, 112, 144… bits long; ending anywhere else has to gain this many nats. */
const ODD_LENGTH_PENALTY = 8;
/**
 * Chosen, and checked by `combining`, in nats: a faint burst's last bits are worth more than the
 * noise after a short one harms.
 */
const LONG_FRAME_PREFERENCE = 4;

/** How many of the first terms give the highest sum, less a penalty that depends on the count. */
function bestCount(terms: Float64Array, penalty: (count: number) => number): number {
  let best = -Infinity;
  let bestAt = terms.length;
  for (let count = 1, sum = 0; count <= terms.length; count++) {
    sum += terms[count - 1];
    if (sum - penalty(count) <= best) continue;
    best = sum - penalty(count);
    bestAt = count;
  }
  return bestAt;
}

function lengthPenalty(bitCount: number): number {
  if (bitCount <= SYNC_BITS) return Infinity;
  if (bitCount === LONG_FRAME_BITS) return -LONG_FRAME_PREFERENCE;
  const isUsual = bitCount >= SHORTEST_ARGOS_BITS && (bitCount - SHORTEST_ARGOS_BITS) % 32 === 0;
  return isUsual ? 0 : ODD_LENGTH_PENALTY;
}

/** How many of these in-phase levels, the last just before bit 1, hold the carrier. */
export function countCarrierPeriods(levels: Float64Array, amplitude: number): number {
  return bestCount(levels.map((level) => level - amplitude / 2).reverse(), () => 0);
}

/** How many of these outputs of the matched filter, from bit 1, hold a bit of size `swing`. */
export function countBits(outputs: Float64Array, swing: number, variance: number): number {
  // A strong burst that fades is still there: presence is tested at a modest level.
  const size = Math.min(swing, Math.sqrt(12 * variance));
  const presence = logCoshes(outputs, size / variance).map(
    (fit) => fit - size ** 2 / (2 * variance),
  );
  return bestCount(presence, lengthPenalty);
}
