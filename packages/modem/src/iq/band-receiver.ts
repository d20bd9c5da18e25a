// Runs the detectors on each watched band, and queues their candidates until the burst has ended.
// They are read strongest first, so that a loud burst can be subtracted from its neighbours.
import { CARRIER_SECONDS, type Span } from '../first-generation/signal.ts';
import type { Detection } from '../types.ts';
import { BandMonitor } from './band-monitor.ts';
import { joinAdjoining } from './band-plan.ts';
import type { BlockTransform } from './block-transform.ts';
import {
  CandidateReader,
  unfinishedUntil,
  type ReaderOptions,
  type Reading,
} from './candidate-reader.ts';
import { CarrierDetector, type Candidate } from './carrier-detector.ts';
import { Clutter } from './clutter.ts';
import { EnergyDetector } from './energy-detector.ts';
import {
  disturbs,
  isGhost,
  isPartOf,
  isSimultaneous,
  originalOf,
  type Heard,
} from './neighbours.ts';
import { Spectrogram } from './spectrogram.ts';
import { SpectrumHistory } from './spectrum-history.ts';
import { UnreadableWatch } from './unreadable-watch.ts';

interface Band {
  spectrogram: Spectrogram;
  detectors: [CarrierDetector, EnergyDetector];
  reader: CandidateReader;
}

interface Pending extends Candidate {
  reader: CandidateReader;
  /** The samples it needs end here. */
  untilSeconds: number;
  /** Later than that when it waits for a stronger one. */
  dueSeconds: number;
  /** What it gave while a louder neighbour was still unread, and the bursts known then. */
  firstTry?: { reading: Reading; known: Heard[] };
}

/** Derived: a long frame at the slowest rate, and the doubt on where it starts. */
const READ_SECONDS = 0.41;
/** Derived: the same, for the wider doubt of a burst that was found by its energy. */
const BLIND_READ_SECONDS = 0.55;
/** Derived: past this, a candidate's samples are about to leave the history. */
const LONGEST_WAIT_SECONDS = 1.4;
/** Derived: as long as the history, and a little more. */
const REMEMBERED_SECONDS = 2.5;

/** Turns the spectra of a stream into detections: finds carriers, and reads them strongest first. */
export class BandReceiver {
  readonly monitor: BandMonitor;
  private readonly histories: SpectrumHistory[];
  private readonly bands: Band[];
  private pending: Pending[] = [];
  private heard: Heard[] = [];
  /** Ghosts of those. They have sidebands too, which need no look. */
  private copies: Heard[] = [];
  private readonly clutter = new Clutter();
  private readonly unreadable: UnreadableWatch | undefined;

  constructor(blocks: BlockTransform, spans: Span[], options: ReaderOptions) {
    // Spans that adjoin share a history, since each would keep a margin of the next.
    this.histories = joinAdjoining(spans).map((span) => new SpectrumHistory(blocks, span));
    this.bands = spans.map((span) => {
      const history = this.histories.find((one) => one.holds(span)) ?? this.histories[0];
      const spectrogram = new Spectrogram(blocks, span);
      return {
        spectrogram,
        detectors: [new CarrierDetector(spectrogram, span), new EnergyDetector(spectrogram, span)],
        reader: new CandidateReader(history, options),
      };
    });
    this.monitor = new BandMonitor(this.bands[0].spectrogram, spans[0]);
    const { onUnreadable, centreHz } = options;
    this.unreadable = onUnreadable && new UnreadableWatch(onUnreadable, centreHz);
  }

  get isBusy(): boolean {
    return this.pending.length > 0 || this.unreadable?.isBusy === true;
  }

