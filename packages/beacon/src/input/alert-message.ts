import type { DecodedFrame } from '../decoded-frame.ts';

const HEADING =
  /\b(?:COSPAS|SARSAT)\b.*\b(?:ALERTE?|NOTIFICATION|UPDATE|MATCH|CONFLICT|MESSAGE)\b|\bMSG\.? ?N[O°]/i;
const ENDING = /\bEND OF MESSAGE\b|\bFIN D[EU] MESSAGE\b|^NNNN$/i;
/** More than any alert has, for a paste that lost its last line. */
const MOST_LINES = 60;

/**
 * A rescue centre's alert (SIT 185) names its beacon twice: as its reference, and as its hex ID.
 * Within one alert, that is one beacon. Anywhere else, each line counts.
 */
export class AlertMessage<Frame extends { hex: string }> {
  private linesLeft = 0;
  private named: Frame[] = [];

  follow(line: string): void {
    if (HEADING.test(line) && /^\W*[12]\b|MSG/i.test(line)) {
      this.linesLeft = MOST_LINES;
      this.named = [];
    } else {
      this.linesLeft = ENDING.test(line) ? 0 : Math.max(0, this.linesLeft - 1);
    }
  }

  /** A reference may be the first 15 digits of a longer ID, which then takes its place. */
  isNews(frame: Frame, { format }: DecodedFrame, withdrawn: WeakSet<Frame>): boolean {
    if (this.linesLeft === 0 || format !== 'identifier') return true;
    if (this.named.some(({ hex }) => hex.startsWith(frame.hex))) return false;
    for (const earlier of this.named) if (frame.hex.startsWith(earlier.hex)) withdrawn.add(earlier);
    this.named.push(frame);
    return true;
  }
}
