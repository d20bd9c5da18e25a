// The paths of mountains, aircraft, dying batteries and home-built beacons, for every receiver.
import type { Burst, Impairments, Random } from '@veille406/simulator';

/** Changes a burst that has been drawn. */
export type Path = (burst: Burst, random: Random) => void;

export const eitherSign = (random: Random): number => 2 * random.integer(2) - 1;

function impaired(draw: (random: Random) => Impairments): Path {
  return (burst, random) => (burst.impairments = { ...burst.impairments, ...draw(random) });
}

export const wander = (linewidthHz: number): Path => impaired(() => ({ linewidthHz }));
export const fading = (fadingHz: number): Path => impaired(() => ({ fadingHz }));
export const sag = (sagDb: number): Path => impaired(() => ({ sagDb }));
export const settling = (hz: number, seconds: number): Path =>
  impaired((random) => ({ settling: { hz: eitherSign(random) * hz, seconds } }));
export const drift = (hzPerSecond: number): Path =>
  impaired((random) => ({ driftHzPerSecond: eitherSign(random) * hzPerSecond }));
export const clockError = (ppm: number): Path =>
  impaired((random) => ({ clockErrorPpm: eitherSign(random) * ppm }));
/** Anywhere in the first `withinSeconds` of the burst. */
export const lostSamples = (seconds: number, withinSeconds = 0.52): Path =>
  impaired((random) => ({ lostSamples: { atSeconds: random.uniform(0, withinSeconds), seconds } }));

export function shortCarrier(carrierSeconds: number): Path {
  return (burst) => (burst.transmitter = { ...burst.transmitter, carrierSeconds });
}

export function level(lowDbHz: number, highDbHz: number): Path {
  return (burst, random) => (burst.cn0DbHz = random.uniform(lowDbHz, highDbHz));
}

export function together(...paths: Path[]): Path {
  return (burst, random) => paths.forEach((path) => path(burst, random));
}

/** So many of these, drawn anew for each burst. */
export function someOf(count: number, paths: Path[]): Path {
  return (burst, random) => {
    const left = [...paths];
    for (let i = 0; i < count; i++) left.splice(random.integer(left.length), 1)[0](burst, random);
  };
}

const FAULTS = [
  settling(2000, 0.15),
  drift(1000),
  shortCarrier(0.01),
  fading(35),
  sag(20),
  wander(5),
];

/** Each with the C/N0 at which nearly all bursts should be verified. */
export const STRONG_PATHS: [name: string, cn0DbHz: number, path: Path][] = [
  ['carrier settling by 2 kHz', 60, settling(2000, 0.15)],
  ['settling by 500 Hz', 50, settling(500, 0.06)],
  ['drift of 1 kHz/s', 55, drift(1000)],
  ['only 10 ms of bare carrier', 55, shortCarrier(0.01)],
  ['Rayleigh fading at 35 Hz', 70, fading(35)],
  ['power falling by 20 dB', 60, sag(20)],
  ['phase wander of 5 Hz', 40, wander(5)],
  ['1 ms of samples lost', 45, lostSamples(0.001)],
  ['settling, drift and short carrier', 55, together(...FAULTS.slice(0, 3))],
  ['any two of six faults', 70, someOf(2, FAULTS)],
  ['any three of six faults', 70, someOf(3, FAULTS)],
  ['all six faults', 75, together(...FAULTS)],
];

/** Each with the range of C/N0, for I/Q, in which a wrong verdict is likeliest. */
export const MARGINAL_PATHS: [name: string, cn0DbHz: [number, number], path: Path][] = [
  ['phase wander of 1 Hz', [30, 36], wander(1)],
  ['phase wander of 5 Hz', [33, 43], wander(5)],
  ['phase wander of 20 Hz', [36, 46], wander(20)],
  ['fading at 2 Hz', [32, 43], fading(2)],
  ['fading at 8 Hz', [36, 46], fading(8)],
  ['fading at 35 Hz', [40, 55], fading(35)],
  ['settling by 500 Hz', [32, 42], settling(500, 0.06)],
  ['power falling by 20 dB', [42, 52], sag(20)],
  ['1 ms of samples lost', [32, 42], lostSamples(0.001)],
  ['any two of six faults', [38, 55], someOf(2, FAULTS)],
];
