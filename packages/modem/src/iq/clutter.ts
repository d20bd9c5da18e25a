// Remembers the candidates that came to nothing, so that a voice or a data link costs a bounded
// time.
import type { Candidate } from './carrier-detector.ts';

/** Chosen: a few syllables, and the width of a voice in narrow FM. */
const REMEMBERED_SECONDS = 1.2;
const NEARBY_HZ = 3000;
/** Chosen: counted apart when this far apart, so that one pulsing carrier is never clutter. */
const CELL_HZ = 100;
/** Chosen: so many failures near one another make clutter. */
const CLUTTER_CELLS = 4;

/**
 * Bounds the work that speech or data beside the beacons can cause. Where many lines have just come
 * to nothing, a weaker one is more of the same, and a beacon there could not be read anyway.
 */
export class Clutter {
  private failed: Candidate[] = [];

  add(candidate: Candidate): void {
    const oldest = candidate.bitsSeconds - REMEMBERED_SECONDS;
    this.failed = [...this.failed.filter(({ bitsSeconds }) => bitsSeconds > oldest), candidate];
  }

  hides({ offsetHz, bitsSeconds, power }: Candidate): boolean {
    const louder = this.failed.filter(
      (other) =>
        other.power > power &&
        other.bitsSeconds > bitsSeconds - REMEMBERED_SECONDS &&
        Math.abs(other.offsetHz - offsetHz) < NEARBY_HZ,
    );
    return (
      new Set(louder.map((other) => Math.round(other.offsetHz / CELL_HZ))).size >= CLUTTER_CELLS
    );
  }
}
