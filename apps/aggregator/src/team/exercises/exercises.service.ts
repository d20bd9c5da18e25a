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

export type ExerciseAction = 'declared' | 'changed' | 'withdrawn';
export type ExerciseListener = (
  tx: Transaction,
  exercise: Exercise,
  action: ExerciseAction,
  by: string,
) => Promise<void>;

/** Whether `after` keeps quiet a beacon, or a moment, that `before` did not. */
function isWider(after: ExerciseRow, before: ExerciseRow): boolean {
  return (
    after.startsAt < before.startsAt ||
    after.endsAt > before.endsAt ||
    after.hexIds.some((hexId) => !before.hexIds.includes(hexId))
  );
}

@Injectable()
export class ExercisesService {
  private readonly listeners: ExerciseListener[] = [];

  constructor(
    private readonly database: Database,
    private readonly exercises: ExercisesRepository,
    private readonly live: LiveEvents,
  ) {}

  /** Called in the change's own transaction. `changed` comes only for an exercise made wider. */
  whenChanged(listener: ExerciseListener): void {
    this.listeners.push(listener);
  }

  async list(): Promise<{ items: Exercise[] }> {
    return { items: (await this.exercises.list()).map(toExercise) };
  }

  declare(exercise: NewExercise, by: string): Promise<Exercise> {
    return this.write('declared', by, async (tx) => ({
      row: await this.exercises.add(tx, exercise, by),
    }));
  }

  /** Whoever changes it answers for it from then on. */
  update(id: string, exercise: NewExercise, by: string): Promise<Exercise> {
    return this.write('changed', by, async (tx) => ({
      before: await this.exercises.lock(tx, id),
      row: await this.exercises.change(tx, id, { ...exercise, declaredBy: by }),
    }));
  }

  async withdraw(id: string, by: string): Promise<void> {
    await this.write('withdrawn', by, async (tx) => ({
      row: await this.exercises.change(tx, id, { withdrawnAt: new Date() }),
    }));
  }

  private async write(
    action: ExerciseAction,
    by: string,
    change: (tx: Transaction) => Promise<{ before?: ExerciseRow | null; row?: ExerciseRow }>,
  ): Promise<Exercise> {
    const exercise = await this.database.transaction(async (tx) => {
      const { before, row } = await change(tx);
      if (!row) throw new NotFoundException('No such exercise');
      const changed = toExercise(row);
      await this.live.publish(tx, 'exercise', row.id);
      if (!before || isWider(row, before)) {
        for (const listener of this.listeners) await listener(tx, changed, action, by);
      }
      return changed;
    });
    const { id, hexIds, startsAt, endsAt } = exercise;
    log.info({ id, hexIds, startsAt, endsAt, by }, `Exercise ${action}`);
    return exercise;
  }
}
