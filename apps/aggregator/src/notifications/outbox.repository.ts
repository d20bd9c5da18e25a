import { Injectable } from '@nestjs/common';
import type { NotificationChannel } from '@veille406/contracts';
import { randomUUID } from 'node:crypto';
import type { Channel } from '../generated/prisma/client.ts';
import { Database, type Transaction } from '../platform/database/database.ts';
import { toChannel } from './channels.repository.ts';
import { rankOf, subjectOf, type Notice } from './notice.ts';

/** PostgreSQL's channel on which aggregators hear that there is something to send. */
export const OUTBOX_SIGNAL = 'veille406_outbox';

/** A crashed aggregator's messages are free for another this long after its last renewal. */
const LEASE_SECONDS = 8;

export interface Claim {
  id: string;
  channel: NotificationChannel;
  notice: Notice;
  attempts: number;
  ageSeconds: number;
  settled: string[];
  linkToken: string;
}

export interface Settlement {
  status: 'sent' | 'pending' | 'failed' | 'dropped';
  error?: string;
  retrySeconds?: number;
  settled?: string[];
}

/**
 * The queue side of `deliveries`. It is a plain table, not a job library, because a message must be
 * queued in the reception's own transaction, leave within milliseconds and keep its order.
 */
@Injectable()
export class OutboxRepository {
  constructor(private readonly database: Database) {}

  /** `held` logs a message that will not be sent; `leased` keeps it from other senders. */
  async add(
    tx: Transaction,
    channel: NotificationChannel,
    notice: Notice,
    options: { allowance?: string; held?: string; leased?: boolean } = {},
  ): Promise<string> {
    const id = randomUUID();
    await tx.$executeRaw`
      WITH added AS (
        INSERT INTO deliveries (id, channel_id, channel_name, subject_id, event, notice, rank,
                                allowance, status, last_error, queued_at, next_attempt_at, attempts, sending)
        VALUES (${id}::uuid, ${channel.id}::uuid, ${channel.name}, ${subjectOf(notice)},
                ${notice.event}, ${JSON.stringify(notice)}::jsonb, ${rankOf(notice)},
                ${options.allowance ?? null}, ${options.held ? 'dropped' : 'pending'},
                ${options.held ?? null}, now(),
                now() + make_interval(secs => ${options.leased ? LEASE_SECONDS : -1}),
                ${options.leased ? 1 : 0}, ${options.leased ?? false})
      ) SELECT pg_notify(${OUTBOX_SIGNAL}, '')`;
    return id;
  }

  async countRecent(
    tx: Transaction,
    channelId: string,
    allowance: string,
    minutes: number,
  ): Promise<number> {
    const [{ count }] = await tx.$queryRaw<[{ count: number }]>`
      SELECT count(*)::int FROM deliveries
      WHERE channel_id = ${channelId}::uuid AND allowance = ${allowance}
        AND queued_at > now() - make_interval(mins => ${minutes})`;
    return count;
  }

  async hasPending(tx: Transaction, channelId: string, subjectId: string): Promise<boolean> {
    return (await tx.delivery.count({ where: { channelId, subjectId, status: 'pending' } })) > 0;
  }

  countPending(): Promise<number> {
    return this.database.delivery.count({ where: { status: 'pending' } });
  }

  /**
   * Leases what is due. Each channel has slots of its own, so a dead one delays no other.
   * `sending` gives the channel of each delivery that this aggregator already holds.
   */
  async claim(sending: ReadonlyMap<string, string>): Promise<Claim[]> {
    const rows = await this.database.$queryRaw<(Omit<Claim, 'channel'> & { channel: Channel })[]>`
      WITH due AS (
        SELECT d.id, to_jsonb(c) AS channel, replace(gen_random_uuid()::text, '-', '') AS token
        FROM channels c CROSS JOIN LATERAL (
          SELECT id FROM deliveries d
          WHERE channel_id = c.id AND status = 'pending' AND next_attempt_at <= now()
            AND id <> ALL (${[...sending.keys()]}::uuid[])
            AND NOT EXISTS (
              SELECT FROM deliveries earlier
              WHERE earlier.subject_id = d.subject_id AND earlier.sequence < d.sequence
                AND earlier.channel_id = c.id AND earlier.status = 'pending')
          ORDER BY rank, sequence
          LIMIT greatest(0, CASE c.settings->>'type' WHEN 'webhook' THEN 16 ELSE 2 END
                            - cardinality(array_positions(${[...sending.values()]}::uuid[], c.id)))
          FOR UPDATE SKIP LOCKED) d
        WHERE c.enabled AND (c.paused_until IS NULL OR c.paused_until <= now()))
      UPDATE deliveries d
      SET attempts = attempts + 1, sending = true,
          next_attempt_at = now() + make_interval(secs => ${LEASE_SECONDS}),
          link_hashes = link_hashes || encode(sha256(convert_to(due.token, 'UTF8')), 'hex')
      FROM due WHERE d.id = due.id
      RETURNING d.id, due.channel, d.notice, d.attempts, d.settled, due.token AS "linkToken",
                extract(epoch FROM now() - d.queued_at)::float8 AS "ageSeconds"`;
    return rows.map((row) => ({ ...row, channel: toChannel(row.channel) }));
  }

  async renewLeases(ids: string[]): Promise<void> {
    await this.database.$executeRaw`
      UPDATE deliveries SET next_attempt_at = now() + make_interval(secs => ${LEASE_SECONDS})
      WHERE id = ANY (${ids}::uuid[]) AND status = 'pending' AND sending`;
  }

  async settle(tx: Transaction, id: string, settlement: Settlement): Promise<void> {
    const { status, error = null, retrySeconds = 0, settled = [] } = settlement;
    await tx.$executeRaw`
      UPDATE deliveries
      SET status = ${status}, sending = false, last_error = ${error}, settled = settled || ${settled}::text[],
          sent_at = CASE WHEN ${status === 'sent'} THEN now() END,
          next_attempt_at = now() + make_interval(secs => ${retrySeconds})
      WHERE id = ${id}::uuid AND (status = 'pending' OR ${status === 'sent'})`;
  }

  /** After a channel's settings were mended, its backlog need not wait out the back-off. */
  async retrySoon(tx: Transaction, channelId: string): Promise<void> {
    await tx.$executeRaw`
      UPDATE deliveries SET next_attempt_at = now()
      WHERE channel_id = ${channelId}::uuid AND status = 'pending' AND NOT sending`;
  }

  async dropPending(tx: Transaction, channelId: string, reason: string): Promise<void> {
    await tx.delivery.updateMany({
      where: { channelId, status: 'pending' },
      data: { status: 'dropped', lastError: reason },
    });
  }
}
