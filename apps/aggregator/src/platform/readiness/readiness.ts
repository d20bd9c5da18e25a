import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSignals } from '../database/database-signals.ts';
import { Database } from '../database/database.ts';
import { BrokerLink } from '../mqtt/broker-link.ts';
import { Metrics } from '../observability/metrics.ts';

const ANSWER_WITHIN_MS = 3000;

export interface ReadinessReport {
  ready: boolean;
  database: boolean;
  broker: boolean;
}

/** Whether a burst heard now would be stored and shown. */
@Injectable()
export class Readiness {
  private question?: Promise<boolean>;

  constructor(
    private readonly database: Database,
    private readonly signals: DatabaseSignals,
    private readonly link: BrokerLink,
    metrics: Metrics,
  ) {
    metrics.gauge('broker_connected', 'Whether this aggregator is subscribed', () =>
      Number(link.ready),
    );
  }

  /** As last known, without asking the database. */
  get connected(): boolean {
    return this.signals.connected && this.link.ready;
  }

  async report(): Promise<ReadinessReport> {
    const database = await this.databaseAnswers();
    return { ready: database && this.link.ready, database, broker: this.link.ready };
  }

  async databaseAnswers(): Promise<boolean> {
    if (!this.signals.connected) return false;
    // Anyone may ask, so those who ask together share one query.
    this.question ??= this.database.$queryRaw`SELECT 1`
      .then(
        () => true,
        () => false,
      )
      .finally(() => (this.question = undefined));
    return Promise.race([this.question, sleep(ANSWER_WITHIN_MS, false, { ref: false })]);
  }
}
