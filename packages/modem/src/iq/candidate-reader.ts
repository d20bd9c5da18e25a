// Takes a candidate's time and frequency, and gives the best reading of three: coherent, as an FM
// receiver would hear it, and with no carrier.
import { argosFrameBits, hexToBits, SHORT_FRAME_BITS, SYNC_BITS } from '@veille406/beacon';
import { excerpt, meanPower, type Baseband, type Passband } from '../dsp/baseband.ts';
import { demodulateBlindly } from '../first-generation/blind-demodulator.ts';
import { betterOf, demodulateBurst, type Burst } from '../first-generation/demodulator.ts';
import { CARRIER_SECONDS, DISTRESS_BAND, isWithin } from '../first-generation/signal.ts';
import { BEST_RANK, CODED_RANK, rank, SHOWN_RANK } from '../soft/judge.ts';
import { chanceAllRight, toLlrs } from '../soft/likelihood.ts';
import { heedOther } from '../soft/second-opinion.ts';
import { SOFT_BIT_SCALE, type Detection, type ReceiverOptions } from '../types.ts';
import { cancelBurst, narrow } from './cancellation.ts';
import type { Candidate } from './carrier-detector.ts';
import { disturbs, originalOf, type Heard } from './neighbours.ts';
import { readPlainFm, type AudioReader } from './plain-fm.ts';
import type { SpectrumHistory } from './spectrum-history.ts';
import { QUIET_FROM_SECONDS, removeSteadyTones } from './steady-tones.ts';
import { isVoice } from './voice.ts';

export interface ReaderOptions extends Pick<ReceiverOptions, 'onUnreadable'> {
  centreHz?: number;
  readAudio?: AudioReader;
  /** The stream is a receiver's sound, in which most candidates are voices. */
  isSound?: boolean;
}

export interface Reading {
  heard: Heard | null;
  /** Whether there was more than noise, be it read or not. */
  isSomething: boolean;
}

/** Derived: holds all but 2% of the bits' energy. */
const CHANNEL: Passband = { flatHz: 2300, stopHz: 3100 };
/** Derived: the main lobe alone, for when a neighbour cannot be subtracted. */
const TIGHT_CHANNEL: Passband = { flatHz: 800, stopHz: 1600 };
/** Chosen: holds a neighbour that is to be subtracted, or 4 kHz of FM deviation. */
const WIDE_CHANNEL: Passband = { flatHz: 6500, stopHz: 7500 };
/** Chosen: the IF filters of a wide and of a narrow FM receiver. */
const FM_CHANNELS: Passband[] = [WIDE_CHANNEL, { flatHz: 3200, stopHz: 4000 }];
/** Chosen, in hertz. Below this an FM discriminator gives only noise. */
const LEAST_FM_CN0 = 5000;
/**
 * Derived: a line between two bins of the spectrogram, or one that drifts, reads up to 5 dB low.
 */
const MOST_FM_EXCESS = 4;

/**
 * Chosen, and checked by `iq-paths`: below this, reading without a carrier verifies nothing that
 * was missed.
 */
const LEAST_BLIND_DB_HZ = 31;
/**
 * Chosen: the chance that all bits are right, from which a reading beats that of a discriminator.
 */
const SURE = 0.9;
/** Chosen: five nats, in nine bits of ten. */
const CLEAR_SOFT_BIT = 5 * SOFT_BIT_SCALE;
const CLEAR_SHARE = 0.9;
/**
 * Derived: how long before its expected place a burst that was found by its energy may have bit 1.
 */
const BLIND_LEAD_SECONDS = 0.3;
/** Derived, in seconds round bit 1: a short burst fills this, even if it was found 60 ms off. */
const SURELY_ON = { before: 0.05, after: 0.22 };

function endOf({ detection }: Heard): number {
  return detection.offsetSeconds + detection.durationSeconds;
}

/** Plain FM can pass for phase modulation, but only in about half of its bits. */
function hasClearBits({ verdict }: Burst): boolean {
  const bits = verdict.softBits.subarray(SYNC_BITS, SHORT_FRAME_BITS);
  return bits.filter((soft) => Math.abs(soft) > CLEAR_SOFT_BIT).length > CLEAR_SHARE * bits.length;
}

function showsGap({ burst }: Heard): boolean {
  return burst?.hasGap === true && hasClearBits(burst);
}

function deservesBlindReading(detection: Detection): boolean {
  return rank(detection) < BEST_RANK && (detection.cn0DbHz ?? 0) > LEAST_BLIND_DB_HZ;
}

