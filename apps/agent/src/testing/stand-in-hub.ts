import {
  bearingMessage,
  parseStationTopic,
  receptionMessage,
  stationTopic,
  statusMessage,
  timingMessage,
  type BearingMessage,
  type ReceiptMessage,
  type ReceptionMessage,
  type StatusMessage,
  type TimingMessage,
} from '@veille406/contracts';
import { Aedes, type AuthenticateError } from 'aedes';
import { once } from 'node:events';
import { createServer, type AddressInfo, type Server } from 'node:net';
import type { Duplex } from 'node:stream';

export type Serve = (handle: (connection: Duplex) => void) => Server;

/** A real broker on loopback, and the least hub behind it: it checks, keeps and receipts. */
export class StandInHub {
  readonly receptions: ReceptionMessage[] = [];
  readonly bearings: BearingMessage[] = [];
  readonly statuses: StatusMessage[] = [];
  readonly timings: TimingMessage[] = [];
  /** Like the broker of release 0.1.0, it drops a station that publishes there. */
  unknownChannel: string | undefined;
  port = 0;
  /** Replace it to refuse, to defer, or to say nothing. */
  answer: (id: string) => Omit<ReceiptMessage, 'id'> | null = () => ({ status: 'stored' });
  private broker!: Aedes;
  private server!: Server;

  static async start(serve: Serve = createServer, port = 0): Promise<StandInHub> {
    const hub = new StandInHub();
    hub.broker = await Aedes.createBroker({
      authorizePublish(_client, { topic }, done) {
        done(topic.endsWith(`/${hub.unknownChannel}`) ? new Error('unknown topic') : null);
      },
      authenticate(_client, _username, password, done) {
        if (password?.toString() === 'secret') return done(null, true);
        done(Object.assign(new Error('refused'), { returnCode: 4 }) as AuthenticateError, false);
      },
    });
    hub.broker.on('publish', ({ topic, payload }) => hub.take(topic, payload.toString()));
    hub.server = serve((connection) => hub.broker.handle(connection));
    await once(hub.server.listen(port, '127.0.0.1'), 'listening');
    hub.port = (hub.server.address() as AddressInfo).port;
    return hub;
  }

  mqtt(scheme = 'mqtt'): { url: string; username: string; password: string } {
    return { url: `${scheme}://127.0.0.1:${this.port}`, username: 'col', password: 'secret' };
  }

  async stop(): Promise<void> {
    await new Promise<void>((resolve) => this.broker.close(resolve));
    this.server.close();
  }

  private take(topic: string, payload: string): void {
    const { stationId, channel } = parseStationTopic(topic) ?? {};
    if (!stationId || channel === 'receipts') return;
    const message = JSON.parse(payload);
    if (channel === 'status') return void this.statuses.push(statusMessage.parse(message));
    if (channel === 'timing') return void this.timings.push(timingMessage.parse(message));
    if (channel === 'bearings') this.bearings.push(bearingMessage.parse(message));
    else this.receptions.push(receptionMessage.parse(message));

    const answer = this.answer(message.id);
    if (!answer) return;
    const receipt = JSON.stringify({ id: message.id, ...answer });
    const packet = { cmd: 'publish', qos: 1, dup: false, retain: false, payload: receipt } as const;
    this.broker.publish({ ...packet, topic: stationTopic(stationId, 'receipts') }, () => undefined);
  }
}
