import type { Position } from '@veille406/beacon';
import { homingChannelAt } from '@veille406/modem';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DirectionFinderConfig } from '../config/devices.ts';
import { lineFeed, watchLines } from '../feeds/lines.ts';
import type { InputStatus, Watchdog } from '../feeds/watchdog.ts';
import type { Log } from '../../base/log.ts';
import type { Heard } from '../sources/source.ts';
import { parseNmea } from '../../nmea/nmea.ts';
import { steadyMs } from '../../base/steady.ts';
import type { Timekeeper } from '../time/timekeeper.ts';
import { AgreloSplitter, type AgreloReading } from './agrelo.ts';
import { consensus, wrapDegrees } from './angles.ts';
import { Vehicle } from './vehicle.ts';

const USUAL_BAUD = 4800;
const CARRIER_MS = 160;
/** A direction finder averages before it speaks. */
const LATEST_READING_MS = 500;
/** The second-generation search may report a burst well after it. */
const KEPT_MS = 40_000;
const MAX_KEPT = 2000;
/** Of a homing signal, only the end is taken: a vehicle moves. */
const HOMING_SECONDS = 3;

interface Reading extends AgreloReading {
  atMs: number;
  position?: Position;
}

export interface Bearing {
  /** From true north. */
  bearingDegrees: number;
  quality?: number;
  position?: Position;
}

/** Follows a Doppler direction finder, and says where it pointed during a burst. */
export class DirectionFinder {
  private readonly watchdog: Watchdog;
  private readonly splitter = new AgreloSplitter();
  private readonly vehicle = new Vehicle();
  /** From true north, oldest first. */
  private readings: Reading[] = [];
  private readingCount = 0;
  private lastUnheadedMs = -Infinity;
  private readonly waiting = new Set<Promise<void>>();

  constructor(
    private readonly config: DirectionFinderConfig,
    private readonly time: Pick<Timekeeper, 'on' | 'take' | 'input'>,
    private readonly log: Log,
  ) {
    const options = { name: 'direction finder', feed: lineFeed(config, USUAL_BAUD), log };
    this.watchdog = watchLines(options, (line, atMs) => this.takeLine(line, atMs));
    time.on('report', (report, atMs) => this.vehicle.take(report, atMs));
  }

  get status(): InputStatus & { readings: number } {
    return { ...this.watchdog.status, readings: this.readingCount };
  }

  start(): void {
    this.watchdog.start();
  }

  async stop(): Promise<void> {
    await Promise.all(this.waiting);
    await this.watchdog.stop();
  }

  takeLine(line: string, atMs: number): void {
    const { readings, sentence } = this.splitter.split(line);
    const report = sentence && parseNmea(sentence);
    if (report) {
      // With no GPS of its own, the station takes its time and place from this line.
      if (this.time.input) this.vehicle.take(report, atMs);
      else this.time.take(report, atMs);
    }
    for (const reading of readings) this.keep(reading, atMs);
  }

  async bearingOf(
    burst: Pick<Heard, 'atMs' | 'durationSeconds' | 'homing'>,
  ): Promise<Bearing | null> {
    const { homing } = burst;
    // It points at what its own receiver hears, whatever the station's others do.
    if (homingChannelAt(this.config.frequencyHz) !== homing?.channelHz || homing?.ended)
      return null;
    const sincePauses = homing?.pauses.map(({ secondsAgo, seconds }) => secondsAgo - seconds) ?? [];
    const leadMs = homing
      ? 1000 * Math.min(HOMING_SECONDS, homing.durationSeconds, ...sincePauses)
      : CARRIER_MS;
    const fromMs = burst.atMs - leadMs;
    const untilMs = burst.atMs + burst.durationSeconds * 1000 + LATEST_READING_MS;
    const wait = sleep(Math.max(0, untilMs - steadyMs()));
    this.waiting.add(wait);
    await wait;
    this.waiting.delete(wait);

    const isDuring = ({ atMs }: Reading): boolean => atMs >= fromMs && atMs <= untilMs;
    const during = this.readings.filter(isDuring);
    // Two sources that hear one burst must not make two bearings of one measurement.
    this.readings = this.readings.filter((reading) => !isDuring(reading));
    const found = consensus(during);
    if (!found) {
      if (during.length > 0) this.log.warn('no bearing: the readings during the burst disagree');
      else if (this.lastUnheadedMs >= fromMs) {
        this.log.warn(
          "no bearing: the vehicle's heading or position is unknown; drive straight on",
        );
      }
      return null;
    }
    const qualities = found.agreeing.flatMap(({ quality }) => quality ?? []).sort();
    return {
      bearingDegrees: (Math.round(found.degrees * 10) % 3600) / 10,
      quality: qualities[qualities.length >> 1],
      position: found.agreeing[0].position,
    };
  }

  private keep({ degrees, quality }: AgreloReading, atMs: number): void {
    this.readingCount += 1;
    const { heading, offsetDegrees, minQuality } = this.config;
    if (quality !== undefined && quality < minQuality) return;
    const position = this.vehicle.positionAt(atMs);
    const headingDegrees =
      heading === 'vehicle' ? position && this.vehicle.headingAt(atMs) : heading;
    if (headingDegrees === undefined) {
      this.lastUnheadedMs = atMs;
      return;
    }
    const trueDegrees = wrapDegrees(degrees + offsetDegrees + headingDegrees);
    this.readings.push({ degrees: trueDegrees, quality, position, atMs });
    while (this.readings.length > MAX_KEPT || atMs - this.readings[0].atMs > KEPT_MS) {
      this.readings.shift();
    }
  }
}
