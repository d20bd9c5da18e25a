import { Module } from '@nestjs/common';
import { IncidentNewsQueue } from './incident-news.ts';
import { NotificationQueue } from './notification-queue.ts';
import { ChannelsRepository } from './storage/channels.repository.ts';
import { FollowUpsRepository } from './storage/follow-ups.repository.ts';
import { OutboxRepository } from './storage/outbox.repository.ts';

/** What those who have news import. `NotificationsModule` sends what is queued here. */
@Module({
  providers: [
    NotificationQueue,
    IncidentNewsQueue,
    ChannelsRepository,
    FollowUpsRepository,
    OutboxRepository,
  ],
  exports: [NotificationQueue, ChannelsRepository, FollowUpsRepository, OutboxRepository],
})
export class NotificationQueueModule {}
