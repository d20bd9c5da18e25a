// Guesses the shape of a sweep that nothing is known of. A sawtooth's k-th harmonic is a plane wave
// in the grid, of k times its rate along the rows and k over its span across the columns, so one
// transform tries every rate and span at once. The best few are then folded, to find their tones.
import { sharedFft } from '../dsp/fft.ts';
import { columnAt, SWEEPS_PER_SECOND, type Shape } from './shape.ts';
import { COLUMNS, hzOf, ROW_SECONDS, WINDOW_ROWS, type ToneGrid } from './tone-grid.ts';

const PADDED_ROWS = 2 * WINDOW_ROWS;
const SIZE = PADDED_ROWS * COLUMNS;
/** Derived: higher ones are finer than the grid. */
const HARMONICS = 6;
/** Derived: in columns, from the narrowest sweep to the widest, a bin apart at the last harmonic. */
const SPANS = [13.5, 15, 16.5, 18.5, 21, 24, 27.5].flatMap((span) => [span, -span]);
/** Derived: half a bin at the last harmonic. */
const RATE_STEP = 1 / (PADDED_ROWS * HARMONICS);
const FIRST_RATE = SWEEPS_PER_SECOND.least * ROW_SECONDS;
const RATES = Math.ceil((SWEEPS_PER_SECOND.most * ROW_SECONDS - FIRST_RATE) / RATE_STEP);
/**
 * Tuned by `homing-sensitivity`: how many rates are folded, and their least strength in times that
 * of noise. Only an envelope that is all but noise is worth the deep search.
 */
const DEPTHS = { quick: { rates: 2, strength: 3.4 }, deep: { rates: 6, strength: 2.3 } };
export type Depth = keyof typeof DEPTHS;
/** Derived: rates this many steps apart are one peak. */
const PEAK_STEPS = 6;
const PHASES = 32;
/** Derived: a straight sweep, and one by equal ratios, whose bend is near half their logarithm. */
const bendsOf = (low: number, high: number): number[] => [
  0,
  0.47 * Math.log(hzOf(high) / hzOf(low)),
];
const STRETCHES = [0.85, 1, 1.15];

let harmonicBins: Int32Array | undefined;

/** The grid is transformed as one line, in which a step along a row is a 32nd of a row. */
function binsOfHarmonics(): Int32Array {
  return Int32Array.from({ length: RATES * SPANS.length * HARMONICS }, (_, at) => {
    const harmonic = (at % HARMONICS) + 1;
    const span = SPANS[Math.floor(at / HARMONICS) % SPANS.length];
    const rate = FIRST_RATE + RATE_STEP * Math.floor(at / HARMONICS / SPANS.length);
    const along = Math.round(harmonic * rate * PADDED_ROWS);
    const across = Math.round((-harmonic * COLUMNS) / span - along / PADDED_ROWS);
    return (along + across * PADDED_ROWS) & (SIZE - 1);
  });
}

function strongestRates(grid: ToneGrid, depth: Depth): { turnsPerRow: number; span: number }[] {
  const fft = sharedFft(SIZE);
  const { re, im } = fft;
  re.fill(0).set(grid);
  im.fill(0);
  fft.forward();
  const bins = (harmonicBins ??= binsOfHarmonics());
  const [strengths, spans] = [new Float32Array(RATES), new Float32Array(RATES)];
  let total = 0;
  for (let rate = 0, at = 0; rate < RATES; rate++) {
    for (const span of SPANS) {
      let sum = 0;
      for (let k = 0; k < HARMONICS; k++, at++) sum += re[bins[at]] ** 2 + im[bins[at]] ** 2;
      total += sum;
      if (sum <= strengths[rate]) continue;
      strengths[rate] = sum;
      spans[rate] = span;
    }
  }
  // A short, strong signal raises every rate, so the mean counts only up to what noise can give.
  const noise = Math.min(total / (RATES * SPANS.length), 2 * HARMONICS * grid.length);
  const found = [];
  while (found.length < DEPTHS[depth].rates) {
    const best = strengths.indexOf(Math.max(...strengths));
    if (!(strengths[best] > DEPTHS[depth].strength * noise)) break;
    found.push({ turnsPerRow: FIRST_RATE + best * RATE_STEP, span: spans[best] });
    strengths.fill(0, Math.max(0, best - PEAK_STEPS), best + PEAK_STEPS + 1);
  }
  return found;
}

/** Twice over, so that a sweep that starts anywhere is in one piece. */
function fold(grid: ToneGrid, turnsPerRow: number): ToneGrid {
  const folded = new Float32Array(2 * PHASES * COLUMNS);
  for (let row = 0; row < grid.length / COLUMNS; row++) {
    const to = (Math.floor(row * turnsPerRow * PHASES) % PHASES) * COLUMNS;
    for (let column = 0; column < COLUMNS; column++)
      folded[to + column] += grid[row * COLUMNS + column];
  }
  return folded.copyWithin(PHASES * COLUMNS, 0);
}

function bestPhaseSum(folded: ToneGrid, shape: Shape, path: Int32Array): number {
  for (let phase = 0; phase < PHASES; phase++) {
    path[phase] = phase * COLUMNS + Math.round(columnAt(shape, (phase + 0.5) / PHASES));
  }
  let best = -Infinity;
  for (let from = 0; from < PHASES * COLUMNS; from += COLUMNS) {
    let sum = 0;
    for (let phase = 0; phase < PHASES; phase++) sum += folded[from + path[phase]];
    if (sum > best) best = sum;
  }
  return best;
}

/** The likeliest shape in a standardised grid, if any is worth a closer look. */
export function proposeShape(grid: ToneGrid, depth: Depth): Shape | undefined {
  const path = new Int32Array(PHASES);
  let best: { shape: Shape; sum: number } | undefined;
  for (const { turnsPerRow, span } of strongestRates(grid, depth)) {
    const folded = fold(grid, turnsPerRow);
    for (const width of STRETCHES.map((stretch) => stretch * Math.abs(span))) {
      for (let low = 1; low + width < COLUMNS - 1; low++) {
        const [start, end] = span > 0 ? [low, low + width] : [low + width, low];
        for (const bend of bendsOf(low, low + width)) {
          const shape = { turnsPerRow, start, end, bend: span > 0 ? -bend : bend };
          const sum = bestPhaseSum(folded, shape, path);
          if (!best || sum > best.sum) best = { shape, sum };
        }
      }
    }
  }
  return best?.shape;
}
