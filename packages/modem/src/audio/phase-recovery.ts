// An unfiltered discriminator gives the rate of change of the radio signal's phase. Its integral,
// put back on the unit circle, is the signal itself but for a limiter, and a coherent receiver can
// read it far below the FM threshold: each click is a whole turn, and vanishes. That holds at one
// scale from audio to radians only, which is found as the one that brings out a carrier.
import type { Baseband } from '../dsp/baseband.ts';
import { meanAndLevel } from '../dsp/vectors.ts';
import { kernelArrays, MOST_SAMPLES } from './kernels.ts';
import { SAMPLES_PER_BIT, type Track, TRACK_RATE_HZ } from './track.ts';

export interface RecoveredCarrier {
  /** The sample of the track near which it comes on. */
  start: number;
  /** The audio's DC, taken off before integrating. */
  mean: number;
  turnsPerUnit: number;
  /** The carrier's frequency. */
  turnsPerSample: number;
}

/** Derived: short enough that a scale 2% wrong does not blur the carrier. */
const SEGMENT = 256;
/**
 * Derived: seven segments fit in the carrier, and three on each side allow for the onset's error.
 */
const SEGMENTS = 13;
const CARRIER_SEGMENTS = 7;
const SEARCH_LEAD = 3 * SEGMENT;

/**
 * Chosen: the mean step of phase between samples: from a carrier near the threshold to a wide IF's
 * hiss.
 */
const STEP_TURNS = { least: 0.07, most: 0.42 };
/** Derived: leaves the scale about 2% wrong at worst. Two finer searches follow. */
const COARSE_RATIO = 1.045;
const FINE_SEARCHES = [
  { step: 0.004, reach: 10 },
  { step: 0.001, reach: 3 },
];
/** Chosen: the samples summed before the fine transform. */
const FINE_GROUP = 32;
/** Chosen: just clear of the line's own skirts. */
const NEIGHBOUR_BINS = [-6, -5, -4, -3, 3, 4, 5, 6];
/** Chosen: of the carrier over the spectrum a few bins away. Hiss alone gives up to about 4.5. */
const LEAST_PROMINENCE = 5;

/** Chosen: no signal weak enough to need this receiver steps so little. */
const SILENT_TURNS = 0.02;

/** Chosen: 5 ms, slower than any voice filter passes. */
const WALK_SAMPLES = 60;
/** Chosen: a high-pass filter takes away the phase's slow walk, and with it the whole turns. */
const LEAST_WALK = 0.12;

type Tuning = Pick<RecoveredCarrier, 'turnsPerUnit' | 'turnsPerSample'>;

interface Line extends Tuning {
  /** Its first sample within the search. */
  first: number;
  prominence: number;
}

const scratch = kernelArrays(
  {
    phase: MOST_SAMPLES,
    re: MOST_SAMPLES,
    im: MOST_SAMPLES,
    spare: 2 * SEGMENT,
    twiddles: 2 * SEGMENT,
  },
  ({ twiddles }, kernels) => kernels.fillTwiddles(twiddles.byteOffset, SEGMENT),
);

/** Leaves the integral in the scratch array `phase`. */
function integrate(audio: Float32Array, mean: number): void {
  const { phase } = scratch();
  for (let i = 0, sum = 0; i < audio.length; i++) phase[i] = sum += audio[i] - mean;
}

function isUnfiltered(count: number): boolean {
  const { phase } = scratch();
  let fast = 0;
  let slow = 0;
  for (let i = WALK_SAMPLES; i < count; i++) {
    fast += (phase[i] - phase[i - 1]) ** 2;
    slow += (phase[i] - phase[i - WALK_SAMPLES]) ** 2;
  }
  return slow > LEAST_WALK * WALK_SAMPLES * fast;
}

/** Puts `phase` on the unit circle and tunes it. `re` and `im` get the sums of `count` groups. */
function toCircle(first: number, count: number, group: number, tuning: Tuning): void {
  const { kernels, phase, re, im } = scratch();
  const from = phase.byteOffset + 4 * first;
  kernels.toCircle(
    re.byteOffset,
    im.byteOffset,
    from,
    count * group,
    tuning.turnsPerUnit,
    tuning.turnsPerSample,
  );
  if (group > 1) for (const part of [re, im]) kernels.sumGroups(part.byteOffset, count, group);
}

