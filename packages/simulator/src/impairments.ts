// What befalls a burst between a nominal transmitter and the samples, other than noise.
import type { Random } from './random.ts';

/** Each one left out is absent. Times count from key-up. */
export interface Impairments {
  /** Phase wander: a random walk, which gives the carrier a Lorentzian line of this width. */
  linewidthHz?: number;
  /** Rayleigh fading of mean power 1, with this greatest Doppler shift (Clarke's model). */
  fadingHz?: number;
  /** The carrier starts this far from its frequency, and closes in with this time constant. */
  settling?: { hz: number; seconds: number };
  driftHzPerSecond?: number;
  /** The power falls evenly, in decibels, by this much from key-up to the end. */
  sagDb?: number;
  /** The radio drops these samples, so that all that follows comes early. */
  lostSamples?: { atSeconds: number; seconds: number };
  /** The radio's one crystal is this fast: it tunes too high, and samples too often. */
  clockErrorPpm?: number;
}

const CARRIER_HZ = 406.05e6;
const ECHOES = 24;
/** The gain is worked out this often, and taken as straight between. */
const GAIN_RATE_HZ = 4000;

/** The sum of echoes from all around, as a function of time. */
function rayleighGain(fadingHz: number, random: Random): (seconds: number) => [number, number] {
  const echoes = Array.from({ length: ECHOES }, () => ({
    radiansPerSecond: 2 * Math.PI * fadingHz * Math.cos(random.uniform(0, 2 * Math.PI)),
    radians: random.uniform(0, 2 * Math.PI),
  }));
  return (seconds) => {
    let [re, im] = [0, 0];
    for (const { radiansPerSecond, radians } of echoes) {
      re += Math.cos(radians + radiansPerSecond * seconds);
      im += Math.sin(radians + radiansPerSecond * seconds);
    }
    return [re / Math.sqrt(ECHOES), im / Math.sqrt(ECHOES)];
  };
}

function fade(iq: Float32Array, rateHz: number, fadingHz: number, random: Random): void {
  const gainAt = rayleighGain(fadingHz, random);
  const count = iq.length / 2;
  const step = Math.ceil(rateHz / GAIN_RATE_HZ);
  let [re, im] = gainAt(0);
  for (let from = 0; from < count; from += step) {
    const [nextRe, nextIm] = gainAt((from + step) / rateHz);
    for (let i = from; i < Math.min(count, from + step); i++) {
      const share = (i - from) / step;
      multiply(iq, i, re + share * (nextRe - re), im + share * (nextIm - im));
    }
    [re, im] = [nextRe, nextIm];
  }
}

function multiply(iq: Float32Array, sample: number, re: number, im: number): void {
  const x = iq[2 * sample];
  const y = iq[2 * sample + 1];
  iq[2 * sample] = x * re - y * im;
  iq[2 * sample + 1] = x * im + y * re;
}

function detuneAndSag(iq: Float32Array, rateHz: number, path: Impairments, random: Random): void {
  const { linewidthHz = 0, settling, driftHzPerSecond = 0, sagDb = 0, clockErrorPpm = 0 } = path;
  const count = iq.length / 2;
  const walk = Math.sqrt((2 * Math.PI * linewidthHz) / rateHz);
  const sag = 10 ** (-sagDb / 20 / count);
  const decay = settling ? Math.exp(-1 / (rateHz * settling.seconds)) : 0;
  const mistunedHz = -CARRIER_HZ * clockErrorPpm * 1e-6;
  let [radians, amplitude, unsettledHz] = [0, 1, settling?.hz ?? 0];
  for (let i = 0; i < count; i++) {
    multiply(iq, i, amplitude * Math.cos(radians), amplitude * Math.sin(radians));
    const hz = mistunedHz + unsettledHz + (driftHzPerSecond * i) / rateHz;
    radians += (2 * Math.PI * hz) / rateHz + (walk && walk * random.gaussian());
    amplitude *= sag;
    unsettledHz *= decay;
  }
}

/** The rate at which a radio that is set to `rateHz` really samples. */
export function trueRateHz(rateHz: number, { clockErrorPpm = 0 }: Impairments = {}): number {
  return rateHz * (1 + clockErrorPpm * 1e-6);
}

/** Takes a whole burst as interleaved I/Q at `trueRateHz`, and overwrites it. */
export function impair(
  iq: Float32Array,
  rateHz: number,
  path: Impairments,
  random: Random,
): Float32Array {
  detuneAndSag(iq, rateHz, path, random);
  if (path.fadingHz) fade(iq, rateHz, path.fadingHz, random);
  if (!path.lostSamples) return iq;
  const from = Math.min(iq.length, 2 * Math.round(path.lostSamples.atSeconds * rateHz));
  const lost = Math.min(iq.length - from, 2 * Math.round(path.lostSamples.seconds * rateHz));
  return iq.copyWithin(from, from + lost).subarray(0, iq.length - lost);
}
