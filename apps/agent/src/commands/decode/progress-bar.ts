type Terminal = Pick<NodeJS.WriteStream, 'write' | 'isTTY' | 'columns'>;

/** A short job shows no bar at all. */
const DELAY_MS = 500;
const REDRAW_MS = 200;
const BAR_COLUMNS = 24;
const ERASE_LINE = '\r\x1b[K';

function clock(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** How far a recording has been read. It is drawn on a terminal only, never into a log. */
export class ProgressBar {
  private totalSeconds: number | null = null;
  private startedMs = 0;
  private nextDrawMs = 0;
  private isShown = false;

  constructor(private readonly terminal: Terminal) {}

  start(totalSeconds: number | null): void {
    this.totalSeconds = totalSeconds;
    this.startedMs = performance.now();
    this.nextDrawMs = this.startedMs + DELAY_MS;
  }

  update(doneSeconds: number): void {
    const nowMs = performance.now();
    if (!this.terminal.isTTY || nowMs < this.nextDrawMs) return;
    this.nextDrawMs = nowMs + REDRAW_MS;
    const text = this.describe(doneSeconds, (nowMs - this.startedMs) / 1000);
    this.terminal.write(ERASE_LINE + text.slice(0, (this.terminal.columns || 80) - 1));
    this.isShown = true;
  }

  /** Call before printing anything else. */
  clear(): void {
    if (this.isShown) this.terminal.write(ERASE_LINE);
    this.isShown = false;
  }

  private describe(doneSeconds: number, spentSeconds: number): string {
    if (!this.totalSeconds) return `${clock(doneSeconds)} read`;
    const share = Math.min(1, doneSeconds / this.totalSeconds);
    const bar = '#'.repeat(Math.round(share * BAR_COLUMNS)).padEnd(BAR_COLUMNS, '.');
    const place = `${clock(doneSeconds)} of ${clock(this.totalSeconds)}`;
    return `[${bar}] ${Math.floor(100 * share)}%  ${place}, ${clock(spentSeconds / share - spentSeconds)} to wait`;
  }
}
