// At 26 dB-Hz one reception in forty has bit 1 in the wrong place, or the wrong polarity. Set beside
// the others of its beacon, its 120 bits of data tell where it belongs far better than its sync word.
import { LONG_FRAME_BITS, SYNC_BITS } from '@veille406/beacon';
import { logistic, logSumExp, type Llrs } from './likelihood.ts';
import { slipLogOdds } from './sync-word.ts';

/** Measured in `combining`: slips are of five bits or fewer. */
const SHIFTS = [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5];
/** Chosen, in nats: unrelated bits reach this in one of the places tried once in 1000. */
const LEAST_GAIN = 10;

/** ln of the Bayes factor of "equal bits" over "unrelated bits", from bit 25 up to index `end`. */
export function agreement(a: Llrs, b: Llrs, end: number): number {
  let total = 0;
  for (let i = SYNC_BITS; i < end; i++) {
    total += Math.log1p(0.999 * Math.tanh(a[i] / 2) * Math.tanh(b[i] / 2));
  }
  return total;
}

export function sumOf(receptions: Llrs[]): Llrs {
  const total = new Float64Array(LONG_FRAME_BITS);
  for (const llrs of receptions) llrs.forEach((llr, i) => (total[i] += llr));
  return total;
}

/** `llrs`, moved and turned to fit `reference` if that is clearly better than as it is. */
function fitTo(reference: Llrs, llrs: Llrs, end: number): Llrs {
  let [best, bestFit] = [llrs, Math.max(0, agreement(llrs, reference, end)) + LEAST_GAIN];
  if (bestFit > 2 * LEAST_GAIN) return llrs;
  for (const shift of SHIFTS) {
    for (const sign of [1, -1]) {
      const moved = llrs.map((_, i) => sign * (llrs[i + shift] ?? 0));
      const fit = agreement(moved, reference, end);
      if (fit > bestFit) [best, bestFit] = [moved, fit];
    }
  }
  return best;
}

/** Brings each reception into line with the one that most others agree with, over bits up to `end`. */
export function align(receptions: Llrs[], end: number): Llrs[] {
  const agreeing = receptions.map((one) =>
    receptions.filter((other) => other === one || agreement(one, other, end) > 0),
  );
  const majority = agreeing.reduce((a, b) => (b.length >= a.length ? b : a));
  const reference = sumOf(majority);
  return receptions.map((llrs) => (majority.includes(llrs) ? llrs : fitTo(reference, llrs, end)));
}

/** The probability that receptions that agree have all slipped alike. The codes, being cyclic, cannot tell. */
export function commonSlipDoubt(receptions: Llrs[]): number {
  const slips = [-2, -1, 1, 2].map((by) =>
    receptions.reduce((sum, llrs) => sum + slipLogOdds(llrs, by), 0),
  );
  return logistic(logSumExp(slips));
}
