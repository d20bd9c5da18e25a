import type { HubProcess, StationFile } from './hub-process.ts';
import { TestStation } from './test-station.ts';
import { waitFor } from './waiting.ts';

interface Unanswered {
  station: TestStation;
  payload: string;
  firstSentMs: number;
  lastSentMs: number;
}

/** Many stations in one process. Like the agent, each sends a reception until it has a receipt. */
export class StationFleet {
  readonly refusals: string[] = [];
  /** From first sending to `stored`, for each reception so far. */
  readonly receiptDelaysMs: number[] = [];
  private readonly stations: TestStation[] = [];
  private readonly unanswered = new Map<string, Unanswered>();
  private readonly timer: NodeJS.Timeout;

  private constructor(resendAfterMs: number) {
    this.timer = setInterval(() => {
      for (const waiting of this.unanswered.values())
        if (Date.now() - waiting.lastSentMs > resendAfterMs) this.publish(waiting);
    }, resendAfterMs / 4).unref();
  }

  /** `brokerUrl` replaces the one that the hub gives its stations. */
  static async enrol(
    hub: HubProcess,
    count: number,
    { resendAfterMs = 3000, brokerUrl }: { resendAfterMs?: number; brokerUrl?: string } = {},
  ): Promise<StationFleet> {
    const configs: StationFile['config'][] = [];
    for (let index = 0; index < count; index++) {
      const letter = String.fromCharCode(65 + (index % 26));
      configs.push(await hub.api('/stations', { id: `station-${index}`, letter }));
    }
    const fleet = new StationFleet(resendAfterMs);
    for (const config of configs) await fleet.connect(config, brokerUrl ?? config.mqtt.url);
    return fleet;
  }

  get waiting(): number {
    return this.unanswered.size;
  }

  /** Any number names a station. Gives the reception's id. */
  hear(stationNumber: number, frame: string, timeMs: number, fields: object = {}): string {
    const station = this.stations[stationNumber % this.stations.length];
    const reception = station.reception(frame, { time: new Date(timeMs).toISOString(), ...fields });
    const waiting = {
      station,
      payload: JSON.stringify(reception),
      firstSentMs: Date.now(),
      lastSentMs: 0,
    };
    this.unanswered.set(reception.id, waiting);
    this.publish(waiting);
    return reception.id;
  }

  async drained(timeoutMs = 120_000): Promise<void> {
    await waitFor('every receipt', () => this.waiting === 0, timeoutMs);
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await Promise.all(this.stations.map((station) => station.end()));
  }

  private publish(waiting: Unanswered): void {
    if (!waiting.station.client.connected) return;
    waiting.lastSentMs = Date.now();
    waiting.station.publish('receptions', waiting.payload).catch(() => undefined);
  }

  private async connect(config: StationFile['config'], url: string): Promise<void> {
    const enrolment = { ...config, mqtt: { ...config.mqtt, url } };
    const options = { reconnectPeriod: 300, reconnectOnConnackError: true };
    const station = await waitFor(`${config.id} to be let in`, () =>
      TestStation.connect(enrolment, options),
    );
    station.onReceipt(({ id, status, reason = '' }) => {
      const waiting = id === null ? undefined : this.unanswered.get(id);
      if (id === null || !waiting || status === 'deferred') return;
      this.unanswered.delete(id);
      if (status === 'refused') this.refusals.push(reason);
      else this.receiptDelaysMs.push(Date.now() - waiting.firstSentMs);
    });
    this.stations.push(station);
  }
}
