import { Module } from '@nestjs/common';
import { StationHealthModule } from '../../network/station-health/station-health.module.ts';
import { NotificationQueueModule } from '../../notifications/notification-queue.module.ts';
import { TimersModule } from '../../platform/timers/timers.module.ts';
import { ExercisesModule } from '../../team/exercises/exercises.module.ts';
import { TerrainModule } from '../../terrain/terrain.module.ts';
import { JournalModule } from '../journal/journal.module.ts';
import { LocatingModule } from '../locating/locating.module.ts';
import { Afterthoughts } from './afterthoughts.ts';
import { Announcer } from './announcer.ts';
import { HandlingService } from './handling.service.ts';
import { IncidentsController } from './incidents.controller.ts';
import { IncidentsRepository } from './incidents.repository.ts';
import { IncidentsService } from './incidents.service.ts';
import { RelayConcerns } from './relay-concerns.ts';
import { SilenceTimers } from './silence-timers.ts';
import { Tracker } from './tracker.ts';
import { TrackingRepository } from './tracking.repository.ts';
import { Viewer } from './viewer.ts';

@Module({
  imports: [
    JournalModule,
    ExercisesModule,
    LocatingModule,
    NotificationQueueModule,
    StationHealthModule,
    TerrainModule,
    TimersModule,
  ],
  controllers: [IncidentsController],
  providers: [
    Afterthoughts,
    Announcer,
    HandlingService,
    IncidentsRepository,
    IncidentsService,
    RelayConcerns,
    SilenceTimers,
    Tracker,
    TrackingRepository,
    Viewer,
  ],
  exports: [
    Afterthoughts,
    Announcer,
    Viewer,
    HandlingService,
    IncidentsRepository,
    IncidentsService,
    Tracker,
    TrackingRepository,
  ],
})
export class IncidentsModule {}
