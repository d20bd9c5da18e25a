import { Injectable } from '@nestjs/common';
import type { AuditEntry, QueuedEntry } from '@veille406/contracts';
import type { AuditEntry as AuditRow } from '../../generated/prisma/client.ts';
import { writeRows } from '../../platform/database/bulk-sql.ts';
import type { Transaction } from '../../platform/database/database.ts';

export interface NewAuditEntry extends Pick<AuditEntry, 'action' | 'by' | 'text'> {
  incidentId: string;
  at: Date;
}

/** A beacon at the edge of coverage can fall silent and resume for days. */
const MAX_HUB_ENTRIES_SHOWN = 500;

const WRITTEN_BY_PEOPLE: AuditEntry['action'][] = [
  'note',
  'reported',
  'coming',
  'unavailable',
  'centre-informed',
  'bearing-added',
  'bearing-removed',
];
/** No phone keeps an entry for longer: its clock is wrong. */
const LONGEST_QUEUED_MS = 30 * 86_400_000;

/** When a person says that they did something, unless that cannot be true. */
export function statedTime(time: string | undefined, now: Date): Date {
  const ageMs = now.getTime() - Date.parse(time ?? '');
  return ageMs > 0 && ageMs < LONGEST_QUEUED_MS ? new Date(now.getTime() - ageMs) : now;
}

function view({ id, at, action, by, text }: AuditRow): AuditEntry {
  return { id: String(id), at: at.toISOString(), action: action as AuditEntry['action'], by, text };
}

@Injectable()
export class AuditRepository {
  add(tx: Transaction, entries: NewAuditEntry[]): Promise<void> {
    return writeRows(tx, 'audit_entries', entries);
  }

  /** An entry that was sent before under the same id is given back as it was kept. */
  async addOne(
    tx: Transaction,
    entry: NewAuditEntry,
    { id: senderId, time }: QueuedEntry = {},
  ): Promise<AuditEntry> {
    const data = { ...entry, senderId, at: statedTime(time, entry.at) };
    const [added] = await tx.auditEntry.createManyAndReturn({ data, skipDuplicates: true });
    return view(added ?? (await tx.auditEntry.findUniqueOrThrow({ where: { senderId } })));
  }

  /** Each person's latest entry among these actions since a time, oldest first. */
  async latestOfEach(
    tx: Transaction,
    incidentId: string,
    actions: AuditEntry['action'][],
    since: Date,
  ): Promise<AuditEntry[]> {
    const rows = await tx.$queryRaw<AuditRow[]>`
      SELECT * FROM (
        SELECT DISTINCT ON ("by") * FROM audit_entries
        WHERE incident_id = ${incidentId}::uuid AND action = ANY (${actions}) AND at >= ${since}
        ORDER BY "by", at DESC, id DESC) latest
      ORDER BY at, id`;
    return rows.map(view);
  }

  countByPeople(tx: Transaction, incidentId: string): Promise<number> {
    return tx.auditEntry.count({ where: { incidentId, by: { not: null } } });
  }

  /** Oldest first: all that people did, and the hub's latest entries. */
  async list(tx: Transaction, incidentId: string): Promise<AuditEntry[]> {
    const rows = await tx.$queryRaw<AuditRow[]>`
      (SELECT * FROM audit_entries WHERE incident_id = ${incidentId}::uuid AND "by" IS NOT NULL)
      UNION ALL
      (SELECT * FROM audit_entries WHERE incident_id = ${incidentId}::uuid AND "by" IS NULL
       ORDER BY id DESC LIMIT ${MAX_HUB_ENTRIES_SHOWN})
      ORDER BY id`;
    return rows.map(view);
  }

  /** Takes along what people have written and answered. */
  async moveNotes(tx: Transaction, fromId: string, toId: string): Promise<void> {
    await tx.auditEntry.updateMany({
      where: { incidentId: fromId, action: { in: WRITTEN_BY_PEOPLE } },
      data: { incidentId: toId },
    });
  }
}
