import {
  faultsOf,
  statusMessage,
  type SourceStatus,
  type StationFault,
  type StatusMessage,
} from '@veille406/contracts';
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { DirectionFinder } from './bearings/direction-finder.ts';
import type { StationConfig } from './config/schema.ts';
import { messageOf } from '../base/errors.ts';
import type { InputStatus } from './feeds/watchdog.ts';
import type { Log } from '../base/log.ts';
import { rounded } from '../base/numbers.ts';
import { Allowance } from '../base/pacing.ts';
import type { Heard, Source } from './sources/source.ts';
import { PRIORITY } from './spool/record.ts';
import { steadyMs } from '../base/steady.ts';
import { Timekeeper } from './time/timekeeper.ts';
import type { LinkFault } from './uplink/link-fault.ts';
import { Uplink } from './uplink/uplink.ts';
import { VERSION } from '../base/version.ts';
import {
  priorityOf,
  toReception,
  type DecodedReception,
  type HomingReception,
  type Reception,
} from './receptions/reception.ts';
import type { NoiseReport } from './sources/noise-watch.ts';
import {
  faultOfSelfCheck,
  NO_LINK,
  runSelfCheck,
  type SelfCheckResult,
} from './sources/self-check.ts';
import { Thermometer } from './temperature.ts';
import { BurstTiming, type ReferenceCheck } from './timing/burst-timing.ts';

const HOUR_MS = 3_600_000;
/** A day's faint bursts are this many hours' worth, so that interference cannot eat a data plan. */
const FAINT_HOURS_A_DAY = 4;
const MAX_FAULTS = 64;
const SELF_CHECK_RECEIPT_MS = 10_000;

/** All that `doctor` wants to know. Plain JSON, with no secret in it. */
export interface StationReport {
  status: StatusMessage & { sources: SourceStatus[] };
  /** By source. A station of release 0.1.0 gives none. */
  noise?: Record<string, NoiseReport | undefined>;
  gpsInput?: InputStatus;
  directionFinder?: InputStatus & { readings: number };
  link?: { address: string; isUp: boolean; fault?: LinkFault };
}

