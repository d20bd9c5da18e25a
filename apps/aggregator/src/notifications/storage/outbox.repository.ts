import { Injectable } from '@nestjs/common';
import type { NotificationChannel } from '@veille406/contracts';
import { randomUUID } from 'node:crypto';
import { writeRows } from '../../platform/database/bulk-sql.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { FLOOD_MINUTES, type Usage } from '../policy/flood-guard.ts';
import { RANKS, rankOf, subjectOf, type Notice } from '../policy/notice.ts';
import { leaseEnd } from './claims.repository.ts';

/** PostgreSQL's channel on which aggregators hear that there is something to send. */
export const OUTBOX_SIGNAL = 'veille406_outbox';

const DAY_MS = 86_400_000;
/** A summary leaves when a backlog has paused for this long, or has lasted for that long. */
const SUMMARY_PAUSE_MS = 10_000;
const SUMMARY_WITHIN_MS = 5 * 60_000;

export interface Outgoing {
  channel: NotificationChannel;
  notice: Notice;
  allowance?: string;
  /** Why it is only logged, and will not be sent. */
  held?: string;
  /** The caller sends it itself. */
  leased?: boolean;
  delayMs?: number;
}

/**
 * The way into `deliveries`. It is a plain table, not a job library, because a message must be
 * queued in the reception's own transaction, leave within milliseconds and keep its order.
 */
@Injectable()
export class OutboxRepository {
  async add(tx: Transaction, messages: Outgoing[]): Promise<string[]> {
    if (messages.length === 0) return [];
    const now = new Date();
    const rows = messages.map(({ channel, notice, allowance, held, leased, delayMs = 0 }) => ({
      id: randomUUID(),
      channelId: channel.id,
      channelName: channel.name,
      subjectId: subjectOf(notice),
      event: notice.event,
      notice,
      rank: rankOf(notice),
      allowance: allowance ?? null,
      status: held ? 'dropped' : 'pending',
      lastError: held ?? null,
      queuedAt: now,
      nextAttemptAt: leased ? leaseEnd() : new Date(now.getTime() + delayMs),
      attempts: leased ? 1 : 0,
      sending: leased ?? false,
    }));
    await writeRows(tx, 'deliveries', rows);
    const ids = rows.map(({ id }) => id);
    await this.clearTheWay(tx, ids, now);
    return ids;
  }

  /** The id of the channel's summary that has yet to leave, made if there is none. */
  async openSummary(
    tx: Transaction,
    channel: NotificationChannel,
    atOnce: boolean,
  ): Promise<string> {
    const delayMs = atOnce ? 0 : SUMMARY_PAUSE_MS;
    const [open] = await tx.$queryRaw<{ id: string }[]>`
      UPDATE deliveries
      SET next_attempt_at = least(${new Date(Date.now() + delayMs)}::timestamptz,
                                  queued_at + make_interval(secs => ${SUMMARY_WITHIN_MS / 1000}))
      WHERE channel_id = ${channel.id}::uuid AND status = 'pending' AND rank = ${RANKS.distressNews}
        AND event = 'summary' AND NOT sending
      RETURNING id`;
    const notice = { event: 'summary' as const, total: 0, incidents: [] };
    return open?.id ?? (await this.add(tx, [{ channel, notice, delayMs }]))[0];
  }

  /** Removes the closings that no attempt has been made to send, so that they can be regrouped. */
  async takeBackClosings(tx: Transaction, channelId: string): Promise<Notice[]> {
    const rows = await tx.$queryRaw<{ notice: Notice }[]>`
      DELETE FROM deliveries
      WHERE channel_id = ${channelId}::uuid AND status = 'pending' AND attempts = 0
        AND event IN ('closed', 'closed-many')
      RETURNING notice`;
    return rows.map(({ notice }) => notice);
  }

  async usage(tx: Transaction, channelId: string, allowance: string): Promise<Usage> {
    const recently = new Date(Date.now() - FLOOD_MINUTES * 60_000);
    const [usage] = await tx.$queryRaw<[Usage]>`
      SELECT count(*) FILTER (WHERE queued_at > ${recently}::timestamptz)::int AS recent,
             count(*)::int AS today
      FROM deliveries
      WHERE channel_id = ${channelId}::uuid AND allowance = ${allowance}
        AND queued_at > ${new Date(Date.now() - DAY_MS)}::timestamptz`;
    return usage;
  }

  sentToday(tx: Transaction, server: string | null): Promise<number> {
    return tx.delivery.count({ where: { server, sentAt: { gt: new Date(Date.now() - DAY_MS) } } });
  }

  /** Whether a message about this subject has yet to reach anybody on the channel. */
  async hasUnsent(tx: Transaction, channelId: string, subjectId: string): Promise<boolean> {
    const where = { channelId, subjectId, status: 'pending', settled: { isEmpty: true } };
    return (await tx.delivery.count({ where })) > 0;
  }

  countPending(tx: Transaction): Promise<number> {
    return tx.delivery.count({ where: { status: 'pending' } });
  }

  /** Once a channel is mended, its backlog need not wait out the back-off. */
  async retrySoon(tx: Transaction, channelId: string): Promise<void> {
    await tx.$executeRaw`
      UPDATE deliveries SET next_attempt_at = ${new Date()}::timestamptz
      WHERE id IN (SELECT id FROM deliveries
                   WHERE channel_id = ${channelId}::uuid AND status = 'pending'
                     AND attempts > 0 AND NOT sending
                   FOR UPDATE SKIP LOCKED)`;
  }

  async dropPending(tx: Transaction, channelId: string, reason: string): Promise<void> {
    await tx.delivery.updateMany({
      where: { channelId, status: 'pending' },
      data: { status: 'dropped', lastError: reason },
    });
  }

  /** A cancellation is kept: a webhook may get no other word of the end. */
  async dropAboutClosed(tx: Transaction, incidentIds: string[]): Promise<void> {
    if (incidentIds.length === 0) return;
    await tx.$executeRaw`
      UPDATE deliveries SET status = 'dropped', last_error = 'Closed in the meantime'
      WHERE subject_id = ANY (${incidentIds}::text[]) AND status = 'pending'
        AND event <> 'cancelled'`;
  }

  /**
   * An alert replaces what still waits on its subject, since it will not queue behind it. Any other
   * message must, so what is in front is tried again now. Then the senders are woken.
   */
  private async clearTheWay(tx: Transaction, ids: string[], now: Date): Promise<void> {
    await tx.$executeRaw`
      WITH earlier AS (
        SELECT d.id, bool_or(added.rank <= ${RANKS.alert}
                             AND (added.event, d.event) <> ('resumed', 'opened')) AS replaced
        FROM deliveries added JOIN deliveries d USING (subject_id, channel_id)
        WHERE added.id = ANY (${ids}::uuid[]) AND added.status = 'pending'
          AND d.sequence < added.sequence AND d.status = 'pending'
        GROUP BY d.id),
      cleared AS (
        UPDATE deliveries d
        SET status = CASE WHEN replaced THEN 'dropped' ELSE status END,
            last_error = CASE WHEN replaced THEN 'Replaced by a new alert' ELSE last_error END,
            next_attempt_at = ${now}::timestamptz
        FROM earlier
        WHERE d.id = earlier.id AND status = 'pending'
          AND (replaced OR (NOT sending AND attempts > 0 AND rank > ${RANKS.liveAlert})))
      SELECT pg_notify(${OUTBOX_SIGNAL}, '')`;
  }
}
