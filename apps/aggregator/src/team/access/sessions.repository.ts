import { Injectable } from '@nestjs/common';
import type { Session, User } from '../../generated/prisma/client.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';

@Injectable()
export class SessionsRepository {
  constructor(private readonly database: Database) {}

  findLive(secretHash: string): Promise<(Session & { user: User }) | null> {
    return this.database.session.findUnique({
      where: { secretHash, expiresAt: { gt: new Date() }, user: { disabled: false } },
      include: { user: true },
    });
  }

  async add(tx: Transaction, data: Session): Promise<void> {
    await tx.session.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    await tx.session.create({ data });
  }

  async extend(secretHash: string, expiresAt: Date): Promise<void> {
    await this.database.session.updateMany({ where: { secretHash }, data: { expiresAt } });
  }

  async remove(secretHash: string): Promise<void> {
    await this.database.session.deleteMany({ where: { secretHash } });
  }

  async removeAllOf(tx: Transaction, userId: string, keptHash = ''): Promise<void> {
    await tx.session.deleteMany({ where: { userId, secretHash: { not: keptHash } } });
  }
}
