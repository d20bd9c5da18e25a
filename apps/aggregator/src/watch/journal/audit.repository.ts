import { Injectable } from '@nestjs/common';
import type { AuditEntry } from '@veille406/contracts';
import type { AuditEntry as AuditRow } from '../../generated/prisma/client.ts';
import { writeRows } from '../../platform/database/bulk-sql.ts';
import type { Transaction } from '../../platform/database/database.ts';

export interface NewAuditEntry extends Pick<AuditEntry, 'action' | 'by' | 'text'> {
  incidentId: string;
  at: Date;
}

/** A beacon at the edge of coverage can fall silent and resume for days. */
const MAX_HUB_ENTRIES_SHOWN = 500;

function view({ id, at, action, by, text }: AuditRow): AuditEntry {
  return { id: String(id), at: at.toISOString(), action: action as AuditEntry['action'], by, text };
}

@Injectable()
export class AuditRepository {
  add(tx: Transaction, entries: NewAuditEntry[]): Promise<void> {
    return writeRows(tx, 'audit_entries', entries);
  }

  async addOne(tx: Transaction, entry: NewAuditEntry): Promise<AuditEntry> {
    return view(await tx.auditEntry.create({ data: entry }));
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

  async moveNotes(tx: Transaction, fromId: string, toId: string): Promise<void> {
    await tx.auditEntry.updateMany({
      where: { incidentId: fromId, action: 'note' },
      data: { incidentId: toId },
    });
  }
}