/** Leaves in `re` the power spectrum of each run of segments, and gives the place of the highest bin. */
function findPeak(segments: number, run: number): number {
  const { kernels, re, im, spare, twiddles } = scratch();
  kernels.runningSpectra(
    re.byteOffset,
    im.byteOffset,
    spare.byteOffset,
    twiddles.byteOffset,
    SEGMENT,
    segments,
    run,
  );
  return kernels.indexOfGreatest(re.byteOffset, (segments - run + 1) * SEGMENT);
}

function turnsOf(bin: number): number {
  return bin / SEGMENT - Math.round(bin / SEGMENT);
}

/** The strongest line that lasts as long as a carrier, at one scale. */
function strongestLine(turnsPerUnit: number): Line {
  toCircle(0, SEGMENTS * SEGMENT, 1, { turnsPerUnit, turnsPerSample: 0 });
  const peak = findPeak(SEGMENTS, CARRIER_SEGMENTS);
  const { re: powers } = scratch();
  const first = peak - (peak % SEGMENT);
  let around = 0;
  for (const by of NEIGHBOUR_BINS) around += powers[first + ((peak + by) & (SEGMENT - 1))];
  const prominence = (powers[peak] * NEIGHBOUR_BINS.length) / around;
  return { turnsPerUnit, turnsPerSample: turnsOf(peak), first, prominence };
}

/** How well the whole carrier adds up at one scale, and at which frequency. */
function addUp(line: Line, turnsPerUnit: number): Tuning & { power: number } {
  const { re, im } = scratch();
  const count = (CARRIER_SEGMENTS * SEGMENT) / FINE_GROUP;
  toCircle(line.first, count, FINE_GROUP, { turnsPerUnit, turnsPerSample: line.turnsPerSample });
  for (const part of [re, im]) part.fill(0, count, SEGMENT);
  const peak = findPeak(1, 1);
  const turnsPerSample = line.turnsPerSample + turnsOf(peak) / FINE_GROUP;
  return { turnsPerUnit, turnsPerSample, power: re[peak] };
}

function refine(line: Line): Tuning {
  let best = addUp(line, line.turnsPerUnit);
  for (const { step, reach } of FINE_SEARCHES) {
    const centre = best.turnsPerUnit;
    for (let i = -reach; i <= reach; i++) {
      const tried = addUp(line, centre * (1 + i * step));
      if (tried.power > best.power) best = tried;
    }
  }
  return best;
}

/** Looks for a carrier that comes on within 60 ms of this sample. */
export function recoverCarrier(track: Track, onset: number): RecoveredCarrier | null {
  const origin = Math.max(0, onset - SEARCH_LEAD);
  const audio = track.copy(origin, SEGMENTS * SEGMENT);
  const [mean, level] = meanAndLevel(audio);
  integrate(audio, mean);
  if (!isUnfiltered(audio.length)) return null;
  let best: Line | null = null;
  for (let turns = STEP_TURNS.least; turns < STEP_TURNS.most; turns *= COARSE_RATIO) {
    const line = strongestLine(turns / level);
    if (line.prominence > (best?.prominence ?? LEAST_PROMINENCE)) best = line;
  }
  return best && { ...refine(best), mean, start: origin + best.first };
}

/** The radio signal between two samples of the track, with its carrier at 0 Hz. */
export function recoverSignal(
  track: Track,
  carrier: RecoveredCarrier,
  from: number,
  to: number,
): Baseband {
  const group = 2;
  const count = Math.floor((to - from) / group);
  const audio = track.copy(from, to - from);
  integrate(audio, carrier.mean);
  toCircle(0, count, group, carrier);
  const { re, im } = scratch();
  // Silence, from a squelch or the end of a file, would pass for a perfectly steady signal.
  for (let at = 0; at < audio.length; at += SAMPLES_PER_BIT) {
    const [, level] = meanAndLevel(audio.subarray(at, at + SAMPLES_PER_BIT));
    if (level * carrier.turnsPerUnit > SILENT_TURNS) continue;
    for (const part of [re, im]) part.fill(0, at / group, (at + SAMPLES_PER_BIT) / group);
  }
  return {
    re: re.slice(0, count),
    im: im.slice(0, count),
    rateHz: TRACK_RATE_HZ / group,
    startSeconds: (from + (1 + group) / 2) / TRACK_RATE_HZ,
    noiseBandwidthHz: TRACK_RATE_HZ / group,
  };
}
