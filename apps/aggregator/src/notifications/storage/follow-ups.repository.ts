import { Injectable } from '@nestjs/common';
import { dateOf, writeRows } from '../../platform/database/bulk-sql.ts';
import type { Transaction } from '../../platform/database/database.ts';
import type { Standing } from '../policy/audience.ts';

export interface FollowUpKey {
  incidentId: string;
  channelId: string;
}

export type FollowUp = FollowUpKey & { standing: Standing };

/** Whoever writes here holds the tracking lock. */
@Injectable()
export class FollowUpsRepository {
  async load(tx: Transaction, incidentIds: string[]): Promise<FollowUp[]> {
    const rows = await tx.$queryRaw<(FollowUpKey & Standing)[]>`
      SELECT incident_id AS "incidentId", channel_id AS "channelId", stage, told_as AS "toldAs",
             (extract(epoch FROM due_at) * 1000)::float8 AS "dueMs", reminders,
             knows_position AS "knowsPosition", summary_id AS "summaryId"
      FROM follow_ups WHERE incident_id = ANY (${incidentIds}::uuid[])`;
    return rows.map(({ incidentId, channelId, ...standing }) => ({
      incidentId,
      channelId,
      standing,
    }));
  }

  async save(tx: Transaction, followUps: FollowUp[]): Promise<void> {
    const rows = followUps.map(({ standing: { dueMs, ...standing }, ...key }) => ({
      ...key,
      ...standing,
      dueAt: dateOf(dueMs),
    }));
    await writeRows(tx, 'follow_ups', rows, ['incidentId', 'channelId']);
  }

  /** For the channels that were alerted by one incident and know nothing of the other. */
  async passOn(tx: Transaction, fromId: string, intoId: string): Promise<void> {
    const stored = await this.load(tx, [fromId, intoId]);
    const knows = (channelId: string): boolean =>
      stored.some(
        (one) =>
          one.incidentId === intoId &&
          one.channelId === channelId &&
          one.standing.stage !== 'untold',
      );
    const heirs = stored.filter(
      ({ incidentId, channelId, standing }) =>
        incidentId === fromId && standing.stage === 'told' && !knows(channelId),
    );
    await this.save(
      tx,
      heirs.map((one) => ({ ...one, incidentId: intoId })),
    );
  }

  due(tx: Transaction, now: Date, limit: number): Promise<FollowUpKey[]> {
    return tx.$queryRaw<FollowUpKey[]>`
      SELECT incident_id AS "incidentId", channel_id AS "channelId"
      FROM follow_ups f JOIN channels c ON c.id = f.channel_id
      WHERE f.due_at <= ${now}::timestamptz AND c.enabled
      ORDER BY f.due_at LIMIT ${limit}`;
  }

  async inSummary(tx: Transaction, summaryId: string): Promise<string[]> {
    const rows = await tx.followUp.findMany({ where: { summaryId }, select: { incidentId: true } });
    return rows.map(({ incidentId }) => incidentId);
  }

  /** Whether the flood guard keeps back, from this channel, a distress that nobody has taken. */
  async holdsAlerts(tx: Transaction, channelId: string): Promise<boolean> {
    const where = { channelId, stage: 'held', dueAt: { not: null } };
    return (await tx.followUp.findFirst({ where })) !== null;
  }

  async forget(tx: Transaction, incidentIds: string[]): Promise<void> {
    if (incidentIds.length > 0)
      await tx.followUp.deleteMany({ where: { incidentId: { in: incidentIds } } });
  }
}
