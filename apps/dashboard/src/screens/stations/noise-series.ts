import type { HealthSample } from '@veille406/contracts';

/** A pause this many times the usual one is an outage, and breaks the line. */
const OUTAGE_STEPS = 3;

export interface NoiseSeries {
  unit: 'dBFS/Hz' | 'dBFS';
  sources: string[];
  values: number[];
  /** In order of time. Each has `atMs`, and a value under the index of each source that gave one. */
  rows: Record<string, number>[];
}

export function noiseSeries(samples: HealthSample[]): NoiseSeries {
  // Audio tells no noise density; its level between bursts is the next best thing.
  const isDensity = samples.some(({ noiseFloorDbfsPerHz }) => noiseFloorDbfsPerHz !== null);
  const points = samples.flatMap(({ at, source, noiseFloorDbfsPerHz, levelDbfs }) => {
    const value = isDensity ? noiseFloorDbfsPerHz : levelDbfs;
    return value === null ? [] : [{ atMs: Date.parse(at), source, value }];
  });
  const sources = [...new Set(points.map(({ source }) => source))];

  const byTime = new Map<number, Record<string, number>>();
  for (const { atMs, source, value } of points) {
    byTime.set(atMs, { ...byTime.get(atMs), atMs, [sources.indexOf(source)]: value });
  }
  const rows = [...byTime.values()].sort((one, other) => one.atMs - other.atMs);
  const steps = rows.slice(1).map((row, index) => row.atMs - rows[index].atMs);
  const usualMs = [...steps].sort((one, other) => one - other)[Math.floor(steps.length / 2)];

  return {
    unit: isDensity ? 'dBFS/Hz' : 'dBFS',
    sources,
    values: points.map(({ value }) => value),
    rows: rows.flatMap((row, index) =>
      steps[index] > OUTAGE_STEPS * usualMs ? [row, { atMs: row.atMs + usualMs }] : [row],
    ),
  };
}
