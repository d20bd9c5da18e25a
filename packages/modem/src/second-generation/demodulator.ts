// From a sighting to a verdict: despread, remove the carrier, decode.
//
// A self-test is sent with another spreading code. Under the wrong code a burst is only noise, and
// no frame comes of it, so unlike a first-generation sync word the code is never in doubt.
import { BCH_SECOND_GENERATION, bitsToHex } from '@veille406/beacon';
import { chanceAllRight, hardBits, toSoftBits } from '../soft/likelihood.ts';
import { SoftBchDecoder, isSupported } from '../soft/soft-bch.ts';
import type { Detection } from '../types.ts';
import { removeCarrier } from './carrier.ts';
import type { Channel } from './channel.ts';
import { despread, type Sighting, type Symbols } from './despreading.ts';
import { readDifferentially } from './differential.ts';
import { estimateCn0DbHz, softBitsOf } from './soft-bits.ts';
import { BURST_SYMBOLS, CHIPS_PER_SYMBOL, PREAMBLE_SYMBOLS } from './waveform.ts';

/** Chosen: the prior share of senders that compute no valid BCH. */
const SHARE_WITHOUT_BCH = 0.01;
/** Chosen: bits that no code vouches for are shown when they are this likely to be all right. */
const READABLE = 0.95;

type Verdict = Pick<Detection, 'frame' | 'integrity' | 'correctedBits'>;

let decoder: SoftBchDecoder | undefined;

/** Null when the bits are neither borne out by their code nor clear enough to show without it. */
function judge(llrs: Float64Array): Verdict | null {
  decoder ??= SoftBchDecoder.of(BCH_SECOND_GENERATION);
  const decision = decoder.decode(llrs);
  if (isSupported(decision)) {
    const { bits, correctedBits } = decision;
    return { frame: bitsToHex(bits), integrity: 'verified', correctedBits };
  }
  const withoutBch = SHARE_WITHOUT_BCH / (SHARE_WITHOUT_BCH + Math.exp(decision.evidence));
  if (withoutBch * chanceAllRight(llrs) < READABLE) return null;
  return { frame: bitsToHex(hardBits(llrs)), integrity: 'unverified', correctedBits: 0 };
}

interface Reading {
  verdict: Verdict;
  llrs: Float64Array;
  frequencyHz: number;
  cn0DbHz: number;
}

/** Coherently, and if that verifies nothing, differentially. */
function read(symbols: Symbols): Reading | null {
  const carrier = removeCarrier(symbols.arms);
  const llrs = softBitsOf(carrier, symbols.noise);
  const verdict = llrs && judge(llrs);
  const differential = verdict?.integrity === 'verified' ? null : readDifferentially(symbols);
  if (differential) {
    const { bits, correctedBits } = differential;
    return {
      ...differential,
      verdict: { frame: bitsToHex(bits), integrity: 'verified', correctedBits },
    };
  }
  return (
    verdict && {
      verdict,
      llrs,
      frequencyHz: carrier.frequencyHz,
      cn0DbHz: estimateCn0DbHz(carrier),
    }
  );
}

/** Reads a burst that the stream now holds whole. */
export function demodulate(channel: Channel, sighting: Sighting): Detection | null {
  const symbols = despread(channel, sighting);
  const reading = read(symbols);
  if (!reading) return null;
  const { verdict, llrs, frequencyHz, cn0DbHz } = reading;
  const { startSeconds, chipRateHz } = symbols;
  const symbolSeconds = CHIPS_PER_SYMBOL / chipRateHz;
  return {
    ...verdict,
    kind: 'second-generation',
    faint: false,
    selfTestCode: sighting.selfTestCode,
    offsetSeconds: startSeconds + PREAMBLE_SYMBOLS * symbolSeconds,
    durationSeconds: (BURST_SYMBOLS - PREAMBLE_SYMBOLS) * symbolSeconds,
    frequencyOffsetHz: sighting.offsetHz + frequencyHz,
    cn0DbHz,
    bitsPerSecond: 2 / symbolSeconds,
    softBits: toSoftBits(llrs),
  };
}
