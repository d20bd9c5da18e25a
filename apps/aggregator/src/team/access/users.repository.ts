import { Injectable } from '@nestjs/common';
import type { Role } from '@veille406/contracts';
import type { User } from '../../generated/prisma/client.ts';
import { Database, type Prisma, type Transaction } from '../../platform/database/database.ts';

export function nameKey(name: string): string {
  return name.normalize('NFKC').toLowerCase();
}

@Injectable()
export class UsersRepository {
  constructor(private readonly database: Database) {}

  /** One change to users at a time, so that rules about the first and the last admin hold. */
  exclusively<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.database.transaction(async (tx) => {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('veille406 users'))`;
      return work(tx);
    });
  }

  list(): Promise<User[]> {
    return this.database.user.findMany({ orderBy: { nameKey: 'asc' } });
  }

  find(id: string, tx: Transaction = this.database): Promise<User | null> {
    return tx.user.findUnique({ where: { id } });
  }

  findByName(name: string, tx: Transaction = this.database): Promise<User | null> {
    return tx.user.findUnique({ where: { nameKey: nameKey(name) } });
  }

  countAdmins(tx: Transaction = this.database): Promise<number> {
    return tx.user.count({ where: { role: 'admin', disabled: false } });
  }

  add(tx: Transaction, name: string, role: Role): Promise<User> {
    return tx.user.create({ data: { name, nameKey: nameKey(name), role } });
  }

  update(tx: Transaction, id: string, data: Prisma.UserUpdateInput): Promise<User> {
    return tx.user.update({ where: { id }, data });
  }
}
