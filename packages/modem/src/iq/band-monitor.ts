// Averages the spectrogram into the coarse spectrum and the noise floor that a station reports.
import { median } from '../dsp/vectors.ts';
import type { Span } from '../first-generation/signal.ts';
import type { SignalHealth } from '../types.ts';
import { GROUP_BINS, type Spectrogram } from './spectrogram.ts';

/** Chosen: enough to draw, and small enough to send over a metered link. */
const MAX_POINTS = 128;
/** Chosen: frames overlap, so one in a few holds nearly all that there is to see. */
const FRAMES_PER_LOOK = 4;
/** Stands for digital silence, since JSON has no infinity. */
const LOWEST_DB = -200;

export function toDecibels(power: number): number {
  return Math.max(LOWEST_DB, Math.round(100 * Math.log10(power)) / 10);
}

/** Averages a band's spectrum between two readings. */
export class BandMonitor {
  private readonly firstGroup: number;
  private readonly groupsPerPoint: number;
  private readonly sums: Float64Array;
  private framesSeen = 0;
  private frameCount = 0;

  constructor(
    private readonly spectrogram: Spectrogram,
    { lowHz, highHz }: Span,
  ) {
    const groupHz = GROUP_BINS * spectrogram.binHz;
    const groupCount = Math.max(1, Math.floor((highHz - lowHz) / groupHz));
    this.firstGroup = Math.round(lowHz / groupHz);
    this.groupsPerPoint = Math.ceil(groupCount / MAX_POINTS);
    this.sums = new Float64Array(Math.floor(groupCount / this.groupsPerPoint));
  }

  addFrame(): void {
    if (this.framesSeen++ % FRAMES_PER_LOOK !== 0) return;
    const { sums, groupsPerPoint } = this;
    const { groupMeans } = this.spectrogram;
    const mask = groupMeans.length - 1;
    for (let point = 0, group = this.firstGroup; point < sums.length; point++) {
      for (let i = 0; i < groupsPerPoint; i++) sums[point] += groupMeans[group++ & mask];
    }
    this.frameCount++;
  }

  read(): Pick<SignalHealth, 'noiseFloorDbfsPerHz' | 'spectrum'> {
    if (this.frameCount === 0) return { noiseFloorDbfsPerHz: null, spectrum: null };
    const { densityScale, binHz } = this.spectrogram;
    const scale = densityScale / (this.frameCount * this.groupsPerPoint);
    const levelsDb = Array.from(this.sums, (sum) => toDecibels(sum * scale));
    const stepHz = this.groupsPerPoint * GROUP_BINS * binHz;
    this.sums.fill(0);
    this.frameCount = 0;
    return {
      noiseFloorDbfsPerHz: median(levelsDb),
      spectrum: {
        startOffsetHz: this.firstGroup * GROUP_BINS * binHz + stepHz / 2,
        stepHz,
        levelsDb,
      },
    };
  }
}
