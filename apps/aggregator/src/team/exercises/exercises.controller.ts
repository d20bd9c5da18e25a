import { Controller } from '@nestjs/common';
import { routes, type Exercise, type NewExercise } from '@veille406/contracts';
import { Body, Endpoint, Params, Who, type Caller } from '../../platform/http/endpoint.ts';
import { ExercisesService } from './exercises.service.ts';

@Controller()
export class ExercisesController {
  constructor(private readonly exercises: ExercisesService) {}

  @Endpoint(routes.listExercises)
  list(): Promise<{ items: Exercise[] }> {
    return this.exercises.list();
  }

  @Endpoint(routes.declareExercise)
  declare(@Body() exercise: NewExercise, @Who() { name }: Caller): Promise<Exercise> {
    return this.exercises.declare(exercise, name);
  }

  @Endpoint(routes.updateExercise)
  update(
    @Params() { id }: { id: string },
    @Body() exercise: NewExercise,
    @Who() { name }: Caller,
  ): Promise<Exercise> {
    return this.exercises.update(id, exercise, name);
  }

  @Endpoint(routes.removeExercise)
  withdraw(@Params() { id }: { id: string }, @Who() { name }: Caller): Promise<void> {
    return this.exercises.withdraw(id, name);
  }
}
