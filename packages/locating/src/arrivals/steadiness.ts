// Which bursts speak for where the beacon is now: not a mistimed one, nor those before it moved.
import { lengthsOf, type Arrivals, type Lengths } from './bursts.ts';
import { misfit, pool } from './pooling.ts';

export interface SteadyLengths {
  lengths: Lengths;
  bursts: number;
  firstMs: number;
  lastMs: number;
  moved: boolean;
}

/** 25 minutes of a first-generation beacon. The lasting errors outweigh the noise well before. */
export const MOST_BURSTS = 30;
/** Chance passes this once in 30,000 comparisons, and a fix makes up to 30. */
const DISAGREEMENT_DEVIATIONS = 4;

/** As a normal deviate, by Wilson and Hilferty's cube root. */
function disagreement(one: Lengths, other: Lengths): number {
  const { squares, freedom } = misfit(one, other);
  if (freedom === 0) return 0;
  const spread = 2 / (9 * freedom);
  return (Math.cbrt(squares / freedom) - 1 + spread) / Math.sqrt(spread);
}

function agree(one: Lengths, other: Lengths): boolean {
  return disagreement(one, other) < DISAGREEMENT_DEVIATIONS;
}

/**
 * A burst that differs from two steady neighbours was mistimed. The last may also be the first of a
 * move, so it is doubted only when one station alone has jumped.
 */
function mended(burst: Lengths, at: number, bursts: Lengths[]): Lengths {
  const isLast = at === bursts.length - 1;
  const first = Math.max(0, Math.min(at - 1, bursts.length - 3));
  const neighbours = bursts.slice(first, first + 3).filter((other) => other !== burst);
  if (neighbours.length < 2 || !agree(neighbours[0], neighbours[1])) return burst;
  const usual = pool(neighbours);
  if (agree(burst, usual)) return burst;
  const [best] = [...burst.keys()]
    .map((culprit) => new Map([...burst].filter(([id]) => id !== culprit)))
    .sort((a, b) => disagreement(a, usual) - disagreement(b, usual));
  if (best.size >= 2 && agree(best, usual)) return best;
  return isLast ? burst : new Map();
}

/** The first burst after the latest change. */
function startOfLastStay(bursts: Lengths[]): number {
  const changes = bursts.map((_, at) =>
    at === 0 ? 0 : disagreement(pool(bursts.slice(0, at)), pool(bursts.slice(at))),
  );
  const greatest = Math.max(...changes);
  if (greatest < DISAGREEMENT_DEVIATIONS) return 0;
  const start = changes.indexOf(greatest);
  return start + startOfLastStay(bursts.slice(start));
}

/** Bursts that scatter more than their stated errors allow widen those errors. */
function scatterOf(bursts: Lengths[], pooled: Lengths): number {
  const exact = new Map([...pooled].map(([id, { metres }]) => [id, { metres, variance: 0 }]));
  const misfits = bursts.map((burst) => misfit(burst, exact));
  const freedom = misfits.reduce((sum, one) => sum + one.freedom, 1 - pooled.size);
  const squares = misfits.reduce((sum, one) => sum + one.squares, 0);
  return freedom > 0 ? Math.max(1, squares / (freedom + Math.sqrt(2 * freedom))) : 1;
}

/** Null when no burst was timed by two known stations. The bursts may be in any order. */
export function steadyLengths({ stations, bursts }: Arrivals): SteadyLengths | null {
  const timed = bursts
    .toSorted((a, b) => a.timeMs - b.timeMs)
    .map((burst) => ({ timeMs: burst.timeMs, lengths: lengthsOf(burst, stations) }))
    .filter(({ lengths }) => lengths.size >= 2)
    .slice(-MOST_BURSTS);
  if (timed.length === 0) return null;
  const sound = timed
    .map(({ lengths }) => lengths)
    .map((burst, at, all) => ({ timeMs: timed[at].timeMs, lengths: mended(burst, at, all) }))
    .filter(({ lengths }) => lengths.size >= 2);
  const start = startOfLastStay(sound.map(({ lengths }) => lengths));
  const stay = sound.slice(start).map(({ lengths }) => lengths);
  const pooled = pool(stay);
  const scatter = scatterOf(stay, pooled);
  for (const length of pooled.values()) length.variance *= scatter;
  return {
    lengths: pooled,
    bursts: stay.length,
    firstMs: sound[start].timeMs,
    lastMs: sound[sound.length - 1].timeMs,
    moved: start > 0,
  };
}
