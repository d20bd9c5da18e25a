import { Module } from '@nestjs/common';
import { TimersModule } from '../../platform/timers/timers.module.ts';
import { RetentionRepository } from './retention.repository.ts';
import { RetentionService } from './retention.service.ts';

@Module({ imports: [TimersModule], providers: [RetentionRepository, RetentionService] })
export class RetentionModule {}
