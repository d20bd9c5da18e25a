// The last stage of the audio receiver: of the readings that the listeners offer of one burst, it
// holds the doubtful ones back a moment and releases the best.
import { INTEGRITIES } from '@veille406/beacon';
import type { Detection } from '../types.ts';

/** Chosen: two readings that start closer than this are of the same burst. */
const SAME_START_SECONDS = 0.01;
/** Chosen: how long after its end a doubtful reading waits for a better one. */
const PATIENCE_SECONDS = 0.22;
/**
 * Derived: bits 1 to 104: the rest of a short frame has no protection, and may differ between
 * readings.
 */
const IDENTITY_DIGITS = 26;
/** Chosen: longer than any second reading can take. */
const MEMORY_SECONDS = 3;

interface Offer {
  detection: Detection;
  channel: number;
  released: boolean;
}

function rankOf({ integrity, faint }: Detection): number {
  return INTEGRITIES.indexOf(integrity) + Number(faint);
}

function certaintyOf({ softBits }: Detection): number {
  return softBits.reduce((sum, value) => sum + Math.abs(value), 0);
}

function endOf({ offsetSeconds, durationSeconds }: Detection): number {
  return offsetSeconds + durationSeconds;
}

/** An FM receiver hears one burst at a time, but each channel may have a receiver of its own. */
function areRivals(
  { detection: a, channel }: Offer,
  { detection: b, channel: other }: Offer,
): boolean {
  if (Math.abs(a.offsetSeconds - b.offsetSeconds) < SAME_START_SECONDS) {
    const bothSure = a.integrity !== 'unverified' && b.integrity !== 'unverified';
    return !bothSure || a.frame.startsWith(b.frame.slice(0, IDENTITY_DIGITS));
  }
  const overlap = Math.min(endOf(a), endOf(b)) - Math.max(a.offsetSeconds, b.offsetSeconds);
  const oneIsDoubtful = a.integrity === 'unverified' || b.integrity === 'unverified';
  return channel === other && oneIsDoubtful && overlap > 0.1;
}

function isBetter(a: Detection, b: Detection): boolean {
  return (rankOf(a) - rankOf(b) || certaintyOf(b) - certaintyOf(a)) < 0;
}

/** A burst may be read from two channels and in two ways. This lets one reading through: the best. */
export class Arbiter {
  private offers: Offer[] = [];

  offer(detection: Detection, channel: number): void {
    const offer = { detection, channel, released: false };
    const rivals = this.offers.filter((other) => areRivals(offer, other));
    const stands = (rival: Offer): boolean =>
      rival.released
        ? rankOf(rival.detection) <= rankOf(detection) || rival.detection.frame === detection.frame
        : !isBetter(detection, rival.detection);
    if (rivals.some(stands)) return;
    this.offers = [...this.offers.filter((other) => !rivals.includes(other)), offer];
  }

  /** Whether this moment of a channel belongs to a burst that needs no second look. */
  isSettled(seconds: number, channel: number): boolean {
    return this.offers.some(({ detection, channel: heardOn }) => {
      if (detection.integrity !== 'verified' || heardOn !== channel) return false;
      return seconds > detection.offsetSeconds && seconds < endOf(detection) - SAME_START_SECONDS;
    });
  }

  release(nowSeconds: number): Detection[] {
    if (this.offers.length === 0) return [];
    const due = this.offers.filter(
      ({ detection, released }) =>
        !released &&
        (detection.integrity === 'verified' || nowSeconds >= endOf(detection) + PATIENCE_SECONDS),
    );
    for (const offer of due) offer.released = true;
    this.offers = this.offers.filter(
      ({ detection }) => nowSeconds < endOf(detection) + MEMORY_SECONDS,
    );
    return due.map(({ detection }) => detection).sort((a, b) => a.offsetSeconds - b.offsetSeconds);
  }
}
