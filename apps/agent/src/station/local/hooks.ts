import type { StationConfig } from '../config/schema.ts';
import { runToEnd } from '../feeds/command.ts';
import { classOf } from '../homing/reports.ts';
import type { DecodedReception, HomingReception } from '../receptions/reception.ts';
import type { Log } from '../../base/log.ts';
import { toHomingLine } from './homing-text.ts';
import { toJsonLine } from './journal.ts';

const TIME_LIMIT_MS = 60_000;
const MAX_WAITING = 16;
/** An unverified identity that comes again within this span, in another burst, is believed. */
const REPEAT_MS = { from: 2000, to: 600_000 };
const MAX_DOUBTS = 100;

/** Runs one command for each event, one at a time, so that two never fight over a relay. */
class Hook {
  private readonly waiting: NodeJS.ProcessEnv[] = [];
  private running: Promise<void> | undefined;

  constructor(
    private readonly key: string,
    private readonly command: string[],
    private readonly log: Log,
  ) {}

  fire(values: NodeJS.ProcessEnv): void {
    if (this.waiting.push(values) > MAX_WAITING) {
      this.waiting.shift();
      this.log.warn(`${this.key} is too slow; some frames were skipped`);
    }
    this.running ??= this.runWaiting();
  }

  async settled(): Promise<void> {
    await this.running;
  }

  private async runWaiting(): Promise<void> {
    for (let values; (values = this.waiting.shift());) await this.run(values);
    this.running = undefined;
  }

  private async run(values: NodeJS.ProcessEnv): Promise<void> {
    const problem = await runToEnd(this.command, TIME_LIMIT_MS, {
      env: { ...process.env, ...values },
    });
    if (problem) this.log.warn(`${this.key}: ${problem}`);
  }
}

/** The config's `onFrame` and `onDistress` commands. */
export class Hooks {
  private readonly onFrame: Hook | undefined;
  private readonly onDistress: Hook | undefined;
  private readonly doubtedAtMs = new Map<string, number>();

  constructor(
    private readonly config: Pick<StationConfig, 'id' | 'onFrame' | 'onDistress'>,
    log: Log,
  ) {
    this.onFrame = config.onFrame && new Hook('onFrame', config.onFrame, log);
    this.onDistress = config.onDistress && new Hook('onDistress', config.onDistress, log);
  }

  add(reception: DecodedReception): void {
    // A bell on the site says that a beacon is near.
    if ((!this.onFrame && !this.onDistress) || reception.message.relayed) return;
    const values = environmentOf(reception, this.config.id);
    if (this.isAlarming(reception)) this.onDistress?.fire(values);
    this.onFrame?.fire(values);
  }

  addHoming(reception: HomingReception): void {
    const { message, homing } = reception;
    if (classOf(homing) !== 'distress' || homing.ended) return;
    this.onDistress?.fire(
      toEnvironment({
        STATION: this.config.id,
        LETTER: message.letter,
        SOURCE: message.source,
        TIME: message.time,
        CLASSIFICATION: 'distress',
        FREQUENCY_HZ: message.frequencyHz,
        JSON: toHomingLine(reception, this.config.id).trim(),
      }),
    );
  }

  async settled(): Promise<void> {
    await Promise.all([this.onFrame?.settled(), this.onDistress?.settled()]);
  }

  /** The hub's rule, so that noise rings no bell at 3 a.m. and a generator with no BCH does. */
  private isAlarming({ decoded, heard }: DecodedReception): boolean {
    if (decoded.classification !== 'distress') return false;
    if (decoded.integrity !== 'unverified') return true;
    const sinceMs = heard.atMs - (this.doubtedAtMs.get(decoded.hexId) ?? -Infinity);
    if (Math.abs(sinceMs) < REPEAT_MS.from) return false;
    this.doubtedAtMs.delete(decoded.hexId);
    this.doubtedAtMs.set(decoded.hexId, heard.atMs);
    const [oldest] = this.doubtedAtMs.keys();
    if (this.doubtedAtMs.size > MAX_DOUBTS) this.doubtedAtMs.delete(oldest);
    return sinceMs < REPEAT_MS.to;
  }
}

function environmentOf(reception: DecodedReception, stationId: string): NodeJS.ProcessEnv {
  const { message, decoded } = reception;
  return toEnvironment({
    STATION: stationId,
    LETTER: message.letter,
    SOURCE: message.source,
    TIME: message.time,
    FRAME: decoded.frame,
    HEX_ID: decoded.hexId,
    COUNTRY_CODE: decoded.countryCode,
    CLASSIFICATION: decoded.classification,
    INTEGRITY: decoded.integrity,
    LATITUDE: decoded.position?.latitude,
    LONGITUDE: decoded.position?.longitude,
    FREQUENCY_HZ: message.frequencyHz,
    JSON: toJsonLine(reception, stationId).trim(),
  });
}

function toEnvironment(
  values: Record<string, string | number | null | undefined>,
): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`VEILLE406_${name}`, `${value ?? ''}`]),
  );
}
