// Finds a burst's carrier in a narrow channel: its frequency, drift and phase, from the 160 ms when
// it is bare and the fifth of the power that it keeps under the bits. Also measures the noise.
import {
  endSeconds,
  excerpt,
  meanPower,
  means,
  variances,
  type Baseband,
  type Part,
} from '../dsp/baseband.ts';
import { narrowband } from '../dsp/narrowband-kernels.ts';
import { dot, interpolate, median, total, triangleSums, unwrappedAngles } from '../dsp/vectors.ts';
import { BITS_PER_SECOND, CARRIER_SECONDS, DEVIATION_RADIANS } from './signal.ts';

/** The phase of a carrier at any time of the stream. */
export type Trajectory = (seconds: number) => number;

export interface Carrier {
  radiansAt: Trajectory;
  amplitude: number;
  /** Energy over noise density of all the carrier that the search added up. */
  snr: number;
}

/** Derived: averaging over one bit removes most of the data and leaves the carrier. */
export const SLOT_SECONDS = 1 / BITS_PER_SECOND;
/** What is left of the carrier's amplitude under the modulation. */
export const RESIDUAL_SHARE = Math.cos(DEVIATION_RADIANS);

/** Derived: the carrier, then the bits of a short frame. */
const SEARCHED_SLOTS = 176;
/** Derived: bins of 0.8 Hz, a third of what the slots resolve. */
const SEARCH_SIZE = 512;
/** Derived: the detector follows a line within three of its bins. */
const SEARCHED_HZ = 30;
/** Chosen: about the most that leaves a line for the carrier detector to see. */
const MAX_DRIFT_HZ_PER_SECOND = 480;
/** Derived: half a step bends the phase by a third of a radian over the slots. */
const DRIFT_STEP = 8;
/** Chosen: real beacons hardly drift, so a drift has to gain this many nats. */
const DRIFT_PENALTY = 4;
/** The detector's frequency is that of the middle of the carrier. */
const PIVOT_SLOT = CARRIER_SECONDS / 2 / SLOT_SECONDS;

/** Derived: some 500 independent samples, which give a density within 5%. */
const QUIET_SECONDS = 0.1;

/** The expected amplitude in each slot, blurred since bit 1 is not yet known. */
const PROFILE = Float64Array.from({ length: SEARCHED_SLOTS }, (_, slot) => {
  const ramp = (from: number): number => Math.max(0, Math.min(1, (slot - from) / 16));
  return ramp(-8) - (1 - RESIDUAL_SHARE) * ramp(2 * PIVOT_SLOT - 8);
});
const PROFILE_ENERGY = dot(PROFILE, PROFILE);

interface SearchTables {
  /** The cosines and sines that undo the first drift tried, and one step of drift. */
  chirps: Float32Array[][];
  work: Float32Array;
}

let tables: SearchTables | undefined;

function makeTables(): SearchTables {
  const { workspace, kernels } = narrowband();
  const chirps = [-MAX_DRIFT_HZ_PER_SECOND, DRIFT_STEP].map((drift) =>
    [Math.cos, Math.sin].map((part) => {
      const table = workspace.floats(SEARCHED_SLOTS);
      table.set(
        PROFILE.map((_, slot) =>
          part(-Math.PI * drift * ((slot - PIVOT_SLOT) * SLOT_SECONDS) ** 2),
        ),
      );
      return table;
    }),
  );
  const work = workspace.floats(6 * SEARCH_SIZE);
  kernels.fillTwiddles(work.subarray(4 * SEARCH_SIZE).byteOffset, SEARCH_SIZE);
  return { chirps, work };
}

/** The real parts, then the imaginary. */
export function slotMeans(signal: Baseband, fromSeconds: number, count: number): Float64Array[] {
  const slots = { fromSeconds, seconds: SLOT_SECONDS, count };
  return [means(signal, 're', slots), means(signal, 'im', slots)];
}

/**
 * The noise density, from how samples scatter over a few milliseconds at a time, in a stretch where
 * `parts` carry no modulation. Clicks are left out.
 */
export function noiseDensity(signal: Baseband, parts: Part[] = ['re', 'im']): number {
  const seconds = Math.round(2 * SLOT_SECONDS * signal.rateHz) / signal.rateHz;
  const count = Math.floor((endSeconds(signal) - signal.startSeconds) / seconds);
  const intervals = { fromSeconds: signal.startSeconds - 0.5 / signal.rateHz, seconds, count };
  const scatter = parts
    .map((part) => variances(signal, part, intervals))
    .reduce((sums, more) => sums.map((sum, i) => sum + more[i]));
  const limit = 2.5 * median(scatter);
  const calm = scatter.filter((variance) => variance <= limit);
  const mean = total(calm) / (calm.length || 1);
  return (2 * mean) / parts.length / (signal.noiseBandwidthHz - 1 / seconds);
}

