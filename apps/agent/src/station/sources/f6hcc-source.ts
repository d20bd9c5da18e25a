import { FrameLineReader } from '@veille406/beacon';
import type { SourceStatus } from '@veille406/contracts';
import type { SourceOfType } from '../config/devices.ts';
import { lineFeed, watchLines } from '../feeds/lines.ts';
import type { Watchdog } from '../feeds/watchdog.ts';
import type { Log } from '../../base/log.ts';
import { steadyMs } from '../../base/steady.ts';
import type { Heard, OnHeard, Source } from './source.ts';

const USUAL_BAUD = 9600;
const BITS_PER_SECOND = 400;
const SERIAL_BITS_PER_CHARACTER = 10;
/** How long the decoder thinks before it prints is not documented. */
const UNCERTAINTY_MS = 500;
/** The lines about one frame come together; after a longer gap, the same bits are a new burst. */
const REPORT_GAP_MS = 2000;

/** The serial output of an F6HCC decoder. It is silent between frames, for months if need be. */
export class F6hccSource implements Source {
  readonly name: string;
  private readonly watchdog: Watchdog;
  private reader = new FrameLineReader();
  private lastLineMs = -Infinity;
  private onHeard: OnHeard | undefined;

  constructor(
    private readonly config: SourceOfType<'f6hcc'> & { name: string },
    private readonly log: Log,
  ) {
    this.name = config.name;
    const options = { name: `source ${config.name}`, feed: lineFeed(config, USUAL_BAUD), log };
    this.watchdog = watchLines(options, (line, atMs) => {
      if (atMs - this.lastLineMs > REPORT_GAP_MS) this.reader = new FrameLineReader();
      this.lastLineMs = atMs;
      for (const heard of this.read(this.reader, line, atMs)) this.onHeard?.(heard);
    });
  }

  get state(): SourceStatus['state'] {
    return this.watchdog.status.state;
  }

  start(onHeard: OnHeard): void {
    this.onHeard = onHeard;
    this.watchdog.start();
  }

  stop(): Promise<void> {
    return this.watchdog.stop();
  }

  status(): SourceStatus {
    return { name: this.name, type: 'f6hcc', ...this.watchdog.status };
  }

  /** The decoder takes no input, so the check starts at the line that it would print. */
  async selfCheck(frame: string): Promise<Heard> {
    if (this.state !== 'running') throw new Error(`the source is ${this.state}`);
    const line = `Trame: ${frame.replace(/../g, '$& ')}`;
    return this.read(new FrameLineReader(), line, steadyMs())[0];
  }

  private read(reader: FrameLineReader, line: string, endMs: number): Heard[] {
    const { frames, problems } = reader.push(line);
    for (const { message } of problems) this.log.warn(`source ${this.name}: ${message}`);
    const lineSeconds =
      (line.length * SERIAL_BITS_PER_CHARACTER) / (this.config.baud ?? USUAL_BAUD);
    return frames.map(({ hex, kind }) => {
      const durationSeconds = (4 * hex.length) / BITS_PER_SECOND;
      return {
        source: this.name,
        frame: hex,
        kind,
        atMs: endMs - 1000 * (lineSeconds + durationSeconds),
        uncertaintyMs: UNCERTAINTY_MS,
        durationSeconds,
        frequencyHz: this.config.frequencyHz,
      };
    });
  }
}