/** Sources, clock and uplink, joined. Emits `reception` for each frame that can be read. */
export class Station extends EventEmitter<{
  reception: [reception: DecodedReception];
  homing: [reception: HomingReception];
}> {
  readonly uplink: Uplink | undefined;
  readonly time: Timekeeper;
  private readonly finder: DirectionFinder | undefined;
  private readonly timing: BurstTiming | undefined;
  private readonly allowances: Record<'faint' | 'unreadable', Allowance[]>;
  private readonly selfCheckFaults = new Map<string, StationFault>();
  private readonly temperature = new Thermometer();
  private readonly startedMs = steadyMs();
  private readonly selfChecking = new Map<Source, Promise<SelfCheckResult>>();

  constructor(
    private readonly config: StationConfig,
    readonly sources: Source[],
    private readonly log: Log,
  ) {
    super();
    const { mqtt, directionFinder, faintPerHour } = config;
    this.time = new Timekeeper(config, log);
    const vitals = { status: () => this.status(), summary: () => this.summary() };
    this.uplink = mqtt && new Uplink({ ...config, mqtt }, this.time.clock, vitals, log);
    this.finder = directionFinder && new DirectionFinder(directionFinder, this.time, log);
    const hasReference = sources.some(({ referenceRadio }) => referenceRadio);
    this.timing = hasReference ? new BurstTiming(config.timingPerDay, this.uplink, log) : undefined;
    const newAllowances = (): Allowance[] => [
      new Allowance(faintPerHour, HOUR_MS),
      new Allowance(faintPerHour * FAINT_HOURS_A_DAY, 24 * HOUR_MS),
    ];
    // Apart, so that interference cannot use up the place of bursts that could be combined.
    this.allowances = { faint: newAllowances(), unreadable: newAllowances() };
  }

  async start(): Promise<void> {
    await this.time.start();
    await this.uplink?.start();
    this.finder?.start();
    for (const source of this.sources) source.start((heard) => this.hear(heard));
  }

  async stop(): Promise<void> {
    await Promise.all(this.sources.map((source) => source.stop()));
    await this.finder?.stop();
    await this.time.stop();
    await this.uplink?.stop();
  }

  report(): StationReport {
    const { address = '', isUp = false, fault } = this.uplink?.connection ?? {};
    return {
      status: this.status(),
      noise: Object.fromEntries(this.sources.map(({ name, noise }) => [name, noise?.report])),
      gpsInput: this.time.input?.status,
      directionFinder: this.finder?.status,
      link: this.uplink && { address, isUp, fault },
    };
  }

  /** All that is wrong now, the worst first. */
  faults(): StationFault[] {
    const known = this.sources.flatMap((source) => {
      const unproved = source.state === 'running' && this.selfCheckFaults.get(source.name);
      return [...(source.faults?.() ?? []), ...(unproved ? [unproved] : [])];
    });
    return faultsOf({
      online: true,
      faults: [...known, ...(this.timing?.faults ?? [])],
      sources: this.sources.map((source) => source.status()),
      timeSource: this.time.clock.source,
      temperatureCelsius: this.temperature.celsius,
    });
  }

  /** Sends a synthetic burst through each source, and on to the hub. */
  selfCheck(sources = this.sources): Promise<SelfCheckResult[]> {
    return Promise.all(
      sources.map((source) => {
        const check = this.selfChecking.get(source) ?? this.checkSource(source);
        this.selfChecking.set(source, check);
        return check;
      }),
    );
  }

  /** Visits each timing reference for a moment, if the watch allows. */
  async checkReferences(): Promise<ReferenceCheck[]> {
    const { timing, sources } = this;
    return timing ? (await Promise.all(sources.map((source) => timing.check(source)))).flat() : [];
  }

  learnNoise(): void {
    for (const source of this.sources) source.noise?.acceptPresent();
  }

  private async checkSource(source: Source): Promise<SelfCheckResult> {
    const result = await runSelfCheck(source, (heard) => this.deliverSelfCheck(heard));
    this.selfChecking.delete(source);
    const fault = faultOfSelfCheck(result);
    if (fault) this.selfCheckFaults.set(source.name, fault);
    else if (result.reached !== 'nowhere') this.selfCheckFaults.delete(source.name);
    return result;
  }

  private hear(heard: Heard): void {
    const kind = heard.unreadable ? 'unreadable' : 'faint';
    const isRationed = heard.faint && !heard.homing;
    if (isRationed && !this.allowances[kind].every((allowance) => allowance.take())) {
      return this.log.warn(`more ${kind} bursts than faintPerHour allows; some are not sent`);
    }
    let reception;
    try {
      reception = this.publish(heard);
    } catch (error) {
      return this.log.warn(`source ${heard.source}: ${heard.frame}: ${messageOf(error)}`);
    }
    const { decoded } = reception;
    if (decoded) this.emit('reception', { ...reception, decoded });
    if (heard.homing) this.emit('homing', { ...reception, homing: heard.homing });
    if (decoded || heard.homing) void this.takeBearing(reception);
    void this.timing?.take(reception);
  }

  private publish(heard: Heard): Reception {
    const stamp = this.time.clock.stamp(heard.atMs, heard.uncertaintyMs);
    const reception = toReception(heard, this.config.letter, stamp);
    const { message, decoded } = reception;
    const priority = priorityOf(reception);
    const beacon = decoded?.hexId ?? heard.homing?.signalId ?? '';
    this.uplink?.send({ channel: 'receptions', priority, beacon, message }, heard);
    return reception;
  }

  private async takeBearing({ message, decoded, heard }: Reception): Promise<void> {
    if (!this.finder || heard.relayed || decoded?.classification === 'argos') return;
    const bearing = await this.finder.bearingOf(heard);
    if (!bearing) return;
    const name = decoded?.hexId ?? 'the homing signal';
    const isUrgent = !decoded || decoded.classification === 'distress';
    this.log.info(`bearing of ${name}: ${Math.round(bearing.bearingDegrees)}° true`);
    const stamp = this.time.clock.stamp(heard.atMs, heard.uncertaintyMs);
    const position = bearing.position ?? this.config.position;
    this.uplink?.send(
      {
        channel: 'bearings',
        priority: isUrgent ? PRIORITY.bearing : PRIORITY.routine,
        beacon: decoded?.hexId ?? '',
        message: { id: randomUUID(), receptionId: message.id, ...stamp, ...bearing, position },
      },
      heard,
    );
  }

  private async deliverSelfCheck(heard: Heard): Promise<Omit<SelfCheckResult, 'source'>> {
    const { message } = this.publish(heard);
    if (!this.uplink) return { reached: 'station' };
    if (!this.uplink.connection.isUp) return { reached: 'station', problem: NO_LINK };
    const receipt = await this.uplink.receiptOf(message.id, SELF_CHECK_RECEIPT_MS);
    if (receipt?.status === 'stored') return { reached: 'hub' };
    const problem = receipt ? `the hub refused it: ${receipt.reason}` : 'the hub sent no receipt';
    return { reached: 'station', problem };
  }

  private status(): StationReport['status'] {
    const { clock, gps, gpsStatus } = this.time;
    const place = gps.position ?? this.config.position;
    const position = place && {
      latitude: rounded(place.latitude, 5),
      longitude: rounded(place.longitude, 5),
      altitudeMetres: rounded(place.altitudeMetres),
    };
    const { shape } = statusMessage;
    const faults = this.faults();
    return {
      online: true,
      letter: this.config.letter,
      version: VERSION,
      ...clock.stamp(steadyMs()),
      uptimeSeconds: rounded((steadyMs() - this.startedMs) / 1000),
      sources: this.sources.map((source) => source.status()),
      faults: faults.length > 0 ? faults.slice(0, MAX_FAULTS) : undefined,
      // A confused GPS must not make the hub refuse the whole heartbeat.
      gps: shape.gps.safeParse(gpsStatus).data,
      position: shape.position.safeParse(position).data,
      clockOffsetMs: clock.systemErrorMs,
      spoolDepth: this.uplink?.spool.depth,
      spoolDropped: this.uplink?.spool.dropped,
      temperatureCelsius: this.temperature.celsius,
    };
  }

  private summary(): string {
    const codes = this.faults().map(({ code, source }) => `${code} ${source}`);
    return [...this.sources.map(({ state }) => state), this.time.gpsStatus.state, ...codes].join();
  }
}
