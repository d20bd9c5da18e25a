import { MqttContext, ServerMqtt } from '@nestjs/microservices';
import { parseStationTopic, stationId } from '@veille406/contracts';
import { connect, type IPublishPacket, MqttClient } from 'mqtt';
import { randomBytes } from 'node:crypto';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { lastValueFrom, isObservable } from 'rxjs';
import { logger } from '../observability/logger.ts';
import { hasSharedSubscriptions, shared } from './shared-subscriptions.ts';
import { uplink, type Uplink } from './uplink.ts';

const RETRY_MS = 500;
const log = logger('mqtt');

/** An external broker, which other aggregators may share, or the way into the embedded one. */
export type BrokerAccess =
  { url: string; ca?: string; shareName: string } | { connect: () => Duplex };

/** The hub's one connection to its broker: Nest's MQTT transport, handing over raw payloads. */
export class BrokerLink extends ServerMqtt {
  /** Connected and subscribed: what a station publishes now will reach a handler. */
  ready = false;
  private closing = false;
  private lastProblem?: string;

  constructor(private readonly access: BrokerAccess) {
    super({});
  }

  override createMqttClient(): MqttClient {
    const { access } = this;
    const options = {
      clientId: `hub-${randomBytes(9).toString('hex')}`,
      // A kept session would hoard a dead aggregator's share. Stations send again instead.
      clean: true,
      resubscribe: false,
      keepalive: 10,
      connectTimeout: 10_000,
      reconnectPeriod: RETRY_MS,
      reconnectOnConnackError: true,
    };
    return 'url' in access
      ? connect(access.url, { ...options, ca: access.ca })
      : new MqttClient(access.connect, options);
  }

  /** Does not wait for the broker: the dashboard is served meanwhile, and /healthz tells. */
  override start(started: () => void): void {
    const client = this.mqttClient as MqttClient;
    client.on('message', (topic, payload, packet) => {
      this.dispatch(topic, payload, packet).catch((err) =>
        log.error({ err, topic }, 'A handler failed'),
      );
    });
    client.on('error', (error) => this.report(error));
    client.on('close', () => {
      if (this.ready) this.report(new Error('the connection closed'));
      this.ready = false;
    });
    client.on('connect', () => {
      (client.stream as Partial<Socket>).setNoDelay?.(true);
      this.subscribe(client).catch((error: Error) => {
        this.report(error);
        client.stream.destroy();
      });
    });
    started();
  }

  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- Nest awaits it, though typed void.
  override async close(): Promise<void> {
    this.closing = true;
    await (this.mqttClient as MqttClient | undefined)?.endAsync(true);
  }

  /** Dropped while the broker is away, rather than piled up in memory. */
  publish(topic: string, payload: string): void {
    const client = this.mqttClient as MqttClient | undefined;
    if (client?.connected && !this.closing)
      client.publish(topic, payload, { qos: 1 }, () => undefined);
  }

  private async subscribe(client: MqttClient): Promise<void> {
    const { access } = this;
    const sharing = 'url' in access && (await hasSharedSubscriptions(client));
    // A shared subscription gets no retained message, and the status is one.
    const filters = [...this.messageHandlers.keys()].map((filter) =>
      sharing && filter !== uplink('status') ? shared(access.shareName, filter) : filter,
    );
    if (filters.length > 0) await client.subscribeAsync(filters, { qos: 1 });
    this.ready = client.connected;
    this.lastProblem = undefined;
    if ('url' in access) log.info({ sharing }, 'Connected to the broker');
  }

  private async dispatch(topic: string, payload: Buffer, packet: IPublishPacket): Promise<void> {
    const sender = stationId.safeParse(parseStationTopic(topic)?.stationId);
    const handler = this.getHandlerByPattern(topic);
    if (!sender.success || !handler) return;
    const message: Uplink = { stationId: sender.data, payload, retained: packet.retain, packet };
    const result = await handler(message, new MqttContext([topic, packet]));
    if (isObservable(result)) await lastValueFrom(result, { defaultValue: undefined });
  }

  private report(error: Error): void {
    const problem = error.message || (error as NodeJS.ErrnoException).code;
    if (this.closing || problem === this.lastProblem) return;
    this.lastProblem = problem;
    log.error(
      { broker: 'url' in this.access ? new URL(this.access.url).host : 'embedded', problem },
      'No link to the broker; trying again',
    );
  }
}
