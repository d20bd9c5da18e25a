import { decodeFrame, encodeFrame, type DecodedFrame } from '@veille406/beacon';
import type { Delivery, Incident, NotificationChannel } from '@veille406/contracts';
import { HttpRecorder, type TestStation } from '@veille406/testing';
import type { ApiClient } from '../../testing/api-client.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { Dispatcher } from '../dispatcher.ts';
import { CHAMONIX } from './sample-incident.ts';

export const BREST = { latitude: 48.39, longitude: -4.49 };
const RINGING_PRIORITY = 5;
const REAL_TIMERS = [
  ...['hrtime', 'nextTick', 'performance', 'queueMicrotask'],
  ...[
    'setImmediate',
    'clearImmediate',
    'setInterval',
    'clearInterval',
    'setTimeout',
    'clearTimeout',
  ],
];

/** The title, with the beacon's hex ID in place of what and where it is. */
function gistOf({ title = '', message = '', text = '' }): string {
  const hexId = /^Hex ID: (\w+)/m.exec(message + text)?.[1];
  return hexId ? `${title.split(':')[0]}: ${hexId}` : title;
}

/** A whole hub whose clock stands still until a test moves it, and a server that plays every service. */
export class AlertingRig {
  hub!: TestHub;
  admin!: ApiClient;
  service!: HttpRecorder;
  /** In Chamonix, and in Brest. */
  alpha!: TestStation;
  bravo!: TestStation;
  /** How the service answers a channel, by its name, when not with 200. */
  readonly refusals = new Map<string, { status: number; headers?: object; body?: object }>();
  private readonly taken: { name: string; body: string }[] = [];
  private serialNumber = 0;

  /** For a whole spec file. Each test starts on a new day, with no channel and no open incident. */
  static forFile(): AlertingRig {
    const rig = new AlertingRig();
    beforeAll(() => rig.start());
    afterEach(() => rig.clear());
    afterAll(() => rig.stop());
    return rig;
  }

  /** A synthetic beacon that no other test uses. */
  beacon(spec = {}): DecodedFrame & { with: (changes: object) => string } {
    const whole = { identity: { serialNumber: ++this.serialNumber }, position: CHAMONIX, ...spec };
    const withChanges = (changes: object) => encodeFrame({ ...whole, ...changes });
    return { ...decodeFrame(encodeFrame(whole)), with: withChanges };
  }

  /** Resolves when all that follows from it has been sent. */
  async hear(frame: string, { by = this.alpha, minutesAgo = 0, ...fields } = {}): Promise<void> {
    const time = new Date(Date.now() - minutesAgo * 60_000).toISOString();
    await by.hear(frame, { time, ...fields });
    await this.settle();
  }

  async wait({ minutes = 0, seconds = 0 }): Promise<void> {
    jest.setSystemTime(Date.now() + minutes * 60_000 + seconds * 1000);
    await this.settle();
  }

  settle(): Promise<void> {
    return this.hub.get(Dispatcher).runDue();
  }

  /** An ntfy channel, unless `settings` name another type. */
  async channel(name: string, rule = {}, settings = {}): Promise<NotificationChannel> {
    const usual = { type: 'ntfy', url: `${this.service.url}/${name}`, topic: name };
    const body = { name, language: 'en', rule, settings: { ...usual, ...settings } };
    const channel = await this.admin.call('addChannel', { body });
    await this.settle();
    return channel;
  }

  async edit(channel: NotificationChannel, changes: object): Promise<void> {
    const body = { ...channel, ...changes };
    await this.admin.call('updateChannel', { params: { id: channel.id }, body });
    await this.settle();
  }

  async stored({ id }: NotificationChannel): Promise<NotificationChannel> {
    return (await this.admin.call('listChannels')).items.find((one) => one.id === id)!;
  }

  async incident({ hexId }: DecodedFrame): Promise<Incident> {
    return (await this.admin.call('listIncidents', { query: { search: hexId } })).items[0];
  }

  async acknowledge(beacon: DecodedFrame): Promise<void> {
    const { id } = await this.incident(beacon);
    await this.admin.call('acknowledgeIncident', { params: { id } });
    await this.settle();
  }

  async close(beacon: DecodedFrame): Promise<void> {
    const { id } = await this.incident(beacon);
    await this.admin.call('closeIncident', { params: { id }, body: { outcome: 'rescue' } });
    await this.settle();
  }

  async closeAll(): Promise<void> {
    const open = await this.hub.database.incident.findMany({ where: { closedAt: null } });
    const body = { ids: open.map(({ id }) => id), outcome: 'test' };
    if (open.length > 0) await this.admin.call('closeIncidents', { body });
  }

  /** The bodies that the service accepted. The hub's silence timers run in real time, so their news is left out. */
  got(name: string, { withSilences = false } = {}) {
    return this.taken
      .filter((request) => request.name === name)
      .map(({ body }) => JSON.parse(body))
      .map((body) => ({ ...body, gist: gistOf(body) }))
      .filter(
        ({ title, text }) =>
          withSilences ||
          !/gone silent|stations are down:|Veille406: (no|a) station/.test(title ?? text),
      );
  }

  /** The gists of the messages that would wake someone. */
  rang(name: string): string[] {
    return this.got(name)
      .filter(({ priority, alarm }) => alarm || priority === RINGING_PRIORITY)
      .map(({ gist }) => gist);
  }

  async log(query: { channelId?: string; incidentId?: string }): Promise<Delivery[]> {
    return (await this.admin.call('listDeliveries', { query })).items;
  }

  private async start(): Promise<void> {
    jest.useFakeTimers({ doNotFake: REAL_TIMERS as never[] });
    this.hub = await TestHub.start();
    this.admin = this.hub.as('admin');
    this.alpha = await this.hub.station('alpha', { letter: 'A', position: CHAMONIX });
    this.bravo = await this.hub.station('bravo', { letter: 'B', position: BREST });
    this.service = await HttpRecorder.start();
    this.service.answer = (response, { path, body }) => {
      const name = path.split('/')[1];
      const refusal = this.refusals.get(name);
      if (!refusal) this.taken.push({ name, body });
      response.writeHead(refusal?.status ?? 200, { ...refusal?.headers });
      response.end(JSON.stringify(refusal?.body ?? {}));
    };
  }

  private async clear(): Promise<void> {
    for (const { id } of (await this.admin.call('listChannels')).items)
      await this.admin.call('removeChannel', { params: { id } });
    await this.closeAll();
    await this.wait({ minutes: 25 * 60 });
    this.refusals.clear();
    this.taken.length = 0;
  }

  private async stop(): Promise<void> {
    jest.useRealTimers();
    await this.hub?.stop();
    await this.service?.stop();
  }
}
