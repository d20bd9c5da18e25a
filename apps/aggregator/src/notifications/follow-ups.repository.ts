import { Injectable } from '@nestjs/common';
import type { NotificationChannel } from '@veille406/contracts';
import type { Channel } from '../generated/prisma/client.ts';
import type { Transaction } from '../platform/database/database.ts';
import { toChannel } from './channels.repository.ts';

export interface Listener {
  channel: NotificationChannel;
  toldAs: string | null;
  hasTimer: boolean;
}

/** Timers use the database's clock, which every aggregator shares. */
@Injectable()
export class FollowUpsRepository {
  /** Every enabled channel, and where it stands with this incident. */
  async listenersOf(tx: Transaction, incidentId: string): Promise<Listener[]> {
    const rows = await tx.$queryRaw<(Channel & Omit<Listener, 'channel'>)[]>`
      SELECT c.id, c.name, c.enabled, c.language, c.settings, c.rule,
             f.told_as AS "toldAs", f.due_at IS NOT NULL AS "hasTimer"
      FROM channels c
      LEFT JOIN follow_ups f ON f.channel_id = c.id AND f.incident_id = ${incidentId}::uuid
      WHERE c.enabled ORDER BY c.created_at`;
    return rows.map((row) => ({
      channel: toChannel(row),
      toldAs: row.toldAs,
      hasTimer: row.hasTimer,
    }));
  }

  async save(
    tx: Transaction,
    key: { incidentId: string; channelId: string },
    toldAs: string | null,
    timerMinutes: number | null,
  ): Promise<void> {
    await tx.$executeRaw`
      INSERT INTO follow_ups (incident_id, channel_id, told_as, due_at)
      VALUES (${key.incidentId}::uuid, ${key.channelId}::uuid, ${toldAs},
              now() + ${timerMinutes}::float8 * interval '1 minute')
      ON CONFLICT (incident_id, channel_id)
      DO UPDATE SET told_as = excluded.told_as, due_at = excluded.due_at`;
  }

  /** Locks one follow-up that is due, so that no other aggregator takes it. */
  async takeDue(tx: Transaction): Promise<{ incidentId: string; channelId: string } | undefined> {
    const [due] = await tx.$queryRaw<{ incidentId: string; channelId: string }[]>`
      SELECT incident_id AS "incidentId", channel_id AS "channelId"
      FROM follow_ups f JOIN channels c ON c.id = f.channel_id
      WHERE f.due_at <= now() AND c.enabled
      ORDER BY f.due_at LIMIT 1 FOR UPDATE OF f SKIP LOCKED`;
    return due;
  }

  async forget(tx: Transaction, incidentId: string): Promise<void> {
    await tx.followUp.deleteMany({ where: { incidentId } });
  }
}
