import { Module } from '@nestjs/common';
import { NotificationQueueModule } from '../../notifications/notification-queue.module.ts';
import { TimersModule } from '../../platform/timers/timers.module.ts';
import { StationHealthController } from './station-health.controller.ts';
import { StationHealthRepository } from './station-health.repository.ts';
import { StationHealthService } from './station-health.service.ts';
import { StationWatch } from './station-watch.ts';
import { StatusRecorder } from './status-recorder.ts';
import { StatusController } from './status.controller.ts';

@Module({
  imports: [NotificationQueueModule, TimersModule],
  controllers: [StatusController, StationHealthController],
  providers: [StationHealthRepository, StationHealthService, StationWatch, StatusRecorder],
  exports: [StationHealthService, StatusRecorder],
})
export class StationHealthModule {}
