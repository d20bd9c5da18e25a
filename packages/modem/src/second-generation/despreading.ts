// Correlates a sighted burst with its code at every timing near the sighting's, and follows the
// line along which the power lies. That gives 150 complex symbols for each arm.
import type { Channel, ComplexArray } from './channel.ts';
import { spreadingWorkspace } from './kernels.ts';
import { interpolate, mixDown, resample } from './resampling.ts';
import {
  BURST_CHIPS,
  BURST_SYMBOLS,
  CHIPS_PER_SECOND,
  CHIPS_PER_SYMBOL,
  spreadingCode,
} from './waveform.ts';

/** A burst that the search has found. */
export interface Sighting {
  selfTestCode: boolean;
  /** The start of the preamble, if the chip rate were exact. */
  startSeconds: number;
  offsetHz: number;
  strength: number;
}

export interface Symbols {
  /** The I arm and the Q arm, each still turning with what is left of the carrier. */
  arms: ComplexArray[];
  /** The variance of each complex symbol. */
  noise: Float64Array;
  startSeconds: number;
  chipRateHz: number;
}

/** Chosen: timing is in steps of a quarter chip. */
const STEPS_PER_CHIP = 4;
const STEP_RATE_HZ = STEPS_PER_CHIP * CHIPS_PER_SECOND;
const SYMBOL_STEPS = STEPS_PER_CHIP * CHIPS_PER_SYMBOL;
/** Derived: the beacon's 0.6 chip a second, and a sample clock that is 100 ppm out. */
const GREATEST_SLIP_STEPS = 5 * STEPS_PER_CHIP;
const REACH_STEPS = GREATEST_SLIP_STEPS + 4;
const TIMINGS = 2 * REACH_STEPS + 4;
/** Derived: `despread` reads this much before the start of the burst and after its end. */
export const BURST_MARGIN_SECONDS = 0.001;

const SAMPLE_COUNT = BURST_CHIPS * STEPS_PER_CHIP + TIMINGS;

/** Gives, for each symbol of an arm, the correlation of real samples with the code at each timing. */
function createCorrelator(): (samples: Float32Array, code: Int8Array, arm: number) => Float32Array {
  const workspace = spreadingWorkspace(SAMPLE_COUNT + BURST_CHIPS + BURST_SYMBOLS * TIMINGS);
  const input = workspace.floats(SAMPLE_COUNT);
  const levels = workspace.bytes(2 * BURST_CHIPS);
  const table = workspace.floats(BURST_SYMBOLS * TIMINGS);
  return (samples, code, arm) => {
    input.set(samples);
    levels.set(code);
    for (let symbol = 0; symbol < BURST_SYMBOLS; symbol++) {
      const halfChip = 2 * symbol * CHIPS_PER_SYMBOL + arm;
      workspace.kernels.despread(
        table.byteOffset + 4 * symbol * TIMINGS,
        input.byteOffset + 4 * (halfChip + 1) * (STEPS_PER_CHIP / 2),
        levels.byteOffset + halfChip,
        CHIPS_PER_SYMBOL,
        TIMINGS,
      );
    }
    return table.slice();
  };
}

let correlator: ReturnType<typeof createCorrelator> | undefined;

/** The timing at the start of the burst and at its end, in steps from the sighting's. */
interface Track {
  first: number;
  last: number;
}

function placeOn({ first, last }: Track, symbol: number): number {
  const timing = first + ((last - first) * (symbol + 0.5)) / BURST_SYMBOLS;
  return symbol * TIMINGS + REACH_STEPS + timing;
}

/** The straight line through the tables that gathers the most power, on finer and finer grids. */
function bestTrack([inPhase, quadrature]: ComplexArray[]): Track {
  const powers = inPhase.re.map(
    (re, n) => re ** 2 + inPhase.im[n] ** 2 + quadrature.re[n] ** 2 + quadrature.im[n] ** 2,
  );
  let best = { first: 0, last: 0 };
  let bestPower = 0;
  for (const [step, reach] of [
    [1, GREATEST_SLIP_STEPS],
    [0.25, 1],
    [0.0625, 0.25],
  ]) {
    const centre = best;
    for (let first = centre.first - reach; first <= centre.first + reach; first += step) {
      for (let last = centre.last - reach; last <= centre.last + reach; last += step) {
        const track = { first, last };
        let power = 0;
        for (let symbol = 0; symbol < BURST_SYMBOLS; symbol++) {
          power += interpolate(powers, placeOn(track, symbol));
        }
        if (power > bestPower) [best, bestPower] = [track, power];
      }
    }
  }
  return best;
}

/** Before despreading nearly all is noise; with a strong burst this errs on the side of doubt. */
function noiseOfSymbols({ re, im }: ComplexArray): Float64Array {
  return Float64Array.from({ length: BURST_SYMBOLS }, (_, symbol) => {
    const first = REACH_STEPS + symbol * SYMBOL_STEPS;
    let energy = 0;
    for (let n = first; n < first + SYMBOL_STEPS; n++) energy += re[n] * re[n] + im[n] * im[n];
    return energy / STEPS_PER_CHIP;
  });
}

export function despread(channel: Channel, sighting: Sighting): Symbols {
  const { startSeconds, offsetHz, selfTestCode } = sighting;
  const baseband = channel.extract(
    offsetHz,
    startSeconds - BURST_MARGIN_SECONDS,
    1 + 2 * BURST_MARGIN_SECONDS,
  );
  const samples = mixDown(
    resample(baseband, startSeconds - REACH_STEPS / STEP_RATE_HZ, STEP_RATE_HZ, SAMPLE_COUNT),
    (offsetHz - baseband.tunedHz) / STEP_RATE_HZ,
  );
  const correlate = (correlator ??= createCorrelator());
  const code = spreadingCode(selfTestCode);
  const tables = [0, 1].map((arm) => ({
    re: correlate(samples.re, code, arm),
    im: correlate(samples.im, code, arm),
  }));
  const track = bestTrack(tables);
  const alongTrack = (table: Float32Array): Float32Array =>
    Float32Array.from({ length: BURST_SYMBOLS }, (_, symbol) =>
      interpolate(table, placeOn(track, symbol)),
    );
  return {
    arms: tables.map(({ re, im }) => ({ re: alongTrack(re), im: alongTrack(im) })),
    noise: noiseOfSymbols(samples),
    startSeconds: startSeconds + track.first / STEP_RATE_HZ,
    chipRateHz: CHIPS_PER_SECOND - (track.last - track.first) / STEPS_PER_CHIP,
  };
}
