import { Injectable, NotFoundException } from '@nestjs/common';
import type { Exercise, NewExercise } from '@veille406/contracts';
import type { Exercise as ExerciseRow } from '../../generated/prisma/client.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { logger } from '../../platform/observability/logger.ts';
import { ExercisesRepository } from './exercises.repository.ts';
import { sit915 } from './sit915.ts';

const log = logger('exercises');

function toExercise(row: ExerciseRow): Exercise {
  const { startsAt, endsAt, declaredAt, withdrawnAt, ...fields } = row;
  return {
    ...fields,
    startsAt: startsAt.toISOString(),
    endsAt: endsAt.toISOString(),
    sit915: sit915(row),
  };
}

@Injectable()
export class ExercisesService {
  constructor(
    private readonly database: Database,
    private readonly exercises: ExercisesRepository,
    private readonly live: LiveEvents,
  ) {}

  async list(): Promise<{ items: Exercise[] }> {
    return { items: (await this.exercises.list()).map(toExercise) };
  }

  declare(exercise: NewExercise, by: string): Promise<Exercise> {
    return this.write('declared', by, (tx) => this.exercises.add(tx, exercise, by));
  }

  /** Whoever changes it answers for it from then on. */
  update(id: string, exercise: NewExercise, by: string): Promise<Exercise> {
    return this.write('changed', by, (tx) =>
      this.exercises.change(tx, id, { ...exercise, declaredBy: by }),
    );
  }

  async withdraw(id: string, by: string): Promise<void> {
    await this.write('withdrawn', by, (tx) =>
      this.exercises.change(tx, id, { withdrawnAt: new Date() }),
    );
  }

  private async write(
    action: string,
    by: string,
    change: (tx: Transaction) => Promise<ExerciseRow | undefined>,
  ): Promise<Exercise> {
    const row = await this.database.transaction(async (tx) => {
      const changed = await change(tx);
      if (!changed) throw new NotFoundException('No such exercise');
      await this.live.publish(tx, 'exercise', changed.id);
      return changed;
    });
    const { id, hexIds, startsAt, endsAt } = row;
    log.info({ id, hexIds, startsAt, endsAt, by }, `Exercise ${action}`);
    return toExercise(row);
  }
}
