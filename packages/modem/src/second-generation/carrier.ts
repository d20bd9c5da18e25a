// Takes the despread symbols, finds their frequency, drift and phase with the bits squared away,
// and gives their real levels.
import { sharedFft } from '../dsp/fft.ts';
import { complexArray, type ComplexArray } from './channel.ts';
import { BURST_SYMBOLS, SYMBOLS_PER_SECOND } from './waveform.ts';

export interface Carrier {
  /** In the middle of the burst. */
  frequencyHz: number;
  /** Each arm's symbols with the carrier taken off: real, and right but for a sign. */
  levels: Float64Array[];
  /** Twice the power of a symbol, unbiased by noise but as noisy as one symbol is. */
  powers: Float64Array;
}

/** Chosen: the specification's 18 Hz/s, and as much again twice for an aircraft's Doppler shift. */
const GREATEST_DRIFT_HZ_PER_SECOND = 60;
/** Derived: bins of a seventh of what a burst resolves. */
const TRANSFORM_SIZE = 1024;
/**
 * Chosen: how many symbols on either side give the phase of one: all, unless the carrier wanders.
 */
const REACHES = [BURST_SYMBOLS, 40, 20, 10, 5, 2];

function secondsFromMiddle(symbol: number): number {
  return (symbol + 0.5) / SYMBOLS_PER_SECOND - 0.5;
}

/** Squaring takes the bits off and doubles the phase. Q, a quarter turn either way, changes sign. */
function squares([inPhase, quadrature]: ComplexArray[]): ComplexArray {
  return {
    re: inPhase.re.map(
      (re, n) => re ** 2 - inPhase.im[n] ** 2 - quadrature.re[n] ** 2 + quadrature.im[n] ** 2,
    ),
    im: inPhase.re.map((re, n) => 2 * (re * inPhase.im[n] - quadrature.re[n] * quadrature.im[n])),
  };
}

function turnBack(
  { re, im }: ComplexArray,
  radiansAt: (symbol: number) => number,
  into = complexArray(BURST_SYMBOLS),
): ComplexArray {
  for (let n = 0; n < BURST_SYMBOLS; n++) {
    const radians = radiansAt(n);
    const cos = Math.cos(radians);
    const sin = Math.sin(radians);
    into.re[n] = re[n] * cos + im[n] * sin;
    into.im[n] = im[n] * cos - re[n] * sin;
  }
  return into;
}

function sweep(frequencyHz: number, driftHzPerSecond: number): (symbol: number) => number {
  return (symbol) => {
    const seconds = secondsFromMiddle(symbol);
    return 2 * Math.PI * seconds * (frequencyHz + (driftHzPerSecond * seconds) / 2);
  };
}

function bestSweep(squared: ComplexArray): { frequencyHz: number; driftHzPerSecond: number } {
  const fft = sharedFft(TRANSFORM_SIZE);
  let best = { power: 0, frequencyHz: 0, driftHzPerSecond: 0 };
  for (let drift = -GREATEST_DRIFT_HZ_PER_SECOND; drift <= GREATEST_DRIFT_HZ_PER_SECOND; drift++) {
    fft.re.fill(0);
    fft.im.fill(0);
    turnBack(squared, sweep(0, 2 * drift), fft);
    fft.forward();
    for (let bin = 0; bin < TRANSFORM_SIZE; bin++) {
      const power = fft.re[bin] * fft.re[bin] + fft.im[bin] * fft.im[bin];
      if (power <= best.power) continue;
      const turns = bin / TRANSFORM_SIZE;
      const frequencyHz = ((turns - Math.round(turns)) * SYMBOLS_PER_SECOND) / 2;
      best = { power, frequencyHz, driftHzPerSecond: drift };
    }
  }
  return best;
}

/** Each symbol's phase from its neighbours alone, so that its own noise cannot flatter it. */
function phasesFromNeighbours({ re, im }: ComplexArray, reach: number): number[] {
  let previous = 0;
  return Array.from({ length: BURST_SYMBOLS }, (_, symbol) => {
    let sumRe = 0;
    let sumIm = 0;
    const last = Math.min(BURST_SYMBOLS - 1, symbol + reach);
    for (let n = Math.max(0, symbol - reach); n <= last; n++) {
      if (n === symbol) continue;
      const weight = reach + 1 - Math.abs(n - symbol);
      sumRe += weight * re[n];
      sumIm += weight * im[n];
    }
    const step = Math.atan2(sumIm, sumRe) - previous;
    return (previous += step - 2 * Math.PI * Math.round(step / (2 * Math.PI)));
  });
}

/** Fits a drifting frequency to the whole burst, then follows what that leaves. */
export function removeCarrier(arms: ComplexArray[]): Carrier {
  const { frequencyHz, driftHzPerSecond } = bestSweep(squares(arms));
  const steadied = arms.map((arm) => turnBack(arm, sweep(frequencyHz, driftHzPerSecond)));
  const squared = squares(steadied);
  const { phases, powers } = REACHES.map((reach) => {
    const phases = phasesFromNeighbours(squared, reach);
    const powers = Float64Array.from(turnBack(squared, (symbol) => phases[symbol]).re);
    return { phases, powers, fit: powers.reduce((sum, power) => sum + power) };
  }).reduce((best, other) => (other.fit > best.fit ? other : best));
  const [inPhase, quadrature] = steadied.map((arm) =>
    turnBack(arm, (symbol) => phases[symbol] / 2),
  );
  const levels = [inPhase.re, quadrature.im].map((arm) => Float64Array.from(arm));
  return { frequencyHz, levels, powers };
}
