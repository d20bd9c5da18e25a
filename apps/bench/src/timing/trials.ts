// One burst, from simulated samples to the differences that the hub measures.
import { encodeFrame } from '@veille406/beacon';
import { measureArrivals, type ArrivalResult } from '@veille406/modem';
import {
  LIGHT_METRES_PER_SECOND,
  simulateMeasurements,
  type Path,
  type TimingScene,
} from '@veille406/simulator';
import { cpuSeconds } from '../suite.ts';

/** Synthetic distresses with no position. */
export const FRAMES = {
  long: encodeFrame(),
  short: encodeFrame({ protocol: 'serial-user' }),
  second: encodeFrame({ protocol: 'second-generation' }),
};

export interface Trial extends ArrivalResult {
  /** For each pair of usable stations: the error of their difference, and its stated deviation. */
  pairs: { metres: number; statedMetres: number }[];
  hubCpuSeconds: number;
}

/** Draws each station's path once. */
export function eachPath(
  scene: TimingScene,
  draw: (index: number) => Path | null,
): (name: string) => Path | null {
  const paths = new Map(scene.sites.map(({ name }, index) => [name, draw(index)]));
  return (name) => paths.get(name) ?? null;
}

export function runTrial(scene: TimingScene): Trial {
  const stations = simulateMeasurements(scene);
  let result!: ArrivalResult;
  const hubCpuSeconds = cpuSeconds(() => {
    result = measureArrivals({ frame: scene.burst.frame, stations });
  });
  const truths = new Map(stations.map(({ stationId, trueSeconds }) => [stationId, trueSeconds]));
  const errors = result.arrivals.map(({ stationId, seconds, errorSeconds }) => ({
    metres: (seconds - (truths.get(stationId) ?? NaN)) * LIGHT_METRES_PER_SECOND,
    statedMetres: errorSeconds * LIGHT_METRES_PER_SECOND,
  }));
  const pairs = errors.flatMap((a, i) =>
    errors.slice(i + 1).map((b) => ({
      metres: a.metres - b.metres,
      statedMetres: Math.hypot(a.statedMetres, b.statedMetres),
    })),
  );
  return { ...result, pairs, hubCpuSeconds };
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * values.length)] ?? NaN;
}
