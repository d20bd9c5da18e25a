// Makes the burst that signal.ts describes, with any transmitter's tolerances.
import { hexToBits } from '@veille406/beacon';
import { BITS_PER_SECOND, CARRIER_SECONDS, DEVIATION_RADIANS } from './signal.ts';

/** What differs between transmitters. Each default is the nominal value of C/S T.001. */
export interface Modulation {
  bitsPerSecond?: number;
  deviationRadians?: number;
  /** Of a phase step, from 10% to 90%. */
  riseSeconds?: number;
  carrierSeconds?: number;
  /** (τ1 − τ2) / (τ1 + τ2) of the two halves of a bit; the specification allows ±0.05. */
  asymmetry?: number;
}

export interface BurstOptions extends Modulation {
  /** The carrier at the start of the burst. */
  frequencyOffsetHz?: number;
  driftHzPerSecond?: number;
  startPhaseRadians?: number;
  amplitude?: number;
}

/** Hex from bit 1, or one bit a byte. First-generation and Argos frames are sent alike. */
export type FrameBits = string | Uint8Array;

/** The part of a half-cosine step that lies between 10% and 90%. */
const RISE_SHARE = (2 * Math.asin(0.8)) / Math.PI;

function toBits(frame: FrameBits): Uint8Array {
  return typeof frame === 'string' ? hexToBits(frame) : frame;
}

export function burstSeconds(frame: FrameBits, modulation: Modulation = {}): number {
  const { carrierSeconds = CARRIER_SECONDS, bitsPerSecond = BITS_PER_SECOND } = modulation;
  return carrierSeconds + toBits(frame).length / bitsPerSecond;
}

/** The phase in radians, against the bare carrier, at any time from the start of the burst. */
export function phaseWaveform(
  frame: FrameBits,
  modulation: Modulation = {},
): (seconds: number) => number {
  const {
    bitsPerSecond = BITS_PER_SECOND,
    deviationRadians = DEVIATION_RADIANS,
    riseSeconds = 150e-6,
    carrierSeconds = CARRIER_SECONDS,
    asymmetry = 0,
  } = modulation;
  const bits = toBits(frame);
  const halves = 2 * bits.length;
  const stepHalves = (2 * bitsPerSecond * riseSeconds) / RISE_SHARE;
  const levels = new Float64Array(halves + 1);
  for (let half = 0; half < halves; half++) {
    levels[half + 1] = bits[half >> 1] === (half & 1) ? -deviationRadians : deviationRadians;
  }
  return (seconds) => {
    const position = (seconds - carrierSeconds) * 2 * bitsPerSecond;
    const edge = Math.round(position);
    if (edge < 0) return 0;
    if (edge >= halves) return levels[halves];
    const before = levels[edge];
    const after = levels[edge + 1];
    const sinceEdge = position - edge + (after > before ? asymmetry : -asymmetry) / 2;
    if (sinceEdge >= stepHalves / 2) return after;
    if (sinceEdge <= -stepHalves / 2) return before;
    return before + ((after - before) * (1 + Math.sin((Math.PI * sinceEdge) / stepHalves))) / 2;
  };
}

/** The whole burst as complex baseband, I and Q interleaved. */
export function modulateBurst(
  frame: FrameBits,
  sampleRateHz: number,
  options: BurstOptions = {},
): Float32Array {
  const { frequencyOffsetHz = 0, driftHzPerSecond = 0, startPhaseRadians = 0 } = options;
  const { amplitude = 1 } = options;
  const phaseAt = phaseWaveform(frame, options);
  const count = Math.round(burstSeconds(frame, options) * sampleRateHz);
  const samples = new Float32Array(2 * count);
  for (let i = 0; i < count; i++) {
    const seconds = i / sampleRateHz;
    const cycles = (frequencyOffsetHz + (driftHzPerSecond * seconds) / 2) * seconds;
    const phase =
      startPhaseRadians + 2 * Math.PI * (cycles - Math.round(cycles)) + phaseAt(seconds);
    samples[2 * i] = amplitude * Math.cos(phase);
    samples[2 * i + 1] = amplitude * Math.sin(phase);
  }
  return samples;
}
