// Finds bursts by their energy: half a second in which 1.5 kHz of the band is louder than it was,
// and than its surroundings. It is 6 dB less sensitive than the carrier detector, but a carrier that
// sweeps, fades or is missing makes no difference to it.
import type { Span } from '../first-generation/signal.ts';
import type { Candidate } from './carrier-detector.ts';
import { GROUP_BINS, type Spectrogram } from './spectrogram.ts';

/**
 * Derived: a cell is about 500 Hz by 100 ms, and three cells side by side hold a burst's main lobe.
 */
const CELL_GROUPS = 4;
const TICK_FRAMES = 2;
/** Specified: a long burst lasts 520 ms. */
const BURST_SECONDS = 0.52;
/** Chosen: the level before a burst is read over three ticks, which end one tick before it. */
const QUIET_TICKS = 3;
/** Derived: noise scatters this ratio by 6%, and a burst at 29 dB-Hz reaches it. */
const THRESHOLD = 1.4;
/** Chosen: a burst is the loudest within 3 kHz, and its surroundings are read 2.5 kHz from it. */
const PEAK_REACH_CELLS = 6;
const SIDE_CELLS = 5;
/**
 * Chosen, and checked by `iq-paths`: a beacon that sweeps by 2 kHz passes this, and a wide signal
 * does not.
 */
const NARROWNESS = 1.6;
/** Chosen: with no noise at all, rounding leaves cells this far below the strongest. */
const DYNAMIC_RANGE = 1e-9;
/** Derived: 160 ms of carrier, and the window opens a little before it. */
const START_TO_BITS_SECONDS = 0.17;
/** Chosen: bounds the work that a band full of interference can cause. The strongest go first. */
const MAX_CANDIDATES = 4;

export class EnergyDetector {
  private readonly firstGroup: number;
  private readonly cellCount: number;
  private readonly burstTicks: number;
  /** The power of each cell and its two neighbours, in each tick, newest first. */
  private readonly ticks: Float64Array[];
  /** The mean of those over a burst's length, now and one tick ago. */
  private levels: Float64Array;
  private lastLevels: Float64Array;
  private readonly cells: Float64Array;
  /** For each cell, the frame up to which it belongs to a candidate already given. */
  private readonly takenUntil: Float64Array;
  private frameCount = 0;

  constructor(
    private readonly spectrogram: Spectrogram,
    { lowHz, highHz }: Span,
  ) {
    const groupHz = GROUP_BINS * spectrogram.binHz;
    const margin = (PEAK_REACH_CELLS + 1) * CELL_GROUPS;
    this.firstGroup = Math.floor(lowHz / groupHz) - margin;
    const groups = Math.min((highHz - lowHz) / groupHz, spectrogram.groupMeans.length);
    this.cellCount = Math.floor((groups + 2 * margin) / CELL_GROUPS);
    this.burstTicks = Math.round(BURST_SECONDS / (TICK_FRAMES * spectrogram.frameSeconds));
    const row = (): Float64Array => new Float64Array(this.cellCount);
    this.ticks = Array.from({ length: this.burstTicks + QUIET_TICKS + 2 }, row);
    [this.levels, this.lastLevels, this.cells, this.takenUntil] = [row(), row(), row(), row()];
  }

  /** Call once for each frame of the spectrogram. */
  scan(): Candidate[] {
    const { cells, cellCount } = this;
    const { groupMeans } = this.spectrogram;
    const mask = groupMeans.length - 1;
    for (let cell = 0, group = this.firstGroup; cell < cellCount; cell++) {
      let sum = cells[cell];
      for (let i = 0; i < CELL_GROUPS; i++) sum += groupMeans[group++ & mask];
      cells[cell] = sum;
    }
    if (++this.frameCount % TICK_FRAMES !== 0) return [];
    this.closeTick();
    return this.findPeaks()
      .sort((a, b) => b.power - a.power)
      .slice(0, MAX_CANDIDATES);
  }

  private closeTick(): void {
    const { cells, cellCount, ticks, burstTicks } = this;
    ticks.unshift(...ticks.splice(-1));
    const [newest] = ticks;
    for (let cell = 1; cell < cellCount - 1; cell++) {
      newest[cell] = cells[cell - 1] + cells[cell] + cells[cell + 1];
    }
    cells.fill(0);
    const levels = this.lastLevels.fill(0);
    [this.lastLevels, this.levels] = [this.levels, levels];
    const share = 1 / burstTicks;
    for (let age = 0; age < burstTicks; age++) {
      const tick = ticks[age];
      for (let cell = 0; cell < cellCount; cell++) levels[cell] += tick[cell] * share;
    }
  }

  private levelBefore(cell: number): number {
    let sum = 0;
    for (let age = 1; age <= QUIET_TICKS; age++) sum += this.ticks[this.ticks.length - age][cell];
    return sum / QUIET_TICKS;
  }

  /** The cells whose level, one tick ago, was at the top of a burst. */
  private findPeaks(): Candidate[] {
    const { lastLevels: levels, cellCount, frameCount, takenUntil } = this;
    const found: Candidate[] = [];
    for (let cell = PEAK_REACH_CELLS + 1; cell < cellCount - PEAK_REACH_CELLS - 1; cell++) {
      const level = levels[cell];
      const side = Math.min(levels[cell - SIDE_CELLS], levels[cell + SIDE_CELLS]);
      if (level <= THRESHOLD * side || level <= this.levels[cell]) continue;
      const floor = Math.max(side, this.levelBefore(cell));
      if (level <= THRESHOLD * floor || takenUntil[cell] > frameCount) continue;
      const riseAt = (other: number): number =>
        levels[other] - Math.max(side, this.levelBefore(other));
      const rise = level - floor;
      let isPeak = true;
      for (let by = -PEAK_REACH_CELLS; by <= PEAK_REACH_CELLS && isPeak; by++) {
        isPeak = riseAt(cell + by) * (Math.abs(by) === SIDE_CELLS ? NARROWNESS : 1) <= rise;
      }
      if (!isPeak || rise < DYNAMIC_RANGE * Math.max(...levels)) continue;
      const until = frameCount + this.burstTicks * TICK_FRAMES;
      takenUntil.fill(until, cell - SIDE_CELLS, cell + SIDE_CELLS + 1);
      found.push(this.candidateAt(cell, rise));
    }
    return found;
  }

  private candidateAt(cell: number, rise: number): Candidate {
    const { binHz, densityScale, seconds, frameSeconds } = this.spectrogram;
    const groupHz = GROUP_BINS * binHz;
    const startSeconds = seconds - ((this.burstTicks + 1) * TICK_FRAMES - 0.5) * frameSeconds;
    return {
      offsetHz: (this.firstGroup + (cell + 0.5) * CELL_GROUPS) * groupHz,
      bitsSeconds: startSeconds + START_TO_BITS_SECONDS,
      power: (rise / TICK_FRAMES) * densityScale * groupHz,
      hasLongCarrier: false,
      isBlind: true,
    };
  }
}
