// How well one reception bears out a codeword against its neighbours: those of another beacon of the
// same boat or club, or of a position a few steps away. The codes are linear, so a blend of such
// beacons may be a valid frame that none of them sent.
import type { Bits } from '@veille406/beacon';
import type { Field } from './fields.ts';
import { logProbability, type Llrs } from './likelihood.ts';

/** Chosen prior: nats against each data bit that differs, when they differ anywhere. */
export const DIFFERENCE_NATS = 3;
/** Chosen: serial numbers within 256 of each other mostly differ in their last eight bits alone. */
const COUNTER_BITS = 8;
/** Chosen prior: the share of such counters that end where the protocol's serial number does. */
const SERIAL_SHARE = 0.5;

/** Chosen: a word whose data bits alone cost this much adds nothing to the sum. */
const HOPELESS_NATS = 20;

/** For each field, the parity bits that change with each data bit, as a mask. */
const parityMasks = new Map<Field, Int32Array>();

function parityMasksOf(field: Field): Int32Array {
  let masks = parityMasks.get(field);
  if (masks) return masks;
  const { dataBits, parityBits, generator } = field.code;
  const feedback = parseInt(generator.join(''), 2);
  parityMasks.set(field, (masks = new Int32Array(dataBits)));
  for (let bit = dataBits - 1, mask = feedback ^ (1 << parityBits); bit >= 0; bit--) {
    masks[bit] = mask;
    mask = mask >> (parityBits - 1) ? (mask << 1) ^ feedback : mask << 1;
  }
  return masks;
}

/**
 * For each data bit, the mean likelihood ratio of the words that differ in a counter ending there.
 * A counter's highest changed bit is as likely to be any, and those under it are random: 7 and 8 are
 * neighbours, although they differ in four bits.
 */
function counterRatios(field: Field, llrs: Llrs, word: Bits): number[] {
  const { wordBits } = field.code;
  const masks = parityMasksOf(field);
  const costs = llrs.map((llr, i) => (2 * word[i] - 1) * llr);
  const costOfParity = (mask: number): number => {
    let cost = 0;
    for (let left = mask; left; left &= left - 1) {
      cost += costs[wordBits - 32 + Math.clz32(left & -left)];
    }
    return cost;
  };
  const dataCosts = new Float64Array(1 << COUNTER_BITS);
  const parities = new Int32Array(1 << COUNTER_BITS);
  return Array.from(masks, (_, last) => {
    const width = Math.min(COUNTER_BITS, last + 1);
    let ratio = 0;
    for (let change = 1; change < 1 << width; change++) {
      const top = 31 - Math.clz32(change);
      dataCosts[change] = dataCosts[change ^ (1 << top)] + costs[last - top];
      parities[change] = parities[change ^ (1 << top)] ^ masks[last - top];
      if (dataCosts[change] > HOPELESS_NATS) continue;
      ratio += Math.exp(-dataCosts[change] - costOfParity(parities[change])) / (1 << top);
    }
    return ratio / width;
  });
}

/** The mean likelihood ratio of the words that differ in a few data bits, anywhere. */
function scatteredRatio(field: Field, llrs: Llrs, word: Bits): number {
  const { dataBits, parityBits } = field.code;
  const drawn = llrs.map(
    (llr, i) => llr + (i < dataBits ? (2 * word[i] - 1) * DIFFERENCE_NATS : 0),
  );
  const allCodewords = field.decoder.decode(drawn).evidence - parityBits * Math.LN2;
  const close = Math.abs(Math.expm1(allCodewords - logProbability(drawn, word)));
  return close / ((1 + Math.exp(-DIFFERENCE_NATS)) ** dataBits - 1);
}

/**
 * How much likelier the soft bits are from another word than from `word`. `serialEnd` is the index,
 * in the field, of the last bit of a serial number.
 */
export function ratioOfRivals(field: Field, frame: Llrs, word: Bits, serialEnd?: number): number {
  const llrs = field.of(frame);
  const counters = counterRatios(field, llrs, word);
  const anywhere = counters.reduce((sum, ratio) => sum + ratio) / counters.length;
  const counter =
    serialEnd === undefined
      ? anywhere
      : SERIAL_SHARE * counters[serialEnd] + (1 - SERIAL_SHARE) * anywhere;
  const unrelated = Math.exp(-word.length * Math.LN2 - logProbability(llrs, word));
  return (counter + scatteredRatio(field, llrs, word)) / 2 + unrelated;
}
