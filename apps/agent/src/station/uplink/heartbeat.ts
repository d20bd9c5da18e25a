import type { StatusMessage } from '@veille406/contracts';
import { Allowance } from '../../base/pacing.ts';
import { steadyMs } from '../../base/steady.ts';

const SPECTRUM_EVERY_MS = 1_800_000;
const EARLY_BEATS_PER_HOUR = 20;
/** Soon after the start there is a level to show, which the first beat cannot have. */
const SECOND_BEAT_MS = 5000;

export interface Vitals {
  status(): StatusMessage;
  /** Differs when the hub should be told without waiting for the next beat. */
  summary(): string;
}

/** Publishes the station's status at a steady pace, and early when its health changes. */
export class Heartbeat {
  private lastBeatMs = -Infinity;
  private lastSpectrumMs = -Infinity;
  private lastSummary = '';
  private beats = 0;
  private readonly earlyBeats = new Allowance(EARLY_BEATS_PER_HOUR, 3_600_000);
  private tick: NodeJS.Timeout | undefined;

  constructor(
    private readonly seconds: number,
    private readonly vitals: Vitals,
    private readonly link: { isUp: boolean; publish(channel: 'status', message: object): void },
  ) {}

  start(): void {
    this.tick = setInterval(() => {
      if (this.link.isUp && this.isDue()) this.beat();
    }, 1000);
  }

  stop(): void {
    clearInterval(this.tick);
  }

  beat(): void {
    if (!this.link.isUp) return;
    const status = this.vitals.status();
    this.lastBeatMs = steadyMs();
    this.lastSummary = this.vitals.summary();
    this.beats += 1;
    if (this.lastBeatMs - this.lastSpectrumMs < SPECTRUM_EVERY_MS) {
      status.sources = status.sources?.map(({ spectrum, ...source }) => source);
    } else if (status.sources?.some(({ spectrum }) => spectrum)) {
      this.lastSpectrumMs = this.lastBeatMs;
    }
    this.link.publish('status', { ...status, heartbeatSeconds: this.seconds });
  }

  private isDue(): boolean {
    // Half a tick early, or every beat would be one tick late.
    const sinceMs = steadyMs() - this.lastBeatMs + 500;
    if (sinceMs >= this.seconds * 1000) return true;
    if (this.beats <= 3 && sinceMs >= SECOND_BEAT_MS) return true;
    return this.vitals.summary() !== this.lastSummary && this.earlyBeats.take();
  }
}
