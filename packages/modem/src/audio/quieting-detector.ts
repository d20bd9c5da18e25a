// A carrier far too weak to be heard still changes an FM receiver's hiss: it makes it a little
// quieter, and pulls its mean towards the carrier's frequency. This finds the moment it starts.
import { meanAndLevel } from '../dsp/vectors.ts';
import { TICK_SAMPLES, type Track } from './track.ts';

/** Chosen: 300 ms of hiss are compared with the 200 ms that follow. */
const TICKS_BEFORE = 15;
const TICKS_AFTER = 10;
/** Chosen: at the start of a stream, 160 ms must do. */
const FEWEST_TICKS_BEFORE = 8;
/** Chosen: the change, in variances. Hiss alone reaches it every ten seconds or so. */
const LEAST_CHANGE = 14;
/** Chosen: hiss is steady within this share of its level. Speech is not. */
const STEADINESS = 0.16;
/** Chosen: a change must be the greatest for 100 ms. */
const PEAK_TICKS = 5;

function meanAndScatter(values: number[], from: number, to: number): [number, number] {
  let sum = 0;
  let squares = 0;
  for (let i = from; i < to; i++) {
    sum += values[i];
    squares += values[i] * values[i];
  }
  return [sum / (to - from), squares - (sum * sum) / (to - from)];
}

/** Student's t for a step at `split`, and the variance about the two means. */
function stepIn(values: number[], split: number): { t: number; variance: number; before: number } {
  const [before, scatterBefore] = meanAndScatter(values, 0, split);
  const [after, scatterAfter] = meanAndScatter(values, split, values.length);
  const variance = (scatterBefore + scatterAfter) / (values.length - 2);
  const t = (after - before) / Math.sqrt(variance * (1 / split + 1 / TICKS_AFTER));
  return { t, variance, before };
}

export class QuietingDetector {
  private ticks = 0;
  private readonly means: number[] = [];
  private readonly levels: number[] = [];
  private best: { tick: number; change: number } | null = null;

  constructor(private readonly track: Track) {}

  /** Takes in one tick. Gives the sample at which a carrier may have come on. */
  advance(): number | null {
    this.measure();
    const tick = this.ticks - TICKS_AFTER;
    const change = this.change();
    if (change > (this.best?.change ?? LEAST_CHANGE)) this.best = { tick, change };
    if (!this.best || tick < this.best.tick + PEAK_TICKS) return null;
    const onset = this.best.tick * TICK_SAMPLES;
    this.best = null;
    return onset;
  }

  private measure(): void {
    const [mean, level] = meanAndLevel(this.track.tickAt(this.ticks++ * TICK_SAMPLES));
    this.means.push(mean);
    this.levels.push(level);
    if (this.means.length <= TICKS_BEFORE + TICKS_AFTER) return;
    this.means.shift();
    this.levels.shift();
  }

  private change(): number {
    const split = this.levels.length - TICKS_AFTER;
    if (split < FEWEST_TICKS_BEFORE) return 0;
    const level = stepIn(this.levels, split);
    if (!(level.variance < (STEADINESS * level.before) ** 2)) return 0;
    // Hiss that grows louder is a carrier going off.
    return stepIn(this.means, split).t ** 2 - level.t * Math.abs(level.t);
  }
}
