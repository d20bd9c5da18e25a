/*
 * Reads a stream in several ways at once, when nothing says which is right. A burst is reported
 * once, by the reading that makes the most of it. The first reading is the likeliest: what it
 * verifies goes out at once, and ends those of the others that have never been right.
 */
import { INTEGRITIES } from '@veille406/beacon';
import type { Detection, Receiver, StreamFormat, UnreadableBurst } from '../types.ts';

export interface RecordingDetection extends Detection {
  /** Given when the burst was not in the layout's `format`: how the samples had to be read. */
  heardAs?: StreamFormat | 'sideband';
}

export interface Reading {
  heardAs: RecordingDetection['heardAs'];
  /** The first reading's success says nothing against this one, so it is never ended. */
  isLasting?: boolean;
  /** May throw a `RangeError`, if the stream cannot be read this way. */
  open(onUnreadable: (burst: UnreadableBurst) => void): Receiver;
}

interface Rival extends Omit<Reading, 'open'> {
  receiver: Receiver;
  place: number;
  hasBeenRight: boolean;
}

interface Claim {
  rival: Rival;
  burst: Detection | UnreadableBurst;
  /** The slice of the stream in which it was made. */
  slice: number;
}

/** Claims are settled at fixed places in the stream, so that its cuts cannot matter. */
export const SLICE_SECONDS = 0.25;
const SLICES_HELD = 3;
const SAME_BURST_SECONDS = 0.3;
const CLAIMS_REMEMBERED = 100;

/** Lower is better. */
function rankOf({ burst }: Claim): number {
  if (!('frame' in burst) || burst.faint) return INTEGRITIES.length;
  // Argos has no code, so a wrong reading can pass for it.
  return INTEGRITIES.indexOf(burst.integrity) + (burst.kind === 'argos' ? 0.5 : 0);
}

const isShown = (claim: Claim): boolean => rankOf(claim) < INTEGRITIES.length;
const isChecked = (claim: Claim): boolean => rankOf(claim) < INTEGRITIES.indexOf('unverified');

function clash(one: Claim, other: Claim): boolean {
  const apart = Math.abs(one.burst.offsetSeconds - other.burst.offsetSeconds);
  return one.rival !== other.rival && apart < SAME_BURST_SECONDS;
}

export class RivalReadings implements Receiver {
  private rivals: Rival[] = [];
  private held: Claim[] = [];
  private granted: Claim[] = [];
  private bytesDone = 0;

  /** Throws the first reading's `RangeError` if none can be opened. */
  constructor(
    readings: Reading[],
    private readonly sliceBytes: number,
    private readonly onUnreadable?: (burst: UnreadableBurst) => void,
  ) {
    const refusals: RangeError[] = [];
    for (const { open, ...reading } of readings) {
      try {
        const receiver = open((burst) => this.claim(rival, burst));
        const rival: Rival = {
          ...reading,
          receiver,
          place: this.rivals.length,
          hasBeenRight: false,
        };
        this.rivals.push(rival);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        refusals.push(error);
      }
    }
    if (this.rivals.length === 0) throw refusals[0];
  }

  push(bytes: Uint8Array): RecordingDetection[] {
    const detections: RecordingDetection[] = [];
    for (let start = 0; start < bytes.length;) {
      const room = this.sliceBytes - (this.bytesDone % this.sliceBytes);
      const slice = bytes.subarray(start, this.rivals.length > 1 ? start + room : undefined);
      start += slice.length;
      this.hear((receiver) => receiver.push(slice));
      this.bytesDone += slice.length;
      detections.push(...this.settle(this.slice - SLICES_HELD));
    }
    return detections;
  }

  flush(): RecordingDetection[] {
    this.hear((receiver) => receiver.flush());
    return this.settle(Infinity);
  }

  private get slice(): number {
    return Math.floor(this.bytesDone / this.sliceBytes);
  }

  private hear(work: (receiver: Receiver) => Detection[]): void {
    for (const rival of this.rivals) {
      for (const detection of work(rival.receiver)) this.claim(rival, detection);
    }
  }

  /** What cannot be read is of interest only from a reading that is believed. */
  private claim(rival: Rival, burst: Claim['burst']): void {
    const claim = { rival, burst, slice: this.slice };
    if (isShown(claim) || rival === this.rivals[0] || rival.hasBeenRight) this.held.push(claim);
  }

  private isBeaten(claim: Claim): boolean {
    const order = (one: Claim): number => rankOf(one) + one.rival.place / 100;
    return (
      this.granted.some((other) => clash(claim, other) && rankOf(other) <= rankOf(claim)) ||
      this.held.some((other) => clash(claim, other) && order(other) < order(claim))
    );
  }

  private settle(lastDueSlice: number): RecordingDetection[] {
    const [first, ...others] = this.rivals;
    const isSure = (claim: Claim): boolean => claim.rival === first && rankOf(claim) < 1;
    const isProof = (claim: Claim): boolean => isSure(claim) && rankOf(claim) === 0;
    if (this.held.some(isProof)) {
      this.rivals = [first, ...others.filter((rival) => rival.isLasting || rival.hasBeenRight)];
    }
    const isDecided = this.rivals.length === 1;
    // A sure claim takes those before it along, so that bursts stay in order.
    const sureSeconds = Math.max(
      ...this.held.filter(isSure).map(({ burst }) => burst.offsetSeconds),
    );
    const isDue = ({ slice, burst }: Claim): boolean =>
      isDecided || slice <= lastDueSlice || burst.offsetSeconds <= sureSeconds;

    const winners = this.held.filter((claim) => isDue(claim) && !this.isBeaten(claim));
    this.held = this.held.filter((claim) => !isDue(claim));
    this.granted = [...this.granted, ...winners].slice(-CLAIMS_REMEMBERED);
    for (const claim of winners) claim.rival.hasBeenRight ||= isChecked(claim);

    return winners
      .sort((a, b) => a.burst.offsetSeconds - b.burst.offsetSeconds)
      .flatMap(({ rival: { heardAs }, burst }) => {
        if ('frame' in burst) return [heardAs ? { ...burst, heardAs } : burst];
        this.onUnreadable?.(burst);
        return [];
      });
  }
}
