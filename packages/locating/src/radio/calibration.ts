// What beacons that gave their own position show of a station: its antenna, cable and noise.
import { SATURATED_DB_HZ } from './link.ts';

/** One beacon at one place on one day: its bursts share their error, so they count once. */
export interface LevelCheck {
  timeMs: number;
  measuredDbHz: number;
  predictedDbHz: number;
}

export interface Calibration {
  /** To add to every prediction. */
  correctionDb: number;
  /** How much weaker its last checks are than those before, when chance cannot explain it. */
  deaferByDb: number | null;
}

/** A check is off by about 11 dB (path and beacon), a station by about 6: so three checks count for half. */
const CHECKS_FOR_HALF_WEIGHT = 3;
const RECENT_CHECKS = 5;
const LEAST_LOSS_DB = 6;
const DEVIATIONS_FOR_DEAFER = 2.5;
/** Of a normal distribution: its deviation over its median deviation, and a median's error over a mean's. */
const MEDIAN_DEVIATION_SCALE = 1.48;
const MEDIAN_ERROR_SCALE = 1.25;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function lossOfHearing(earlier: number[], recent: number[]): number | null {
  if (earlier.length < RECENT_CHECKS) return null;
  const [before, now] = [median(earlier), median(recent)];
  const misses = [...earlier.map((one) => one - before), ...recent.map((one) => one - now)];
  const deviation = MEDIAN_DEVIATION_SCALE * median(misses.map(Math.abs));
  const error = MEDIAN_ERROR_SCALE * deviation * Math.sqrt(1 / earlier.length + 1 / recent.length);
  return before - now > Math.max(LEAST_LOSS_DB, DEVIATIONS_FOR_DEAFER * error)
    ? before - now
    : null;
}

export function calibrate(checks: readonly LevelCheck[]): Calibration {
  const residuals = checks
    // A measure that has saturated would make its station look deaf.
    .filter(({ measuredDbHz }) => measuredDbHz < SATURATED_DB_HZ)
    .toSorted((a, b) => a.timeMs - b.timeMs)
    .map(({ measuredDbHz, predictedDbHz }) => measuredDbHz - predictedDbHz);
  if (residuals.length === 0) return { correctionDb: 0, deaferByDb: null };
  const recent = residuals.slice(-RECENT_CHECKS);
  const deaferByDb = lossOfHearing(residuals.slice(0, -RECENT_CHECKS), recent);
  const telling = deaferByDb === null ? residuals : recent;
  const weight = residuals.length / (residuals.length + CHECKS_FOR_HALF_WEIGHT);
  return { correctionDb: median(telling) * weight, deaferByDb };
}
