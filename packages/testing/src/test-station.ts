import { connectAsync, type IClientOptions, type MqttClient } from 'mqtt';
import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import type { StationFile } from './hub-process.ts';
import { waitFor } from './waiting.ts';

export interface Receipt {
  id: string | null;
  status: 'stored' | 'refused' | 'deferred';
  reason?: string;
}

const RECEIPT_WITHIN_MS = 60_000;

/** An enrolled station's MQTT client, listening for its receipts. */
export class TestStation {
  readonly receipts: Receipt[] = [];
  readonly id: string;
  readonly letter: string;

  private constructor(
    readonly enrolment: StationFile['config'],
    readonly client: MqttClient,
  ) {
    this.id = enrolment.id;
    this.letter = enrolment.letter;
    client.on('error', () => undefined);
    this.onReceipt((receipt) => this.receipts.push(receipt));
  }

  static async connect(
    enrolment: StationFile['config'],
    options: IClientOptions = {},
  ): Promise<TestStation> {
    const { url, ...credentials } = enrolment.mqtt;
    const client = await connectAsync(
      url,
      { reconnectPeriod: 100, ...credentials, ...options },
      false,
    );
    (client.stream as Partial<Socket>).setNoDelay?.();
    const station = new TestStation(enrolment, client);
    await client.subscribeAsync(station.topic('receipts'), { qos: 1 });
    return station;
  }

  onReceipt(listener: (receipt: Receipt) => void): void {
    this.client.on('message', (_topic, payload) =>
      listener(JSON.parse(String(payload)) as Receipt),
    );
  }

  /** An object goes as JSON; text and bytes go as they are. */
  async publish(channel: string, message: object | string | Buffer): Promise<void> {
    const payload =
      typeof message === 'string' || Buffer.isBuffer(message) ? message : JSON.stringify(message);
    await this.client.publishAsync(this.topic(channel), payload, {
      qos: 1,
      retain: channel === 'status',
    });
  }

  /** Publishes, and gives the next receipt for that message's id. */
  async send(channel: string, message: { id: string }): Promise<Receipt> {
    const earlier = this.receipts.length;
    await this.publish(channel, message);
    const receipt = (): Receipt | undefined =>
      this.receipts.slice(earlier).find(({ id }) => id === message.id);
    return waitFor(`a receipt for ${message.id}`, receipt, RECEIPT_WITHIN_MS);
  }

  /** A reception of `frame`, now and by GPS time unless `fields` say otherwise. */
  reception(frame: string, fields: object = {}): { id: string } {
    const least = {
      id: randomUUID(),
      letter: this.letter,
      time: new Date().toISOString(),
      timeSource: 'gps',
      frame,
    };
    return { ...least, ...fields };
  }

  hear(frame: string, fields: object = {}): Promise<Receipt> {
    return this.send('receptions', this.reception(frame, fields));
  }

  async end(): Promise<void> {
    await this.client.endAsync(true);
  }

  private topic(channel: string): string {
    return `veille406/v1/stations/${this.id}/${channel}`;
  }
}
