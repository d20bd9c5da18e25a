import { Injectable } from '@nestjs/common';
import type { NewExercise } from '@veille406/contracts';
import type { Exercise } from '../../generated/prisma/client.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';

const MOST_LISTED = 500;

@Injectable()
export class ExercisesRepository {
  constructor(private readonly database: Database) {}

  /** The exercises that name one of these beacons at some moment of that span. */
  findOverlapping(tx: Transaction, hexIds: string[], from: Date, to: Date): Promise<Exercise[]> {
    return tx.exercise.findMany({
      where: {
        withdrawnAt: null,
        hexIds: { hasSome: hexIds },
        startsAt: { lte: to },
        endsAt: { gte: from },
      },
      orderBy: { declaredAt: 'asc' },
    });
  }

  list(): Promise<Exercise[]> {
    return this.database.exercise.findMany({
      where: { withdrawnAt: null },
      orderBy: { startsAt: 'desc' },
      take: MOST_LISTED,
    });
  }

  add(tx: Transaction, exercise: NewExercise, declaredBy: string): Promise<Exercise> {
    return tx.exercise.create({ data: { ...exercise, declaredBy } });
  }

  /** As it stands, which nobody else can change until `tx` ends. */
  async lock(tx: Transaction, id: string): Promise<Exercise | null> {
    await tx.$executeRaw`SELECT FROM exercises WHERE id = ${id}::uuid FOR UPDATE`;
    return tx.exercise.findUnique({ where: { id } });
  }

  async change(
    tx: Transaction,
    id: string,
    data: Partial<NewExercise> & { declaredBy?: string; withdrawnAt?: Date },
  ): Promise<Exercise | undefined> {
    const [changed] = await tx.exercise.updateManyAndReturn({
      where: { id, withdrawnAt: null },
      data,
    });
    return changed;
  }
}
