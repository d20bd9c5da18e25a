// The burst that was sent, made again from its bits. Time 0 is the start of bit 1. Every station is
// compared with the same model, so what the model gets wrong delays them all alike, and cancels.
import { modulateBurst, phaseWaveform, type Modulation } from '../first-generation/modulator.ts';
import { DEVIATION_RADIANS } from '../first-generation/signal.ts';
import { modulateSecondGeneration } from '../second-generation/modulator.ts';
import {
  CHIPS_PER_SECOND,
  PREAMBLE_SYMBOLS,
  SYMBOLS_PER_SECOND,
} from '../second-generation/waveform.ts';
import { modelTimeOf, type Placement } from './placement.ts';
import { FILTER_REACH, fromInterleaved, narrow, type Stretch } from './samples.ts';
import type { TimedBurst } from './types.ts';

/** Chosen: the models are made at these rates, then narrowed as a station's samples were. */
const FIRST = { rateHz: 80_000, step: 5, carrierSeconds: 0.01 };
const SECOND = { rateHz: 8 * CHIPS_PER_SECOND, step: 4 };
/** The middle and the half-width of each tolerance of C/S T.001, 2.3. */
const TOLERANCES = [
  ['asymmetry', 0, 0.05],
  ['riseSeconds', 150e-6, 100e-6],
  ['deviationRadians', DEVIATION_RADIANS, 0.1],
] as const;
const BLOCK_SECONDS = 0.01;

function narrowed(iq: Float32Array, { rateHz, step }: typeof SECOND, fromSeconds: number): Stretch {
  const startSeconds = fromSeconds + (FILTER_REACH * step) / rateHz;
  return { ...narrow(fromInterleaved(iq), step), rateHz: rateHz / step, startSeconds };
}

export function firstGenerationModel(frame: string, modulation: Modulation): Stretch {
  const { rateHz, carrierSeconds } = FIRST;
  const iq = modulateBurst(frame, rateHz, { ...modulation, carrierSeconds });
  return narrowed(iq, FIRST, -carrierSeconds);
}

export function secondGenerationModel({ frame, selfTestCode }: TimedBurst): Stretch {
  const iq = modulateSecondGeneration(frame, { sampleRateHz: SECOND.rateHz, selfTestCode });
  return narrowed(iq, SECOND, -PREAMBLE_SYMBOLS / SYMBOLS_PER_SECOND);
}

function matchedPower(
  heard: Stretch,
  placement: Placement,
  phaseAt: (seconds: number) => number,
): number {
  const { re, im, rateHz, startSeconds } = heard;
  const length = Math.round(BLOCK_SECONDS * rateHz);
  let power = 0;
  for (let from = 0; from + length <= re.length; from += length) {
    let x = 0;
    let y = 0;
    for (let i = from; i < from + length; i++) {
      const seconds = startSeconds + i / rateHz;
      const phase =
        phaseAt(modelTimeOf(placement, seconds)) + 2 * Math.PI * placement.offsetHz * seconds;
      x += re[i] * Math.cos(phase) + im[i] * Math.sin(phase);
      y += im[i] * Math.cos(phase) - re[i] * Math.sin(phase);
    }
    power += x * x + y * y;
  }
  return power;
}

/** The shape of this transmitter's phase steps, from the station that hears it best. */
export function learnModulation(
  frame: string,
  bitsPerSecond: number,
  heard: Stretch,
  placement: Placement,
): Modulation {
  const modulation: Modulation = { bitsPerSecond, carrierSeconds: 0 };
  for (const [key, middle, reach] of TOLERANCES) {
    const [low, level, high] = [-reach, 0, reach].map((change) =>
      matchedPower(
        heard,
        placement,
        phaseWaveform(frame, { ...modulation, [key]: middle + change }),
      ),
    );
    const bend = 2 * level - low - high;
    const best = bend > 0 ? (high - low) / (2 * bend) : Math.sign(high - low);
    modulation[key] = middle + reach * Math.max(-1, Math.min(1, best));
  }
  return modulation;
}
