import {
  burstSeconds,
  modulateBurst,
  modulateSecondGeneration,
  type Modulation,
  phaseWaveform,
} from '@veille406/modem';
import type { Impairments } from './impairments.ts';
import type { Random } from './random.ts';

export interface Transmitter extends Modulation {
  driftHzPerSecond?: number;
  /** An exercise beacon may send its bits as plain FM, with this peak deviation. */
  fmDeviationHz?: number;
}

export interface Burst {
  /** Hex from bit 1. 63 digits make a second-generation burst. */
  frame: string;
  /** When the transmitter comes on. Bit 1 follows the carrier, 160 ms later by default. */
  startSeconds: number;
  /** The burst's total power over the noise density. */
  cn0DbHz: number;
  frequencyOffsetHz?: number;
  transmitter?: Transmitter;
  impairments?: Impairments;
  /** Second generation only. */
  selfTestCode?: boolean;
}

const SECOND_GENERATION_DIGITS = 63;

/** A first-generation beacon anywhere within the tolerances of C/S T.001, 2.2 and 2.3. */
export function drawTransmitter(random: Random): Required<Modulation> {
  return {
    bitsPerSecond: random.uniform(396, 404),
    deviationRadians: random.uniform(1, 1.2),
    riseSeconds: random.uniform(50e-6, 250e-6),
    carrierSeconds: random.uniform(0.1584, 0.1616),
    asymmetry: random.uniform(-0.05, 0.05),
  };
}

function modulatePlainFm(burst: Burst, deviationHz: number, rateHz: number): Float32Array {
  const { frame, frequencyOffsetHz = 0, transmitter } = burst;
  const levelAt = phaseWaveform(frame, { ...transmitter, deviationRadians: 1 });
  const samples = new Float32Array(2 * Math.round(burstSeconds(frame, transmitter) * rateHz));
  let phase = 0;
  for (let i = 0; 2 * i < samples.length; i++) {
    phase += (2 * Math.PI * (frequencyOffsetHz + deviationHz * levelAt(i / rateHz))) / rateHz;
    samples[2 * i] = Math.cos(phase);
    samples[2 * i + 1] = Math.sin(phase);
  }
  return samples;
}

/** Interleaved I/Q of power 1. */
export function modulate(burst: Burst, sampleRateHz: number, phaseRadians: number): Float32Array {
  const { frame, frequencyOffsetHz, transmitter = {}, selfTestCode } = burst;
  if (frame.length === SECOND_GENERATION_DIGITS) {
    const options = { sampleRateHz, frequencyOffsetHz, phaseRadians, selfTestCode };
    return modulateSecondGeneration(frame, options);
  }
  if (transmitter.fmDeviationHz !== undefined) {
    return modulatePlainFm(burst, transmitter.fmDeviationHz, sampleRateHz);
  }
  const options = { ...transmitter, frequencyOffsetHz, startPhaseRadians: phaseRadians };
  return modulateBurst(frame, sampleRateHz, options);
}
