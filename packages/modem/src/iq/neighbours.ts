// How one signal shows up beside another: as interference, as sidebands, or as a copy.
import type { Burst } from '../first-generation/demodulator.ts';
import { BITS_PER_SECOND } from '../first-generation/signal.ts';
import type { Detection } from '../types.ts';
import type { Candidate } from './carrier-detector.ts';

type Emitter = Pick<Candidate, 'offsetHz' | 'power'>;

/** A burst that has been read, in the channel at `offsetHz`. */
export interface Heard extends Emitter {
  detection: Detection;
  /** Null for plain FM. */
  burst: Burst | null;
}

/** Chosen: candidates that start this close together may be copies of one burst. */
const SIMULTANEOUS_SECONDS = 0.1;
/** Derived: the first sidebands lie at half the bit rate. */
const SAME_CARRIER_HZ = 200;
/**
 * Derived: how far in time and in frequency the energy detector may place a burst from where it is.
 */
const BLIND_DOUBT_SECONDS = 0.3;
export const MAIN_LOBE_HZ = 1500;

// Sidebands fall as the square of the distance from the carrier. Each figure is the distance at
// which a kind of sideband would, by that law, be as strong as the burst.
/** Chosen: the peaks that the detector sees in random data. */
const PEAKS_REACH_HZ = 120;
/** Chosen: the lines of a run of equal bits, at multiples of the bit rate. */
const LINES_REACH_HZ = 240;
/** Derived: four bins of the spectrogram. */
const LINE_WIDTH_HZ = 30;
/** Chosen: sidebands as loud as the noise that a burst can easily stand. */
const HARM_REACH_HZ = 800;
/** Chosen: all that a plain-FM beacon fills. */
const FM_REACH_HZ = 6000;

function sidebandPower(source: Emitter, reachHz: number, atHz: number): number {
  return (
    source.power * (reachHz / Math.max(BITS_PER_SECOND, Math.abs(atHz - source.offsetHz))) ** 2
  );
}

export function disturbs(source: Emitter, victim: Emitter): boolean {
  return victim.power < sidebandPower(source, HARM_REACH_HZ, victim.offsetHz);
}

export function isSimultaneous(aSeconds: number, bSeconds: number): boolean {
  return Math.abs(aSeconds - bSeconds) < SIMULTANEOUS_SECONDS;
}

/** The much stronger burst that a candidate may be a copy of. */
export function originalOf(candidate: Candidate, heard: Heard[]): Heard | undefined {
  return heard.find(
    ({ power, detection }) =>
      power > 4 * candidate.power &&
      !detection.faint &&
      isSimultaneous(detection.offsetSeconds, candidate.bitsSeconds),
  );
}

/** Whether a candidate is only the carrier, or a sideband, of a burst already read. */
export function isPartOf(candidate: Candidate, heard: Heard): boolean {
  const { faint, offsetSeconds, durationSeconds, bitsPerSecond } = heard.detection;
  const sinceBits = candidate.bitsSeconds - offsetSeconds;
  const distanceHz = Math.abs(candidate.offsetHz - heard.offsetHz);
  if (candidate.isBlind) {
    const isSameTime = sinceBits > -BLIND_DOUBT_SECONDS && sinceBits < durationSeconds;
    return !faint && isSameTime && distanceHz < (heard.burst ? MAIN_LOBE_HZ : FM_REACH_HZ);
  }
  if (faint || sinceBits < -SIMULTANEOUS_SECONDS) return false;
  if (sinceBits < durationSeconds + 0.08 && distanceHz < SAME_CARRIER_HZ) return true;

  // A line is seen about 0.1 s before the time at which it would have the bits start.
  if (sinceBits < 0.03 || sinceBits > durationSeconds + 0.16) return false;
  if (!heard.burst && distanceHz < FM_REACH_HZ) return candidate.power < heard.power;
  const harmonic = Math.round(distanceHz / bitsPerSecond);
  const isLine = Math.abs(distanceHz - harmonic * bitsPerSecond) < LINE_WIDTH_HZ;
  const reachHz = isLine ? LINES_REACH_HZ : PEAKS_REACH_HZ;
  return candidate.power < sidebandPower(heard, reachHz, candidate.offsetHz);
}

/**
 * Clipping and an unbalanced mixer copy a strong burst to other frequencies, with its phase
 * multiplied. A copy keeps the original's timing; only a code of its own proves a burst real.
 */
export function isGhost({ detection, power, offsetHz }: Heard, original: Heard): boolean {
  const other = original.detection;
  if (other.faint && !detection.faint) return false;
  if (Math.abs(detection.offsetSeconds - other.offsetSeconds) > 0.004) return false;
  const identity = (frame: string): string => frame.slice(6, 21);
  if (identity(detection.frame) === identity(other.frame)) return true;
  const isWeakerOrSame =
    power < original.power / 4 || Math.abs(offsetHz - original.offsetHz) < MAIN_LOBE_HZ / 2;
  return detection.integrity === 'unverified' && isWeakerOrSame;
}