/** Where no code decides, the reading whose bits are surer wins. Audio's are not to be compared. */
function isBetter(blind: Heard, first: Heard): boolean {
  if (showsGap(blind) && first.detection.integrity === 'unverified') return true;
  const lead = rank(blind.detection) - rank(first.detection);
  if (lead !== 0 || blind.detection.faint) return lead > 0;
  const sureness = ({ detection: { softBits } }: Heard): number =>
    chanceAllRight(toLlrs(softBits, softBits.length, SOFT_BIT_SCALE).subarray(SYNC_BITS));
  return sureness(blind) > (first.burst ? sureness(first) : SURE);
}

/** Whether the outer parts of a channel are clearly louder than its middle. */
function isCrowded(channel: Baseband, tight: Baseband): boolean {
  const density = (signal: Baseband): number => meanPower(signal) / signal.noiseBandwidthHz;
  return density(channel) > 1.2 * density(tight);
}

/** Until when samples are needed, if the burst went on past those that it was read from. */
export function unfinishedUntil(heard: Heard): number | null {
  const { burst, detection } = heard;
  if (!burst) return detection.integrity === 'verified' ? null : endOf(heard);
  if (burst.bits.length < burst.bitsAvailable - 4) return null;
  const { frame, integrity } = burst.verdict;
  const asArgos = integrity === 'unverified' ? argosFrameBits(hexToBits(frame)) : null;
  const bitCount = Math.max(4 * frame.length, asArgos ? asArgos + 12 : 0);
  return bitCount > burst.bitsAvailable
    ? burst.startSeconds + (bitCount + 2) * burst.bitSeconds
    : null;
}

/** Cuts out a candidate's channel, clears it of other signals and demodulates it. */
export class CandidateReader {
  constructor(
    private readonly history: SpectrumHistory,
    private readonly options: ReaderOptions,
  ) {}

  read(candidate: Candidate, untilSeconds: number, others: Heard[]): Reading {
    if (this.options.isSound && this.soundsLikeVoice(candidate))
      return { heard: null, isSomething: false };
    if (candidate.isBlind) {
      const heard = this.readBlindly(candidate, BLIND_LEAD_SECONDS, untilSeconds, others);
      const mayBeFm = !heard || (heard.detection.faint && !showsGap(heard));
      const fm = mayBeFm ? this.readAsFm(candidate, untilSeconds, SHOWN_RANK) : null;
      return { heard: fm ?? heard, isSomething: true };
    }
    const { offsetHz, bitsSeconds } = candidate;
    const channelHz = this.onAirHz(offsetHz);
    const channel = this.clearChannel(candidate, untilSeconds, others);
    const first = demodulateBurst(channel, bitsSeconds, channelHz);
    let { burst } = first;
    if (originalOf(candidate, others) && burst?.verdict.faint !== false) {
      return { heard: null, isSomething: false };
    }
    if (rank(burst?.verdict) < BEST_RANK && first.carrierCn0 > 0) {
      const tight = narrow(channel, TIGHT_CHANNEL);
      const other = isCrowded(channel, tight)
        ? demodulateBurst(tight, bitsSeconds, channelHz)
        : null;
      burst = betterOf(burst, other?.burst ?? null);
    }
    let heard = burst && this.describe(burst, offsetHz);
    const isSettled = burst?.looksLikeBeacon && !burst.verdict.faint;
    if (!isSettled && first.carrierCn0 >= LEAST_FM_CN0) {
      // A discriminator misreads damaged phase modulation with assurance, so there it needs a code.
      const leastRank =
        burst?.looksLikeBeacon && hasClearBits(burst) ? CODED_RANK : rank(burst?.verdict);
      const fm = this.readAsFm(candidate, untilSeconds, leastRank);
      heard = fm ?? heard;
    }
    if (heard && deservesBlindReading(heard.detection)) {
      const located = { ...candidate, bitsSeconds: heard.detection.offsetSeconds, isBlind: true };
      const blind = this.readBlindly(located, CARRIER_SECONDS, untilSeconds, others);
      if (blind && isBetter(blind, heard)) {
        heard = { ...blind, detection: heedOther(blind.detection, heard.detection) };
      }
    }
    return { heard, isSomething: first.carrierCn0 > 0 };
  }

  /** The candidate's channel from well before it, cleared of other signals. */
  around(candidate: Candidate, untilSeconds: number, others: Heard[]): Baseband {
    const bitsSeconds =
      candidate.bitsSeconds - (candidate.isBlind ? BLIND_LEAD_SECONDS - CARRIER_SECONDS : 0);
    return this.clearChannel({ ...candidate, bitsSeconds, isBlind: true }, untilSeconds, others);
  }

