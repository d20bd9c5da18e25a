import type { ReceiptMessage } from '@veille406/contracts';
import { setTimeout as sleep } from 'node:timers/promises';
import type { MqttConfig, StationConfig } from '../config/schema.ts';
import type { Log } from '../../base/log.ts';
import { RecordFiles } from '../spool/record-files.ts';
import type { NewRecord } from '../spool/record.ts';
import { Spool } from '../spool/spool.ts';
import type { Heard } from '../sources/source.ts';
import type { StationClock } from '../time/station-clock.ts';
import { currentTimeline } from '../../base/steady.ts';
import { Connection } from './connection.ts';
import { Heartbeat, type Vitals } from './heartbeat.ts';
import { Sender } from './sender.ts';

const RETRY_DISK_MS = 30_000;

/** Everything between a reception and the hub's receipt for it. */
export class Uplink {
  readonly spool: Spool;
  readonly connection: Connection;
  private readonly sender: Sender;
  private readonly heartbeat: Heartbeat;
  private diskRetry: NodeJS.Timeout | undefined;

  constructor(
    config: StationConfig & { mqtt: MqttConfig },
    private readonly clock: StationClock,
    vitals: Vitals,
    log: Log,
  ) {
    this.spool = new Spool(new RecordFiles(config.dataFolder, log), config.spoolLimit, log);
    this.connection = new Connection(config.id, config.mqtt, log);
    this.sender = new Sender(this.spool, this.connection, log);
    this.heartbeat = new Heartbeat(config.heartbeatSeconds, vitals, this.connection);
    this.sender.on('resuming', () => this.heartbeat.beat());
  }

  async start(): Promise<void> {
    await this.spool.open();
    this.spool.correctTimes(this.clock);
    this.clock.on('change', () => {
      this.spool.correctTimes(this.clock);
      this.heartbeat.beat();
    });
    this.diskRetry = setInterval(() => void this.spool.saveUnsaved(), RETRY_DISK_MS);
    this.connection.start();
    this.sender.start();
    this.heartbeat.start();
  }

  async stop(): Promise<void> {
    clearInterval(this.diskRetry);
    this.heartbeat.stop();
    this.sender.stop();
    await this.spool.settled();
    await this.connection.stop();
    await this.spool.close();
  }

  send(record: Omit<NewRecord, 'steady'>, { atMs, uncertaintyMs }: Heard): void {
    this.spool.add({ ...record, steady: { atMs, uncertaintyMs, ...currentTimeline() } });
  }

  /** The hub's last word on a message, if it comes in time. */
  async receiptOf(id: string, timeoutMs: number): Promise<ReceiptMessage | undefined> {
    let listener!: (receipt: ReceiptMessage) => void;
    const final = new Promise<ReceiptMessage>((resolve) => {
      listener = (receipt) =>
        receipt.id === id && receipt.status !== 'deferred' && resolve(receipt);
      this.connection.on('receipt', listener);
    });
    const receipt = await Promise.race([final, sleep(timeoutMs, undefined, { ref: false })]);
    this.connection.off('receipt', listener);
    return receipt;
  }
}
