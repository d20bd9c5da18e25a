// Demodulates one place of a channel into a tone grid. Around a line the two sidebands are read
// apart, in narrow bins. A hump has no carrier to go by, so its envelope is taken, which costs a few
// decibels; fewer when each frequency is first weighed by the signal that it holds (Eckart's filter).
import { gainAt, noiseBandwidthOf } from '../dsp/baseband.ts';
import { median } from '../dsp/vectors.ts';
import { PASSBAND, type Channel, type Cut } from './channel.ts';
import type { Place, Survey } from './places.ts';
import type { Run } from './shape.ts';
import { COLUMNS, ROW_SECONDS, ToneMeter, WINDOW_ROWS, type ToneGrid } from './tone-grid.ts';

export interface Examination {
  powers: ToneGrid;
  /** The middle of the first row. */
  startSeconds: number;
  /** The power above `noise` while these runs are on. */
  powerDuring(runs: Run[], noise: number): number;
}

/** Chosen: the level is the median of pieces this long, so a voice over the signal does not count. */
const LEVEL_ROWS = 16;

const meters = new Map<number, ToneMeter>();

function envelopeOf({ re, im }: Cut): Float32Array {
  const envelope = new Float32Array(re.length);
  for (let i = 0; i < re.length; i++) envelope[i] = re[i] * re[i] + im[i] * im[i];
  return envelope;
}

export function examine(
  channel: Channel,
  { kind, offsetHz }: Place,
  surveyed: Survey,
): Examination {
  const cutFlat = (): Cut => channel.cut(offsetHz, (hz) => gainAt(PASSBAND, hz));
  const cut = kind === 'line' ? cutFlat() : channel.cut(offsetHz, surveyed.gainsAround(offsetHz));
  const { re, im, rateHz, startSeconds } = cut;
  const meter = meters.get(rateHz) ?? new ToneMeter(rateHz);
  meters.set(rateHz, meter);
  const step = rateHz * ROW_SECONDS;
  const fitting = Math.floor((re.length - meter.frameLength) / step) + 1;
  const rows = Math.max(0, Math.min(WINDOW_ROWS, fitting)) & ~1;
  const sampleOf = (row: number): number => Math.floor((row + fitting - rows) * step);
  const powers = new Float32Array(rows * COLUMNS);

  if (kind === 'line') {
    for (let row = 0; row < rows; row++) meter.matchSidebands(re, im, sampleOf(row), powers, row);
  } else {
    const envelope = envelopeOf(cut);
    for (let row = 0; row < rows; row += 2) {
      meter.twoRows(envelope, sampleOf(row), sampleOf(row + 1), powers, row);
    }
  }

  const powerDuring = (runs: Run[], noise: number): number => {
    const envelope = envelopeOf(kind === 'line' ? cut : cutFlat());
    const means = [];
    for (const { fromRow, toRow } of runs) {
      for (let row = fromRow; row < toRow; row += LEVEL_ROWS) {
        const [from, to] = [sampleOf(row + 1), sampleOf(Math.min(toRow, row + LEVEL_ROWS) + 1)];
        let sum = 0;
        for (let i = from; i < to; i++) sum += envelope[i];
        means.push(sum / (to - from));
      }
    }
    return median(means) - noise * noiseBandwidthOf(PASSBAND);
  };
  return { powers, startSeconds: startSeconds + sampleOf(1) / rateHz, powerDuring };
}
