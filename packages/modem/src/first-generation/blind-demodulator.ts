// Reads a burst that has no carrier to lock on to: one that sweeps, fades fast, is cut short or has
// lost samples. It finds the frequency, the clock and bit 1 from the modulation alone, and leaves the
// phase to the trellis. That needs a few decibels more than demodulator.ts, which is tried first.
import { LONG_FRAME_BITS, SHORT_FRAME_BITS, SYNC_BITS } from '@veille406/beacon';
import { endSeconds, type Baseband } from '../dsp/baseband.ts';
import { interpolate, total, unwrappedAngles } from '../dsp/vectors.ts';
import { BEST_RANK, rank, type BurstContext, type Verdict } from '../soft/judge.ts';
import { BlindClock, type PeriodClock } from './blind-clock.ts';
import { findBlindFraming, type BlindFraming } from './blind-framing.ts';
import { quietestDensity } from './carrier.ts';
import { betterOf, HIGHEST_CN0_DB_HZ, type Burst } from './demodulator.ts';
import { trackFrequency, type Tracked } from './frequency-tracker.ts';
import { choosePath, evidenceOf, readOverPath, type PathReading } from './path-reader.ts';
import {
  CAUGHT_POWER_SHARE,
  describePeriods,
  filterPeriods,
  rearrange,
  smoothed,
  type Filtered,
  type Periods,
} from './periods.ts';
import { hasClearFrameSync, judgeUnlessShifted } from './shift-guard.ts';
import { PREAMBLE_BITS } from './signal.ts';

/** Chosen: the clock alone places a gap within this many periods; the phase then tells which. */
const GAP_REACH = 7;
/** Chosen: a gap later than this leaves too many bits in step for the frame to pass as its own shift. */
const LAST_SHIFTING_BIT = 48;
/** Chosen: enough to make the period that holds a gap count for nothing. */
const ERASING_VARIANCE = 100;
/** Chosen, in nats: a format flag this sure of a short frame is believed. */
const SURELY_SHORT = -6;

/** Derived, in nats: with no code to bear it out, a sync word may have one wrong bit at most. */
const CLEAR_SYNC = 8;

/** Gives the periods of a clock, with its gap in any one of them. */
function filterAroundGap(signal: Baseband, clock: PeriodClock): (gapAt?: number) => Filtered {
  const { startSeconds, bitSeconds: seconds, count, gap } = clock;
  const before = filterPeriods(signal, { fromSeconds: startSeconds, seconds, count });
  if (!gap) return () => before;
  const after = filterPeriods(signal, { fromSeconds: startSeconds - gap.seconds, seconds, count });
  return (gapAt = gap.period) =>
    rearrange([before, after], ([early, late]) => early.map((x, i) => (i < gapAt ? x : late[i])));
}

function cutBurst(
  filtered: Filtered,
  { first, carrierCount, polarity }: BlindFraming,
  bitCount: number,
  variance: number,
  gapPeriod?: number,
): Periods {
  const from = first - carrierCount;
  const burst = rearrange([filtered], ([values]) => values.subarray(from, first + bitCount));
  const periods = describePeriods(burst, carrierCount, polarity, variance);
  const gapAt = (gapPeriod ?? -1) - from;
  if (gapAt < 0 || gapAt >= periods.variances.length) return periods;
  periods.variances[gapAt] = ERASING_VARIANCE * periods.envelope[gapAt];
  return { ...periods, gapAt };
}

/** The periods with the gap where they are likeliest. */
function placeGap(cut: (gapPeriod: number) => Periods, near: number): Periods {
  const model = choosePath(cut(near));
  return Array.from({ length: 2 * GAP_REACH + 1 }, (_, i) => cut(near + i - GAP_REACH))
    .map((periods) => ({ periods, evidence: evidenceOf(periods, model) }))
    .reduce((a, b) => (b.evidence > a.evidence ? b : a)).periods;
}

/**
 * Ones that come half a bit late read as zeros, so a gap in the preamble spoils it, and may give the
 * wrong polarity. Bits 16 to 24 and the codes can do without it.
 */
function judgeEitherWay(
  { llrs, jointDoubt }: PathReading,
  context: BurstContext,
  hasGap: boolean,
): { verdict: Verdict | null; isReversed: boolean } {
  const verdict = judgeUnlessShifted(llrs, { ...context, jointDoubt }, hasGap);
  if (verdict && verdict.integrity !== 'unverified') return { verdict, isReversed: false };
  for (const flip of [0, 1]) {
    const rest = llrs.map((llr) => (flip ? -llr : llr)).fill(0, 0, PREAMBLE_BITS);
    if (!hasClearFrameSync(rest)) continue;
    const turned: BurstContext['jointDoubt'] = (field, word) =>
      jointDoubt?.(
        field,
        word.map((bit) => bit ^ flip),
      ) ?? 0;
    const other = judgeUnlessShifted(rest, { ...context, jointDoubt: turned }, hasGap);
    if (other?.integrity === 'verified') return { verdict: other, isReversed: flip === 1 };
  }
  return { verdict, isReversed: false };
}

