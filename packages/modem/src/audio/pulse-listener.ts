// The usual way to hear audio: wait for a sync word, read the bits that follow as pulses, and judge
// them.
import {
  argosFrameBits,
  BCH_1,
  BCH_2,
  isLongFrame,
  LONG_FRAME_BITS,
  SYNC_BITS,
} from '@veille406/beacon';
import { hasRival, judgeUnlessShifted } from '../first-generation/shift-guard.ts';
import { type BurstContext, judgeSoftBits, type Verdict } from '../soft/judge.ts';
import { hardBits } from '../soft/likelihood.ts';
import type { Detection } from '../types.ts';
import { type Channel, detectionOf, type Listener } from './listener.ts';
import { type Reading, readingEnd, readPulses } from './pulse-demodulator.ts';
import { type SyncCandidate, SyncDetector } from './sync-detector.ts';
import { TRACK_RATE_HZ } from './track.ts';

/** Chosen: enough to see whether the modulation goes on past a frame's end. */
const SPARE_BITS = 4;

/** Chosen, in nats: a bit this sure is wrong once in 3000. */
const CLEAR_RATIO = 8;

/** Whether another round could bring nothing. */
function isFlawless(ratios: Float64Array): boolean {
  const bits = hardBits(ratios);
  return (isLongFrame(bits) ? [BCH_1, BCH_2] : [BCH_1]).every(
    (code) =>
      code.holds(code.wordOf(bits)) &&
      ratios
        .subarray(SYNC_BITS, code.firstBit + code.wordBits - 2)
        .every((ratio) => Math.abs(ratio) > CLEAR_RATIO),
  );
}

/** A crackle may turn a few sync bits, however sure they seem. A BCH that holds makes up for it. */
function judge(
  ratios: Float64Array,
  { symbols }: SyncCandidate,
  context: BurstContext,
): Verdict | null {
  const strict = judgeSoftBits(ratios, context);
  if (strict) {
    const isSure = strict.integrity !== 'unverified' && !hasRival(strict, ratios);
    return isSure ? strict : judgeUnlessShifted(ratios, context);
  }
  const forgiven = ratios.map((ratio, bit) => (ratio * symbols[bit] < 0 ? -symbols[bit] : ratio));
  const lenient = judgeSoftBits(forgiven, context);
  return lenient?.integrity === 'verified' && !hasRival(lenient, ratios) ? lenient : null;
}

/** Finds bursts by their sync word, and reads them as a train of pulses. */
export class PulseListener implements Listener {
  private readonly detector: SyncDetector;
  private waiting: { sync: SyncCandidate; bits: number }[] = [];

  constructor(private readonly channel: Channel) {
    this.detector = new SyncDetector(channel.track);
  }

  advance(end: number): Detection | null {
    const found = this.detector.advance();
    if (found) this.waiting.push({ sync: found, bits: LONG_FRAME_BITS + SPARE_BITS });
    const due = this.waiting.findIndex(({ sync, bits }) => readingEnd(sync, bits) <= end);
    if (due < 0) return null;
    const [{ sync, bits }] = this.waiting.splice(due, 1);
    return this.channel.isSettled(sync.start / TRACK_RATE_HZ) ? null : this.read(sync, bits);
  }

  private read(sync: SyncCandidate, bits: number): Detection | null {
    const { track, frequencyHz } = this.channel;
    let reading: Reading | undefined;
    for (reading of readPulses(track, sync, bits)) if (isFlawless(reading.ratios)) break;
    if (!reading) return null;
    const { ratios, heardBits, start, samplesPerBit } = reading;
    const verdict = judge(ratios, sync, { frequencyHz, burstBits: heardBits });
    if (!verdict) return null;
    const argosBits = argosFrameBits(hardBits(ratios)) ?? 0;
    if (verdict.integrity === 'unverified' && argosBits > bits && heardBits > bits - SPARE_BITS) {
      this.waiting.push({ sync, bits: argosBits + SPARE_BITS });
      return null;
    }
    return detectionOf(verdict, start / TRACK_RATE_HZ, samplesPerBit / TRACK_RATE_HZ);
  }
}