  addBlock(): Detection[] {
    for (const history of this.histories) history.addBlock();
    this.bands.forEach(({ spectrogram, detectors, reader }, index) => {
      if (!spectrogram.addBlock()) return;
      if (index === 0) this.monitor.addFrame();
      for (const candidate of detectors.flatMap((detector) => detector.scan())) {
        const untilSeconds =
          candidate.bitsSeconds + (candidate.isBlind ? BLIND_READ_SECONDS : READ_SECONDS);
        this.pending.push({ ...candidate, reader, untilSeconds, dueSeconds: untilSeconds });
      }
    });

    const now = this.histories[0].endSeconds;
    this.unreadable?.advance(now, this.heard);
    if (this.pending.length === 0) return [];
    const due = this.pending.filter(({ dueSeconds }) => dueSeconds <= now);
    if (due.length === 0) return [];
    const isRecent = ({ detection }: Heard): boolean =>
      detection.offsetSeconds > now - REMEMBERED_SECONDS;
    this.heard = this.heard.filter(isRecent);
    this.copies = this.copies.filter(isRecent);
    return due
      .sort((a, b) => b.power - a.power)
      .flatMap((candidate) => this.settle(candidate) ?? []);
  }

  /** Either settles a candidate, or puts it back with a later due time. */
  private settle(candidate: Pending): Detection | null {
    this.pending.splice(this.pending.indexOf(candidate), 1);
    const postpone = (dueSeconds: number, changes: Partial<Pending> = {}): null => {
      this.pending.push({ ...candidate, ...changes, dueSeconds });
      return null;
    };
    if ([...this.heard, ...this.copies].some((other) => isPartOf(candidate, other))) return null;
    const { bitsSeconds, power, untilSeconds, firstTry } = candidate;
    if (!firstTry && !candidate.isBlind && this.clutter.hides(candidate)) return null;
    const stronger = this.pending
      .filter(
        (other) =>
          !other.isBlind &&
          other.power > power &&
          other.dueSeconds < bitsSeconds + LONGEST_WAIT_SECONDS,
      )
      .sort((a, b) => b.power - a.power);
    const original = stronger.find(
      (other) => !other.firstTry && isSimultaneous(other.bitsSeconds, bitsSeconds),
    );
    if (original) return postpone(original.dueSeconds);

    const isUnchanged = firstTry && this.heard.every((other) => firstTry.known.includes(other));
    const reading = isUnchanged
      ? firstTry.reading
      : candidate.reader.read(candidate, untilSeconds, this.heard);
    const { heard } = reading;
    const neededSeconds = heard && unfinishedUntil(heard);
    if (neededSeconds && neededSeconds > untilSeconds) {
      return postpone(neededSeconds, { untilSeconds: neededSeconds, firstTry: undefined });
    }
    if (!firstTry && heard?.detection.integrity !== 'verified') {
      // Once a loud neighbour is read it can be subtracted, and this one tried again.
      const neighbour = stronger.find(
        (other) => other.bitsSeconds - CARRIER_SECONDS < untilSeconds && disturbs(other, candidate),
      );
      if (neighbour) {
        return postpone(neighbour.dueSeconds, { firstTry: { reading, known: [...this.heard] } });
      }
    }
    const isFaint = heard?.detection.faint && heard.detection.kind !== 'argos';
    // A long carrier is proposed again as it ends, which is no burst's start.
    if (isFaint || (reading.isSomething && !heard && !candidate.hasLongCarrier)) {
      this.unreadable?.add({ candidate, reader: candidate.reader, faint: heard });
    }
    return this.keep(candidate, heard);
  }

  private keep(candidate: Candidate, heard: Heard | null): Detection | null {
    const isNew = heard && !this.heard.some((other) => isGhost(heard, other));
    if (isNew) this.heard.push(heard);
    const original = originalOf(candidate, this.heard);
    if (original && (!isNew || heard.detection.faint)) {
      const { offsetHz, power } = candidate;
      this.copies.push({ offsetHz, power, detection: original.detection, burst: null });
    } else if (!heard && !candidate.isBlind) this.clutter.add(candidate);
    return isNew ? heard.detection : null;
  }
}