/** The noise density where a signal is quietest, for when its bare carrier cannot be pointed at. */
export function quietestDensity(signal: Baseband): number {
  const densities = [];
  const last = endSeconds(signal) - QUIET_SECONDS;
  for (let from = signal.startSeconds; from <= last; from += QUIET_SECONDS) {
    const stretch = excerpt(signal, from, from + QUIET_SECONDS);
    // Digital silence, before a file starts or after it ends, is not the noise.
    const ends = [from, from + 0.9 * QUIET_SECONDS].map((at) =>
      meanPower(excerpt(stretch, at, at + 0.1 * QUIET_SECONDS)),
    );
    if (Math.min(...ends) > 0.01 * Math.max(...ends)) densities.push(noiseDensity(stretch));
  }
  const least = 1e-7 * Math.max(...densities);
  return Math.min(...densities.filter((density) => density > least));
}

/** The likeliest frequency, drift and phase of a carrier near 0 Hz whose bits start near a time. */
export function findCarrier(signal: Baseband, bitsSeconds: number, density: number): Carrier {
  const fromSeconds = bitsSeconds - CARRIER_SECONDS;
  const { kernels, re, im } = narrowband();
  const { chirps, work } = (tables ??= makeTables());
  const weighed = slotMeans(signal, fromSeconds, SEARCHED_SLOTS).map((slots) =>
    slots.map((mean, slot) => mean * PROFILE[slot]),
  );
  re.set(weighed[0]);
  im.set(weighed[1]);
  const binHz = BITS_PER_SECOND / SEARCH_SIZE;
  const reach = Math.round(SEARCHED_HZ / binHz);
  const noise = (PROFILE_ENERGY * density) / SLOT_SECONDS;

  let best = { score: -Infinity, drift: 0, bin: 0, re: 0, im: 0 };
  for (
    let drift = -MAX_DRIFT_HZ_PER_SECOND;
    drift <= MAX_DRIFT_HZ_PER_SECOND;
    drift += DRIFT_STEP
  ) {
    const chirp = chirps[drift === -MAX_DRIFT_HZ_PER_SECOND ? 0 : 1];
    const bin = kernels.turnAndSearch(
      re.byteOffset,
      im.byteOffset,
      chirp[0].byteOffset,
      chirp[1].byteOffset,
      SEARCHED_SLOTS,
      work.byteOffset,
      SEARCH_SIZE,
      reach,
    );
    const x = work[bin & (SEARCH_SIZE - 1)];
    const y = work[SEARCH_SIZE + (bin & (SEARCH_SIZE - 1))];
    const score = x * x + y * y - (drift === 0 ? 0 : DRIFT_PENALTY * noise);
    if (score > best.score) best = { score, drift, bin, re: x, im: y };
  }

  const firstSlotSeconds = fromSeconds + SLOT_SECONDS / 2;
  const pivotSeconds = firstSlotSeconds + PIVOT_SLOT * SLOT_SECONDS;
  const startRadians = Math.atan2(best.im, best.re);
  const { bin, drift } = best;
  return {
    radiansAt: (seconds) =>
      startRadians +
      2 * Math.PI * bin * binHz * (seconds - firstSlotSeconds) +
      Math.PI * drift * (seconds - pivotSeconds) ** 2,
    amplitude: Math.hypot(best.re, best.im) / PROFILE_ENERGY,
    snr: best.score / noise,
  };
}

/**
 * The phase that is left in a signal once its carrier's trajectory is removed, averaged over
 * `radius` slots. It needs no knowledge of the bits.
 */
export function followPhase(derotated: Baseband, radius: number): Trajectory {
  const { startSeconds, re, rateHz } = derotated;
  const count = Math.max(1, Math.floor(re.length / rateHz / SLOT_SECONDS));
  const [sumsRe, sumsIm] = slotMeans(derotated, startSeconds, count).map((slots) =>
    triangleSums(slots, radius),
  );
  const angles = unwrappedAngles(sumsRe, sumsIm);
  return (seconds) => interpolate(angles, (seconds - startSeconds) / SLOT_SECONDS - 0.5);
}
