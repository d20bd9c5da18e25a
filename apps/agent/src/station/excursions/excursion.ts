// One visit to the broadcast. It leaves and comes back on timers, whatever the samples do. It keeps
// the samples that were asked for, and hands the receivers plain noise in place of the broadcast.
import { noiseDeviationOf, type Cut } from '@veille406/modem';
import { steadyMs } from '../../base/steady.ts';

/** Chosen: a tuner takes tens of milliseconds to move, and a command may have a network to cross. */
export const RETUNE_MS = 150;
/** Chosen: the station's idea of when a sample was taken may be this early. */
const LINGER_MS = 20;
/** Chosen: longer than any block of `rtl_tcp`, and than the watchdog's patience with a silent radio. */
const LATEST_SAMPLES_MS = 8000;

export interface ExcursionPlan {
  /** In order. */
  cuts: Cut[];
  sampleRateHz: number;
  /** When the first sample of the stream was taken, on the steady clock. */
  originMs: number;
  /** Samples of the watched band, whose noise is imitated. */
  home: Uint8Array;
  /** Asked at the last moment, with the time for which the station would be deaf. */
  mayLeave(fromMs: number, untilMs: number): boolean;
  leave(): void;
  comeBack(): void;
}

export interface Taken {
  cut: Cut;
  bytes: Uint8Array;
}

/** The sum of four uniform numbers, which is Gaussian enough for a receiver. */
function fillWithNoise(bytes: Uint8Array, deviation: number): void {
  const clamped = new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length);
  // Rounding adds noise of its own, which the deviation already includes.
  const scale = Math.sqrt(3 * Math.max(0, deviation ** 2 - 1 / 12));
  for (let i = 0; i < bytes.length; i++) {
    clamped[i] =
      127.5 + scale * (Math.random() + Math.random() + Math.random() + Math.random() - 2);
  }
}

export class Excursion {
  /** Settles once the watched band's samples flow again. Empty if it never left, or was cut short. */
  readonly taken: Promise<Taken[]>;
  private finish!: (taken: Taken[]) => void;
  private readonly kept: Taken[];
  private timer: NodeJS.Timeout;
  /** The bytes of the stream that may not be the watched band's. */
  private blind = { from: Infinity, to: Infinity };
  private noiseDeviation = 0;
  private isAway = false;

  constructor(private readonly plan: ExcursionPlan) {
    this.taken = new Promise((resolve) => (this.finish = resolve));
    this.kept = plan.cuts.map((cut) => ({ cut, bytes: new Uint8Array(2 * cut.sampleCount) }));
    const leavesMs = this.timeOf(plan.cuts[0].firstSample) - RETUNE_MS;
    this.timer = setTimeout(() => this.leave(), leavesMs - steadyMs());
  }

  /** Takes the stream's bytes from `firstByte` on, and gives those that the receivers may have. */
  pass(bytes: Uint8Array, firstByte: number): Uint8Array {
    const within = (byte: number): number => Math.max(0, Math.min(bytes.length, byte - firstByte));
    const [from, to] = [within(this.blind.from), within(this.blind.to)];
    if (firstByte + bytes.length >= this.blind.to) this.end(this.kept);
    if (from === to) return bytes;
    for (const { cut, bytes: kept } of this.kept) {
      const start = 2 * cut.firstSample;
      const part = bytes.subarray(within(start), within(start + kept.length));
      if (part.length > 0) kept.set(part, Math.max(0, firstByte - start));
    }
    const passed = Uint8Array.from(bytes);
    fillWithNoise(passed.subarray(from, to), this.noiseDeviation);
    return passed;
  }

  abandon(): void {
    this.end([]);
  }

  private timeOf(sample: number): number {
    return this.plan.originMs + (1000 * sample) / this.plan.sampleRateHz;
  }

  private byteAt(atMs: number): number {
    return 2 * Math.round(((atMs - this.plan.originMs) * this.plan.sampleRateHz) / 1000);
  }

  private leave(): void {
    const { cuts, home, mayLeave, leave } = this.plan;
    const last = cuts[cuts.length - 1];
    const backMs = this.timeOf(last.firstSample + last.sampleCount) + LINGER_MS;
    this.noiseDeviation = noiseDeviationOf(home);
    const nowMs = steadyMs();
    // A station that is late still goes, if there is a cut left to take.
    const isInTime = nowMs + RETUNE_MS / 2 < this.timeOf(last.firstSample);
    if (!isInTime || !mayLeave(nowMs, backMs + RETUNE_MS)) return this.end([]);
    // Set first, so that nothing that fails below can keep the dongle away.
    this.timer = setTimeout(() => this.return(), backMs - nowMs);
    this.isAway = true;
    this.blind.from = this.byteAt(nowMs);
    leave();
  }

  private return(): void {
    this.isAway = false;
    this.plan.comeBack();
    this.blind.to = this.byteAt(steadyMs() + RETUNE_MS);
    this.timer = setTimeout(() => this.end([]), LATEST_SAMPLES_MS);
  }

  private end(taken: Taken[]): void {
    if (this.isAway) {
      clearTimeout(this.timer);
      this.return();
    }
    clearTimeout(this.timer);
    this.finish(taken.filter(({ cut }) => 2 * cut.firstSample >= this.blind.from));
  }
}
