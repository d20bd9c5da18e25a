import { Injectable } from '@nestjs/common';
import type { EnrolmentLink } from '../../generated/prisma/client.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';

@Injectable()
export class EnrolmentLinksRepository {
  constructor(private readonly database: Database) {}

  /** In place of the station's earlier link. */
  async put(stationId: string, secretHash: string, expiresAt: Date): Promise<void> {
    const fields = { secretHash, expiresAt, usedAt: null };
    await this.database.enrolmentLink.upsert({
      where: { stationId },
      create: { stationId, ...fields },
      update: fields,
    });
  }

  ofStation(stationId: string): Promise<EnrolmentLink | null> {
    return this.database.enrolmentLink.findUnique({ where: { stationId } });
  }

  findLive(tx: Transaction, secretHash: string): Promise<EnrolmentLink | null> {
    return tx.enrolmentLink.findUnique({ where: { secretHash, expiresAt: { gt: new Date() } } });
  }

  /** True for one caller only, however many come at once. */
  async markUsed(tx: Transaction, secretHash: string): Promise<boolean> {
    const { count } = await tx.enrolmentLink.updateMany({
      where: { secretHash, usedAt: null },
      data: { usedAt: new Date() },
    });
    return count === 1;
  }

  async remove(tx: Transaction, stationId: string): Promise<void> {
    await tx.enrolmentLink.deleteMany({ where: { stationId } });
  }
}