function read(
  { signal, radiansAt }: Tracked,
  clock: PeriodClock,
  density: number,
  channelHz: number | undefined,
): Burst | null {
  const { bitSeconds, gap } = clock;
  const variance = density / (2 * bitSeconds);
  const filteredWith = filterAroundGap(signal, clock);
  const framing = findBlindFraming(filteredWith(), variance);
  if (!framing || framing.doubt > 0.5) return null;
  const { first, carrierCount, polarity } = framing;
  const startSeconds =
    clock.startSeconds + first * bitSeconds - (gap && gap.period < first ? gap.seconds : 0);
  const bitsAvailable = Math.floor((endSeconds(signal) - startSeconds) / bitSeconds + 0.5);

  const cut = (bitCount: number): Periods => {
    const count = Math.min(bitCount, bitsAvailable);
    const withGap = (at?: number): Periods =>
      cutBurst(filteredWith(at), framing, count, variance, at);
    return gap ? placeGap(withGap, gap.period) : withGap();
  };
  let periods = cut(Math.max(framing.bitCount, LONG_FRAME_BITS));
  let reading = readOverPath(periods);
  if (reading.llrs[SYNC_BITS] < SURELY_SHORT && framing.bitCount <= SHORT_FRAME_BITS) {
    reading = readOverPath((periods = cut(SHORT_FRAME_BITS)));
  }
  const { llrs } = reading;
  const gapBit = (periods.gapAt ?? 0) - carrierCount;
  const { verdict, isReversed } = judgeEitherWay(
    reading,
    {
      frequencyHz: channelHz,
      burstBits: framing.bitCount,
      alignmentDoubt: framing.doubt,
    },
    gapBit >= PREAMBLE_BITS && gapBit < LAST_SHIFTING_BIT,
  );
  if (!verdict || (verdict.integrity === 'unverified' && framing.evidence < CLEAR_SYNC))
    return null;

  const [re, im] = (['re', 'im'] as const).map((part) =>
    periods.variances.map((_, i) => periods.gains[+(llrs[i - carrierCount] > 0)][part][i]),
  );
  const angles = unwrappedAngles(smoothed(re, 1), smoothed(im, 1));
  const trajectory = (seconds: number): number =>
    radiansAt(seconds) +
    interpolate(angles, (seconds - startSeconds) / bitSeconds + carrierCount - 0.5);
  const turned = trajectory(startSeconds + 0.05) - trajectory(startSeconds);
  const caught = total(re.map((real, i) => real ** 2 + im[i] ** 2)) / re.length;
  const power = Math.max(caught - 2 * variance, caught / 2) / CAUGHT_POWER_SHARE;
  return {
    verdict,
    startSeconds,
    bitSeconds,
    bits: llrs.map((llr) => polarity * Math.tanh(llr / 2)),
    bitsAvailable,
    carrierStartSeconds: startSeconds - carrierCount * bitSeconds,
    radiansAt: trajectory,
    frequencyHz: turned / (2 * Math.PI * 0.05),
    isInverted: polarity < 0 !== isReversed,
    hasGap: gapBit > GAP_REACH && gapBit < llrs.length - GAP_REACH,
    looksLikeBeacon: true,
    power,
    cn0DbHz: Math.min(HIGHEST_CN0_DB_HZ, 10 * Math.log10(power / density)),
  };
}

/**
 * Demodulates a burst that lies anywhere in a channel, and anywhere in `stretch`, a part of it.
 * `channelHz` is its centre on the air, if known.
 */
export function demodulateBlindly(
  channel: Baseband,
  stretch: Baseband,
  channelHz?: number,
): Burst | null {
  if (stretch.re.length / stretch.rateHz < 0.2) return null;
  const tracked = trackFrequency(stretch);
  const density = Math.min(quietestDensity(channel), quietestDensity(tracked.signal));
  if (!(density > 0 && density < Infinity)) return null;
  const clocks = new BlindClock(tracked.signal);
  const burst = read(tracked, clocks.unbroken(), density, channelHz);
  if (rank(burst?.verdict) === BEST_RANK) return burst;
  const broken = clocks.broken();
  const other = broken && read(tracked, broken, density, channelHz);
  // Bits that no code vouches for are not to be shown if a gap explains the burst better.
  const isRefuted = other?.hasGap && burst?.verdict.integrity === 'unverified';
  return isRefuted ? other : betterOf(burst, other);
}
