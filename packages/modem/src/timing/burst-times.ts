// When one instant of a burst reached each station, on the station's own count, and how fast each
// station's crystal runs, from the carrier that it saw.
import { firstGenerationModel, learnModulation, secondGenerationModel } from './burst-model.ts';
import { isSecondGeneration } from './excerpts.ts';
import { fit, powerOf, type Complex, type Fit } from './fit.ts';
import { stationTimeOf, type Placement } from './placement.ts';
import { secondsOf, type Stretch } from './samples.ts';
import { search } from './search.ts';
import { mean, median, pooled, sum, type Estimate } from './statistics.ts';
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
/** Derived: one lost sample turns a carrier 30 kHz from the centre by 0.8 rad at 240 kS/s. */
const LEAST_JUMP_RADIANS = 0.5;
/** Chosen: in standard errors, more than noise does in thousands of bursts. */
const OUTLIER_ERRORS = 6;
/** Derived: the median size of a Gaussian error, in deviations. */
const MEDIAN_DEVIATIONS = 0.6745;

function turn([aRe, aIm]: Complex, [bRe, bIm]: Complex): Complex {
  return [bRe * aRe + bIm * aIm, bIm * aRe - bRe * aIm];
}

function angleOf([re, im]: Complex): number {
  return Math.atan2(im, re);
}

function meanTurn(turns: Complex[]): Complex {
  return [sum(turns.map(([re]) => re)), sum(turns.map(([, im]) => im))];
}

/** Lost samples turn the carrier at a stroke, or leave the rest of the burst unlike the model. */
function isBroken({ gains }: Fit): boolean {
  const powers = gains.map(powerOf);
  if (mean(powers.slice(-3)) < mean(powers) / 10) return true;
  // Over two blocks, since a jump inside one is shared between its two ends.
  const turns = gains.slice(2).map((gain, i) => turn(gains[i], gain));
  const usual = meanTurn(turns);
  const jumps = turns.map((each) => Math.abs(angleOf(turn(usual, each))));
  const limit = Math.max(LEAST_JUMP_RADIANS, (OUTLIER_ERRORS * median(jumps)) / MEDIAN_DEVIATIONS);
  // A fade turns the carrier too.
  const strong = median(powers) / 3;
  return jumps.some((jump, i) => jump > limit && Math.min(powers[i], powers[i + 2]) > strong);
}

function carrierOf({ burst, centreHz }: HeardBurst, { gains, placement }: Fit): number {
  const radians = angleOf(meanTurn(gains.slice(1).map((gain, i) => turn(gains[i], gain))));
  return (
    centreHz + placement.offsetHz + (radians * gains.length) / (2 * Math.PI * secondsOf(burst))
  );
}

function fitAll({ frame, selfTestCode }: TimedBurst, stations: HeardBurst[]): (Fit | null)[] {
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
  return stations.map((_, i) => fitOne(i));
}

export function timeBursts(
  sent: TimedBurst,
  stations: HeardBurst[],
): (BurstTime | UnusableReason)[] {
  const fits = fitAll(sent, stations).map((found, i) => {
    if (!found) return 'burst-not-found';
    return isBroken(found) ? 'lost-samples' : { ...found, hz: carrierOf(stations[i], found) };
  });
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
