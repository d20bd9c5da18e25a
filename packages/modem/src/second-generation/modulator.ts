import { hexToBits } from '@veille406/beacon';
import { PULSE_SHAPES, type ChipPulse, type PulseShape } from './pulses.ts';
import {
  BURST_CHIPS,
  CHIPS_PER_SECOND,
  CHIPS_PER_SYMBOL,
  PREAMBLE_SYMBOLS,
  MESSAGE_BITS,
  spreadingCode,
} from './waveform.ts';

export interface SecondGenerationModulation {
  sampleRateHz: number;
  /** Spread with the self-test code. */
  selfTestCode?: boolean;
  /** Half-sine, whose envelope is constant, unless given. */
  pulse?: ChipPulse;
  /** The carrier in the middle of the burst, from the stream's centre. */
  frequencyOffsetHz?: number;
  /** The specification allows ±18. */
  frequencyDriftHzPerSecond?: number;
  phaseRadians?: number;
  /** The mean chip rate less 38,400. The specification allows ±0.6. */
  chipRateErrorHz?: number;
  /** The specification allows ±0.6. */
  chipRateDriftHzPerSecond?: number;
  /** Silence before the burst; it need not be a whole number of samples. */
  delaySeconds?: number;
}

/** Derived: holds the ±24 kHz in which nine tenths of the power lie. */
export const SECOND_GENERATION_MINIMUM_RATE_HZ = 48_000;

/** Chosen: fine enough for the pulse's table to need no interpolation. */
const PULSE_STEPS_PER_CHIP = 512;

/** Gives the level of one arm at a time in chips from its start. */
function shapedArm(chips: Int8Array, { reachChips, at }: PulseShape): (time: number) => number {
  const table = Float32Array.from({ length: 2 * reachChips * PULSE_STEPS_PER_CHIP }, (_, step) =>
    at((step + 0.5) / PULSE_STEPS_PER_CHIP - reachChips),
  );
  return (time) => {
    const step = Math.floor((time - 0.5 + reachChips) * PULSE_STEPS_PER_CHIP);
    let chip = Math.floor(step / PULSE_STEPS_PER_CHIP);
    let level = 0;
    let place = step - chip * PULSE_STEPS_PER_CHIP;
    for (; place < table.length; place += PULSE_STEPS_PER_CHIP, chip--) {
      if (chip >= 0 && chip < BURST_CHIPS) level += chips[chip] * table[place];
    }
    return level;
  };
}

/** Inverts the code wherever the arm's bit is 1, Table 2.4. */
function spread(code: Int8Array, bits: Uint8Array, arm: 0 | 1): Int8Array {
  return new Int8Array(BURST_CHIPS).map((_, chip) => {
    const level = code[2 * chip + arm];
    const symbol = Math.floor(chip / CHIPS_PER_SYMBOL) - PREAMBLE_SYMBOLS;
    return symbol >= 0 && bits[2 * symbol + arm] ? -level : level;
  });
}

/** One burst of a 63-digit frame, as interleaved I and Q of mean power 1. */
export function modulateSecondGeneration(
  frame: string,
  modulation: SecondGenerationModulation,
): Float32Array {
  const {
    sampleRateHz,
    selfTestCode = false,
    pulse = 'half-sine',
    frequencyOffsetHz = 0,
    frequencyDriftHzPerSecond = 0,
    phaseRadians = 0,
    chipRateErrorHz = 0,
    chipRateDriftHzPerSecond = 0,
    delaySeconds = 0,
  } = modulation;
  if (!(sampleRateHz >= SECOND_GENERATION_MINIMUM_RATE_HZ)) {
    throw new RangeError(
      `A second-generation burst needs at least ${SECOND_GENERATION_MINIMUM_RATE_HZ} samples a second, not ${sampleRateHz}`,
    );
  }
  if (!/^[0-9a-f]{63}$/i.test(frame)) {
    throw new RangeError(`A second-generation frame is 63 hex digits, not "${frame}"`);
  }
  const bits = hexToBits(frame).subarray(-MESSAGE_BITS);
  const code = spreadingCode(selfTestCode);
  const inPhaseAt = shapedArm(spread(code, bits, 0), PULSE_SHAPES[pulse]);
  const quadratureAt = shapedArm(spread(code, bits, 1), PULSE_SHAPES[pulse]);

  const chipRateHz = CHIPS_PER_SECOND + chipRateErrorHz;
  const count = Math.ceil((delaySeconds + (BURST_CHIPS + 0.5) / chipRateHz) * sampleRateHz);
  const samples = new Float32Array(2 * count);
  for (let index = Math.floor(delaySeconds * sampleRateHz); index < count; index++) {
    const seconds = index / sampleRateHz - delaySeconds;
    // The integral of a unit drift that passes through zero in the middle of the burst.
    const drifted = (seconds * (seconds - 1)) / 2;
    const chips = chipRateHz * seconds + chipRateDriftHzPerSecond * drifted;
    const turns = frequencyOffsetHz * seconds + frequencyDriftHzPerSecond * drifted;
    const angle = phaseRadians + 2 * Math.PI * (turns - Math.round(turns));
    const cos = Math.cos(angle) * Math.SQRT1_2;
    const sin = Math.sin(angle) * Math.SQRT1_2;
    const inPhase = inPhaseAt(chips);
    const quadrature = quadratureAt(chips - 0.5);
    samples[2 * index] = inPhase * cos - quadrature * sin;
    samples[2 * index + 1] = inPhase * sin + quadrature * cos;
  }
  return samples;
}
