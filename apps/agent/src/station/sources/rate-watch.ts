/** Long against the half second for which a driver may hold samples back. */
const WINDOW_MS = 20_000;
const TOLERANCE = 0.03;

/** Tells when samples come at another pace than their stated rate, for two windows running. */
export class RateWatch {
  /** The true rate over the stated one; undefined while they agree. */
  ratio: number | undefined;
  private start: { seconds: number; atMs: number } | undefined;
  private lastRatio = 1;

  /** Everything up to `seconds` of the stream had arrived at `atMs`. */
  note(seconds: number, atMs: number): void {
    const start = (this.start ??= { seconds, atMs });
    if (atMs - start.atMs < WINDOW_MS) return;
    const ratio = (1000 * (seconds - start.seconds)) / (atMs - start.atMs);
    // A backlog is slow and then fast; a wrong rate is the same twice.
    const [least, most] = [Math.min(ratio, this.lastRatio), Math.max(ratio, this.lastRatio)];
    this.ratio = least > 1 + TOLERANCE || most < 1 - TOLERANCE ? ratio : undefined;
    this.lastRatio = ratio;
    this.start = { seconds, atMs };
  }
}
