import { SAME_BURST_MS } from './reception.ts';
import { fitsRhythm, nominalSeconds, TELLING_RHYTHMS, type Rhythm } from './rhythm.ts';

/** A burst that gave no frame. */
export interface Unread {
  stationId: string;
  timeMs: number;
  frequencyHz: number | null;
}

/** 406.0 to 406.1 MHz, as a dongle that is 100 ppm off sees the channels in use. */
const DISTRESS_BAND_HZ = [405_980_000, 406_120_000];
/** A dongle measures an unread burst within about 60 Hz. Chance finds a series as the cube of this. */
const SERIES_CARRIER_HZ = 80;
const BURSTS_NEEDED = 4;
/** A faint beacon loses bursts; any long gap fits some number of periods. */
const MAX_MISSED = 2;
/** Other bursts on the carrier meanwhile. More are a transmitter that sends all the time. */
const MAX_STRAYS = 1;
/** Holds four bursts of the slowest rhythm, or of the usual one with all that it may miss. */
export const UNREAD_SPAN_MS = 10 * 60_000;

export function isInDistressBand({ frequencyHz }: Pick<Unread, 'frequencyHz'>): boolean {
  return (
    frequencyHz !== null && frequencyHz >= DISTRESS_BAND_HZ[0] && frequencyHz <= DISTRESS_BAND_HZ[1]
  );
}

export function isSameCarrier(one: Unread, other: Unread, withinHz = SERIES_CARRIER_HZ): boolean {
  const apartHz = Math.abs((one.frequencyHz ?? NaN) - (other.frequencyHz ?? NaN));
  return one.stationId === other.stationId && apartHz <= withinHz;
}

/** Whether two bursts may follow each other in one beacon's series. */
export function followsInRhythm(gapMs: number): boolean {
  return TELLING_RHYTHMS.some((rhythm) => fitsRhythm(rhythm, gapMs, MAX_MISSED));
}

/** The bursts in `rhythm` from `bursts[start]` on, until too many others have come between. */
function chainFrom<T extends Unread>(bursts: T[], start: number, rhythm: Rhythm): T[] {
  const chain = [bursts[start]];
  for (let at = start + 1; at < bursts.length && at - start - chain.length <= MAX_STRAYS; at++) {
    const gapMs = bursts[at].timeMs - chain[chain.length - 1].timeMs;
    if (fitsRhythm(rhythm, gapMs, MAX_MISSED)) chain.push(bursts[at]);
  }
  return chain;
}

/** Gaps of several periods are the easiest to meet by chance, so a series with many needs a burst more. */
function isLongEnough(chain: Unread[], rhythm: Rhythm): boolean {
  const periods =
    (chain[chain.length - 1].timeMs - chain[0].timeMs) / 1000 / nominalSeconds(rhythm);
  const missed = Math.round(periods) - (chain.length - 1);
  return chain.length >= BURSTS_NEEDED + (missed > MAX_MISSED ? 1 : 0);
}

/**
 * Four or more of `pool`, `anchor` among them, that one station heard on one carrier in a beacon's
 * rhythm, with next to nothing else on that carrier; oldest first. Null if there are none.
 */
export function findUnreadSeries<T extends Unread>(anchor: T, pool: readonly T[]): T[] | null {
  if (!isInDistressBand(anchor)) return null;
  const isApart = (one: T, other: T): boolean =>
    Math.abs(one.timeMs - other.timeMs) > SAME_BURST_MS;
  const others = pool.filter(
    (other) =>
      isSameCarrier(anchor, other) &&
      isApart(anchor, other) &&
      Math.abs(other.timeMs - anchor.timeMs) <= UNREAD_SPAN_MS,
  );
  const bursts = [anchor, ...others]
    .sort((a, b) => a.timeMs - b.timeMs)
    .filter((burst, at, all) => at === 0 || isApart(burst, all[at - 1]));

  for (let start = 0; start <= bursts.indexOf(anchor); start++) {
    for (const rhythm of TELLING_RHYTHMS) {
      const chain = chainFrom(bursts, start, rhythm);
      // Among enough random bursts, some four are in rhythm by chance.
      const standsOut = bursts.length - chain.length <= Math.max(MAX_STRAYS, chain.length / 2);
      if (isLongEnough(chain, rhythm) && chain.includes(anchor) && standsOut) return chain;
    }
  }
  return null;
}
