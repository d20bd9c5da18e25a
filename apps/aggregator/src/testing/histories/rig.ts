// A whole hub on real PostgreSQL, whose clock stands still until a history moves it.
import type { Incident } from '@veille406/contracts';
import { HttpRecorder } from '@veille406/testing';
import { EnrolmentService } from '../../network/enrolment/enrolment.service.ts';
import { StatusRecorder } from '../../network/station-health/status-recorder.ts';
import { Dispatcher } from '../../notifications/dispatcher.ts';
import { Receipts } from '../../platform/mqtt/receipts.ts';
import { Vigil } from '../../platform/timers/vigil.ts';
import { IncidentsService } from '../../watch/incidents/incidents.service.ts';
import { ReceptionsService } from '../../watch/ingest/receptions.service.ts';
import { TestHub } from '../test-hub.ts';
import { PLACES, STATION_PLACES, type ChannelSetting } from './steps.ts';

/** A message that a channel's service accepted. `text` holds the hex ID of each beacon in it. */
export interface Received {
  channel: number;
  rings: boolean;
  text: string;
}

const REAL = [
  'hrtime',
  'nextTick',
  'performance',
  'queueMicrotask',
  'setImmediate',
  'clearImmediate',
  'setInterval',
  'clearInterval',
  'setTimeout',
  'clearTimeout',
] as const;
const EMPTIED = [
  'deliveries',
  'follow_ups',
  'channels',
  'incidents',
  'receptions',
  'station_states',
  'station_clocks',
];

export class Rig {
  /** The HTTP status of each channel whose service is failing. */
  readonly failing = new Map<number, number>();
  private readonly received: Received[] = [];
  private readonly channelIds = new Map<number, string>();
  private readonly awaited = new Map<string | null, (status: string) => void>();

  private constructor(
    readonly hub: TestHub,
    private readonly service: HttpRecorder,
  ) {
    jest
      .spyOn(Receipts.prototype, 'send')
      .mockImplementation((_, { id, status }) => this.awaited.get(id)?.(status));
    service.answer = (response, { path, body }) => {
      const channel = Number(path.slice(1, 2));
      const { priority, alarm } = JSON.parse(body);
      response.statusCode = this.failing.get(channel) ?? 200;
      if (response.statusCode === 200)
        this.received.push({ channel, rings: priority === 5 || alarm === true, text: body });
      response.end('{}');
    };
  }

  static async start(): Promise<Rig> {
    jest.useFakeTimers({ doNotFake: [...REAL] });
    // Left to itself, the vigil would take each move of the clock for an outage of the hub.
    jest.spyOn(Vigil.prototype, 'onApplicationBootstrap').mockImplementation();
    const rig = new Rig(await TestHub.start(), await HttpRecorder.start());
    for (const [index, id] of STATION_PLACES.entries())
      await rig.hub.get(EnrolmentService).enrol({ id, letter: 'AB'[index], position: PLACES[id] });
    return rig;
  }

  async stop(): Promise<void> {
    jest.useRealTimers();
    await this.hub.stop();
    await this.service.stop();
  }

  async reset(): Promise<void> {
    await this.settle();
    for (const table of EMPTIED) await this.hub.database.$executeRawUnsafe(`DELETE FROM ${table}`);
    for (const kept of [this.failing, this.channelIds, this.awaited]) kept.clear();
    this.service.requests.length = 0;
  }

  advance(ms: number): void {
    jest.setSystemTime(Date.now() + ms);
  }

  async fireTimers(): Promise<void> {
    await this.hub.get(Vigil).runDue();
  }

  /** Sends all that is due, and gives what has been received since the last call. */
  async settle(): Promise<Received[]> {
    await this.hub.get(Dispatcher).runDue();
    return this.received.splice(0);
  }

  async report(station: number, status: object): Promise<void> {
    const recorder = this.hub.get(StatusRecorder);
    recorder.receive(STATION_PLACES[station], Buffer.from(JSON.stringify(status)), false);
    await recorder['flush']();
  }

  /** Gives the status of the receipt. */
  publish(station: number, reception: { id: string }): Promise<string> {
    return new Promise((resolve) => {
      this.awaited.set(reception.id, resolve);
      this.hub
        .get(ReceptionsService)
        .receive(STATION_PLACES[station], Buffer.from(JSON.stringify(reception)), false);
    });
  }

  async saveChannel(
    channel: number,
    { type, area, escalateAfterMinutes, enabled }: ChannelSetting,
  ): Promise<void> {
    const url = `${this.service.url}/${channel}`;
    const body = {
      name: `Channel ${channel}`,
      enabled,
      settings: type === 'ntfy' ? { type, url, topic: 'team', dailyLimit: 0 } : { type, url },
      rule: { area: area && { ...PLACES[area], radiusKm: 40 }, escalateAfterMinutes },
    };
    const id = this.channelIds.get(channel);
    const admin = this.hub.as('admin');
    const saved = await (id
      ? admin.call('updateChannel', { params: { id }, body })
      : admin.call('addChannel', { body }));
    this.channelIds.set(channel, saved.id);
  }

  /** Last heard first. */
  async incidentsOf(hexId: string): Promise<Incident[]> {
    return (await this.hub.get(IncidentsService).list({ search: hexId, limit: 50 })).items;
  }
}
