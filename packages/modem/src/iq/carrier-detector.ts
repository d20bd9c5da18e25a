// Follows the lines of the spectrogram. One that comes up alone, holds for about 160 ms and falls
// by 7 dB is a beacon's carrier giving way to its bits, and becomes a candidate.
import { CARRIER_SECONDS, type Span } from '../first-generation/signal.ts';
import { GROUP_BINS, KEPT_FRAMES, type Spectrogram } from './spectrogram.ts';

/** A carrier that came up, and may be the start of a burst. */
export interface Candidate {
  offsetHz: number;
  /** Where bit 1 should be, give or take 60 ms. */
  bitsSeconds: number;
  power: number;
  /** The carrier had been there for much longer than a beacon's. */
  hasLongCarrier: boolean;
  /** It was found by its energy: its frequency is known to 1 kHz, and its time to 0.25 s. */
  isBlind?: boolean;
}

interface Line {
  bin: number;
  firstSeconds: number;
  powers: number[];
  strongest: number;
  strongestBin: number;
  /** At its strongest, it was one of many. */
  isInComb: boolean;
}

/**
 * Chosen: over the noise in a bin. Noise passes a few times in ten seconds; 27 dB-Hz gives about
 * 40.
 */
const THRESHOLD = 15;
/** Chosen: the floor is the median within 1.5 kHz, wider than a burst's main lobe. */
const FLOOR_GROUPS = 12;
/** Chosen: with no noise at all, rounding leaves lines this far below the strongest. */
const DYNAMIC_RANGE = 1e-10;
/** Derived: a drifting carrier moves by two or three bins between frames. */
const FOLLOWED_BINS = 3;
/** Derived: modulation takes the carrier down by 7 dB. */
const FALLEN_SHARE = 0.4;
/**
 * Derived: from the first frame at half power to bit 1, and from bit 1 to the first fallen frame.
 */
const RISE_TO_BITS_SECONDS = 0.13;
const BITS_TO_FALL_SECONDS = 0.03;
/** Derived: 160 ms of carrier, widened by the window. */
const USUAL_LINE_SECONDS = 0.3;
/** Chosen: no home-made beacon is expected to hold its carrier for longer. */
const LONGEST_LINE_SECONDS = 3;
/**
 * Chosen: bounds the work that a band full of interference can cause. The strongest lines go first.
 */
const MAX_NEW_LINES = 8;
/**
 * Chosen: speech in FM makes combs of lines; a beacon's carrier stands alone within some 600 Hz.
 */
const COMB_GROUPS = 5;
const COMB_LINES = 3;
const EARLIER_AGES = Array.from({ length: KEPT_FRAMES - 1 }, (_, i) => i + 1);

/** Finds the 160 ms of bare carrier that open every burst, anywhere in a band. */
export class CarrierDetector {
  private lines: Line[] = [];
  private readonly firstGroup: number;
  private readonly lastGroup: number;

  constructor(
    private readonly spectrogram: Spectrogram,
    { lowHz, highHz }: Span,
  ) {
    const groupHz = GROUP_BINS * spectrogram.binHz;
    this.firstGroup = Math.floor(lowHz / groupHz);
    const groupCount = Math.ceil(highHz / groupHz) - this.firstGroup;
    this.lastGroup = this.firstGroup + Math.min(groupCount, spectrogram.groupMeans.length) - 1;
  }

  /** Call once for each frame of the spectrogram. */
  scan(): Candidate[] {
    const candidates = this.spectrogram.isFirstFrame ? this.openingCandidates() : [];
    this.lines = this.lines.filter((line) => this.follow(line, candidates));
    this.lines.push(
      ...this.findNewLines()
        .sort((a, b) => b.strongest - a.strongest)
        .slice(0, MAX_NEW_LINES),
    );
    return candidates;
  }

  /** What seems a DC offset may be a burst at 0 Hz, in a file cut to the burst. */
  private openingCandidates(): Candidate[] {
    const power = this.spectrogram.openingDcPower;
    const isSeen =
      this.firstGroup <= 0 && this.lastGroup >= 0 && power > THRESHOLD * this.floorAround(0);
    return isSeen
      ? [{ offsetHz: 0, bitsSeconds: CARRIER_SECONDS, power, hasLongCarrier: false }]
      : [];
  }

