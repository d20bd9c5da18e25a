// Finds bit 1 and the last bit with no knowledge of the carrier's phase. The carrier that is left
// under each bit and its two neighbours stands in for it.
import { SYNC_BITS } from '@veille406/beacon';
import { dotAt, logCoshes, total } from '../dsp/vectors.ts';
import { SYNC_WORDS } from './bit-timing.ts';
import { countBits, countCarrierPeriods } from './burst-ends.ts';
import { along } from './channel-gain.ts';
import { USUAL_RESIDUAL_POWER, type Filtered } from './periods.ts';
import { LONGEST_ARGOS_BITS, PREAMBLE_BITS, SHORTEST_ARGOS_BITS } from './signal.ts';

export interface BlindFraming {
  /** The period that holds bit 1. */
  first: number;
  polarity: 1 | -1;
  carrierCount: number;
  /** How many bits can be seen on the air. A fade may hide the last ones. */
  bitCount: number;
  /** The probability that bit 1 is elsewhere. */
  doubt: number;
  /** ln of how much likelier the sync word is there than 24 random bits. */
  evidence: number;
}

/** Chosen, in nats: no one period counts for more, since fades and clicks break the model. */
const PERIOD_TRUST = 5;
/** Chosen, and checked by `iq-paths`: a neighbour's carrier counts for less than a period's own. */
const NEIGHBOUR_WEIGHT = 0.6;
/** Chosen, in nats, of the 16.6 that a clean word gives: below this no more work is done. */
const LEAST_SYNC_EVIDENCE = 0;
/** Chosen prior, in nats: against lost samples having spoilt the fifteen ones. */
const SPOILT_PREAMBLE_PENALTY = 4;
/** Specified: 160 ms. */
const MOST_CARRIER_PERIODS = 64;

const limited = (nats: number): number => Math.max(-PERIOD_TRUST, Math.min(PERIOD_TRUST, nats));

function withNeighbours(values: Float64Array): Float64Array {
  return values.map(
    (own, i) => own + NEIGHBOUR_WEIGHT * ((values[i - 1] ?? 0) + (values[i + 1] ?? 0)),
  );
}

/** `variance` is that of the noise in one component of a period. */
export function findBlindFraming(
  { level, swing }: Filtered,
  variance: number,
): BlindFraming | null {
  const levels = along(level, level);
  const swings = along(swing, swing);
  const reference = { re: withNeighbours(level.re), im: withNeighbours(level.im) };
  const crossed = along(swing, reference);
  const own = along(swing, level);
  const share = USUAL_RESIDUAL_POWER;
  const cross = Math.sqrt(share * (1 - share));
  // A Gaussian gain of the power seen nearby: where there is only noise, nothing counts.
  const scales = withNeighbours(levels.map((power, i) => power + swings[i])).map((sum) => {
    const snr = Math.max(0, sum / (1 + 2 * NEIGHBOUR_WEIGHT) / (2 * variance) - 2);
    return snr / (1 + snr) / (2 * variance);
  });
  const halfLlrs = crossed.map((product, i) => limited(3 * cross * scales[i] * product) / 2);
  const unknown = logCoshes(halfLlrs, 1);
  const asBit = logCoshes(
    own.map((product, i) => 2 * cross * scales[i] * product),
    1,
  );
  // What comes before bit 1 is carrier, or noise that is much weaker than the burst.
  const snrs = levels.map((power, i) => (power + swings[i]) / (2 * variance));
  const burstSnr = snrs.toSorted()[Math.floor(0.8 * snrs.length)];
  const asNoBit = levels.map((power, i) => {
    const asCarrier = scales[i] * (1 - share) * (power - swings[i]) - asBit[i];
    return limited(Math.max(asCarrier, Math.min(0, Math.log1p(burstSnr) + 2 - snrs[i])));
  });

  const framings = [];
  for (let first = 0, before = 0; first + SHORTEST_ARGOS_BITS <= levels.length; first++) {
    const [whole, last] = [0, PREAMBLE_BITS].map((from) => {
      const [a, b] = SYNC_WORDS.map((sync) =>
        dotAt(sync, from, halfLlrs, first + from, SYNC_BITS - from),
      );
      const match = Math.abs(a) > Math.abs(b) ? a : b;
      const blind = total(unknown, first + from, first + SYNC_BITS);
      return { match, evidence: Math.abs(match) - blind - (from && SPOILT_PREAMBLE_PENALTY) };
    });
    const { match, evidence } = last.evidence > whole.evidence ? last : whole;
    framings.push({ first, match, evidence, score: before + evidence });
    before += asNoBit[first];
  }
  if (framings.length === 0) return null;
  const { first, match, evidence, score } = framings.reduce((a, b) => (b.score > a.score ? b : a));
  if (!(evidence > LEAST_SYNC_EVIDENCE)) return null;
  const all = framings.reduce((sum, other) => sum + Math.exp(other.score - score), 0);

  const sizes = swings.subarray(first, first + LONGEST_ARGOS_BITS).map(Math.sqrt);
  const size = total(sizes, 0, SHORTEST_ARGOS_BITS) / SHORTEST_ARGOS_BITS;
  const carrier = levels.subarray(Math.max(0, first - MOST_CARRIER_PERIODS), first).map(Math.sqrt);
  return {
    first,
    polarity: match < 0 ? -1 : 1,
    carrierCount: countCarrierPeriods(carrier, Math.max(size / 2, 4 * Math.sqrt(variance))),
    bitCount: countBits(sizes, size, 2 * variance),
    doubt: 1 - 1 / all,
    evidence,
  };
}
