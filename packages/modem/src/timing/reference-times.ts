// When one instant of the broadcast reached each station, on the station's own count. The station
// that hears it best is the model for the others. How their delay grows from one excerpt to the
// next also gives their crystals' rates, free of the tuner's error and of a beacon's Doppler shift.
import { fit, type Fit, type Pair } from './fit.ts';
import { stationTimeOf, type Placement } from './placement.ts';
import { secondsOf, type Stretch } from './samples.ts';
import { search, type Match } from './search.ts';
import { mean, pooled, sum, type Estimate } from './statistics.ts';
import { textureOfSamples } from './texture.ts';
import type { UnusableReason } from './types.ts';

export interface HeardReference {
  excerpts: Stretch[];
  centreHz: number;
  /** Its crystal's error as the burst's carrier gave it. */
  clockError: number;
}

export interface ReferenceTime {
  seconds: Estimate;
  clockError: Estimate;
}

/** Chosen: twice the delay between stations 300 km apart, and two tuners at their worst at 100 MHz. */
const REACH = { seconds: 0.004, hz: 400, segmentSeconds: 0.008 };
/** Tuned by the `timing` benchmark: two different programmes stay under it. */
const LEAST_LIKENESS = 0.15;
/** Derived: a pilot tone alone matches every 53 µs, to within about 1%. */
const LEAST_LEAD = 0.04;
const LEAD_ERRORS = 6;
const BLOCK_SECONDS = 0.004;
/** Derived: excerpts whose delays differ by most of a sample have a loss between them. */
const LONGEST_SLIP_SECONDS = 3e-6;
/** Derived: one lost sample among the excerpts looks like 9 ppm; the worst tuner's error, 2. */
const GREATEST_DISAGREEMENT = 4e-6;
/**
 * Measured: by its registers, rtl-sdr 0.6 puts an R820T up to 170 Hz from 406 MHz for most values
 * of `ppm`, and 700 Hz for a few.
 */
const CARRIER_CLOCK_VARIANCE = 0.25e-6 ** 2;
const MODELS_TRIED = 3;

function isClear({ likeness, rival }: Match, sampleCount: number): boolean {
  const error = Math.sqrt((2 * Math.max(0, 1 - likeness)) / (sampleCount * likeness));
  return 1 - rival > LEAST_LEAD + LEAD_ERRORS * error;
}

function compare(station: HeardReference, master: HeardReference): Fit | UnusableReason {
  const pace = station.clockError - master.clockError;
  const guess: Placement = {
    modelSeconds: 0,
    stationSeconds: 0,
    pace,
    offsetHz: -pace * station.centreHz,
  };
  const found: (Pair & Match)[] = station.excerpts.flatMap((heard) => {
    const isTogether = ({ startSeconds }: Stretch): boolean =>
      Math.abs(startSeconds - heard.startSeconds) < secondsOf(heard) / 2;
    const model = master.excerpts.find(isTogether);
    const match = model && search(heard, model, guess, REACH);
    return match && match.likeness >= LEAST_LIKENESS ? { heard, model, ...match } : [];
  });
  if (found.length === 0) return 'reference-not-shared';
  const clear = found.filter((each) => isClear(each, each.heard.re.length));
  if (clear.length === 0) return 'reference-ambiguous';
  const delays = clear.map(({ placement }) => placement.stationSeconds);
  if (Math.max(...delays) - Math.min(...delays) > LONGEST_SLIP_SECONDS) return 'lost-samples';

  const start = { ...clear[0].placement, stationSeconds: mean(delays) };
  const fitted = fit(found, start, BLOCK_SECONDS);
  if (!fitted) return 'reference-ambiguous';
  const limit = GREATEST_DISAGREEMENT + 3 * Math.sqrt(fitted.paceVariance);
  return Math.abs(fitted.placement.pace - pace) > limit ? 'lost-samples' : fitted;
}

/** The master's own place holds null. A poor master is one that few others agree with. */
function compareAll(stations: HeardReference[]): (Fit | UnusableReason | null)[] {
  const clarity = ({ excerpts }: HeardReference): number =>
    excerpts.reduce((total, excerpt) => total + textureOfSamples(excerpt).steadyShare, 0);
  const masters = stations
    .map((station) => ({ station, clarity: clarity(station) }))
    .sort((a, b) => b.clarity - a.clarity);
  let best: (Fit | UnusableReason | null)[] = [];
  const usable = (fits: typeof best): number =>
    fits.filter((each) => typeof each !== 'string').length;
  for (const { station: master } of masters.slice(0, MODELS_TRIED)) {
    const fits = stations.map((station) => (station === master ? null : compare(station, master)));
    if (usable(fits) > usable(best)) best = fits;
    if (2 * usable(best) > stations.length) break;
  }
  return best;
}

/** Takes two stations or more. */
export function timeReferences(stations: HeardReference[]): (ReferenceTime | UnusableReason)[] {
  const compared = compareAll(stations);
  const fits = compared.filter((each) => each !== null && typeof each !== 'string');
  if (fits.length === 0) {
    // Nothing tells which of them is at fault.
    const reason = compared.find((each) => typeof each === 'string') ?? 'alone';
    return compared.map((each) => (typeof each === 'string' ? each : reason));
  }

  // Each comparison holds the master's noise too. It hears best, so its share is at most half of the least.
  const instant = mean(fits.map(({ placement }) => placement.modelSeconds));
  const secondsShare = Math.min(...fits.map((each) => each.secondsVariance)) / 2;
  const paceShare = Math.min(...fits.map((each) => each.paceVariance)) / 2;
  const own = compared.map((each) => {
    if (typeof each === 'string') return each;
    return {
      placement: each?.placement ?? { modelSeconds: 0, stationSeconds: 0, pace: 0, offsetHz: 0 },
      secondsVariance: each ? each.secondsVariance - secondsShare : secondsShare,
      paceVariance: each ? each.paceVariance - paceShare : paceShare,
    };
  });

  const accounts = own.flatMap((each, i) =>
    typeof each === 'string'
      ? []
      : {
          value: stations[i].clockError - each.placement.pace,
          variance: CARRIER_CLOCK_VARIANCE + each.paceVariance,
        },
  );
  const masterError = pooled(accounts).value;
  // When carriers and broadcast disagree by more than they should, one of them is worse than it says.
  const misfit = sum(accounts.map(({ value, variance }) => (value - masterError) ** 2 / variance));
  const doubt = Math.max(1, misfit / (accounts.length - 1));
  return own.map((each, i) => {
    if (typeof each === 'string') return each;
    const { placement, secondsVariance, paceVariance } = each;
    const clockError = pooled([
      { value: stations[i].clockError, variance: CARRIER_CLOCK_VARIANCE },
      { value: masterError + placement.pace, variance: paceVariance },
    ]);
    clockError.variance *= doubt;
    const pace = compared[i] ? clockError.value - masterError : 0;
    const value = stationTimeOf({ ...placement, pace }, instant);
    return { seconds: { value, variance: secondsVariance }, clockError };
  });
}
