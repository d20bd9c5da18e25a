import { Module } from '@nestjs/common';
import { ExercisesController } from './exercises.controller.ts';
import { ExercisesRepository } from './exercises.repository.ts';
import { ExercisesService } from './exercises.service.ts';

@Module({
  controllers: [ExercisesController],
  providers: [ExercisesService, ExercisesRepository],
  exports: [ExercisesRepository, ExercisesService],
})
export class ExercisesModule {}
