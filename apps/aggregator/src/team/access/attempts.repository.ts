import { Injectable } from '@nestjs/common';
import type { AttemptCount } from '../../generated/prisma/client.ts';
import { Database } from '../../platform/database/database.ts';

@Injectable()
export class AttemptsRepository {
  constructor(private readonly database: Database) {}

  async forgetExpired(): Promise<void> {
    await this.database.attemptCount.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  }

  /** One statement, so that attempts made at once are all counted. */
  count(key: string, expiresAt: Date): Promise<AttemptCount> {
    return this.database.attemptCount.upsert({
      where: { key },
      create: { key, attempts: 1, expiresAt },
      update: { attempts: { increment: 1 } },
    });
  }

  async uncount(key: string): Promise<void> {
    await this.database.attemptCount.updateMany({
      where: { key },
      data: { attempts: { decrement: 1 } },
    });
  }

  async forget(key: string): Promise<void> {
    await this.database.attemptCount.deleteMany({ where: { key } });
  }
}
