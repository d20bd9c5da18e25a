// Several stations' excerpts of one burst and of one broadcast → the differences in arrival time.
// Each station counts the time from the burst to the broadcast on its own crystal. With the
// crystals' rates put right, the counts differ only by the lengths of the paths.
import { BITS_PER_SECOND } from '../first-generation/signal.ts';
import { timeBursts, type BurstTime, type HeardBurst } from './burst-times.ts';
import { isSecondGeneration, readExcerpt } from './excerpts.ts';
import { timeReferences, type ReferenceTime } from './reference-times.ts';
import { secondsOf, type Stretch } from './samples.ts';
import { mean, median } from './statistics.ts';
import type {
  Arrival,
  ArrivalRequest,
  ArrivalResult,
  TimingExcerpts,
  UnusableReason,
} from './types.ts';

interface Opened extends HeardBurst {
  referenceHz: number;
  excerpts: Stretch[];
}

/** Derived: twice the time that light takes between stations 300 km apart. */
const GREATEST_DIFFERENCE_SECONDS = 0.002;
/** Derived: a crystal that is further off than this hears nothing of the 100 kHz band. */
const GREATEST_CLOCK_ERROR = 250e-6;
/** Chosen: well outside what a station sends, and small enough to bound the work. */
const RATES_HZ = { burst: [12_000, 120_000], reference: [200_000, 400_000] };
const LEAST_SECONDS = { burst: 0.1, reference: 0.016 };
const FRAME = /^([0-9a-f]{28}|[0-9a-f]{36}|[0-9a-f]{63})$/i;

function isSound(stretch: Stretch, kind: 'burst' | 'reference'): boolean {
  const [least, most] = RATES_HZ[kind];
  const { rateHz, startSeconds } = stretch;
  const isPlaced = startSeconds > -1 && startSeconds < 10;
  return isPlaced && rateHz >= least && rateHz <= most && secondsOf(stretch) >= LEAST_SECONDS[kind];
}

function open(measurement: TimingExcerpts, frame: string): Opened | UnusableReason {
  const { burst, reference } = measurement;
  let opened: Opened;
  try {
    opened = {
      burst: readExcerpt(burst.excerpt, measurement),
      centreHz: burst.excerpt.centreHz,
      bitsPerSecond: burst.bitsPerSecond,
      referenceHz: reference.frequencyHz,
      excerpts: reference.excerpts.map((excerpt) => readExcerpt(excerpt, measurement)),
    };
  } catch {
    return 'bad-excerpt';
  }
  const hasBitRate =
    isSecondGeneration(frame) || Math.abs(burst.bitsPerSecond / BITS_PER_SECOND - 1) < 0.2;
  const isWhole =
    isSound(opened.burst, 'burst') && opened.excerpts.every((each) => isSound(each, 'reference'));
  return hasBitRate && isWhole ? opened : 'bad-excerpt';
}

function commonest(values: number[]): number | undefined {
  const countOf = (value: number): number => values.filter((other) => other === value).length;
  return values.toSorted((a, b) => countOf(b) - countOf(a) || a - b)[0];
}

function toArrival(stationId: string, burst: BurstTime, reference: ReferenceTime): Arrival {
  const { clockError } = reference;
  const counted = burst.seconds.value - reference.seconds.value;
  const variance =
    burst.seconds.variance + reference.seconds.variance + counted ** 2 * clockError.variance;
  return {
    stationId,
    seconds: counted / (1 + clockError.value),
    errorSeconds: Math.sqrt(variance),
    clockPpm: clockError.value * 1e6,
  };
}

/** Pure. A measurement that cannot be used is named with its reason, and never makes it throw. */
export function measureArrivals(request: ArrivalRequest): ArrivalResult {
  const unusable: ArrivalResult['unusable'] = [];
  /** Runs one step on the stations that are left, and keeps those that pass it. */
  const sift = <In extends { stationId: string }, Out extends object>(
    stations: In[],
    step: (stations: In[]) => (Out | UnusableReason)[],
  ): (In & Out)[] => {
    const outcomes = stations.length < 2 ? stations.map(() => 'alone' as const) : step(stations);
    return stations.flatMap((station, i) => {
      const outcome = outcomes[i];
      if (typeof outcome !== 'string') return { ...station, ...outcome };
      unusable.push({ stationId: station.stationId, reason: outcome });
      return [];
    });
  };

  const opened = sift(request.stations, (all) =>
    all.map(({ measurement }) =>
      FRAME.test(request.frame) ? open(measurement, request.frame) : 'burst-not-found',
    ),
  );
  const sharing = sift(opened, (all) => {
    const usualHz = commonest(all.map(({ referenceHz }) => referenceHz));
    const carrierHz = median(all.map(({ centreHz }) => centreHz));
    return all.map(({ referenceHz, centreHz }) => {
      if (Math.abs(centreHz / carrierHz - 1) > GREATEST_CLOCK_ERROR) return 'bad-excerpt';
      return referenceHz === usualHz ? {} : 'other-reference';
    });
  });
  const timed = sift(sharing, (all) => timeBursts(request, all));
  const arrived = sift(timed, (all) =>
    timeReferences(all.map((each) => ({ ...each, centreHz: each.referenceHz }))).map((time, i) =>
      typeof time === 'string' ? time : { arrival: toArrival(all[i].stationId, all[i], time) },
    ),
  );
  const possible = sift(arrived, (all) => {
    const usual = median(all.map(({ arrival }) => arrival.seconds));
    const limit = GREATEST_DIFFERENCE_SECONDS / (all.length === 2 ? 2 : 1);
    return all.map(({ arrival }) =>
      Math.abs(arrival.seconds - usual) <= limit && arrival.errorSeconds > 0 ? {} : 'lost-samples',
    );
  });
  const arrivals = sift(possible, (all) => all.map(() => ({}))).map(({ arrival }) => arrival);

  const meanSeconds = mean(arrivals.map(({ seconds }) => seconds));
  const meanPpm = mean(arrivals.map(({ clockPpm }) => clockPpm));
  return {
    arrivals: arrivals.map((arrival) => ({
      ...arrival,
      seconds: arrival.seconds - meanSeconds,
      clockPpm: arrival.clockPpm - meanPpm,
    })),
    unusable,
  };
}
