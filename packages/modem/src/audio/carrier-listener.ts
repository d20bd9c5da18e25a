// The weak-signal way to hear audio: a dip in the hiss marks a carrier, the audio is integrated
// back into the radio signal, and the coherent demodulator reads that.
import { argosFrameBits, hexToBits, LONG_FRAME_BITS } from '@veille406/beacon';
import { demodulateBurst } from '../first-generation/demodulator.ts';
import { CARRIER_SECONDS } from '../first-generation/signal.ts';
import type { Detection } from '../types.ts';
import { type Channel, detectionOf, type Listener } from './listener.ts';
import { recoverCarrier, type RecoveredCarrier, recoverSignal } from './phase-recovery.ts';
import { QuietingDetector } from './quieting-detector.ts';
import { SAMPLES_PER_BIT, TRACK_RATE_HZ } from './track.ts';

const CARRIER_SAMPLES = CARRIER_SECONDS * TRACK_RATE_HZ;
/** Chosen: for the doubt on when the carrier came on, and for a slow bit rate. */
const MARGIN_SAMPLES = 0.06 * TRACK_RATE_HZ;
/** Chosen: at the start of a stream there is no hiss to compare with, so these are always tried. */
const FIRST_ONSETS = [0, 0.14 * TRACK_RATE_HZ];

/**
 * Chosen: above this there are no clicks to fix the scale by, so only a BCH can vouch for the bits.
 */
const CLICKLESS_DB_HZ = 50;

interface Job {
  start: number;
  bits: number;
  carrier?: RecoveredCarrier;
}

function endOf({ start, bits }: Job): number {
  return start + CARRIER_SAMPLES + bits * SAMPLES_PER_BIT + MARGIN_SAMPLES;
}

/** Finds weak bursts in unfiltered discriminator audio by their carrier, and reads them coherently. */
export class CarrierListener implements Listener {
  private readonly detector: QuietingDetector;
  private readonly jobs: Job[] = FIRST_ONSETS.map((start) => ({ start, bits: LONG_FRAME_BITS }));

  constructor(private readonly channel: Channel) {
    this.detector = new QuietingDetector(channel.track);
  }

  advance(end: number): Detection | null {
    const start = this.detector.advance();
    if (start !== null) this.jobs.push({ start, bits: LONG_FRAME_BITS });
    const due = this.jobs.findIndex((job) => endOf(job) <= end);
    if (due < 0) return null;
    const [job] = this.jobs.splice(due, 1);
    if (this.channel.isSettled((job.start + 2 * CARRIER_SAMPLES) / TRACK_RATE_HZ)) return null;
    if (job.carrier) return this.read(job, job.carrier);
    const carrier = recoverCarrier(this.channel.track, job.start);
    if (carrier) this.jobs.push({ ...job, start: carrier.start, carrier });
    return null;
  }

  private read(job: Job, carrier: RecoveredCarrier): Detection | null {
    const { track, frequencyHz } = this.channel;
    const from = Math.max(0, job.start - 2 * MARGIN_SAMPLES);
    const signal = recoverSignal(track, carrier, from, endOf(job));
    const { burst } = demodulateBurst(
      signal,
      (job.start + CARRIER_SAMPLES) / TRACK_RATE_HZ,
      frequencyHz,
    );
    if (!burst) return null;
    const { verdict, startSeconds, bitSeconds } = burst;
    if (verdict.integrity === 'unverified' && burst.cn0DbHz > CLICKLESS_DB_HZ) return null;
    const argosBits = argosFrameBits(hexToBits(verdict.frame)) ?? 0;
    const goesOn = burst.bits.length > LONG_FRAME_BITS + 4;
    if (verdict.integrity === 'unverified' && argosBits > job.bits && goesOn) {
      this.jobs.push({ ...job, bits: argosBits });
      return null;
    }
    return detectionOf(verdict, startSeconds, bitSeconds);
  }
}