  /** Says whether the line goes on. */
  private follow(line: Line, candidates: Candidate[]): boolean {
    const { binHz, frameSeconds, seconds } = this.spectrogram;
    line.bin = this.strongestBin(0, line.bin - FOLLOWED_BINS, line.bin + FOLLOWED_BINS);
    const power = this.powerAt(0, line.bin);
    line.powers.push(power);
    if (power > line.strongest) {
      line.strongest = power;
      line.strongestBin = line.bin;
      line.isInComb = this.isInComb(line.bin, power);
    }

    const hasFallen = power < FALLEN_SHARE * line.strongest;
    const usualFrames = Math.round(USUAL_LINE_SECONDS / frameSeconds);
    const propose = (bin: number, bitsSeconds: number, hasLongCarrier: boolean): void => {
      const highFrames = line.powers.filter((level) => level >= FALLEN_SHARE * line.strongest);
      if (line.isInComb || highFrames.length < 2) return;
      candidates.push({
        offsetHz: bin * binHz,
        bitsSeconds,
        power: line.strongest,
        hasLongCarrier,
      });
    };
    if (line.powers.length > usualFrames) {
      if (hasFallen) propose(line.bin, seconds - BITS_TO_FALL_SECONDS, true);
    } else if (hasFallen || line.powers.length === usualFrames) {
      const risen = line.powers.findIndex((level) => level >= line.strongest / 2);
      const riseSeconds = line.firstSeconds + risen * frameSeconds;
      propose(line.strongestBin, riseSeconds + RISE_TO_BITS_SECONDS, false);
    }
    return !hasFallen && seconds - line.firstSeconds < LONGEST_LINE_SECONDS;
  }

  private findNewLines(): Line[] {
    const { kernels, groupMeans, groupPeaks, seconds } = this.spectrogram;
    const leastFloor = DYNAMIC_RANGE * kernels.greatest(groupPeaks.byteOffset, groupPeaks.length);
    const nextFrom = (group: number): number =>
      kernels.findPeak(
        groupMeans.byteOffset,
        groupPeaks.byteOffset,
        groupMeans.length - 1,
        group,
        this.lastGroup,
        FLOOR_GROUPS,
        THRESHOLD,
        THRESHOLD * leastFloor,
      );
    const found: Line[] = [];
    for (
      let group = nextFrom(this.firstGroup);
      group <= this.lastGroup;
      group = nextFrom(group + 1)
    ) {
      const bin = this.strongestBin(0, group * GROUP_BINS, (group + 1) * GROUP_BINS - 1);
      const power = this.powerAt(0, bin);
      if (!this.isNewLine(bin, power, Math.max(leastFloor, this.floorAround(group)))) continue;
      const isInComb = this.isInComb(bin, power);
      found.push({
        bin,
        firstSeconds: seconds,
        powers: [power],
        strongest: power,
        strongestBin: bin,
        isInComb,
      });
    }
    return found;
  }

  private floorAround(group: number): number {
    const { kernels, groupMeans } = this.spectrogram;
    return kernels.medianAround(groupMeans.byteOffset, groupMeans.length - 1, group, FLOOR_GROUPS);
  }

  private isNewLine(bin: number, power: number, floor: number): boolean {
    if (this.strongestBin(0, bin - 2 * FOLLOWED_BINS, bin + 2 * FOLLOWED_BINS) !== bin)
      return false;
    if (this.lines.some((line) => Math.abs(line.bin - bin) <= FOLLOWED_BINS)) return false;
    const powerNear = (age: number): number =>
      this.powerAt(age, this.strongestBin(age, bin - 1, bin + 1));
    const earlier = EARLIER_AGES.map(powerNear);
    if (power < earlier[0]) return false;
    const before = earlier.slice(-3).reduce((sum, level) => sum + level) / 3;
    // Noise cannot make a loud line vanish: a gap means that an earlier burst has ended.
    const hasEnded = before > 100 * Math.max(floor, Math.min(...earlier));
    const steady = hasEnded ? 0 : Math.max(0, before - 4 * floor);
    // A steady carrier is no news, unless something has been added to it.
    return Math.sqrt(power) > 1.3 * Math.sqrt(steady) + Math.sqrt(THRESHOLD * floor);
  }

  private isInComb(bin: number, power: number): boolean {
    const { groupPeaks } = this.spectrogram;
    const own = Math.floor(bin / GROUP_BINS);
    const least = Math.max(power / 5, (THRESHOLD / 2) * this.floorAround(own));
    let count = 0;
    for (let group = own - COMB_GROUPS; group <= own + COMB_GROUPS; group++) {
      const peak = groupPeaks[group & (groupPeaks.length - 1)];
      if (peak < least) continue;
      const other = this.strongestBin(0, group * GROUP_BINS, (group + 1) * GROUP_BINS - 1);
      const change = this.powerAt(KEPT_FRAMES - 1, other) / peak;
      const isSteady = change > 0.4 && change < 2.5;
      if (!isSteady && Math.abs(other - bin) > 2 * FOLLOWED_BINS) count++;
    }
    return count >= COMB_LINES;
  }

  private powerAt(age: number, bin: number): number {
    return this.spectrogram.powers(age)[bin & (this.spectrogram.size - 1)];
  }

  private strongestBin(age: number, from: number, to: number): number {
    let best = from;
    for (let bin = from + 1; bin <= to; bin++) {
      if (this.powerAt(age, bin) > this.powerAt(age, best)) best = bin;
    }
    return best;
  }
}
