import { Injectable } from '@nestjs/common';
import type { OneTimeLink, User } from '../../generated/prisma/client.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';

export type LiveLink = OneTimeLink & { user: User | null };

@Injectable()
export class LinksRepository {
  constructor(private readonly database: Database) {}

  findLive(secretHash: string, tx: Transaction = this.database): Promise<LiveLink | null> {
    return tx.oneTimeLink.findUnique({
      where: { secretHash, expiresAt: { gt: new Date() } },
      include: { user: true },
    });
  }

  async add(tx: Transaction, data: OneTimeLink): Promise<void> {
    await tx.oneTimeLink.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    await tx.oneTimeLink.create({ data });
  }

  async remove(tx: Transaction, where: Partial<Omit<OneTimeLink, 'expiresAt'>>): Promise<void> {
    await tx.oneTimeLink.deleteMany({ where });
  }
}
