import { Injectable } from '@nestjs/common';
import type { NotificationChannel } from '@veille406/contracts';
import { Database, Prisma, type Transaction } from '../../platform/database/database.ts';
import { RANKS, type Notice } from '../policy/notice.ts';
import { ChannelsRepository } from './channels.repository.ts';

/** A crashed aggregator's messages are free for another this long after its last renewal. */
const LEASE_MS = 8000;
const SLOTS = { webhook: 16, other: 2 };
/** Each attempt has a link of its own. Those of long-failed attempts are forgotten. */
const LINKS_KEPT = 100;

export interface Claim {
  id: string;
  channel: NotificationChannel;
  notice: Notice;
  attempts: number;
  queuedAt: Date;
  /** A later message on the same subject is on its way, or has gone. */
  isFollowed: boolean;
  /** E-mail recipients that an earlier attempt reached. */
  settled: string[];
  /** Empty when no link could be stored. */
  linkToken: string;
}

export interface Settlement {
  status: 'sent' | 'pending' | 'failed' | 'dropped';
  error?: string;
  retrySeconds?: number;
  settled?: string[];
  server?: string | null;
}

type Row = Omit<Claim, 'channel'> & { channelId: string };

export function leaseEnd(): Date {
  return new Date(Date.now() + LEASE_MS);
}

/** The way out of `deliveries`. */
@Injectable()
export class ClaimsRepository {
  constructor(
    private readonly database: Database,
    private readonly channels: ChannelsRepository,
  ) {}

  /**
   * Leases what is due. Each channel has slots of its own, so a dead one delays no other, and as many
   * again that only live alerts may take. `sending` gives the channel of each delivery under way here.
   */
  async claim(sending: ReadonlyMap<string, string>): Promise<Claim[]> {
    const now = Prisma.sql`${new Date()}::timestamptz`;
    const due = (condition: Prisma.Sql, slotsFactor: number): Prisma.Sql => Prisma.sql`
      SELECT id FROM (
        SELECT id FROM deliveries d
        WHERE channel_id = c.id AND status = 'pending' AND next_attempt_at <= ${now}
          AND id <> ALL (${[...sending.keys()]}::uuid[]) AND ${condition}
        ORDER BY rank, sequence
        LIMIT greatest(0, ${slotsFactor}::int * CASE c.settings->>'type'
                            WHEN 'webhook' THEN ${SLOTS.webhook}::int ELSE ${SLOTS.other}::int END
                          - cardinality(array_positions(${[...sending.values()]}::uuid[], c.id)))
        FOR UPDATE SKIP LOCKED) locked`;
    // An e-mail that some recipients have got keeps nothing waiting for the sake of the others.
    const isItsTurn = Prisma.sql`
      rank > ${RANKS.liveAlert}
      AND (c.paused_until IS NULL OR c.paused_until <= ${now} OR (rank = ${RANKS.alert} AND attempts = 0))
      AND (rank = ${RANKS.alert} OR NOT EXISTS (
        SELECT FROM deliveries earlier
        WHERE earlier.subject_id = d.subject_id AND earlier.sequence < d.sequence
          AND earlier.channel_id = c.id AND earlier.status = 'pending' AND earlier.settled = '{}'
        OFFSET 0))`;
    const rows = await this.database.$queryRaw<Row[]>`
      WITH due AS (
        SELECT d.id, replace(gen_random_uuid()::text, '-', '') AS token
        FROM channels c CROSS JOIN LATERAL (
          ${due(Prisma.sql`rank = ${RANKS.liveAlert}`, 2)} UNION ALL ${due(isItsTurn, 1)}) d
        WHERE c.enabled)
      UPDATE deliveries d
      SET attempts = attempts + 1, sending = true, next_attempt_at = ${leaseEnd()}::timestamptz,
          link_hashes = CASE WHEN settled = '{}' AND cardinality(link_hashes) >= ${LINKS_KEPT}
                             THEN link_hashes[2:] ELSE link_hashes END
                        || encode(sha256(convert_to(due.token, 'UTF8')), 'hex')
      FROM due WHERE d.id = due.id
      RETURNING d.id, d.channel_id AS "channelId", d.notice, d.attempts, d.queued_at AS "queuedAt",
                d.settled, due.token AS "linkToken",
                EXISTS (SELECT FROM deliveries later
                        WHERE later.subject_id = d.subject_id AND later.sequence > d.sequence
                          AND later.channel_id = d.channel_id
                          AND later.status IN ('pending', 'sent')) AS "isFollowed"`;
    return this.withChannels(rows);
  }

  /** The alerts that wait, read without writing anything. */
  async peekAlerts(): Promise<Claim[]> {
    const rows = await this.database.$queryRaw<Row[]>`
      SELECT d.id, d.channel_id AS "channelId", d.notice, d.attempts + 1 AS attempts,
             d.queued_at AS "queuedAt", d.settled, '' AS "linkToken", false AS "isFollowed"
      FROM channels c JOIN deliveries d ON d.channel_id = c.id
      WHERE c.enabled AND d.status = 'pending' AND d.rank <= ${RANKS.alert}
        AND d.next_attempt_at <= ${new Date()}::timestamptz
      ORDER BY d.rank, d.sequence`;
    return this.withChannels(rows);
  }

  async renewLeases(ids: string[]): Promise<void> {
    await this.database.$executeRaw`
      UPDATE deliveries SET next_attempt_at = ${leaseEnd()}::timestamptz
      WHERE id IN (SELECT id FROM deliveries
                   WHERE id = ANY (${ids}::uuid[]) AND status = 'pending' AND sending
                   FOR UPDATE SKIP LOCKED)`;
  }

  /** A message that was dropped while under way stays so, unless it did arrive. */
  async settle(tx: Transaction, id: string, settlement: Settlement): Promise<void> {
    const { status, error = null, retrySeconds = 0, settled = [], server = null } = settlement;
    const isSent = status === 'sent';
    await tx.$executeRaw`
      UPDATE deliveries
      SET status = ${status}, sending = false, last_error = ${error}, server = ${server},
          settled = settled || ${settled}::text[],
          sent_at = ${isSent ? new Date() : null}::timestamptz,
          next_attempt_at = ${new Date(Date.now() + retrySeconds * 1000)}::timestamptz
      WHERE id = ${id}::uuid AND (status = 'pending' OR ${isSent})`;
  }

  private async withChannels(rows: Row[]): Promise<Claim[]> {
    if (rows.length === 0) return [];
    const channels = new Map((await this.channels.list()).map((channel) => [channel.id, channel]));
    return rows.flatMap(({ channelId, ...row }) => {
      const channel = channels.get(channelId);
      return channel ? { ...row, channel } : [];
    });
  }
}
