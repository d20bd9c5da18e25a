import { Module } from '@nestjs/common';
import { ExercisesModule } from '../team/exercises/exercises.module.ts';
import { ExercisesService } from '../team/exercises/exercises.service.ts';
import { AcknowledgementLinksService } from './acknowledgement-links.service.ts';
import { ChannelHealth } from './channel-health.ts';
import { ChannelsService } from './channels.service.ts';
import { Chores } from './chores.ts';
import { Courier } from './courier.ts';
import { Dispatcher } from './dispatcher.ts';
import { FinalCheck } from './final-check.ts';
import { FollowUpTimer } from './follow-up-timer.ts';
import { HubWarnings } from './hub-warnings.ts';
import { LastResort } from './last-resort.ts';
import { NotificationQueueModule } from './notification-queue.module.ts';
import { NotificationQueue } from './notification-queue.ts';
import { NotificationsController } from './notifications.controller.ts';
import { ClaimsRepository } from './storage/claims.repository.ts';
import { DeliveryLogRepository } from './storage/delivery-log.repository.ts';

@Module({
  imports: [NotificationQueueModule, ExercisesModule],
  controllers: [NotificationsController],
  providers: [
    AcknowledgementLinksService,
    ChannelHealth,
    ChannelsService,
    Chores,
    ClaimsRepository,
    Courier,
    DeliveryLogRepository,
    Dispatcher,
    FinalCheck,
    FollowUpTimer,
    HubWarnings,
    LastResort,
  ],
  exports: [AcknowledgementLinksService, ChannelHealth, HubWarnings],
})
export class NotificationsModule {
  constructor(exercises: ExercisesService, queue: NotificationQueue) {
    exercises.whenChanged((tx, exercise, action, by) =>
      queue.exerciseNews(tx, exercise, action, by),
    );
  }
}