  private soundsLikeVoice({ offsetHz, bitsSeconds }: Candidate): boolean {
    const [from, to] = [bitsSeconds - SURELY_ON.before, bitsSeconds + SURELY_ON.after];
    return isVoice(this.history.channel(offsetHz, TIGHT_CHANNEL, from, to));
  }

  private onAirHz(offsetHz: number): number | undefined {
    const { centreHz } = this.options;
    return centreHz === undefined ? undefined : centreHz + offsetHz;
  }

  private readBlindly(
    candidate: Candidate,
    leadSeconds: number,
    untilSeconds: number,
    others: Heard[],
  ): Heard | null {
    const { offsetHz, bitsSeconds } = candidate;
    // The quiet before the burst must be sought before the earliest that it can have begun.
    const early = { ...candidate, bitsSeconds: bitsSeconds + CARRIER_SECONDS - leadSeconds };
    const channel = this.clearChannel(early, untilSeconds, others);
    const stretch = excerpt(channel, bitsSeconds - leadSeconds);
    const burst = demodulateBlindly(channel, stretch, this.onAirHz(offsetHz));
    return burst && this.describe(burst, offsetHz);
  }

  private readAsFm(candidate: Candidate, untilSeconds: number, leastRank: number): Heard | null {
    const { offsetHz, bitsSeconds } = candidate;
    const { readAudio } = this.options;
    if (!readAudio) return null;
    for (const passband of FM_CHANNELS) {
      const wide = this.history.channel(offsetHz, passband, bitsSeconds - 0.2, untilSeconds);
      const fm = readPlainFm(wide, bitsSeconds, readAudio);
      if (!fm || rank(fm.detection) < leastRank) continue;
      // A discriminator hears the loudest signal in the channel, which may be another burst.
      if (!candidate.isBlind && fm.power > MOST_FM_EXCESS * candidate.power) return null;
      const detection = { ...fm.detection, frequencyOffsetHz: offsetHz };
      return { detection, offsetHz, power: fm.power, burst: null };
    }
    return null;
  }

  private clearChannel(candidate: Candidate, untilSeconds: number, others: Heard[]): Baseband {
    const { offsetHz, bitsSeconds } = candidate;
    const fromSeconds = bitsSeconds - QUIET_FROM_SECONDS;
    const neighbours = others
      .filter(
        (other) =>
          other.burst &&
          !other.detection.faint &&
          endOf(other) > fromSeconds &&
          other.detection.offsetSeconds - CARRIER_SECONDS < untilSeconds &&
          disturbs(other, candidate),
      )
      .sort((a, b) => b.power - a.power);
    const passband = neighbours.length > 0 ? WIDE_CHANNEL : CHANNEL;
    const cut = this.history.channel(offsetHz, passband, fromSeconds, untilSeconds);
    for (const other of neighbours) {
      if (other.burst) cancelBurst(cut, other.burst, other.offsetHz - offsetHz);
    }
    const channel = neighbours.length > 0 ? narrow(cut, CHANNEL) : cut;
    removeSteadyTones(channel, candidate);
    return channel;
  }

  private describe(burst: Burst, offsetHz: number): Heard {
    const { centreHz } = this.options;
    const seenHz = offsetHz + burst.frequencyHz;
    // Approved beacons modulate in the right sense, so among them an inversion is a swap of I and Q.
    const isMirrored =
      burst.isInverted && centreHz !== undefined && isWithin(DISTRESS_BAND, centreHz - seenHz);
    const detection: Detection = {
      ...burst.verdict,
      offsetSeconds: burst.startSeconds,
      durationSeconds: 4 * burst.verdict.frame.length * burst.bitSeconds,
      frequencyOffsetHz: isMirrored ? -seenHz : seenHz,
      cn0DbHz: burst.cn0DbHz,
      bitsPerSecond: 1 / burst.bitSeconds,
    };
    // Others are measured from where the burst is, which may be far from where it was sought.
    const { radiansAt, frequencyHz, startSeconds, power } = burst;
    const centred = (seconds: number): number =>
      radiansAt(seconds) - 2 * Math.PI * frequencyHz * (seconds - startSeconds);
    return {
      detection,
      offsetHz: seenHz,
      power,
      burst: { ...burst, radiansAt: centred, frequencyHz: 0 },
    };
  }
}
