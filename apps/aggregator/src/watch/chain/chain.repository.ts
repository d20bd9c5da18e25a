import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database/database.ts';

@Injectable()
export class ChainRepository {
  constructor(private readonly database: Database) {}

  /** Notes that people are told of a trouble, or of its end. Says whether that is a change. */
  async record(trouble: string, holds: boolean): Promise<boolean> {
    const name = `trouble ${trouble}`;
    const { count } = holds
      ? await this.database.hubFact.createMany({
          data: { name, value: true },
          skipDuplicates: true,
        })
      : await this.database.hubFact.deleteMany({ where: { name } });
    return count > 0;
  }

  async practisedAt(): Promise<Date | null> {
    const [{ at }] = await this.database.$queryRaw<[{ at: Date | null }]>`
      SELECT max(acknowledged_at) AS at FROM incidents WHERE practice`;
    return at;
  }
}
