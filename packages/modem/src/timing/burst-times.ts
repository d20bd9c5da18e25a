// When one instant of a burst reached each station, on the station's own count, and how fast each
// station's crystal runs, from the carrier that it saw.
import { firstGenerationModel, learnModulation, secondGenerationModel } from './burst-model.ts';
import { isSecondGeneration } from './excerpts.ts';
import { fit, type Fit } from './fit.ts';
import { hasLoss } from './losses.ts';
import { stationTimeOf, type Placement } from './placement.ts';
import type { Stretch } from './samples.ts';
import { search } from './search.ts';
import { mean, median, pooled, type Estimate } from './statistics.ts';
import type { TimedBurst, UnusableReason } from './types.ts';

export interface HeardBurst {
  burst: Stretch;
  centreHz: number;
  bitsPerSecond: number;
}

export interface BurstTime {
  seconds: Estimate;
  /** Its crystal's error, as a fraction, against that of the stations' median. */
  clockError: number;
}

/** Chosen: many times what a receiver gets wrong, and a whole bit on each side. */
const REACH = { seconds: 0.0025, hz: 40, segmentSeconds: 0.025 };
/** Derived: the right bits give about 5 or more, and noise under 2.6. */
const LEAST_CONTRAST = 3;
/** Tuned by the `timing` benchmark: 13 dB in a block for the weakest burst that can be read. */
const BLOCK_SECONDS = 0.01;

function fitAll(
  { frame, selfTestCode }: TimedBurst,
  stations: HeardBurst[],
): (Fit | UnusableReason)[] {
  const bitsPerSecond = median(stations.map((station) => station.bitsPerSecond));
  let model = isSecondGeneration(frame)
    ? secondGenerationModel({ frame, selfTestCode })
    : firstGenerationModel(frame, { bitsPerSecond });
  const guess: Placement = { modelSeconds: 0, stationSeconds: 0, pace: 0, offsetHz: 0 };
  const matches = stations.map(({ burst }) => search(burst, model, guess, REACH));
  const fitOne = (i: number): Fit | null =>
    matches[i].contrast < LEAST_CONTRAST
      ? null
      : fit([{ heard: stations[i].burst, model }], matches[i].placement, BLOCK_SECONDS);

  const likenesses = matches.map(({ likeness }) => likeness);
  const best = likenesses.indexOf(Math.max(...likenesses));
  const clearest = isSecondGeneration(frame) ? null : fitOne(best);
  if (clearest) {
    const learned = learnModulation(frame, bitsPerSecond, stations[best].burst, clearest.placement);
    model = firstGenerationModel(frame, learned);
  }
  return stations.map(({ burst }, i) => {
    const found = fitOne(i);
    if (!found) return 'burst-not-found';
    return hasLoss({ heard: burst, model }, found) ? 'lost-samples' : found;
  });
}

export function timeBursts(
  sent: TimedBurst,
  stations: HeardBurst[],
): (BurstTime | UnusableReason)[] {
  const fits = fitAll(sent, stations).map((each, i) =>
    typeof each === 'string'
      ? each
      : { ...each, hz: stations[i].centreHz + each.placement.offsetHz },
  );
  const whole = fits.filter((each) => typeof each !== 'string');
  // One crystal drives tuner and sampler: if it is fast by a fraction, every carrier seems that much lower.
  const usualHz = median(whole.map(({ hz }) => hz));
  const clockErrorOf = ({ hz }: { hz: number }): number => usualHz / hz - 1;
  const beaconPace = pooled(
    whole.map((each) => ({
      value: each.placement.pace - clockErrorOf(each),
      variance: each.paceVariance,
    })),
  );
  const instant = mean(whole.map(({ placement }) => placement.modelSeconds));
  return fits.map((each) => {
    if (typeof each === 'string') return each;
    const clockError = clockErrorOf(each);
    const value = stationTimeOf(
      { ...each.placement, pace: beaconPace.value + clockError },
      instant,
    );
    return { seconds: { value, variance: each.secondsVariance }, clockError };
  });
}
