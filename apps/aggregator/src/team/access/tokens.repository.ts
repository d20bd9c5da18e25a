import { Injectable } from '@nestjs/common';
import type { Token } from '../../generated/prisma/client.ts';
import { Database } from '../../platform/database/database.ts';

@Injectable()
export class TokensRepository {
  constructor(private readonly database: Database) {}

  list(): Promise<Token[]> {
    return this.database.token.findMany({ orderBy: { createdAt: 'asc' } });
  }

  find(secretHash: string): Promise<Token | null> {
    return this.database.token.findUnique({ where: { secretHash } });
  }

  add(data: Pick<Token, 'name' | 'role' | 'secretHash'>): Promise<Token> {
    return this.database.token.create({ data });
  }

  async markUsed(id: string): Promise<void> {
    await this.database.token.updateMany({ where: { id }, data: { lastUsedAt: new Date() } });
  }

  async remove(id: string): Promise<boolean> {
    return (await this.database.token.deleteMany({ where: { id } })).count > 0;
  }
}
