import { Injectable } from '@nestjs/common';
import type { LiveEvent } from '@veille406/contracts';
import { DatabaseSignals } from './database-signals.ts';
import type { Transaction } from './database.ts';

export const LIVE_SIGNAL = 'veille406_live';

export type ChangeType = Exclude<LiveEvent['type'], 'ping' | 'reset'>;
export type Changes = [type: ChangeType, ids: string[]];

/** Keeps a notification under PostgreSQL's 8000 bytes. */
const IDS_A_NOTIFICATION = 150;

@Injectable()
export class LiveEvents {
  constructor(private readonly signals: DatabaseSignals) {}

  /** Tells every open page, on every aggregator, what to fetch again once `tx` commits. */
  async publish(tx: Transaction, type: ChangeType, id: string | string[] = ''): Promise<void> {
    const ids = [...new Set([id].flat())];
    while (ids.length > 0) {
      const changes: Changes = [type, ids.splice(0, IDS_A_NOTIFICATION)];
      await this.signals.notify(tx, LIVE_SIGNAL, JSON.stringify(changes));
    }
  }
}
