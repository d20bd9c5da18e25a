import { noiseSeries } from './noise-series.ts';

const sample = (atMs: number, source: string, noiseFloorDbfsPerHz: number | null) => ({
  at: new Date(atMs).toISOString(),
  source,
  noiseFloorDbfsPerHz,
  levelDbfs: -30,
  temperatureCelsius: null,
});

test('puts the sources of one heartbeat on one row, and breaks the line over an outage', () => {
  const samples = [
    ...[0, 10, 20, 90].map((atMs) => sample(atMs, 'north', -85)),
    sample(10, 'south', -80),
  ];
  expect(noiseSeries(samples).rows).toEqual([
    { atMs: 0, 0: -85 },
    { atMs: 10, 0: -85, 1: -80 },
    { atMs: 20, 0: -85 },
    { atMs: 30 },
    { atMs: 90, 0: -85 },
  ]);
});

test('falls back on the level for a station that has audio alone', () => {
  expect(noiseSeries([sample(0, 'sound-card', null)])).toMatchObject({
    unit: 'dBFS',
    values: [-30],
  });
});
