import {
  MAX_PAYLOAD_BYTES,
  receiptMessage,
  stationTopic,
  type Channel,
  type ReceiptMessage,
} from '@veille406/contracts';
import mqtt, { type MqttClient } from 'mqtt';
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { MqttConfig } from '../config/schema.ts';
import type { Log } from '../../base/log.ts';
import { Allowance, Backoff } from '../../base/pacing.ts';
import { steadyMs } from '../../base/steady.ts';
import { describeLinkFault, type LinkFault } from './link-fault.ts';

/** Short enough to keep a mobile operator's NAT entry open. */
const KEEPALIVE_SECONDS = 60;
const CONNECT_TIMEOUT_MS = 20_000;
/** A link can die without a word, and an alert must not wait for the keep-alive to find out. */
const ANSWER_TIMEOUT_MS = 10_000;
const GOODBYE_MS = 2000;
/** A connection that lasts this long, or brings a receipt, has proved the link. */
const STABLE_MS = 30_000;
const OFFLINE = JSON.stringify({ online: false });

interface Events {
  up: [];
  down: [];
  receipt: [receipt: ReceiptMessage];
}

/** The station's one connection to the broker, made again for ever. */
export class Connection extends EventEmitter<Events> {
  isUp = false;
  fault: LinkFault | undefined;
  /** Attempts in a row at which the broker refused our name or password. */
  rejections = 0;
  /** The broker, with no secret in it. */
  readonly address: string;
  private client: MqttClient | undefined;
  private retry: NodeJS.Timeout | undefined;
  private answerDue: NodeJS.Timeout | undefined;
  private readonly unreachableDelay = new Backoff(250, 15_000);
  /** A refusal costs a TLS handshake each time, which a small data plan would notice. */
  private readonly refusedDelay = new Backoff(1000, 600_000);
  private readonly hurries = new Allowance(6, 60_000);

  constructor(
    private readonly stationId: string,
    private readonly config: MqttConfig,
    private readonly log: Log,
  ) {
    super();
    const { protocol, host } = new URL(config.url);
    this.address = `${protocol}//${host}`;
  }

  start(): void {
    this.retry = undefined;
    const { url, username, password, ca } = this.config;
    // A new client each time: the library would otherwise keep and resend what the spool keeps.
    const client = mqtt.connect(url, {
      ...(username !== undefined && { username, password }),
      ca,
      clientId: this.stationId,
      clean: true,
      keepalive: KEEPALIVE_SECONDS,
      connectTimeout: CONNECT_TIMEOUT_MS,
      reconnectPeriod: 0,
      writeCache: false,
      will: { topic: this.topic('status'), payload: Buffer.from(OFFLINE), qos: 1, retain: true },
    });
    this.client = client;
    let connectedAtMs = Infinity;
    const lose = (error: unknown): void => {
      if (this.client === client) this.lose(error, steadyMs() - connectedAtMs);
    };
    client.on('error', lose);
    // The library hides a socket's errors unless it knows their code.
    client.stream.on('error', lose);
    client.on('close', () => lose(new Error('the connection was closed')));
    client.on('packetreceive', () => this.client === client && this.expectNothing());
    client.on('message', (_topic, payload) => this.receive(payload));
    client.on('connect', () => {
      connectedAtMs = steadyMs();
      this.expectAnswer();
      client.subscribe(this.topic('receipts'), { qos: 1 }, (error) => {
        if (this.client !== client || !client.connected) return;
        // An alert is still worth sending when its receipt cannot come back.
        if (error) this.log.warn(`the broker does not let us read ${this.topic('receipts')}`);
        this.becomeUp();
      });
    });
  }

  /** Cuts the wait before the next attempt short. */
  hurry(): void {
    if (!this.retry || !this.hurries.take()) return;
    clearTimeout(this.retry);
    this.start();
  }

  publish(channel: Channel, message: object): void {
    if (!this.isUp) return;
    const options = { qos: 1, retain: channel === 'status' } as const;
    this.expectAnswer();
    // The broker's answer shows only that the link is alive; the hub's receipt is what counts.
    this.client?.publish(this.topic(channel), JSON.stringify(message), options, () => undefined);
  }

  /** Gives true once the broker has taken it, or false if the link falls first. */
  publishAndWait(channel: Channel, message: object): Promise<boolean> {
    const { client } = this;
    if (!client || !this.isUp) return Promise.resolve(false);
    this.expectAnswer();
    return new Promise((resolve) => {
      const fall = (): void => resolve(false);
      this.once('down', fall);
      client.publish(this.topic(channel), JSON.stringify(message), { qos: 1 }, (error) => {
        this.off('down', fall);
        resolve(!error);
      });
    });
  }

  async stop(): Promise<void> {
    clearTimeout(this.retry);
    this.expectNothing();
    const { client, isUp } = this;
    this.retry = this.client = undefined;
    this.isUp = false;
    if (client && isUp) {
      // A clean disconnection cancels the last will, so it is said here.
      const goodbye = client
        .publishAsync(this.topic('status'), OFFLINE, { qos: 1, retain: true })
        .then(() => client.endAsync())
        .catch(() => undefined);
      await Promise.race([goodbye, sleep(GOODBYE_MS, undefined, { ref: false })]);
    }
    client?.end(true);
    client?.stream.destroy();
  }

  private expectAnswer(): void {
    const giveUp = (): void =>
      void this.client?.emit('error', new Error('the broker has gone silent'));
    this.answerDue ??= setTimeout(giveUp, ANSWER_TIMEOUT_MS);
  }

  private expectNothing(): void {
    clearTimeout(this.answerDue);
    this.answerDue = undefined;
  }

  private becomeUp(): void {
    this.isUp = true;
    this.fault = undefined;
    this.rejections = 0;
    this.log.info(`connected to ${this.address}`);
    this.emit('up');
  }

  private lose(error: unknown, lastedMs: number): void {
    this.expectNothing();
    const { client, isUp } = this;
    this.client = undefined;
    this.isUp = false;
    client?.end(true);
    this.fault = describeLinkFault(error);
    this.rejections = this.fault.kind === 'credentials' ? this.rejections + 1 : 0;
    this.log.warn(`no link to ${this.address}: ${this.fault.cause}`);

    if (lastedMs > STABLE_MS) this.trustAgain();
    const delay = this.fault.kind === 'network' ? this.unreachableDelay : this.refusedDelay;
    // Stations that lost the hub together should not all come back in the same instant.
    this.retry = setTimeout(() => this.start(), delay.next() * (0.75 + Math.random() / 4));
    if (isUp) this.emit('down');
  }

  private receive(payload: Buffer): void {
    let receipt;
    try {
      if (payload.length > MAX_PAYLOAD_BYTES) throw new RangeError();
      receipt = receiptMessage.parse(JSON.parse(payload.toString()));
    } catch {
      return this.log.warn('ignored a receipt that cannot be read');
    }
    this.trustAgain();
    this.emit('receipt', receipt);
  }

  private trustAgain(): void {
    this.unreachableDelay.reset();
    this.refusedDelay.reset();
  }

  private topic(channel: Channel): string {
    return stationTopic(this.stationId, channel);
  }
}
