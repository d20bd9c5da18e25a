import { Injectable } from '@nestjs/common';
import type { Station } from '../../generated/prisma/client.ts';
import { Database, type Prisma, type Transaction } from '../../platform/database/database.ts';

@Injectable()
export class StationsRepository {
  constructor(private readonly database: Database) {}

  find(id: string, tx: Transaction = this.database): Promise<Station | null> {
    return tx.station.findUnique({ where: { id } });
  }

  list(): Promise<Station[]> {
    return this.database.station.findMany({ orderBy: { id: 'asc' } });
  }

  listAdmitted(): Promise<Station[]> {
    return this.database.station.findMany({ where: { revokedAt: null }, orderBy: { id: 'asc' } });
  }

  /** Undefined if the id is taken. */
  async add(tx: Transaction, data: Prisma.StationCreateManyInput): Promise<Station | undefined> {
    return (await tx.station.createManyAndReturn({ data, skipDuplicates: true }))[0];
  }

  /** Undefined if there is no such station. */
  async update(
    tx: Transaction,
    id: string,
    data: Prisma.StationUpdateManyMutationInput,
  ): Promise<Station | undefined> {
    return (await tx.station.updateManyAndReturn({ where: { id }, data: { ...data, id } }))[0];
  }
}
