// Reports what had a beacon's length and gave no frame. It waits until each burst has surely ended
// and its neighbours are read, so that a sideband or an image of another burst is not reported.
import { isWithin, type Span } from '../first-generation/signal.ts';
import type { UnreadableBurst } from '../types.ts';
import { measureBurst } from './burst-shape.ts';
import type { CandidateReader } from './candidate-reader.ts';
import type { Candidate } from './carrier-detector.ts';
import { disturbs, MAIN_LOBE_HZ, type Heard } from './neighbours.ts';

interface Suspect {
  candidate: Candidate;
  reader: CandidateReader;
  /** What it gave, if it has a sync word. */
  faint: Heard | null;
}

/** Anything that was on the air. */
interface Event extends Pick<UnreadableBurst, 'offsetSeconds' | 'durationSeconds'> {
  offsetHz: number;
  power: number;
}

/** Specified: nothing else may transmit here. Radiosondes and digital radios lie just outside. */
const RESERVED_BAND: Span = { lowHz: 406e6, highHz: 406.1e6 };
/** Derived: a long burst, the doubt on where it starts, and the quiet that must follow it. */
const MEASURED_SECONDS = 0.7;
/** Derived: by then every candidate of the same burst has been read. */
const WAIT_SECONDS = 1;
/** Chosen: a radiosonde repeats every second, and no beacon within two. */
const SHORTEST_PERIOD_SECONDS = 1.9;
/**
 * Chosen: an image, or a product of clipping, starts with its original and is 6 dB weaker or more.
 */
const COPY_SECONDS = 0.2;
const COPY_SHARE = 0.25;
/** Chosen: bounds the work that a band full of interference can cause. */
const MAX_SUSPECTS = 24;

function eventOf({ detection, offsetHz, power }: Heard): Event {
  const { offsetSeconds, durationSeconds } = detection;
  return { offsetSeconds, durationSeconds, offsetHz, power };
}

/** Whether `event` is `other` itself, its sideband or its copy. */
function comesFrom(event: Event, other: Event): boolean {
  const since = event.offsetSeconds - other.offsetSeconds;
  if (since < -COPY_SECONDS || since > other.durationSeconds + COPY_SECONDS) return false;
  if (Math.abs(event.offsetHz - other.offsetHz) < MAIN_LOBE_HZ) return true;
  const isCopy = since < COPY_SECONDS && event.power < COPY_SHARE * other.power;
  return isCopy || (event.power < other.power && disturbs(other, event));
}

function repeats(event: Event, other: Event): boolean {
  return (
    Math.abs(event.offsetSeconds - other.offsetSeconds) < SHORTEST_PERIOD_SECONDS &&
    Math.abs(event.offsetHz - other.offsetHz) < MAIN_LOBE_HZ
  );
}

export class UnreadableWatch {
  private suspects: Suspect[] = [];
  private recent: Event[] = [];

  constructor(
    private readonly report: (burst: UnreadableBurst) => void,
    private readonly centreHz: number | undefined,
  ) {}

  get isBusy(): boolean {
    return this.suspects.length > 0;
  }

  add(suspect: Suspect): void {
    this.suspects.push(suspect);
    this.suspects.sort((a, b) => b.candidate.power - a.candidate.power).splice(MAX_SUSPECTS);
  }

  /** Call once for each block, with the bursts read of late. */
  advance(nowSeconds: number, heard: Heard[]): void {
    const isDue = ({ candidate }: Suspect): boolean =>
      candidate.bitsSeconds + WAIT_SECONDS <= nowSeconds;
    if (!this.suspects.some(isDue)) return;
    // Those of one moment go together, so that an original comes before its copies.
    const isNear = ({ candidate }: Suspect): boolean =>
      candidate.bitsSeconds + MEASURED_SECONDS <= nowSeconds;
    const due = this.suspects.filter(isNear);
    this.suspects = this.suspects.filter((suspect) => !isNear(suspect));
    this.recent = this.recent.filter(
      ({ offsetSeconds }) =>
        offsetSeconds > nowSeconds - WAIT_SECONDS - 2 * SHORTEST_PERIOD_SECONDS,
    );
    // A sync word tells most, and a carrier more than energy alone.
    const order = ({ faint, candidate }: Suspect): number =>
      faint ? 0 : candidate.isBlind ? 2 : 1;
    due.sort((a, b) => order(a) - order(b));
    for (const suspect of due) this.examine(suspect, heard);
  }

  private examine({ candidate, reader, faint }: Suspect, heard: Heard[]): void {
    const shown = heard.filter(({ detection }) => !detection.faint).map(eventOf);
    const known = [...shown, ...this.recent];
    const { bitsSeconds, offsetHz, power } = candidate;
    const guess = { offsetSeconds: bitsSeconds, durationSeconds: 0, offsetHz, power };
    if (known.some((other) => comesFrom(faint ? eventOf(faint) : guess, other))) return;

    let event: Event;
    let burst: UnreadableBurst;
    if (faint) {
      const { offsetSeconds, durationSeconds, cn0DbHz } = faint.detection;
      // As it lies in the stream: a faint burst's polarity is too unsure to call it a mirror image.
      const frequencyOffsetHz = faint.offsetHz;
      event = eventOf(faint);
      burst = { cause: 'faint', offsetSeconds, durationSeconds, frequencyOffsetHz, cn0DbHz };
    } else {
      const shape = measureBurst(reader.around(candidate, bitsSeconds + MEASURED_SECONDS, heard));
      if (!shape) return;
      const { frequencyHz, power: measuredPower, ...rest } = shape;
      event = { ...rest, offsetHz: offsetHz + frequencyHz, power: measuredPower };
      burst = { ...rest, frequencyOffsetHz: event.offsetHz };
      if (known.some((other) => comesFrom(event, other))) return;
    }
    const isRepeat = this.recent.some((other) => repeats(event, other));
    this.recent.push(event);
    const { centreHz } = this;
    const isInBand =
      centreHz === undefined || isWithin(RESERVED_BAND, centreHz + (burst.frequencyOffsetHz ?? 0));
    if (isInBand && !isRepeat) this.report(burst);
  }
}
