const PERIOD_MS = 1000;
const STEADY_PERIODS = 3;
const LONGEST_BACKLOG_PERIODS = 20;
const STEADY_WITHIN_MS = 100;
/** A smaller shift is the drift of the radio's crystal, or jitter. */
const LEAST_LOSS_MS = 40;
/** A radio that has just been retuned first empties buffers filled at another rate. */
const SETTLING_MS = 5000;
const BUFFERING_UNCERTAINTY_MS = 50;

/**
 * Says when each sample of a live stream was taken, on the steady clock.
 *
 * Samples arrive late but never early, so the stream began at the least of "arrival minus
 * position". Lateness that shrinks or grows is a backlog and changes nothing; lateness that
 * stays the same for some seconds, or outlasts any buffer, means that samples were lost, and moves
 * the origin.
 */
export class SampleClock {
  lostSeconds = 0;
  private originMs = Infinity;
  private firstArrivalMs: number | undefined;
  private periods: { startMs: number; fromSeconds: number; originMs: number }[] = [];
  /** The origin that still holds for samples from before the last loss. */
  private beforeLoss = { untilSeconds: -Infinity, originMs: NaN };

  /** Everything up to `positionSeconds` had arrived at `arrivalMs`. */
  note(positionSeconds: number, arrivalMs: number): void {
    const originMs = arrivalMs - positionSeconds * 1000;
    this.firstArrivalMs ??= arrivalMs;
    if (originMs < this.originMs) {
      // What looked lost was only held up.
      const regainedSeconds = (this.originMs - originMs) / 1000;
      if (regainedSeconds * 1000 > LEAST_LOSS_MS) {
        this.lostSeconds = Math.max(0, this.lostSeconds - regainedSeconds);
      }
      this.originMs = originMs;
    }

    const period = this.periods.at(-1);
    if (period && arrivalMs - period.startMs < PERIOD_MS) {
      period.originMs = Math.min(period.originMs, originMs);
      return;
    }
    this.followLateness(arrivalMs - this.firstArrivalMs > SETTLING_MS);
    const next = { startMs: arrivalMs, fromSeconds: positionSeconds, originMs };
    this.periods = [...this.periods, next].slice(-LONGEST_BACKLOG_PERIODS);
  }

  timeOf(offsetSeconds: number): { atMs: number; uncertaintyMs: number } {
    const { untilSeconds, originMs: formerMs } = this.beforeLoss;
    const isFormer = offsetSeconds < untilSeconds;
    const originMs = isFormer ? Math.min(formerMs, this.originMs) : this.originMs;
    // Recent lateness may yet turn out to be a loss.
    const recentMs = Math.min(...this.periods.slice(-2).map((period) => period.originMs));
    return {
      atMs: originMs + offsetSeconds * 1000,
      uncertaintyMs: BUFFERING_UNCERTAINTY_MS + Math.max(0, recentMs - this.originMs),
    };
  }

  private followLateness(isSettled: boolean): void {
    const lastFew = this.periods.slice(-STEADY_PERIODS);
    const originsMs = lastFew.map((period) => period.originMs);
    const isSteady = Math.max(...originsMs) - Math.min(...originsMs) <= STEADY_WITHIN_MS;
    const evidence = isSteady ? lastFew : this.periods;
    if (evidence.length < (isSteady ? STEADY_PERIODS : LONGEST_BACKLOG_PERIODS)) return;

    const leastMs = Math.min(...evidence.map((period) => period.originMs));
    if (isSettled && leastMs - this.originMs > LEAST_LOSS_MS) {
      this.lostSeconds += (leastMs - this.originMs) / 1000;
      this.beforeLoss = { untilSeconds: evidence[0].fromSeconds - 1, originMs: this.originMs };
    }
    this.originMs = Math.max(this.originMs, leastMs);
  }
}
