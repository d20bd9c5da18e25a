import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSignals } from '../database/database-signals.ts';
import { Database } from '../database/database.ts';
import { BrokerLink } from '../mqtt/broker-link.ts';
import { logger } from '../observability/logger.ts';
import { Metrics } from '../observability/metrics.ts';
import { proveWrite } from './write-proof.ts';

const ANSWER_WITHIN_MS = 3000;
/** Anyone may ask, so those who ask together share one proof. */
const PROOF_SHARED_MS = 500;
/** A real write that failed outweighs a proof that found the last free pages. */
const DISK_ERROR_COUNTS_MS = 10_000;
const log = logger('database');

export interface ReadinessReport {
  ready: boolean;
  /** It has just taken a write. */
  database: boolean;
  broker: boolean;
}

/** Whether a burst heard now would be stored and shown. */
@Injectable()
export class Readiness {
  private readonly additions: (() => Promise<object>)[] = [];
  private proof?: { answer: Promise<boolean>; endedAtMs?: number; held?: boolean };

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

  /** For a wing above this one, which has more to say in /healthz's body. */
  addToHealthCheck(read: () => Promise<object>): void {
    this.additions.push(read);
  }

  async healthCheck(): Promise<ReadinessReport> {
    const parts = await Promise.all([this.report(), ...this.additions.map((read) => read())]);
    return Object.assign({}, ...parts) as ReadinessReport;
  }

  /** A proof that held is trusted for `maxAgeMs`. */
  async report(maxAgeMs?: number): Promise<ReadinessReport> {
    const database = await this.databaseStores(maxAgeMs);
    return { ready: database && this.link.ready, database, broker: this.link.ready };
  }

  async databaseStores(maxAgeMs = PROOF_SHARED_MS): Promise<boolean> {
    if (!this.signals.connected) return false;
    const { endedAtMs = Infinity, held } = this.proof ?? {};
    if (!this.proof || performance.now() - endedAtMs > (held ? maxAgeMs : PROOF_SHARED_MS)) {
      this.proof = { answer: this.prove(held) };
    }
    const holds = await within(ANSWER_WITHIN_MS, this.proof.answer, false);
    return holds && this.database.msSinceDiskError > DISK_ERROR_COUNTS_MS;
  }

  private async prove(heldBefore = true): Promise<boolean> {
    const held = await proveWrite(this.database).then(
      () => true,
      (err: unknown) => {
        if (heldBefore) log.error({ err }, 'The database cannot be written');
        return false;
      },
    );
    this.proof = { answer: Promise.resolve(held), endedAtMs: performance.now(), held };
    return held;
  }
}

/** `otherwise` if the answer fails or is late. */
export function within<T, U>(limitMs: number, answer: Promise<T>, otherwise: U): Promise<T | U> {
  const late = sleep(limitMs, otherwise, { ref: false });
  return Promise.race([answer.catch(() => otherwise), late]);
}
