import { Injectable } from '@nestjs/common';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import { Database, Prisma, type Transaction } from '../../platform/database/database.ts';

const ROWS_A_TURN = 500;

/** A cancellation heard alone is the trace of a distress too. */
const DISPOSABLE = { classification: { notIn: ['distress', 'cancellation'] } };

/** Rows are looked for at leisure, then checked again and removed in a short tracking turn. */
@Injectable()
export class RetentionRepository {
  constructor(private readonly database: Database) {}

  /** Also thins an incident that never ends, such as that of a reference beacon. */
  removeReceptions(before: Date): Promise<number> {
    return this.removeWhere({
      time: { lt: before },
      receivedAt: { lt: before },
      OR: [{ incidentId: null }, { incident: DISPOSABLE }],
    });
  }

  removeStrays(before: Date): Promise<number> {
    return this.removeWhere({ incidentId: null, faint: true, receivedAt: { lt: before } });
  }

  removeIncidents(before: Date): Promise<number> {
    return this.removeIncidentsWhere({
      ...DISPOSABLE,
      lastHeardAt: { lt: before },
      updatedAt: { lt: before },
    });
  }

  /** Heard only through a satellite, from far away, and never an alert here. */
  removeDistant(before: Date): Promise<number> {
    return this.removeIncidentsWhere({
      distant: true,
      alertedAt: null,
      lastHeardAt: { lt: before },
      updatedAt: { lt: before },
    });
  }

  removeOrphanTimings(): Promise<number> {
    return this.database.$executeRaw`
      DELETE FROM timings WHERE NOT EXISTS (SELECT FROM receptions WHERE id = reception_id)`;
  }

  async removeStationHistory(before: Date): Promise<number> {
    const samples = await this.database.healthSample.deleteMany({ where: { at: { lt: before } } });
    const clocks = await this.database.stationClock.deleteMany({
      where: { sampledAt: { lt: before } },
    });
    return samples.count + clocks.count;
  }

  private async removeIncidentsWhere(where: Prisma.IncidentWhereInput): Promise<number> {
    const take = ROWS_A_TURN / 10;
    const found = await this.database.incident.findMany({ where, take, select: { id: true } });
    if (found.length === 0) return 0;
    return this.inTurn(async (tx) => {
      const id = { in: found.map((row) => row.id) };
      return (await tx.incident.deleteMany({ where: { ...where, id } })).count;
    });
  }

  private async removeWhere(where: Prisma.ReceptionWhereInput): Promise<number> {
    const select = { id: true };
    const found = await this.database.reception.findMany({ where, select, take: ROWS_A_TURN });
    if (found.length === 0) return 0;
    const ids = found.map(({ id }) => id);
    return this.inTurn(async (tx) => {
      const gone = await tx.$queryRaw<{ incidentId: string | null; time: Date }[]>`
        DELETE FROM receptions r WHERE id = ANY (${ids}::uuid[]) AND NOT EXISTS (
          SELECT FROM incidents WHERE id = r.incident_id
            AND classification = ANY (${DISPOSABLE.classification.notIn}))
        RETURNING incident_id AS "incidentId", time`;
      await tx.$executeRaw`
        DELETE FROM bursts b
        USING unnest(${gone.map(({ incidentId }) => incidentId)}::uuid[],
                     ${gone.map(({ time }) => time)}::timestamptz[]) AS gone(incident_id, time)
        WHERE b.incident_id = gone.incident_id AND b.first_at = gone.time`;
      return gone.length;
    });
  }

  private inTurn(work: (tx: Transaction) => Promise<number>): Promise<number> {
    return this.database.transaction(async (tx) => {
      await takeTurn(tx, 'tracking');
      return work(tx);
    });
  }
}
