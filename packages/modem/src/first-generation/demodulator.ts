// The coherent demodulator, from a narrow channel to a verdict: carrier, framing, bits, path,
// judge. The `iq-*` benchmarks check the chosen constants of this folder.
import { derotate, excerpt, meanPower, type Baseband } from '../dsp/baseband.ts';
import { BEST_RANK, rank, type Verdict } from '../soft/judge.ts';
import { heedOther } from '../soft/second-opinion.ts';
import { BitReader } from './bit-reader.ts';
import { findFraming, type BitClock } from './bit-timing.ts';
import {
  findCarrier,
  followPhase,
  noiseDensity,
  RESIDUAL_SHARE,
  SLOT_SECONDS,
  type Carrier,
  type Trajectory,
} from './carrier.ts';
import { readOverPath } from './path-reader.ts';
import { judgeUnlessShifted } from './shift-guard.ts';

/** A burst as it was on the air, well enough known to be subtracted from the signal. */
export interface Burst extends BitClock {
  verdict: Verdict;
  /** Those on the air, positive where the phase first advances. */
  bits: Float64Array;
  /** How far the samples reached: a longer burst needs another look. */
  bitsAvailable: number;
  carrierStartSeconds: number;
  /** Within the channel. */
  radiansAt: Trajectory;
  /** Within the channel, at bit 1. */
  frequencyHz: number;
  isInverted: boolean;
  /** Samples were lost within it. */
  hasGap?: boolean;
  /** False when the levels are not those of phase modulation: plain FM can pass for it in part. */
  looksLikeBeacon: boolean;
  power: number;
  cn0DbHz: number;
}

export interface Demodulation {
  burst: Burst | null;
  /** Of the carrier, as a ratio in hertz; zero when there is none. */
  carrierCn0: number;
}

/**
 * Chosen: noise that passed the detector seldom reaches this; a burst at 24 dB-Hz gives about 45.
 */
const MIN_CARRIER_SNR = 24;
/**
 * Chosen: C/N0 in hertz from which a wandering phase can be followed, and from which that costs
 * nothing.
 */
const FOLLOWABLE_CN0 = 900;
const STRONG_CN0 = 10_000;
/** Chosen: the carrier's energy over the noise in one reading of its phase. */
const FOLLOWING_SNR = 25;
/**
 * Chosen: lenient, since a strong burst may have a spoilt bit or two there: the judge has the last
 * word.
 */
const MIN_SYNC_EVIDENCE = -20;
/**
 * Chosen, and checked by `combining`, which can put right a faint burst whose bit 1 is a few bits
 * off.
 */
const MAX_FRAMING_DOUBT = 0.8;
/** Chosen: stands for a recording with no noise. */
export const HIGHEST_CN0_DB_HZ = 120;

/**
 * A phase that was followed closely brings its own noise and slips, which no model of a path expects.
 * The path is then read from `unfollowed`, the signal with only a steady carrier taken out.
 */
function read(
  signal: Baseband,
  { radiansAt, amplitude }: Carrier,
  density: number,
  bitsSeconds: number,
  channelHz: number | undefined,
  unfollowed?: Baseband,
): Burst | null {
  const aligned = derotate(signal, radiansAt);
  const variance = density / (2 * SLOT_SECONDS);
  const burst = { signal: aligned, amplitude, variance };
  const framing = findFraming(burst, bitsSeconds);
  if (framing.doubt > MAX_FRAMING_DOUBT || framing.evidence < MIN_SYNC_EVIDENCE) return null;

  const reader = new BitReader(burst, radiansAt, framing);
  const { llrs, jointDoubt } = readOverPath(reader.describe(unfollowed), reader.llrs());
  const verdict = judgeUnlessShifted(llrs, {
    jointDoubt,
    frequencyHz: channelHz,
    burstBits: reader.bitCount,
    alignmentDoubt: framing.doubt,
  });
  if (!verdict || (verdict.faint && !reader.looksLikeBeacon)) return null;
  const { startSeconds, bitSeconds } = reader.clock;
  const trajectory = reader.trajectory();
  const turned = trajectory(startSeconds + 0.05) - trajectory(startSeconds - 0.05);
  return {
    verdict,
    startSeconds,
    bitSeconds,
    bits: reader.bits.subarray(0, reader.bitCount),
    bitsAvailable: reader.bitsAvailable,
    carrierStartSeconds: reader.carrierStartSeconds,
    radiansAt: trajectory,
    frequencyHz: turned / (2 * Math.PI * 0.1),
    isInverted: framing.polarity < 0,
    looksLikeBeacon: reader.looksLikeBeacon,
    power: reader.power,
    cn0DbHz: Math.min(HIGHEST_CN0_DB_HZ, 10 * Math.log10(reader.power / reader.density)),
  };
}

/** The first, unless the second has the better verdict. */
export function betterOf(first: Burst | null, second: Burst | null): Burst | null {
  if (!second || rank(second.verdict) <= rank(first?.verdict)) return first;
  return { ...second, verdict: heedOther(second.verdict, first?.verdict) };
}

/** Follows the phase as closely as the signal's strength allows, however it wanders. */
function followCarrier(steadied: Baseband, carrier: Carrier, cn0: number): Carrier {
  const slots = FOLLOWING_SNR / (cn0 * RESIDUAL_SHARE ** 2 * SLOT_SECONDS);
  const radius = Math.max(2, Math.round(slots / 3));
  const wander = followPhase(steadied, radius);
  return { ...carrier, radiansAt: (seconds) => carrier.radiansAt(seconds) + wander(seconds) };
}

/**
 * Demodulates coherently the burst whose carrier is within 30 Hz of the channel's centre and whose
 * bit 1 is within 0.1 s of `bitsSeconds`. `channelHz` is that centre on the air, if known.
 */
export function demodulateBurst(
  channel: Baseband,
  bitsSeconds: number,
  channelHz?: number,
): Demodulation {
  const signal = excerpt(channel, bitsSeconds - 0.26);
  const bare = excerpt(signal, bitsSeconds - 0.14, bitsSeconds - 0.03);
  const bareDensity = noiseDensity(bare);
  const steady = findCarrier(signal, bitsSeconds, bareDensity);
  if (!(steady.snr > MIN_CARRIER_SNR)) return { burst: null, carrierCn0: 0 };

  // A wandering carrier is stronger than a steady trajectory makes it seem.
  const excess = meanPower(bare) - 1.5 * bareDensity * signal.noiseBandwidthHz;
  const power = Math.max(steady.amplitude ** 2, excess);
  const density = Math.max(bareDensity, power * 1e-7);
  const cn0 = power / density;
  const carrier = { ...steady, amplitude: Math.sqrt(power) };

  let burst = cn0 < STRONG_CN0 ? read(signal, carrier, density, bitsSeconds, channelHz) : null;
  if (rank(burst?.verdict) < BEST_RANK && cn0 > FOLLOWABLE_CN0) {
    const steadied = derotate(signal, carrier.radiansAt);
    const followed = followCarrier(steadied, carrier, cn0);
    const other = read(signal, followed, density, bitsSeconds, channelHz, steadied);
    burst = betterOf(burst, other);
  }
  return { burst, carrierCn0: cn0 };
}
