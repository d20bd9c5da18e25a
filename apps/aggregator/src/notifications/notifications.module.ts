import { Module } from '@nestjs/common';
import { AcknowledgementLinksService } from './acknowledgement-links.service.ts';
import { ChannelsService } from './channels.service.ts';
import { Chores } from './chores.ts';
import { Courier } from './courier.ts';
import { DeliveryLogRepository } from './delivery-log.repository.ts';
import { Dispatcher } from './dispatcher.ts';
import { FollowUpTimer } from './follow-up-timer.ts';
import { NotificationQueueModule } from './notification-queue.module.ts';
import { NotificationsController } from './notifications.controller.ts';

@Module({
  imports: [NotificationQueueModule],
  controllers: [NotificationsController],
  providers: [
    AcknowledgementLinksService,
    ChannelsService,
    Chores,
    Courier,
    DeliveryLogRepository,
    Dispatcher,
    FollowUpTimer,
  ],
})
export class NotificationsModule {}
