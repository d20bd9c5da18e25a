// Decides when a homing signal is reported, and says what the hub is told of it.
import {
  HOMING_DISTRESS_SECONDS,
  HOMING_EXERCISE_HZ,
  HOMING_REPORT_SECONDS,
  type HomingReport,
} from '@veille406/contracts';
import { lengthOf, type HomingSignal } from '@veille406/modem';
import { randomUUID } from 'node:crypto';
import { NO_FRAME } from '../../base/no-frame.ts';
import { rounded } from '../../base/numbers.ts';

/** Until it is a distress. */
const EARLY_REPORT_SECONDS = 15;
/** The receiver may look this seldom, so a report is due this much before its limit. */
const LOOK_SECONDS = 4.2;
/** Breaks that come more often are a part-time beacon's own, and would match any 406 MHz burst. */
const LEAST_PAUSE_SPACING_SECONDS = 10;

/** A report whose time is still only a position in its stream. */
export interface HomingFound {
  source: string;
  frame: string;
  faint: true;
  homing: HomingReport;
  /** When it was last heard. */
  offsetSeconds: number;
  durationSeconds: 0;
  frequencyHz: number;
  cn0DbHz?: number;
}

export function classOf({
  channelHz,
  durationSeconds,
}: HomingReport): 'exercise' | 'test' | 'distress' {
  if (channelHz === HOMING_EXERCISE_HZ) return 'exercise';
  return durationSeconds >= HOMING_DISTRESS_SECONDS ? 'distress' : 'test';
}

function pausesOf({ pauses, toSeconds }: HomingSignal): HomingReport['pauses'] {
  const isAlone = ({ fromSeconds }: (typeof pauses)[number]): boolean =>
    pauses.filter(
      (other) => Math.abs(other.fromSeconds - fromSeconds) < LEAST_PAUSE_SPACING_SECONDS,
    ).length === 1;
  return pauses.filter(isAlone).map((pause) => ({
    secondsAgo: rounded(toSeconds - pause.fromSeconds, 2) ?? 0,
    seconds: rounded(pause.toSeconds - pause.fromSeconds, 2) ?? 0,
  }));
}

/** `signal` is of a stream that says what it is tuned to. */
export function toHomingFound(
  signal: HomingSignal,
  {
    source,
    centreHz = 0,
    signalId,
    ended,
  }: { source: string; centreHz?: number; signalId: string; ended?: true },
): HomingFound {
  const { channelHz = 0, frequencyOffsetHz, sweep } = signal;
  const carrierHz = frequencyOffsetHz === null ? undefined : centreHz + frequencyOffsetHz;
  return {
    source,
    frame: NO_FRAME,
    faint: true,
    offsetSeconds: signal.toSeconds,
    durationSeconds: 0,
    frequencyHz: carrierHz ?? channelHz,
    cn0DbHz: signal.cn0DbHz ?? undefined,
    homing: {
      signalId,
      channelHz,
      offsetHz: carrierHz && Math.round(carrierHz - channelHz),
      // Rounded down, so that it is a distress here exactly when it is one at the hub.
      durationSeconds: Math.floor(10 * lengthOf(signal)) / 10,
      heardSeconds: Math.floor(10 * signal.heardSeconds) / 10,
      sweep: {
        perSecond: Math.round(1000 * sweep.perSecond) / 1000,
        lowHz: Math.max(0, Math.round(sweep.lowHz)),
        highHz: Math.round(sweep.highHz),
        direction: sweep.direction,
      },
      pauses: pausesOf(signal),
      ended,
    },
  };
}

/** What has been told of one signal. */
export class Reports {
  readonly signalId = randomUUID();
  private last: { atSeconds: number; toSeconds: number; wasLong: boolean } | undefined;

  /** Whether a report is due, which is then taken as sent. */
  take(signal: HomingSignal, nowSeconds: number, isLast: boolean): boolean {
    const { last } = this;
    const isLong = lengthOf(signal) >= HOMING_DISTRESS_SECONDS;
    const everySeconds = isLong ? HOMING_REPORT_SECONDS - LOOK_SECONDS : EARLY_REPORT_SECONDS;
    const isDue =
      !last ||
      (isLong && !last.wasLong) ||
      (signal.toSeconds > last.toSeconds + 0.5 &&
        (isLast || nowSeconds - last.atSeconds >= everySeconds));
    if (isDue) this.last = { atSeconds: nowSeconds, toSeconds: signal.toSeconds, wasLong: isLong };
    return isDue;
  }
}
